"""What is said above each block: its formula in words, and where it comes from."""

import re

from tnuos.reports.composing.provenance import without_folders
from tnuos.reports.live.printing.blocks import Block, Role
from tnuos.reports.live.printing.figures import FIGURES, OVERRIDE
from tnuos.reports.live.sheets.plan import Plan
from tnuos.rules.errors import listing
from tnuos.studies.rulebook import short_name

_SIGNS = {"**": "^", "*": "×", "/": "÷", "-": "−", "==": "is", "!=": "is not", "<=": "≤", ">=": "≥"}
_TOKEN = re.compile(r""""[^"]*"|'[^']*'|\d[eE]-|\*\*|[=!<>]=|[*/_-]""")


def in_words(formula: str) -> str:
    return _TOKEN.sub(lambda token: (_SIGNS | {"_": " "}).get(token[0], token[0]), formula)


def title(plan: Plan, block: Block) -> str:
    """Figures that a formula goes on to move or to fill out say so."""
    partial = block.part == FIGURES and not plan.gathered.is_rule(block)
    return f"{block.title}, as given" if partial else block.title


def description(plan: Plan, block: Block) -> str:
    rule, columns, figures = block.rule, plan.gathered.of(block), plan.model.figures
    if block.part == OVERRIDE:
        return f"{plan.block_names[block]} · Leave it empty to have {rule.name} worked out."
    words = [in_words(text) for text in dict.fromkeys(t for c in columns for t in c.words) if text]
    sources = list(dict.fromkeys(source for column in columns for source in column.sources))
    reasons = dict.fromkeys(figures.reasons[c] for c in columns if c in figures.reasons)
    is_own = plan.gathered.is_rule(block) or block.part == FIGURES
    facts = [
        plan.block_names.get(block, rule.name if is_own else f"For {rule.name}"),
        rule.clause,
        rule.evidence and f"Grade: {rule.evidence}",
        f"Source: {listing(sources, 3)}" if sources else rule.source * is_own,
        rule.changed_by and f"Changed by {', '.join(map(short_name, rule.changed_by))}",
    ]
    lead = "From the engine:" if plan.gathered.role(block) is Role.ENGINE else "="
    found = [f"{lead} {'; or '.join(words)}"] if words else []
    text = "\n".join([*found, " · ".join(str(fact) for fact in facts if fact), *reasons])
    return without_folders(text, plan.subject.provenance.inputs)
