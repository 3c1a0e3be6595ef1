"""The manual's commands run as written, in any shell, and its links lead somewhere."""

import re
import shlex
import shutil

import pytest

from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language=r"\w*"):
    text = page.read_text(encoding="utf-8")
    fenced = re.findall(r"^```(\w*)\n(.*?)^```", text, re.MULTILINE | re.DOTALL)
    return [block for named, block in fenced if re.fullmatch(language, named)]


def commands(page, language=r"\w*"):
    lines = (
        line.removeprefix("$ ") for each in blocks(page, language) for line in each.split("\n")
    )
    return [line.partition(" #")[0].strip() for line in lines if line.startswith("tnuos ")]


@pytest.mark.parametrize("name", ["README.md", "docs/walk-through.md"])
def test_the_commands_for_a_newcomer_run_as_written(cli, tmp_path, monkeypatch, name):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for text in blocks(ROOT / name, "yaml"):
        (tmp_path / "cap.yaml").write_text(text, encoding="utf-8")
    lines = commands(ROOT / name, "sh")
    assert len(lines) > 5
    for line in lines:
        outcome = cli(*shlex.split(line)[1:])
        assert outcome.code == 0, (line, outcome.err)
        assert outcome.out or "Wrote" in outcome.err, line
    if name.endswith("walk-through.md"):
        assert "25.000000" in outcome.out


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_command_needs_a_unix_shell(page):
    for line in commands(page):
        unquoted = re.sub(r'"[^"$`]*"', "", line)
        assert not re.search(r"""['"\\(){}|;$,]""", unquoted), line


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_to_a_page_and_a_heading(page):
    for target in re.findall(r"\]\(((?!http)[^)\s]+)\)", page.read_text(encoding="utf-8")):
        name, _, anchor = target.partition("#")
        path = page.parent / name if name else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            slugs = [re.sub(r"[^\w\- ]", "", each.lower()).replace(" ", "-") for each in headings]
            assert anchor in slugs, target


def test_the_readme_leads_to_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
