"""Flows and exact marginal km for both backgrounds, against the peers and as the network grows."""

from functools import partial

import numpy as np

from tests.benchmarks.harness import Figure, allocated, in_turns
from tests.benchmarks.peers import PEERS, pandapower
from tests.benchmarks.systems import gb_2021, joined_copies, pegase, solve


def assert_equal(ours, theirs):
    """To 0.00001 MW and 0.0001 km."""
    np.testing.assert_allclose(ours[0], theirs[0], rtol=0, atol=1e-5)
    np.testing.assert_allclose(ours[1], theirs[1], rtol=0, atol=1e-4)


def against_peers(name, system, rounds, target):
    solvers = {peer: make(system) for peer, make in PEERS.items()}
    ours = solve(system)
    seconds = in_turns(
        {"tnuos": (partial(solve, system), 5), **{peer: (f, 1) for peer, f in solvers.items()}},
        rounds,
        check=partial(assert_equal, ours),
    )
    for who, taken in seconds.items():
        yield Figure(f"{name}: {who}", 1000 * taken, "ms")
    ratio = min(seconds[peer] for peer in PEERS) / seconds["tnuos"]
    yield Figure(f"{name}: speed against the faster peer", ratio, "×", at_least=target)


def measure(data):
    gb = gb_2021(data)
    yield from against_peers("gb-2021", gb, 9, 20)
    yield from against_peers("case9241pegase", pegase(), 2, 100)

    # Ten copies would need a 4 GB matrix, so the peer checks three, which take the same route.
    three, ten = joined_copies(gb, 3), joined_copies(gb, 10)
    assert_equal(solve(three), pandapower(three)())
    one, tenfold = partial(solve, gb), partial(solve, ten)
    seconds = in_turns({"one": (one, 5), "ten": (tenfold, 2)}, 9)
    yield Figure("Ten times gb-2021: tnuos", 1000 * seconds["ten"], "ms")
    yield Figure("Ten times gb-2021: time", seconds["ten"] / seconds["one"], "×", at_most=15)
    yield Figure("Ten times gb-2021: memory", allocated(tenfold) / allocated(one), "×", at_most=15)
