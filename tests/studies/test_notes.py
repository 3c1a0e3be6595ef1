import tnuos
from tnuos.studies.spans import at_first_keys


def test_yearly_notes_that_differ_only_in_their_keys_are_given_once():
    keys = {"2027/28": "A", "2028/29": "A", "2029/30": "A, B", "2030/31": "C"}
    notes = [f"{year}: it is idle, at circuit {each}." for year, each in keys.items()]
    assert at_first_keys([*notes[:3], "other"]) == [*notes[:3], "other"]
    assert at_first_keys([*notes, "other"]) == [
        "2027/28 to 2028/29: it is idle, at circuit A. "
        "The list differs in 2029/30 to 2030/31: --year shows it.",
        "other",
    ]


def test_setting_a_figure_that_nothing_reads_says_so(caplog):
    asked = {"show": "allowed_revenue", "year": "2030/31"}
    tnuos.run("outlook", overrides={"expected_inflation": "3%"}, **asked)
    assert "No rule reads" not in caplog.text
    tnuos.run("outlook", overrides={"group_tec[Solar]": 3}, **asked)
    assert "No rule reads 'group_tec'" in caplog.text
