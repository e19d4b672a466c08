"""Edits of operators, and of how their operands are grouped."""

import ast
import re
from collections.abc import Iterator
from itertools import pairwise

from ...protocol import EditKinds
from .code import Code, Edit, Located, Loop

# For each operator, those that it is mistaken for, likeliest first.
_COMPARISONS = {
    "<": "<= > >= == !=",
    "<=": "< >= > == !=",
    ">": ">= < <= == !=",
    ">=": "> <= < == !=",
    "==": "!= <= >= < > in",
    "!=": "== < >",
}
_MEMBERSHIP = {
    "in": ["not in"],
    "not in": ["in"],
    "is": ["==", "is not", "in"],
    "is not": ["!=", "is", "not in"],
}
_ARITHMETIC = {
    "+": "- *",
    "-": "+ /",
    "*": "+ / ** @",
    "/": "// * %",
    "//": "/ %",
    "%": "// /",
    "**": "*",
    "^": "**",
    "@": "*",
    "&": "|",
    "|": "&",
    "=": "+= -= *=",
    "+=": "-= = *=",
    "-=": "+= =",
    "*=": "+= /= =",
    "/=": "//= *=",
    "//=": "/= %=",
}
_OTHERS = {
    **{old: new.split() for old, new in {**_COMPARISONS, **_ARITHMETIC}.items()},
    **_MEMBERSHIP,
    "and": ["or"],
    "or": ["and"],
}
_EMPTY = ("[]", "()", "{}", "''", '""', "None", "False")
_OPERATOR = re.compile(r"#.*|(not in|is not|[a-z]+|[-+*/%@^&|<>=!]+)")


def _swapped(code: Code, kind: EditKinds, about: Located, left: ast.expr, right: ast.expr) -> Iterator[Edit]:
    between = _OPERATOR.finditer(code.source, code.end(left), code.start(right))
    if found := next((match for match in between if match[1]), None):
        for other in _OTHERS.get(found[1], []):
            yield code.splice(kind, about, found.start(), found.end(), other)


def operators(code: Code, node: ast.AST) -> Iterator[Edit]:
    match node:
        case ast.Compare(left, _, others):
            for first, second in pairwise([left, *others]):
                yield from _swapped(code, "comparison", node, first, second)
        case ast.BinOp(left, op, right):
            kind: EditKinds = "logic" if isinstance(op, ast.BitAnd | ast.BitOr) else "operator"
            # In a loop, `n = 3 ** n` soon takes longer in one step than any limit on steps allows.
            is_in_loop = any(isinstance(each, Loop) for each in code.ancestors(node))
            for edit in _swapped(code, kind, node, left, right):
                if (
                    edit.replacement != "**"
                    or not (is_in_loop and isinstance(op, ast.Mult))
                    or isinstance(right, ast.Constant)
                ):
                    yield edit
        case ast.AugAssign(target, _, value):
            yield from _swapped(code, "operator", node, target, value)
        case ast.Assign([target], value) if isinstance(code.parents[node], ast.For | ast.While | ast.If):
            yield from _swapped(code, "old-value-lost", node, target, value)
        case ast.Assign([ast.Attribute() | ast.Subscript() as target], value) if node not in code.tree.body:
            yield from _swapped(code, "old-value-lost", node, target, value)
        case ast.Expr(ast.Compare(left, [ast.Eq()], [right])):
            yield code.replace("operator", node, f"{code.text(left)} = {code.text(right)}")
        case ast.BoolOp(_, values):
            for first, second in pairwise(values):
                yield from _swapped(code, "logic", node, first, second)
        case ast.UnaryOp(op, operand):
            is_sign = isinstance(op, ast.USub | ast.UAdd)
            yield code.replace("operator" if is_sign else "logic", node, code.operand(operand))


def conditions(code: Code, node: ast.AST) -> Iterator[Edit]:
    match node:
        case ast.If(test) | ast.While(test) | ast.IfExp(test):
            if not isinstance(test, ast.Compare | ast.UnaryOp | ast.Constant):
                yield code.replace("logic", test, f"not {code.operand(test)}")
        case ast.Compare(left, [ast.Eq() | ast.Is() | ast.NotEq() as op], [right]) if (
            code.text(right) in _EMPTY
        ):
            sign = ">" if isinstance(op, ast.NotEq) else "=="
            yield code.replace("empty-test", node, f"len({code.text(left)}) {sign} 0")
            # `0 == False` is true.
            if isinstance(op, ast.Eq) and code.text(right) == "False":
                yield code.replace("comparison", node, f"{code.text(left)} is False")
        case ast.BoolOp(ast.Or(), [ast.Compare(left, [ast.Eq()]), *others]):
            # `x == 1 or 2`
            for other in others:
                if isinstance(other, ast.Constant | ast.List | ast.Tuple):
                    yield code.replace("logic", other, f"{code.text(left)} == {code.text(other)}", node)


