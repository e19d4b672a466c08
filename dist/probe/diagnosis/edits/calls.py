"""Edits of calls: which function, its arguments, and what becomes of its result."""

import ast
from collections.abc import Iterator
from itertools import pairwise

from ...explain.tree import called_name, root_name
from .code import Code, Edit, Function

# These change their object and return `None`.
IN_PLACE = ("append", "extend", "insert", "remove", "sort", "reverse", "clear", "add", "update", "shuffle")

_CONFUSED = [
    group.split()
    for group in (
        *("min max", "any all", "sum len", "int float round", "floor ceil", "list tuple", "minimum maximum"),
        *("mean median sum", "std var", "size count", "count nunique sum", "cumsum sum", "loc iloc"),
        *("argmin argmax", "idxmin idxmax", "max argmax idxmax", "min argmin idxmin", "head tail"),
        *(f"{name} nan{name}" for name in ("mean", "sum", "min", "max", "std", "median")),
        *("sin cos tan", "log log10 log2", "radians degrees", "deg2rad rad2deg", "zeros ones"),
        *("append extend", "remove pop", "sort reverse", "keys values items", "index count"),
        *("upper lower title", "strip lstrip rstrip", "find rfind", "startswith endswith"),
        *("isna notna", "ffill bfill", "nlargest nsmallest", "sort_values sort_index", "hstack vstack"),
        *("read readline readlines", "day month year", "isdigit isalpha isalnum"),
    )
]
_REDUCTIONS = "sum mean median min max std var any all cumsum argmin argmax prod diff concatenate concat"
_OPTIONS = {
    "axis=0": _REDUCTIONS,
    "axis=1": f"{_REDUCTIONS} drop dropna apply",
    "ddof=1": "std var",
    "ddof=0": "std var",
    "reverse=True": "sort sorted",
    "start=1": "enumerate",
    "key=lambda item: item[1]": "sort sorted min max",
    "ascending=False": "sort_values sort_index rank",
    "drop=True": "reset_index",
    "index=False": "to_csv to_excel",
    "normalize=True": "value_counts",
}
# With the position of that argument.
_LAST_IS_OPTIONAL = {"split": 1, "strip": 1, "round": 2, "enumerate": 2, "range": 3}
_MOST_FUNCTIONS = 8
_TAKE_RADIANS = ("sin", "cos", "tan")


def functions(code: Code, node: ast.AST) -> Iterator[Edit]:
    if not isinstance(node, ast.Name | ast.Attribute) or not isinstance(node.ctx, ast.Load):
        return
    parent = code.parents[node]
    is_called = isinstance(parent, ast.Call) and parent.func is node
    if isinstance(node, ast.Name) and not is_called:
        return
    name, end = node.id if isinstance(node, ast.Name) else node.attr, code.end(node)
    own = [each.name for each in code.tree.body if isinstance(each, Function)][:_MOST_FUNCTIONS]
    is_method = isinstance(node, ast.Attribute) and code.text(node.value) not in code.imported
    for other in (other for group in (*_CONFUSED, own) if name in group for other in group):
        if not (is_method and other.startswith("nan")):
            yield code.splice("function", node, end - len(name), end, other)
    if not is_called and not isinstance(parent, ast.Attribute | ast.Subscript):
        yield code.splice("missing-call", node, end, end, "()")


def arguments(code: Code, node: ast.AST) -> Iterator[Edit]:
    match node:
        case ast.Subscript(ast.Attribute(_, name) as method, inside, ast.Load()) if name in IN_PLACE:
            yield code.replace("missing-call", node, f"{code.text(method)}({code.text(inside)})")
        case ast.Subscript(_, ast.Tuple([rows, columns]) as both):
            yield code.replace("operand-order", both, f"{code.text(columns)}, {code.text(rows)}", node)
        case ast.Call():
            yield from _options(code, node)
            for first, second in pairwise(node.args):
                swapped = f"{code.text(second)}, {code.text(first)}"
                yield code.splice("operand-order", node, code.start(first), code.end(second), swapped)
                if called_name(node) == "print":
                    yield code.splice("print-space", node, code.end(first), code.start(second), " + ")


