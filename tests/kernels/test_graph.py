import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from tnuos.kernels.graph import first_alike, meshed_part, outlying_part

SIZE = 7
VERTEX = st.integers(0, SIZE - 1)


def reached(edges, start):
    found = {start}
    for _ in range(SIZE):
        found |= {v for edge in edges if found & set(edge) for v in edge}
    return found


def arrays(edges, core):
    start, end = (np.array([[edge[i] for edge in edges]], np.intp) for i in (0, 1))
    return start, end, np.array([[float(v in core) for v in range(SIZE)]])


@given(st.lists(st.tuples(VERTEX, VERTEX), max_size=11), st.sets(VERTEX, max_size=3))
def test_a_mesh_is_what_stays_joined_whichever_edge_is_lost(edges, core):
    part = meshed_part(*arrays(edges, core))[0]
    through_core = [(min(core), v) for v in core]
    for vertex in range(SIZE):
        losses = [edges[:i] + edges[i + 1 :] for i in range(len(edges) + 1)]
        always = set.intersection(*(reached(rest + through_core, vertex) for rest in losses))
        assert set(np.flatnonzero(part == part[vertex])) == always
        assert (part[vertex] in core) == bool(always & core)


def test_an_outlying_part_must_touch_the_core():
    edges = [(0, 1), (1, 2), (0, 3), (4, 5), (0, 6)]
    assert outlying_part(*arrays(edges, {0, 6})).tolist() == [[-1, 1, 1, 3, -1, -1, -1]]


def test_vertices_with_no_name_stand_alone():
    names = np.array([["Drax", "", "DRAX", ""]], object)
    assert first_alike(names).tolist() == [[0, 1, 0, 3]]
