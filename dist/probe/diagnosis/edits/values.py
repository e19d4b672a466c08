"""Edits of constants, variables and bounds."""

import ast
from collections.abc import Iterator
from itertools import pairwise

from ...explain.tree import called_name
from ...protocol import EditKinds
from .code import Code, Edit, Function, Loop, last_line

EMPTY_VALUES = ("0", "False", "True", "[]", "''", "None", "-1", "1", "()", "{}")
_MOST_NAMES = 8
_Repeating = Loop | ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp | ast.Lambda


def constants(code: Code, node: ast.AST) -> Iterator[Edit]:
    parent = code.parents[node]
    if isinstance(parent, ast.keyword | ast.JoinedStr):
        return
    yield from _digits_and_numbers(code, node)
    match node:
        case ast.Constant(bool(value)):
            others = [str(not value)]
        case ast.Constant(int(value)):
            is_alone = isinstance(parent, ast.Return | ast.Assign)
            for step in (1, -1):
                # As a position, -1 is the other end.
                kind: EditKinds = "constant" if is_alone or value + step < 0 else "off-by-one"
                edit = code.replace(kind, node, str(value + step), _context(code, node))
                yield edit._replace(is_unlikely=isinstance(parent, ast.BinOp) and value == 1)
            scaled = [str(value * 10), str(value // 10), str(value / 100)] if value >= 10 else []
            others = ["0", "1", "-1", str(-value), *scaled, *_nearby_names(code, node)]
            if isinstance(parent, ast.Assign) and _is_compared(code, parent.targets[0]):
                others += ["float('-inf')", "float('inf')"]
        case ast.Constant(float(value)):
            others = [
                f"{value * 10:.12g}",
                f"{value / 10:.12g}",
                f"{value / 100:.12g}",
                "0.0",
                "1.0",
                *_nearby_names(code, node),
            ]
        case ast.Constant(str()) if isinstance(parent, ast.Subscript | ast.Call | ast.Compare | ast.List):
            others = _similar_strings(code, node)
        case ast.Constant() | ast.List([]) | ast.Tuple([]) | ast.Dict([]):
            others = ["0", "[]", "()", "''", "{}"]
        case _:
            return
    if isinstance(parent, ast.Return):
        others = [*others, *EMPTY_VALUES, *results(code, code.scope(node))]
    for other in others:
        yield code.replace("constant", node, other, _context(code, node))


def _digits_and_numbers(code: Code, node: ast.AST) -> Iterator[Edit]:
    """`"1"` for `1`, and the other way round where a method looks for it or it is returned."""
    match node, code.parents[node]:
        case ast.Constant(str(digits)) as constant, parent if digits.isdecimal() and not isinstance(
            parent, ast.Compare
        ):
            yield code.replace("constant", constant, str(int(digits[:18])), _context(code, constant))
        case (
            ast.Constant(int(number)) as constant,
            ast.Return() | ast.Call(ast.Attribute(_, "count" | "index" | "append" | "replace")),
        ):
            yield code.replace("constant", constant, f"'{number}'", _context(code, constant))


def fields(code: Code, node: ast.AST) -> Iterator[Edit]:
    """Two values of an f-string change places."""
    if isinstance(node, ast.JoinedStr):
        values = [
            part.value
            for part in node.values
            if isinstance(part, ast.FormattedValue) and part in code.parents
        ]
        for first, second in pairwise(values):
            swapped = code.text(second) + code.source[code.end(first) : code.start(second)] + code.text(first)
            yield code.splice("operand-order", node, code.start(first), code.end(second), swapped)


def _is_compared(code: Code, variable: ast.expr) -> bool:
    """As the largest or smallest value so far is."""
    sides = (each for each in code.nodes if isinstance(code.parents[each], ast.Compare))
    return any(isinstance(side, ast.Name) and side.id == code.text(variable) for side in sides)


def results(code: Code, function: ast.AST) -> list[str]:
    """What a function might return, from its own variables."""
    names = code.variables(function)[::-1][:_MOST_NAMES]
    return [form.format(name) for form in ("{}", "len({})", "{} + 1") for name in names]


def _similar_strings(code: Code, node: ast.Constant) -> list[str]:
    """Keys and column names that the code uses elsewhere, and the modes of `open`."""
    if node.value in ("w", "a"):
        return ["'w'", "'a'"]
    keys = (each.slice for each in code.nodes if isinstance(each, ast.Subscript))
    texts = [key for key in keys if isinstance(key, ast.Constant) and isinstance(key.value, str)]
    is_key = any(key.value == node.value for key in texts)
    return list(dict.fromkeys(map(code.text, texts)))[:_MOST_NAMES] if is_key else []


def _context(code: Code, node: ast.expr) -> ast.expr | ast.stmt:
    """The smallest piece of code around a name or number that a reader can find on its line."""
    around = (
        each for each in code.ancestors(node) if not isinstance(each, ast.Slice | ast.UnaryOp | ast.Tuple)
    )
    parent = next(around)
    is_short = isinstance(parent, ast.expr | ast.stmt) and parent.lineno == parent.end_lineno
    return parent if is_short and isinstance(parent, ast.expr | ast.stmt) else node


def _is_stored(node: ast.expr) -> bool:
    return isinstance(getattr(node, "ctx", None), ast.Store)


def _nearby_names(code: Code, node: ast.expr) -> list[str]:
    scope = code.scope(node)
    if isinstance(scope, Function):
        repeating = [each for each in code.ancestors(node) if isinstance(each, _Repeating)]
        # A name that is only set later would raise.
        last = last_line(scope if _is_stored(node) else repeating[-1] if repeating else node)
        return code.variables(scope, last)[: 2 * _MOST_NAMES]
    used = [each for each in code.nodes if isinstance(each, ast.Name) and each.id in code.variables(scope)]
    if not any(isinstance(each, _Repeating) for each in code.ancestors(node)) and not _is_stored(node):
        # A name that is only set later would raise.
        used = [each for each in used if each.lineno < node.lineno + (not _is_stored(each))]
    used.sort(key=lambda each: abs(each.lineno - node.lineno))
    return list(dict.fromkeys(each.id for each in used))[:_MOST_NAMES]


def variables(code: Code, node: ast.AST) -> Iterator[Edit]:
    parent = code.parents[node]
    is_called = isinstance(parent, ast.Call) and parent.func is node
    match node:
        case ast.Name(name) if not is_called and name != "self" and name not in code.imported:
            if isinstance(parent, ast.For | ast.comprehension) and parent.target is node:
                return
            is_stored = _is_stored(node)
            # `b += 1` for `a += 1` is a common slip in a copied branch.
            is_new_value = is_stored and not isinstance(parent, ast.AugAssign)
            for other in _nearby_names(code, node):
                edit = code.replace("variable", node, other)
                yield edit._replace(is_unlikely=is_new_value or _keeps_parameter(parent))
            # The line that should set an attribute may be its only one.
            if name in _attributes(code) or (is_stored and _is_read_from_self(code, name)):
                yield code.replace("missing-self" if is_stored else "variable", node, f"self.{name}")
            yield from _items_and_positions(code, node)
        case ast.Attribute(ast.Name("self"), name) if not is_called:
            attributes = (f"self.{other}" for other in _attributes(code)[:_MOST_NAMES])
            for other in (*attributes, *_nearby_names(code, node)):
                yield code.replace("variable", node, other)._replace(is_unlikely=_keeps_parameter(parent))
        case ast.Subscript(_, ast.Name(position), ast.Load()):
            yield code.replace("variable", node, position)


def _keeps_parameter(statement: ast.AST) -> bool:
    """`self.width = width`"""
    match statement:
        case ast.Assign([ast.Attribute(_, attribute)], ast.Name(name)):
            return attribute == name
    return False


def _items_and_positions(code: Code, node: ast.Name) -> Iterator[Edit]:
    """`i` where `items[i]` was meant, in a loop over `range(len(items))`."""
    for loop in code.ancestors(node):
        if isinstance(loop, ast.For) and code.text(loop.target) == node.id:
            for call in ast.walk(loop.iter):
                if isinstance(call, ast.Call) and called_name(call) == "len" and call.args:
                    yield code.replace("variable", node, f"{code.operand(call.args[0])}[{node.id}]")


def _attributes(code: Code) -> list[str]:
    stored = (each for each in code.nodes if isinstance(each, ast.Attribute))
    own = (each for each in stored if isinstance(each.ctx, ast.Store) and code.text(each.value) == "self")
    return list(dict.fromkeys(each.attr for each in own))


def _is_read_from_self(code: Code, name: str) -> bool:
    return any(isinstance(each, ast.Attribute) and code.text(each) == f"self.{name}" for each in code.nodes)


def bounds(code: Code, node: ast.AST) -> Iterator[Edit]:
    """One more or one less, wherever a count or a position stands."""
    if not isinstance(node, ast.Name | ast.Call | ast.BinOp | ast.Attribute):
        return
    parent = code.parents[node]
    match parent:
        case ast.Call(_, arguments) if called_name(parent) in ("range", "arange", "randint", "pop", "insert"):
            is_bound = node in arguments
        case ast.Subscript(_, position):
            is_bound = node is position
        case _:
            is_length = isinstance(node, ast.Call) and called_name(node) in ("len", "index")
            # In an `if`, `a + 1 < b` does what another comparison does, or fits by chance.
            ends_loop = isinstance(parent, ast.Compare) and any(
                isinstance(each, ast.While) and each.lineno == node.lineno for each in code.ancestors(node)
            )
            is_bound = is_length or ends_loop or isinstance(parent, ast.Slice | ast.Return)
    if isinstance(parent, ast.BinOp) and isinstance(parent.op, ast.Div) and node is parent.right:
        is_bound = True
    if is_bound:
        form = "({} {} 1)" if isinstance(parent, ast.BinOp | ast.UnaryOp) else "{} {} 1"
        for sign in "+-":
            edit = code.replace("off-by-one", node, form.format(code.text(node), sign), _context(code, node))
            yield edit._replace(is_unlikely=code.text(node).replace(" ", "").endswith(("+1", "-1")))
    if isinstance(node, ast.Call) and called_name(node) == "range" and len(node.args) == 1:
        stop = code.text(node.args[0])
        for both in (f"1, {stop}", f"1, {stop} + 1"):
            yield code.replace("off-by-one", node.args[0], both, node)
