"""The rule language's arithmetic and logic, in functions that Excel 2016 and LibreOffice share."""

from collections.abc import Callable
from dataclasses import replace
from math import nan

import numpy as np

from tnuos.reports.live.printing.blocks import MARK
from tnuos.reports.live.printing.code import (
    ATOM,
    BLANK,
    COMPARISON,
    FALSE,
    POWER,
    PRODUCT,
    SUM,
    TRUE,
    UNAVAILABLE,
    Code,
    any_of,
    call,
    derived,
    truth,
)
from tnuos.rules.compiling.symbolic import NUMPY

_NAMES = {"min": "MIN", "max": "MAX", "abs": "ABS", "sign": "SIGN", "floor": "INT"}
_NAMES |= {"round": "ROUND", "mod": "MOD"}
_GIVEN = '<>""'
SIGNS = {"less": "<", "at_most": "<=", "equal": "="}
_TURNED = {"less": ">", "at_most": ">=", "equal": "="}


def worked_out(function: str, *operands: Code) -> float:
    with np.errstate(all="ignore"):
        return float(NUMPY[function](*(np.float64(each.value) for each in operands)))


def add(a: Code, b: Code) -> Code:
    if a.is_written("0") or b.is_written("0"):
        return b if a.is_written("0") else a
    return derived(f"{a.within(SUM)}+{b.within(PRODUCT)}", a.value + b.value, (a, b), SUM)


def subtract(a: Code, b: Code) -> Code:
    if b.is_written("0"):
        return a
    return derived(f"{a.within(SUM)}-{b.within(PRODUCT)}", a.value - b.value, (a, b), SUM)


def negate(a: Code) -> Code:
    return derived(f"-{a.within(ATOM)}", -a.value, (a,), SUM)


def multiply(a: Code, b: Code) -> Code:
    if a.is_written("1") or b.is_written("1"):
        return b if a.is_written("1") else a
    return derived(f"{a.within(PRODUCT)}*{b.within(POWER)}", a.value * b.value, (a, b), PRODUCT)


def divide(a: Code, b: Code) -> Code:
    if b.is_written("1"):
        return a
    value = a.value / b.value if b.value else nan
    text = f"{a.within(PRODUCT)}/{b.within(POWER)}"
    return derived(text, value, (a, b), PRODUCT, risky=not (b.fixed and b.value))


def power(a: Code, b: Code) -> Code:
    """A spreadsheet refuses 0^0, which is 1 here."""
    text = f"{a.within(ATOM)}^{b.within(ATOM)}"
    text = text if b.fixed and b.value else call("IF", f"{b.within(SUM)}=0", "1", text)
    return derived(text, worked_out("power", a, b), (a, b), POWER, risky=True)


def apply(function: str, *operands: Code) -> Code | None:
    """None if there is no way to print the function."""
    value = worked_out(function, *operands)
    if function == "convert":
        return divide(multiply(operands[0], operands[1]), operands[2])
    if function == "ceil":
        return derived(f"-INT(-{operands[0].within(ATOM)})", value, operands, SUM)
    if function not in _NAMES:
        return None
    text = call(_NAMES[function], *(each.text for each in operands))
    return derived(text, value, operands, risky=function == "mod")


def compare(function: str, a: Code, b: Code, negated: bool = False) -> Code:
    value = worked_out(function, a, b)
    left, right = (f"{x.within(ATOM)}*1" if x.truth else x.within(SUM) for x in (a, b))
    text = f"{left}{SIGNS[function]}{right}"
    if negated:
        text, value = f"{left}<>{right}", 1 - value
    elif left[0].isdigit():
        text = f"{right}{_TURNED[function]}{left}"
    return derived(text, value, (a, b), COMPARISON, truth=True)


def opposite(a: Code) -> Code:
    if a.fixed:
        return truth(1 - a.value)
    if a.text.endswith(_GIVEN) and MARK.fullmatch(cell := a.text.removesuffix(_GIVEN)):
        return Code(f'{cell}=""', 1 - a.value, rank=COMPARISON, truth=True)
    found = derived(call("NOT", a.text), 1 - a.value, (a,), truth=True)
    return replace(found, verdicts=a.verdicts[::-1]) if a.verdicts else found