def _options(code: Code, call: ast.Call) -> Iterator[Edit]:
    given: list[ast.expr | ast.keyword] = [*call.args, *call.keywords]
    for keyword in call.keywords:
        match keyword.value:
            case ast.Constant(bool(flag)):
                yield code.replace("argument", keyword.value, str(not flag), keyword)
            case ast.Constant(int(number)):
                for other in (number + 1, number - 1):
                    yield code.replace("argument", keyword.value, str(other), keyword)
        rest = ", ".join(code.text(each) for each in given if each is not keyword)
        edit = code.splice("argument", keyword, code.start(given[0]), code.end(given[-1]), rest)
        yield edit._replace(drops_option=True)
    # `text.split(" ")` keeps line ends and empty words, and `round(x, 0)` is no `int`.
    if called_name(call) in _LAST_IS_OPTIONAL and len(given) == _LAST_IS_OPTIONAL[called_name(call)] == len(
        call.args
    ):
        rest = ", ".join(map(code.text, given[:-1]))
        yield code.splice("argument", call, code.start(given[0]), code.end(given[-1]), rest)
    name, closing = called_name(call).removeprefix("nan"), code.end(call) - 1
    is_builtin = isinstance(call.func, ast.Name) and name not in code.imported
    for option, takers in _OPTIONS.items():
        is_new = all(keyword.arg != option.partition("=")[0] for keyword in call.keywords)
        if (
            name in takers.split()
            and is_new
            and (not is_builtin or option.startswith(("key", "reverse", "start")))
        ):
            at = code.end(given[-1]) if call.keywords else closing
            yield code.splice("argument", call, at, at, f", {option}" if given else option)


def conversions(code: Code, node: ast.AST) -> Iterator[Edit]:
    if not isinstance(node, ast.expr) or isinstance(getattr(node, "ctx", None), ast.Store | ast.Del):
        return
    forms: list[str] = []
    match code.parents[node]:
        case ast.For(_, items) | ast.comprehension(_, items) if items is node:
            forms = ["range({})", "range(len({}))", "enumerate({})", "{}.items()"]
            # A loop that leaves early often gets the right item from the other end by chance.
            if not any(isinstance(each, ast.Return | ast.Break) for each in ast.walk(code.parents[node])):
                forms.append("{}[::-1]")
            yield code.replace("copy", node, f"list({code.text(node)})")
        case ast.Return():
            forms = [
                "list({})",
                "tuple({})",
                "abs({})",
                "int({})",
                "float({})",
                "str({})",
                "{}[::-1]",
                "{}.strip()",
                "round({}, 2)",
                "len({})",
                "{}[0]",
                "''.join({})",
            ]
        case ast.Assign():
            forms = ["list({})", "abs({})", "int({})", "float({})"]
            if isinstance(node, ast.Name) or code.text(node).startswith(
                ("sorted(", "np.sort(", "np.argsort(")
            ):
                forms.append("{}[::-1]")
            if isinstance(node, ast.Name | ast.Attribute):
                yield code.replace("copy", node, f"{code.text(node)}.copy()")
        case ast.Compare():
            forms = ["abs({})", "len({})", "{}.lower()", "{}[0]", "{}[1]"]
        case ast.Call(ast.Name("print"), [*_, last]) if last is node and not isinstance(node, ast.JoinedStr):
            forms = ["{}[::-1]", "int({})", "float({})", "round({}, 2)", "*{}"]
        case ast.Call(ast.Name("range")):
            forms = ["len({})", "int({})"]
        case ast.Call(ast.Name("sorted"), [items]) if items is node:
            forms = ["set({})"]
        case ast.Call(ast.Attribute(_, "append"), [item]) if item is node:
            forms = ["{}.strip()", "int({})", "float({})"]
        case ast.Call(ast.Attribute(module, name), [angle]) if name in _TAKE_RADIANS and angle is node:
            forms = [f"{code.text(module)}.radians({{}})"]
    if not isinstance(node, ast.Constant | ast.Compare | ast.List):
        for form in forms:
            inner = code.operand(node) if form.startswith("{") else code.text(node)
            edit = code.replace("conversion", node, form.replace("{}", inner))
            # To reverse a result mostly makes up for the line that built it.
            yield edit._replace(is_unlikely=form == "{}[::-1]")
    if (
        isinstance(node, ast.Call)
        and not isinstance(code.parents[node], ast.Expr)
        and called_name(node) != "copy"
    ):
        if isinstance(node.func, ast.Attribute) and code.text(node.func.value) not in code.imported:
            yield code.replace("surplus-part", node, code.operand(node.func.value))
        elif node.args:
            yield code.replace("surplus-part", node, code.operand(node.args[0]))


