"""Typesets a formula, in the order that it was written, as MathML and as LaTeX."""

import ast
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup, escape

from tnuos.reports.composing.document import Math
from tnuos.studies.rulebook import RuleSummary

_LOOSEST, _OR, _AND, _NOT, _COMPARE, _SUM, _PRODUCT, _SIGN, _ATOM = range(9)
_WIDEST_FRACTION = 56
_OPERATORS: dict[type, tuple[str, str, int]] = {
    ast.Add: ("+", "+", _SUM),
    ast.Sub: ("−", "-", _SUM),
    ast.Mult: ("×", r"\times", _PRODUCT),
    ast.Div: ("÷", r"\div", _PRODUCT),
    ast.Eq: ("=", "=", _COMPARE),
    ast.NotEq: ("≠", r"\neq", _COMPARE),
    ast.Lt: ("<", r"\lt", _COMPARE),
    ast.LtE: ("≤", r"\le", _COMPARE),
    ast.Gt: (">", r"\gt", _COMPARE),
    ast.GtE: ("≥", r"\ge", _COMPARE),
}


@dataclass(frozen=True)
class _Piece:
    """A page may break a line after any piece that is not `joined` to the next."""

    mathml: str
    latex: str
    joined: bool = False


Pieces = list[_Piece]


def typeset(entry: RuleSummary) -> Math | None:
    """A choice between values has a line for each case."""
    lines: list[Pieces] = []
    for depth, text in enumerate(entry.formulas):
        first, *rest = _cases(_parsed(text))
        lead = [_word("where"), _name("unmodified"), _operator("=")] if depth else []
        lines += [[*lead, *first], *rest]
    if entry.when:
        lines.append([_word("only when"), *_set(_parsed(entry.when))])
    if not lines:
        return None
    page = "<hr>".join("".join(f"<math>{run}</math>" for run in _runs(line)) for line in lines)
    return Math(entry.formula, Markup(page), r";\quad ".join(map(_latex, lines)))


def _parsed(text: str) -> ast.expr:
    return ast.parse(text, mode="eval").body


def _cases(node: ast.expr) -> Iterator[Pieces]:
    chosen = isinstance(node, ast.IfExp)
    while isinstance(node, ast.IfExp):
        yield [*_set(node.body, _OR), _word("if"), *_set(node.test, _OR)]
        node = node.orelse
    yield [*_set(node), *([_word("otherwise")] if chosen else [])]


def _set(node: ast.expr, tightness: int = _LOOSEST) -> Pieces:
    """A node, in brackets if it binds less tightly than its place needs."""
    pieces, binds = _node(node)
    return pieces if binds >= tightness else _bracketed(pieces)


def _node(node: ast.expr) -> tuple[Pieces, int]:
    match node:
        case ast.Name():
            return [_name(node.id)], _ATOM
        case ast.Constant(value=str() as text):
            return [_Piece(f"<mtext>“{escape(text)}”</mtext>", _text(f"“{text}”"))], _ATOM
        case ast.BinOp(op=ast.Div()) if _fits(node.left) and _fits(node.right):
            return [_stacked("mfrac", r"\frac{%s}{%s}", _set(node.left), _set(node.right))], _SIGN
        case ast.BinOp(op=ast.Pow()):
            return [_stacked("msup", "{%s}^{%s}", _set(node.left, _ATOM), _set(node.right))], _SIGN
        case ast.BinOp():
            sign, latex, binds = _OPERATORS[type(node.op)]
            right = _set(node.right, binds + 1)
            return [*_set(node.left, binds), _operator(sign, latex), *right], binds
        case ast.UnaryOp(op=ast.Not()):
            return [_word("not"), *_set(node.operand, _NOT)], _NOT
        case ast.UnaryOp():
            minus = [_tight("−", "-", joined=True)] if isinstance(node.op, ast.USub) else []
            return [*minus, *_set(node.operand, _SIGN)], _SUM
        case ast.BoolOp():
            word, binds = ("and", _AND) if isinstance(node.op, ast.And) else ("or", _OR)
            return _between([_set(each, binds + 1) for each in node.values], _word(word)), binds
        case ast.Compare():
            pieces = _set(node.left, _SUM)
            for test, other in zip(node.ops, node.comparators, strict=True):
                pieces += [_operator(*_OPERATORS[type(test)][:2]), *_set(other, _SUM)]
            return pieces, _COMPARE
        case ast.IfExp():
            return _between(list(_cases(node)), _COMMA), _LOOSEST
        case ast.Subscript():
            keys = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
            below = _between([_set(key) for key in keys], _COMMA)
            return [_stacked("msub", "{%s}_{%s}", _set(node.value, _ATOM), below)], _ATOM
        case ast.Tuple():
            return _bracketed(_between([_set(each) for each in node.elts], _COMMA)), _ATOM
        case ast.Call(func=ast.Name(id=function)):
            return _call(function, node), _ATOM
    digits = ast.unparse(node)
    return [_Piece(f"<mn>{escape(digits)}</mn>", digits)], _ATOM


