"""Packs draws into a small file, as gaps from the scenario's own figures."""

import io
from collections.abc import Container, Iterator, Mapping

import numpy as np

from tnuos.rules.errors import InputError
from tnuos.rules.reading.cells import Floats
from tnuos.rules.running.arrays import Array

# The central figures and the draws of each year and rule.
Draws = Mapping[tuple[int, str], tuple[Floats, Floats]]

# A step is this share of a figure's standard deviation, or more if its extremes need it.
_STEP_OF_KEYED, _STEP_OF_SINGLE, _ROUGH_STEP = 1 / 30, 1 / 300, 1 / 3
_PATTERNS, _STEPS_OF_A_SCORE = 6, 30


def packed(
    draws: Draws, solved: Mapping[int, Array], rough: Container[str], outlined: Draws
) -> bytes:
    """Each of `draws` is a whole number of steps from its central figure.

    Rules that are `rough` only weight other figures, and are kept less finely. Those `outlined`
    count only under a change, and just their main patterns are kept.
    """
    arrays = {f"{year} solved": each for year, each in solved.items()}
    arrays["count"] = np.array(len(next(iter(solved.values()))))
    for (year, name), (central, values) in draws.items():
        gaps = np.where(solved[year][:, None], values - central, 0.0)
        gaps[np.abs(gaps) <= 1e-9 * np.abs(central) + 1e-9] = 0
        if np.isnan(gaps).any():
            raise InputError(f"'{name}' is blank in some draws, so it cannot be stored.")
        if not gaps.any():
            continue
        kind, share = (np.int8, _STEP_OF_KEYED) if len(central) > 1 else (np.int16, _STEP_OF_SINGLE)
        share = _ROUGH_STEP if name in rough else share
        size = np.maximum(share * gaps.std(axis=0), np.abs(gaps).max(axis=0) / np.iinfo(kind).max)
        with np.errstate(all="ignore"):
            # With the central figure a whole number of steps, a draw of zero stays zero.
            whole = np.floor(np.abs(central) / size)
            size = np.where(np.isfinite(whole) & (whole > 1), np.abs(central) / whole, size)
        arrays[f"{year} {name} steps"] = np.rint(gaps / np.where(size, size, 1)).T.astype(kind, "C")
        arrays[f"{year} {name} size"] = size
    for year, mask in solved.items():
        gaps_of = {name: d - c for (y, name), (c, d) in outlined.items() if y == year}
        arrays.update(_patterns(year, gaps_of, mask) if gaps_of else ())
    content = io.BytesIO()
    np.savez_compressed(content, allow_pickle=False, **arrays)
    return content.getvalue()


def _patterns(year: int, gaps: Mapping[str, Floats], solved: Array) -> Iterator[tuple[str, Array]]:
    """Each draw's score on a few patterns that the rules share, and each rule's part of them."""
    every = np.where(solved[:, None], np.nan_to_num(np.hstack(list(gaps.values()))), 0.0)
    scores, sizes, patterns = np.linalg.svd(every, full_matrices=False)
    step = np.abs(scores[:, :_PATTERNS]).max(axis=0) / _STEPS_OF_A_SCORE
    yield f"{year} scores", np.rint(scores[:, :_PATTERNS] / step).T.astype(np.int8, "C")
    weights = (patterns[:_PATTERNS].T * sizes[:_PATTERNS] * step).astype(np.float16, "C")
    ends = np.cumsum([each.shape[1] for each in gaps.values()])
    for name, own in zip(gaps, np.split(weights, ends[:-1]), strict=True):
        yield f"{year} {name} patterns", own