def _masked_name(node: ast.AST) -> str | None:
    """`rain` for `rain.mm > 0`, and for `(rain["mm"] > 0) & wet`."""
    while isinstance(node, ast.BinOp) and isinstance(node.op, ast.BitAnd | ast.BitOr):
        node = node.left
    return root_name(node.left) if isinstance(node, ast.Compare) else None


def masks(code: Code, node: ast.AST) -> Iterator[Edit]:
    """A comparison of a whole array or table, where the rows that it selects were meant."""
    if (
        not isinstance(node, ast.Assign | ast.Return)
        or not node.value
        or not (name := _masked_name(node.value))
    ):
        return
    yield code.replace("mask-not-applied", node.value, f"{name}[{code.text(node.value)}]")
    mask = code.text(node.targets[0]) if isinstance(node, ast.Assign) else None
    later = [each for each in code.nodes if isinstance(each, ast.Name) and each.lineno > node.lineno]
    if mask and all(each.id != mask for each in later):
        for use in [each for each in later if each.id == name and isinstance(each.ctx, ast.Load)][:2]:
            yield code.replace("mask-not-applied", use, f"{name}[{mask}]", node.value)


def changes_in_place(call: ast.AST | None) -> bool:
    if not isinstance(call, ast.Call) or not isinstance(call.func, ast.Attribute):
        return False
    return call.func.attr in IN_PLACE or any(keyword.arg == "inplace" for keyword in call.keywords)


def _takers_of(code: Code, call: ast.expr) -> list[str]:
    """The variables that get the result of the same function elsewhere."""
    name = called_name(call)
    assignments = (each for each in code.nodes if isinstance(each, ast.Assign))
    return [code.text(each.targets[0]) for each in assignments if name and called_name(each.value) == name]


def call_results(code: Code, node: ast.AST) -> Iterator[Edit]:
    in_function = isinstance(node, ast.stmt) and isinstance(code.scope(node), Function)
    match node:
        case ast.Assign(value=call) | ast.AugAssign(value=call) if changes_in_place(call):
            yield code.replace("none-stored", node, code.text(call), call)
        case ast.Return(ast.Call(ast.Attribute(owner)) as call) if changes_in_place(call):
            both = f"{code.text(call)}\n{code.indentation(node.lineno)}return {code.text(owner)}"
            yield code.replace("none-stored", node, both, call)
        case ast.Expr(ast.Call(ast.Name("print"), [*_, value]) as call) if in_function:
            yield code.replace("print-for-return", node, f"return {code.text(value)}")
        case ast.Return(ast.Call(ast.Name("print"), [*_, value]) as call):
            yield code.replace("print-for-return", call, code.text(value))
        case ast.Expr(value) if not changes_in_place(value):
            if in_function:
                is_generator = any(isinstance(each, ast.Yield) for each in ast.walk(code.scope(node)))
                word = "yield from" if is_generator else "return"
                yield code.replace("result-dropped", node, f"{word} {code.text(node)}")
            names = (each.id for each in ast.walk(value) if isinstance(each, ast.Name))
            own = [name for name in dict.fromkeys(names) if name not in (*code.imported, called_name(value))]
            for name in (*_takers_of(code, value)[:2], *own[:3]):
                yield code.replace("result-dropped", node, f"{name} = {code.text(node)}")
