"""Random numbers that depend only on the seed, the input, its key and the number of the draw.

So no result depends on how the draws are shared out, a longer run starts with a shorter one, and
two scenarios that share a key are given the same luck for it.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from hashlib import blake2b
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tnuos.rules.reading.cells import Floats

Streams = NDArray[np.uint64]


def streams(seed: int, name: str, keys: Sequence[str]) -> Streams:
    digests = (blake2b(repr((seed, name, key)).encode(), digest_size=8).digest() for key in keys)
    return np.frombuffer(b"".join(digests), "<u8").astype(np.uint64)


def uniforms(of: Streams, draws: NDArray[np.intp]) -> Floats:
    """Strictly between 0 and 1, as (draws, streams). Each stream is a SplitMix64 generator."""
    state = of[:, None] + (draws.astype(np.uint64) + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        state ^= state >> np.uint64(shift)
        state *= np.uint64(factor)
    state ^= state >> np.uint64(31)
    return ((state >> np.uint64(12)).view(np.int64).T + 0.5) * 2.0**-52


@dataclass(frozen=True)
class Distribution:
    """`quantile` takes probabilities, then the parameters. None listed means any number."""

    parameters: tuple[str, ...]
    quantile: Callable[..., Any]
    valid: Callable[..., Any] = lambda *_: True
    requirement: str = "numbers"


def _normal(p: Floats, mean: Floats, sd: Floats) -> Any:
    from scipy.special import ndtri

    return mean + sd * ndtri(p)


def _lognormal(p: Floats, mean: Floats, sd: Floats) -> Any:
    variance = np.log1p((sd / mean) ** 2)
    return mean * np.exp(_normal(p, -variance / 2, np.sqrt(variance)))


def _triangular(p: Floats, low: Floats, likeliest: Floats, high: Floats) -> Any:
    width = high - low
    rising = low + np.sqrt(p * width * (likeliest - low))
    falling = high - np.sqrt((1 - p) * width * (high - likeliest))
    return np.where(p * width < likeliest - low, rising, falling)


def _choice(p: Floats, *values: Floats) -> Any:
    return np.array(values)[(p * len(values)).astype(np.intp), np.arange(p.shape[1])]


DISTRIBUTIONS = {
    "normal": Distribution(("mean", "sd"), _normal, lambda _, sd: sd >= 0, "an sd of 0 or more"),
    "lognormal": Distribution(
        ("mean", "sd"),
        _lognormal,
        lambda mean, sd: (mean > 0) & (sd >= 0),
        "a mean above 0 and an sd of 0 or more: those of the number itself, not of its logarithm",
    ),
    "uniform": Distribution(
        ("low", "high"),
        lambda p, low, high: low + p * (high - low),
        lambda low, high: low <= high,
        "low ≤ high",
    ),
    "triangular": Distribution(
        ("low", "likeliest", "high"),
        _triangular,
        lambda low, likeliest, high: (low <= likeliest) & (likeliest <= high),
        "low ≤ likeliest ≤ high",
    ),
    "bernoulli": Distribution(
        ("probability",),
        lambda p, probability: 1.0 * (p < probability),
        lambda probability: (probability >= 0) & (probability <= 1),
        "a probability from 0 to 1, as in 0.6 or 60%",
    ),
    "choice": Distribution((), _choice),
}
