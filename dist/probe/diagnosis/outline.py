"""What the syntax says about the statements that a trace meets."""

import ast
import re
from functools import cached_property

from ..explain.tree import root_name
from .edits.calls import changes_in_place
from .edits.code import Function, Loop, last_line

# The first statement after `else:` has the line to itself.
_FOLLOWS_CODE = re.compile(rb"(?!\s*(else|except|finally|case)\b[^;]*$).*[:;]\s*$")


class Statement:
    def __init__(self, node: ast.stmt, filename: str, parent: "Statement | None") -> None:
        self.node, self.filename, self.parent = node, filename, parent
        self.line = node.lineno
        # The statements after a `:` or `;` on its line. A tracer gets no event for them.
        self.inline: list[ast.stmt] = []

    @cached_property
    def inline_body(self) -> list[ast.stmt]:
        return [node for node in getattr(self.node, "body", []) if node in self.inline]

    def encloses(self, other: "Statement | None") -> bool:
        """Whether `other` is in its body, and not in its `else`."""
        while other and other.parent is not self:
            other = other.parent
        return other is not None and other.node in getattr(self.node, "body", [])

    @cached_property
    def parts(self) -> list[ast.AST]:
        """Its own nodes, without the statements on the lines below."""
        nodes = [self.node] if isinstance(self.node, Function | ast.ClassDef) else [self.node, *self.inline]
        children = (child for node in nodes for child in ast.iter_child_nodes(node))
        own = (child for child in children if isinstance(child, ast.expr | ast.withitem))
        return [node for child in own for node in ast.walk(child)]

    @cached_property
    def reads(self) -> list[str]:
        loaded = (node for node in self.parts if isinstance(getattr(node, "ctx", None), ast.Load))
        return list(dict.fromkeys(filter(None, map(variable_of, loaded))))

    @cached_property
    def own_names(self) -> set[str]:
        """Those of its comprehensions and lambdas, which hide any variable of the same name."""
        targets = (node.target for node in self.parts if isinstance(node, ast.comprehension))
        names = {node.id for target in targets for node in ast.walk(target) if isinstance(node, ast.Name)}
        return names | {node.arg for node in self.parts if isinstance(node, ast.arg)}

    @cached_property
    def writes(self) -> list[str]:
        """The variables that it sets, or whose value it changes in place."""
        inner = {
            id(name)
            for node in self.parts
            if isinstance(node, ast.comprehension)
            for name in ast.walk(node.target)
        }
        targets = [node for node in self.parts if isinstance(getattr(node, "ctx", None), ast.Store | ast.Del)]
        for node in self.parts:
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
                targets += [node.func.value] if changes_in_place(node) or node.func.attr == "pop" else []
        names = (variable_of(target) for target in targets if id(target) not in inner)
        return list(dict.fromkeys(filter(None, names)))

    @property
    def head(self) -> "Statement":
        """For an `elif`, the `if` that begins its chain. Any other statement is its own head."""
        head = self
        while head.parent and getattr(head.parent.node, "orelse", None) == [head.node]:
            head = head.parent
        return head

    @property
    def loop(self) -> "Statement | None":
        """The innermost loop that repeats it."""
        outer = self.parent
        while outer and not isinstance(outer.node, Function):
            if isinstance(outer.node, Loop) and outer.encloses(self):
                return outer
            outer = outer.parent
        return None


def variable_of(node: ast.AST) -> str | None:
    """`total` for `total` and `total[0]`; `self.items` for `self.items[0]`."""
    while isinstance(node, ast.Subscript):
        node = node.value
    if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id == "self":
        return f"self.{node.attr}"
    return root_name(node)


def statements_by_line(source: str, filename: str) -> dict[int, Statement]:
    """For each line, the innermost statement that it is a part of; the first, if the line has several."""
    found: dict[int, Statement] = {}
    lines = source.encode(errors="replace").splitlines()

    def enter(parent: ast.AST, outer: Statement | None) -> None:
        for node in ast.iter_child_nodes(parent):
            if isinstance(node, ast.stmt) and _FOLLOWS_CODE.match(lines[node.lineno - 1][: node.col_offset]):
                host = found[node.lineno]
                host.inline.append(node)
                found.update(dict.fromkeys(range(node.lineno, last_line(node) + 1), host))
                enter(node, outer)
            elif isinstance(node, ast.stmt):
                statement = Statement(node, filename, outer)
                decorators = getattr(node, "decorator_list", [])
                for line in range(min(each.lineno for each in (node, *decorators)), last_line(node) + 1):
                    if line not in found or found[line].line != line:
                        found[line] = statement
                enter(node, statement)
            elif not isinstance(node, ast.expr):
                enter(node, outer)

    enter(ast.parse(source), None)
    return found


def always_leaves(block: list[ast.stmt]) -> bool:
    """Whether every way through a loop's body ends in `return` or `break`."""
    for node in block:
        if any(isinstance(inner, ast.Continue) for inner in ast.walk(node)):
            return False
        if isinstance(node, ast.Return | ast.Break):
            return True
        if isinstance(node, ast.If) and always_leaves(node.body) and always_leaves(node.orelse):
            return True
    return False
