"""The same sums from a full PTDF. Each peer builds its own model untimed, and gives a solver."""

import logging
import warnings

import numpy as np


def one_mw_step(system, ptdf):
    """Both backgrounds in one pass over the matrix, in place, since a circuit counts in one."""
    flows = system.injections @ ptdf.T
    lengths = system.counted_km(flows)
    counted = np.where(lengths[1] > 0, flows[1], flows[0])
    ptdf += (counted - ptdf @ (system.reference / system.reference.sum()))[:, None]
    np.abs(ptdf, out=ptdf)
    return flows, lengths @ ptdf - (lengths @ np.abs(counted))[:, None]


def pandapower(system):
    from pandapower.pypower import idx_brch, idx_bus
    from pandapower.pypower.makePTDF import makePTDF

    bus = np.zeros((system.nodes, idx_bus.bus_cols))
    bus[:, idx_bus.BUS_I] = np.arange(system.nodes)
    branch = np.zeros((len(system.start), idx_brch.branch_cols))
    columns = [idx_brch.F_BUS, idx_brch.T_BUS, idx_brch.BR_X]
    branch[:, columns] = np.column_stack([system.start, system.end, system.reactance])
    branch[:, idx_brch.BR_STATUS] = 1
    return lambda: one_mw_step(system, makePTDF(100, bus, branch, 0, using_sparse_solver=True))


def pypsa(system):
    """Its nodes are numbered with its slack first, so that its matrix needs no reordering."""
    from pypsa import Network

    logging.getLogger("pypsa").setLevel(logging.ERROR)
    buses = np.array([f"bus {index:06}" for index in range(system.nodes)], object)
    lines = [f"line {index:06}" for index in range(len(system.start))]
    with warnings.catch_warnings(action="ignore"):
        network = Network()
        network.add("Bus", buses)
        ends = {"bus0": buses[system.start], "bus1": buses[system.end]}
        network.add("Line", lines, x=system.reactance, **ends)
        network.determine_network_topology()
        (whole,) = network.sub_networks.obj
        whole.calculate_B_H()
    assert list(whole.buses_o) == list(buses)

    def solve():
        whole.calculate_PTDF(skip_pre=True)
        return one_mw_step(system, vars(whole).pop("PTDF"))

    return solve


PEERS = {"pandapower": pandapower, "PyPSA": pypsa}