def given(a: Code) -> Code:
    value = float(a.value == a.value)
    if a is UNAVAILABLE:
        return a
    if a.fixed or not (a.blank or a.risky):
        return truth(value)
    if a.risky:
        text = call("NOT", call("ISERROR", a.strict))
    elif a.blank == (f'{a.text}=""',):
        return Code(f'{a.text}<>""', value, rank=COMPARISON, truth=True)
    else:
        text = call("NOT", any_of(a.blank))
    return Code(text, value, truth=True)


def holds(test: Code) -> Code:
    """Whether a test is true, which a blank one is not."""
    if test.fixed:
        return TRUE if test.value == 1 else FALSE
    if test.verdicts:
        return test.verdicts[1]
    text = call("IF", any_of(test.blank), "FALSE", test.text) if test.blank else test.text
    rank = ATOM if test.blank else test.rank
    return Code(text, float(test.value == 1), rank=rank, risky=test.risky, truth=True)


def join(function: str, a: Code, second: Callable[[], Code]) -> Code:
    """`both` or `either`. One side settles it, whether the other is blank or fails."""
    settles = FALSE if function == "both" else TRUE
    if a.fixed and a.value == settles.value:
        return settles
    b = second()
    if b.fixed and b.value == settles.value:
        return settles
    for one, other in ((a, b), (b, a)):
        if one.fixed and not one.is_blank:
            return truth(other.value) if other.fixed else other
    if a.blank or b.blank or a.is_blank or b.is_blank:
        return _join_with_blanks(function, a, b)
    a, b = (b, a) if a.risky and not b.risky else (a, b)
    if b.risky:
        return choose(a, b, FALSE) if settles is FALSE else choose(a, TRUE, b)
    text = call("AND" if settles is FALSE else "OR", a.text, b.text)
    return derived(text, worked_out(function, a, b), (a, b), truth=True)


def _join_with_blanks(function: str, a: Code, b: Code) -> Code:
    dual = "either" if function == "both" else "both"
    true = join(function, holds(a), lambda: holds(b))
    false = join(dual, holds(opposite(a)), lambda: holds(opposite(b)))
    unsettled = opposite(join("either", true, lambda: false))
    if unsettled.fixed and unsettled.value:
        return BLANK
    blank = () if unsettled.fixed else (unsettled.text,)
    value = worked_out(function, a, b)
    return replace(true, value=value, fixed=False, blank=blank, verdicts=(false, true))


def choose(test: Code, a: Code, b: Code) -> Code:
    if test.fixed:
        return BLANK if test.is_blank else a if test.value else b
    if test is UNAVAILABLE:
        return test
    if test.text.endswith(_GIVEN) and a.blank == (test.text.removesuffix(_GIVEN) + '=""',):
        a = a.sure()
    if a.is_blank and b.is_blank:
        return BLANK
    value = a.value if test.value == 1 else b.value if test.value == 0 else nan
    found = Code(
        call("IF", test.text, a.text, b.text),
        value,
        risky=test.risky or a.risky or b.risky,
        truth=a.truth or b.truth,
        members=b.members if a.members is None else a.members,
    )
    blanks = ["TRUE" if x.is_blank else any_of(x.blank or ["FALSE"]) for x in (a, b)]
    if blanks == ["FALSE", "FALSE"]:
        return replace(found, blank=test.blank)
    blank = {("TRUE", "FALSE"): test.text, ("FALSE", "TRUE"): opposite(test.sure()).text}.get(
        (blanks[0], blanks[1]), call("IF", test.text, *blanks)
    )
    whole = call("IF", test.text, a.whole, b.whole)
    if test.blank:
        blank, whole = (
            call("IF", any_of(test.blank), *pair) for pair in (("TRUE", blank), ('""', whole))
        )
    if a.is_blank or b.is_blank:
        kept = b if a.is_blank else a
        found = replace(found, text=kept.text, rank=kept.rank)
    return replace(found, blank=(blank,), or_blank=whole)
