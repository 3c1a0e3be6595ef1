import pytest

from tnuos import InputError
from tnuos.rules.reading.documents import parse_document, read_document


def test_scalars_keep_their_spelling_and_line():
    document = parse_document("a: 14.10\nb: NO\nc: 010\nd: 17:30\ne: ~", "f")
    assert document == {"a": "14.10", "b": "NO", "c": "010", "d": "17:30", "e": None}
    assert document["c"].place == "f:3"


def bomb():
    lines = ["a0: &a0 [x, x, x, x, x, x, x, x, x]"]
    return "\n".join(lines + [f"a{i}: &a{i} [{f'*a{i - 1}, ' * 9}]" for i in range(1, 12)])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: 2\na: 3", "f:3: duplicate key 'a', also at f:1"),
        (bomb(), "f:6: expands to over 500,000 values"),
        ("a: &a [*a]", r"f:1: \*a names no finished anchor"),
        ("a: " + "[" * 200 + "]" * 200, "f:1: is nested more than 30 deep"),
        ("a: &a " + "[" * 20 + "]" * 20 + "\nb: " + "[" * 20 + "*a" + "]" * 20, "f:2: is nested"),
        ("a: !!python/object/apply:os.getcwd []", "f:1: YAML tags"),
        ("a: 1\n b: [", "f:2: is not valid YAML"),
        ("- a", "must hold 'key: value' lines"),
        ("a: 1\n---\nb: 2", "more than one YAML document"),
    ],
    ids=lambda text: text[:20],
)
def test_bad_yaml_names_the_line(text, message):
    with pytest.raises(InputError, match=message):
        parse_document(text, "f")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_files_read_alike_as_windows_saves_them(tmp_path, encoding):
    (tmp_path / "f").write_bytes("unit: £m\r\n".encode(encoding))
    assert read_document(tmp_path / "f", "f") == {"unit": "£m"}