def _fits(node: ast.expr) -> bool:
    """A fraction cannot break across lines, so a long one is written with ÷."""
    return len(ast.unparse(node)) <= _WIDEST_FRACTION


def _call(function: str, node: ast.Call) -> Pieces:
    arguments = [_set(each, _OR if node.args[1:] or node.keywords else 0) for each in node.args]
    pieces = _between(arguments, _COMMA)
    for keyword in node.keywords:
        pieces += [_word(str(keyword.arg)), *_set(keyword.value, _OR)]
    if function == "abs":
        return [_tight("|", r"\lvert", joined=True), *_closed(pieces, _tight("|", r"\rvert"))]
    words = function.replace("_", " ")
    head = _Piece(f'<mi class="function">{escape(words)}</mi>', _text(words), joined=True)
    if function == "sum":
        head = _Piece('<mi mathvariant="normal" class="sum">Σ</mi>', r"\sum", joined=True)
    return [head, *_bracketed(pieces)]


def _name(name: str) -> _Piece:
    words = name.replace("_", " ")
    return _Piece(f"<mi>{escape(words)}</mi>", _text(words))


def _word(word: str) -> _Piece:
    return _Piece(
        f'<mtext class="word">{escape(word)}</mtext>', _text(f" {word} "), word != "otherwise"
    )


def _operator(sign: str, latex: str = "") -> _Piece:
    return _Piece(f'<mo lspace=".3em" rspace=".3em">{escape(sign)}</mo>', latex or sign)


def _tight(sign: str, latex: str, joined: bool = False) -> _Piece:
    return _Piece(f'<mo lspace="0" rspace="0" stretchy="false">{sign}</mo>', latex, joined)


_COMMA = _Piece('<mo lspace="0" rspace=".35em">,</mo>', r",\,")


def _text(words: str) -> str:
    return r"\text{%s}" % re.sub(r"[\\{}$&#^_%~`<>|\x00-\x1f]", " ", words)  # noqa: UP031


def _bracketed(pieces: Pieces) -> Pieces:
    return [_tight("(", "(", joined=True), *_closed(pieces, _tight(")", ")"))]


def _closed(pieces: Pieces, end: _Piece) -> Pieces:
    """A line never starts with a closing mark."""
    return [*pieces[:-1], *(_Piece(last.mathml, last.latex, True) for last in pieces[-1:]), end]


def _between(parts: Sequence[Pieces], mark: _Piece) -> Pieces:
    pieces: Pieces = []
    for part in parts:
        marked = _closed(pieces, mark) if mark is _COMMA else [*pieces, mark]
        pieces = [*marked, *part] if pieces else part
    return pieces


def _stacked(tag: str, latex: str, *parts: Pieces) -> _Piece:
    rows = "".join(f"<mrow>{''.join(piece.mathml for piece in part)}</mrow>" for part in parts)
    return _Piece(f"<{tag}>{rows}</{tag}>", latex % tuple(map(_latex, parts)))


def _latex(pieces: Pieces) -> str:
    return " ".join(piece.latex for piece in pieces)


def _runs(pieces: Pieces) -> Iterator[str]:
    run = ""
    for piece in pieces:
        run += piece.mathml
        if not piece.joined:
            yield run
            run = ""
