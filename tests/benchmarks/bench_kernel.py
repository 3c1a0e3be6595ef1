"""Flows and exact marginal km for both backgrounds, against the peers and as the network grows."""

from functools import partial

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from tests.benchmarks.harness import Figure, allocated, in_turns
from tests.benchmarks.peers import PEERS
from tests.benchmarks.systems import gb_2021, joined_copies, pegase, solve
from tnuos.kernels.network import Network


def assert_equal(ours, theirs):
    """To 0.00001 MW and 0.0001 km."""
    np.testing.assert_allclose(ours[0], theirs[0], rtol=0, atol=1e-5)
    np.testing.assert_allclose(ours[1], theirs[1], rtol=0, atol=1e-4)


def assert_literal_steps(system):
    """A full PTDF would be 4 GB, so solve again for a step at each end of lightly loaded lines."""
    identity = sparse.eye_array(system.nodes, format="csr")
    incidence = (identity[system.start] - identity[system.end])[:, 1:]
    to_flow = sparse.diags_array(1 / system.reactance) @ incidence
    factors = splu((incidence.T @ to_flow).tocsc())
    flows = (to_flow @ factors.solve(system.injections.T[1:])).T
    lengths = system.counted_km(flows)
    light = (np.abs(flows).max(axis=0) < 1) & (system.km > 0)
    nodes = np.unique([system.start[light], system.end[light]])
    km = []
    for node in nodes:
        step = identity[[node]].toarray()[0] - system.reference / system.reference.sum()
        after = flows + to_flow @ factors.solve(step[1:])
        km.append((lengths * (np.abs(after) - np.abs(flows))).sum(axis=1))
    ours = solve(system)
    assert_equal((ours[0], ours[1][:, nodes]), (flows, np.transpose(km)))


def megabytes(system):
    """tracemalloc cannot see SuperLU's factors, which take 12 bytes an entry."""
    network = Network(system.start, system.end, system.reactance, system.nodes)
    return allocated(partial(solve, system)) + 12e-6 * network._angles._factors.nnz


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

    ten = joined_copies(gb, 10)
    assert_literal_steps(ten)
    one, tenfold = partial(solve, gb), partial(solve, ten)
    seconds = in_turns({"one": (one, 5), "ten": (tenfold, 2)}, 9)
    yield Figure("Ten times gb-2021: tnuos", 1000 * seconds["ten"], "ms")
    yield Figure("Ten times gb-2021: time", seconds["ten"] / seconds["one"], "×", at_most=15)
    yield Figure("Ten times gb-2021: memory", megabytes(ten) / megabytes(gb), "×", at_most=15)
