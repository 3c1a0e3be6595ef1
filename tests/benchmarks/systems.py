"""The networks that are timed, as plain arrays, and the product's solution of them."""

import logging
import warnings
from dataclasses import dataclass
from functools import cache

import numpy as np

from tnuos.inputs.case import Case, Options
from tnuos.kernels.load_flow import dc_flow, dc_network, marginal_km

YEAR = "2021/22"
TIE_MW = 1e-6


@dataclass(frozen=True)
class System:
    """`injections` has a row for each background."""

    start: np.ndarray
    end: np.ndarray
    reactance: np.ndarray
    km: np.ndarray
    injections: np.ndarray
    reference: np.ndarray

    @property
    def nodes(self):
        return len(self.reference)

    def counted_km(self, flows):
        """Each circuit counts in the background in which it carries more."""
        second = np.abs(flows[1]) > np.abs(flows[0]) + TIE_MW
        return np.array([self.km * ~second, self.km * second])


def solve(system):
    """Flows and marginal km in both backgrounds, with nothing kept from any earlier call."""
    ends = system.start[None], system.end[None]
    network = dc_network(*ends, system.reactance[None], system.nodes)
    flows = dc_flow(network, system.injections)
    lengths = system.counted_km(flows)
    return flows, marginal_km(network, flows, lengths, system.reference[None], np.ones(1))


@cache
def gb_2021(data):
    case = Case(data / "gb-2021", Options(years=(YEAR,)))
    return system_of(case.run(case.only_year()))


def system_of(run):
    """Its main system. The peers cannot take a reactance of zero, so they get a tiny one."""

    def of(name):
        return np.array(run.value(name).data[0])

    nodes = of("connected") == 1
    start, end = (of(name).astype(np.intp) for name in ("from_node", "to_node"))
    circuits, number, reactance = nodes[start], np.cumsum(nodes) - 1, of("reactance_pct")
    return System(
        number[start[circuits]],
        number[end[circuits]],
        np.where(reactance == 0, 1e-4, reactance)[circuits],
        of("expanded_km")[circuits],
        np.array([of("peak_injection"), of("year_round_injection")])[:, nodes],
        of("peak_reference_weight")[nodes],
    )


def joined_copies(system, copies):
    """A ring in which twelve circuits join each copy to the next, and their injections differ."""
    random = np.random.default_rng(0)
    offsets = system.nodes * np.arange(copies)[:, None]
    busiest = np.argsort(-np.bincount(np.r_[system.start, system.end]), kind="stable")[:100]
    here, there = (random.choice(busiest, (copies, 12)) for _ in range(2))
    injections = np.tile(system.injections, copies) * random.normal(1, 0.05, copies * system.nodes)
    reference = np.tile(system.reference, copies)
    return System(
        np.r_[(system.start + offsets).ravel(), (here + offsets).ravel()],
        np.r_[(system.end + offsets).ravel(), (there + np.roll(offsets, 1)).ravel()],
        np.r_[np.tile(system.reactance, copies), np.full(here.size, 2.0)],
        np.r_[np.tile(system.km, copies), np.full(here.size, 100.0)],
        injections - injections.sum(axis=1, keepdims=True) * reference / reference.sum(),
        reference,
    )


def pegase():
    """It has no lengths and one dispatch, so km go with reactance and a second one is drawn."""
    from pandapower import networks
    from pandapower.converter.pypower import to_ppc
    from pandapower.pypower.idx_brch import BR_X, F_BUS, T_BUS, TAP
    from pandapower.pypower.idx_bus import PD
    from pandapower.pypower.idx_gen import GEN_BUS, PG

    logging.getLogger("pandapower").setLevel(logging.ERROR)
    with warnings.catch_warnings(action="ignore"):
        net = networks.case9241pegase()
        case = to_ppc(net, init="flat")
    branch, demand, plant = case["branch"].real, case["bus"][:, PD], case["gen"]
    reactance = branch[:, BR_X] * np.where(branch[:, TAP] == 0, 1, branch[:, TAP])
    shares = (1, np.random.default_rng(0).uniform(0.5, 1.5, len(plant)))
    at = plant[:, GEN_BUS].astype(np.intp)
    outputs = [np.bincount(at, plant[:, PG] * share, len(demand)) for share in shares]
    return System(
        branch[:, F_BUS].astype(np.intp),
        branch[:, T_BUS].astype(np.intp),
        reactance,
        np.where(np.arange(len(branch)) < len(net.line), 3000 * np.abs(reactance), 0.0),
        np.array([output * demand.sum() / output.sum() - demand for output in outputs]),
        np.maximum(demand, 0),
    )
