import pytest


@pytest.fixture
def render(cli, write, tmp_path):
    def run(name, text, output="r.md"):
        write(f"mine/{name}", text)
        path = tmp_path / output
        outcome = cli("report", "initial-2026", "--templates", tmp_path / "mine", "-o", path)
        return outcome, path.read_text(encoding="utf-8") if path.exists() else None

    return run


def test_a_users_outline_can_change_one_block_of_the_bundled_one(render):
    _, text = render(
        "forecast.jinja",
        """
        {% extends "bundled/forecast.jinja" %}
        {% block summary %}
        {{ heading("Our view") }}
        The factor is {{ years[0].value("security_factor") | fixed(3) }}.
        {% endblock %}
        """,
    )
    assert "## 1 Our view\n\nThe factor is 1.750." in text
    assert "Residual components calculation" in text
    assert "Own templates:** forecast.jinja" in text


def test_a_users_style_replaces_the_bundled_one(render):
    assert "h1 { color: teal }" in render("layout/style.css", "h1 { color: teal }", "r.html")[1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{{ yaers }}", "'yaers' is undefined"),
        ("{% if yaers %}{% endif %}", "'yaers' is undefined"),
        ("{{ heading(spam) }}", "'spam' is undefined"),
        ("{{ years[0].naem }}", "has no attribute 'naem'"),
        ("{{ years[0].by('hh_tarif') }}", "Did you mean 'hh_tariff'?"),
        ("{{ years[0]._run }}", "unsafe"),
        ("{{ ''.__class__ }}", "unsafe"),
        ("{{ title.__init__.__globals__ }}", "unsafe"),
        ("{% include '../r.md' %}", "there is no template"),
        ("{% if %}", "Expected an expression"),
        ("{{ table('t', [column('a')], [[1, 2]]) }}", "has 1 columns, but a row of 2"),
    ],
)
def test_a_fault_in_a_template_is_named_by_line_and_writes_nothing(render, text, message):
    outcome, written = render("forecast.jinja", f"Fine.\n{text}")
    assert (outcome.code, written) == (2, None)
    assert "forecast.jinja:2: " in outcome.err
    assert message in outcome.err


def test_an_empty_outline_is_an_error(render):
    outcome, written = render("forecast.jinja", "")
    assert (outcome.code, written) == (2, None)
    assert "it prints nothing" in outcome.err


def test_a_folder_that_replaces_nothing_is_an_error(render):
    outcome, _ = render("forcast.jinja", "")
    assert outcome.code == 2
    assert "Did you mean 'forecast.jinja'?" in outcome.err


def test_a_misspelt_rule_among_the_causes_is_an_error(render):
    outcome, _ = render("causes.yaml", "format: 1\ncauses: {Revenue: [alowed_revenue]}")
    assert "causes.yaml:2: 'alowed_revenue' is not a rule" in outcome.err
