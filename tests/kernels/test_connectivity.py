import numpy as np

from tnuos.kernels.connectivity import longest_way_in, side_by_side


def tree(links, **level):
    """Each zone's next zone, and the zones that merge into another. A link is written as 'ab'."""
    names = list(level)
    start, end = np.array([[names.index(zone) for zone in link] for link in links.split()]).T
    graph = (start[None], end[None], np.array([list(level.values())], float))
    towards = longest_way_in(*graph)
    return tuple(
        {name: names[to] for name, to in zip(names, row[0], strict=True) if to >= 0}
        for row in (towards, side_by_side(*graph, towards))
    )


def test_of_parallel_paths_the_longest_is_taken():
    assert tree("ab bc ac", a=300, b=200, c=10) == ({"a": "b", "b": "c"}, {})


def test_zones_side_by_side_between_two_others_are_amalgamated():
    onward, merged = tree("ab ac bd cd", a=300, b=200, c=150, d=10)
    assert onward == {"a": "b", "b": "d", "c": "d"}
    assert merged == {"c": "b"}


def test_branches_with_nothing_behind_both_stay_apart():
    assert tree("ac bc", a=300, b=200, c=10) == ({"a": "c", "b": "c"}, {})


def test_each_side_of_the_centre_leads_inwards():
    assert tree("ab bc cd", a=300, b=20, c=-10, d=-200) == ({"a": "b", "d": "c"}, {})


def test_a_link_straight_past_the_centre_is_the_shorter_path():
    assert tree("ab bc ac", a=300, b=20, c=-10) == ({"a": "b"}, {})


def test_a_hollow_far_from_the_centre_drains_through_its_neighbour():
    assert tree("ab bc cd", a=250, b=300, c=20, d=-5) == ({"a": "b", "b": "c"}, {})


def test_a_zone_with_no_level_is_left_off_the_tree():
    assert tree("ab bc ac", a=300, b=np.nan, c=10) == ({"a": "c"}, {})
