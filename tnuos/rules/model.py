"""What rule files and scenarios say, as plain records."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from tnuos.rules.reading.cells import Cells
from tnuos.rules.reading.documents import Fields, Text
from tnuos.rules.years import ALWAYS

KEY_SEPARATOR = "|"

COMPUTED = "computed"
PUBLISHED = "published"
ASSUMED = "assumed"
OVERRIDDEN = "overridden"
ANCHORED = "anchored"


@dataclass(frozen=True, eq=False)
class Formula:
    """`figure_of` names the rule whose figure it reads, where that is not the rule it defines."""

    text: str
    place: str
    modification: str = ""
    figure_of: str = ""


@dataclass(frozen=True, eq=False)
class Given:
    """Figures for one rule: for the keys listed, or one figure for every key.

    `name` is the rule's name or, when `over` says that this is a column of a table, its heading.
    `follows` says how the figures move under later changes, in place of the rule's `if_given`.
    With `scales` they are multipliers of what lies beneath.
    """

    name: str
    cells: Cells
    place: str
    keys: tuple[Cells, ...] = ()
    over: tuple[str, ...] = ()
    years: range = ALWAYS
    source: str = ""
    origin: str = ASSUMED
    modification: str = ""
    follows: Formula | None = None
    holds: tuple[str, ...] = ()
    may_be_unused: bool = False
    scales: bool = False


Step = Formula | Given


@dataclass(frozen=True, eq=False)
class Rows:
    """The keys of a table, which are members of a dimension that declares none of its own."""

    dimension: str
    keys: Cells
    years: range = ALWAYS
    replace: bool = False
    remove: bool = False
    new: bool = False


@dataclass(frozen=True, eq=False)
class Check:
    require: Formula
    message: str
    warning: bool


@dataclass(frozen=True, eq=False)
class Example:
    source: str
    given: tuple[Given, ...]
    expect: Given
    year: int | None
    place: str


@dataclass(frozen=True)
class Range:
    """The figures that are plausible for a rule, in its unit."""

    low: float
    high: float


@dataclass(frozen=True, eq=False)
class Rule:
    """A named value. `steps` define it from the bottom up: each later one lies over the rest.

    A clause is written once and has *instances*, which are rules too: one for every member of the
    dimension in `each`, and one for every dimension that is like one of its own. An instance names
    that clause in `of`, and has in `member` the dimension and label that it is worked out for.
    `facts` are its own formulas for what is known of its members, which modifications then adjust.
    Once it is given a whole new formula it is `detached`, and takes no figures of its original's.
    """

    name: str
    place: str
    title: str = ""
    note: str = ""
    clause: str = ""
    source: str = ""
    evidence: str = ""
    over: tuple[str, ...] = ()
    unit: str = ""
    type: str = "number"
    link: str = ""
    column: str = ""
    optional: bool = False
    usually_given: bool = False
    headline: int = 0
    steps: tuple[Step, ...] = ()
    when: Formula | None = None
    if_given: Formula | None = None
    holds: tuple[str, ...] = ()
    checks: tuple[Check, ...] = ()
    examples: tuple[Example, ...] = ()
    changed_by: tuple[str, ...] = ()
    range: Range | None = None
    places: int | None = None
    always_checked: bool = False
    held: bool = False
    anchor: Formula | None = None
    anchors: tuple[str, Formula] | None = None
    each: str = ""
    of: str = ""
    member: tuple[str, str] | None = None
    facts: tuple[Formula, ...] = ()
    detached: bool = False
    was: str = ""
    written: frozenset[str] = frozenset()

    @property
    def formula(self) -> Formula | None:
        """The uppermost formula."""
        return next((step for step in reversed(self.steps) if isinstance(step, Formula)), None)


@dataclass(frozen=True, eq=False)
class Dimension:
    """A set of labels. With `members` None, the rule `members_from` or else tables give them."""

    name: str
    place: str
    title: str = ""
    members: tuple[str, ...] | None = None
    members_from: str = ""
    retired: frozenset[str] = frozenset()
    aliases: Mapping[str, str] = field(default_factory=dict)
    file: str = ""
    needs: str = ""
    optional: bool = False
    sorted: bool = False
    like: str = ""
    suffix: str = ""
    word: str = ""

    @property
    def from_tables(self) -> bool:
        return self.members is None and not self.members_from


@dataclass(frozen=True, eq=False)
class Modification:
    """An overlay on the rules. A base rule file is one with no id that only adds."""

    id: str
    place: str
    title: str = ""
    note: str = ""
    status: str = ""
    start: int | None = None
    source: str = ""
    follows: tuple[Text, ...] = ()
    requires: tuple[Text, ...] = ()
    excludes: tuple[Text, ...] = ()
    units: Mapping[Text, Text] = field(default_factory=dict)
    dimensions: Mapping[Text, Fields] = field(default_factory=dict)
    add: tuple[Rule, ...] = ()
    replace: tuple[tuple[Rule, frozenset[str]], ...] = ()
    remove: tuple[Text, ...] = ()
    tables: tuple[Given, ...] = ()
    in_scenario: bool = False
    scales_figures: bool = False
    files: tuple[Path, ...] = ()
    bundled: bool = False
    renamed: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Layer:
    """One scenario in a chain of extensions, or the options given on top of the last.

    `computed` names rules whose figures from earlier layers are set aside. A `borrowed` layer
    is a model that lies beneath later layers' figures, which are then anchored to it.
    Figures that are `facts` lie beneath the adjustments of modifications, and never move.
    `swapped` modifications come or go with a whole methodology, not by the user's own choice.
    """

    name: str
    methodology: int | None = None
    starts: Mapping[Text, int] = field(default_factory=dict)
    with_: tuple[Modification, ...] = ()
    without: tuple[Text, ...] = ()
    givens: tuple[Given, ...] = ()
    rows: tuple[Rows, ...] = ()
    computed: tuple[Text, ...] = ()
    borrowed: bool = False
    facts: bool = False
    swapped: frozenset[str] = frozenset()