def grouping(code: Code, node: ast.AST) -> Iterator[Edit]:
    match node:
        # `len(a - 1)` for `len(a) - 1`, and the other way round.
        case ast.Call(function, [ast.BinOp() as inner], []):
            rest = f"{_sign(code, inner)} {code.operand(inner.right)}"
            yield code.replace("brackets", node, f"({code.text(function)}({code.text(inner.left)}) {rest})")
        case ast.BinOp(ast.Call(function, [inner], []), _, right) if code.text(function) != "len":
            moved = f"{code.operand(inner)} {_sign(code, node)} {code.operand(right)}"
            yield code.replace("brackets", node, f"{code.text(function)}({moved})")
    if not isinstance(node, ast.BinOp):
        return
    left, right = node.left, node.right
    while isinstance(left, ast.BinOp):
        left = left.right
        yield _bracketed(code, node, left, node.right)
    while isinstance(right, ast.BinOp):
        right = right.left
        yield _bracketed(code, node, node.left, right)
    start, end = code.start(node), code.end(node)
    is_operand = isinstance(code.parents[node], ast.BinOp)
    if is_operand and code.source[start - 1] + code.source[end : end + 1] == "()":
        yield code.splice("brackets", node, start - 1, end + 1, code.text(node))


def _bracketed(code: Code, about: ast.expr, first: ast.expr, last: ast.expr) -> Edit:
    """A bracket between them moves outside the new pair: `(a * b) - c` gives `(a * (b - c))`."""
    start, end = code.start(first), code.end(last)
    between = code.source[code.end(first) : code.start(last)]
    if found := re.fullmatch(r"(\)*)([^()]*)(\(*)", between):
        inner = code.text(first) + found[2] + code.text(last)
        if not (found[1] and found[3]):
            return code.splice("brackets", about, start, end, f"{found[3]}({inner}){found[1]}")
    return code.splice("brackets", about, start, end, f"({code.source[start:end]})")


def _sign(code: Code, node: ast.BinOp) -> str:
    return code.source[code.end(node.left) : code.start(node.right)].strip("() \n\\")


def operands(code: Code, node: ast.AST) -> Iterator[Edit]:
    match node:
        case ast.BinOp(left, op, right):
            has_number = any(isinstance(getattr(side, "value", None), int | float) for side in (left, right))
            if not (
                isinstance(op, ast.Mult | ast.BitAnd | ast.BitOr) or (isinstance(op, ast.Add) and has_number)
            ):
                sign = _sign(code, node)
                yield code.replace(
                    "operand-order", node, f"{code.operand(right)} {sign} {code.operand(left)}"
                )
            is_one = isinstance(op, ast.Add | ast.Sub) and code.text(right) == "1"
            yield code.replace("off-by-one" if is_one else "surplus-part", node, code.text(left))
            yield code.replace("surplus-part", node, code.operand(right))
        case ast.BoolOp(op, values):
            word = " and " if isinstance(op, ast.And) else " or "
            for dropped in values:
                kept = word.join(code.operand(value) for value in values if value is not dropped)
                yield code.replace("surplus-part", node, kept)
        case ast.Subscript(value, ast.Slice() | ast.Constant(int()), ast.Load()):
            yield code.replace("surplus-part", node, code.text(value))


def single_items(code: Code, node: ast.AST) -> Iterator[Edit]:
    """An item where a list of it belongs, or the other way round."""
    match node:
        case ast.AugAssign(_, ast.Add(), ast.Name() | ast.Subscript() | ast.Call() as item):
            yield code.replace("item-for-list", item, f"[{code.text(item)}]", node)
        case ast.BinOp(left, ast.Add(), right):
            for side, other in ((right, left), (left, right)):
                if isinstance(side, ast.Name | ast.Subscript) and not isinstance(other, ast.Constant):
                    yield code.replace("item-for-list", side, f"[{code.text(side)}]", node)
        case ast.List([item], ast.Load()) if not isinstance(code.parents[node], ast.keyword):
            yield code.replace("item-for-list", node, code.operand(item))
        case ast.Call(ast.Name("list"), [item]):
            yield code.replace("item-for-list", node, f"[{code.text(item)}]")
