"""Tells which top-level statements of a script set, change and use each name. It only reads code."""

import ast
from collections import Counter
from collections.abc import Container, Iterable

from ..diagnosis.slicing import names_changed_by
from ..explain.tree import Definition
from .passive_calls import passive_functions
from .scopes import Function, Scopes


def changes_of(statement: ast.stmt, passive: Container[str] = ()) -> set[str]:
    """A call of a `passive` function, such as `report(mean)`, changes nothing."""
    counts = Counter(names_changed_by(statement))
    if not isinstance(statement, Definition):
        for node in ast.walk(statement):
            match node:
                case ast.Expr(ast.Call(ast.Name(name))) if name in passive:
                    counts -= Counter(names_changed_by(node))
        # The variables of a comprehension stay inside it.
        loops = (node for node in ast.walk(statement) if isinstance(node, ast.comprehension))
        counts -= Counter(name for loop in loops for name in names_changed_by(loop.target))
    return {name for name in counts if name}


class Script:
    def __init__(
        self, body: list[ast.stmt], answers: Iterable[str] = (), like: Iterable[ast.stmt] = ()
    ) -> None:
        """A call means the same as in the script that this one is `like`, whatever its own function does."""
        self.body = body
        passive = passive_functions([*body, *like])
        self.changes = {statement: changes_of(statement, passive) for statement in self.body}
        self.names: set[str] = set().union(*self.changes.values())
        self.scopes = Scopes()
        self.module = ast.Module(self.body, [])
        self.scopes.add(self.module)
        self.definitions = {each.name for each in self.body if isinstance(each, Definition)}
        self.answers = {name: self.code_of(name) for name in answers}

    def code_of(self, name: str) -> list[ast.stmt]:
        """A call such as `plot(values)` may change a variable, but never a function or a class."""
        code = [statement for statement in self.body if name in self.changes[statement]]
        return [each for each in code if name not in self.definitions or not isinstance(each, ast.Expr)]

    def is_constant(self, name: str) -> bool:
        """It is set once, to a literal. Only capitals show that a list or dictionary never changes."""
        [first, *others] = self.code_of(name)
        if others or not isinstance(first, ast.Assign | ast.AnnAssign) or not first.value:
            return False
        if any(isinstance(node, ast.Global) and name in node.names for node in ast.walk(self.module)):
            return False
        parts = list(ast.walk(first.value))
        if any(isinstance(node, ast.Name) for node in parts):
            return False
        return name.isupper() or not any(isinstance(node, ast.List | ast.Dict | ast.Set) for node in parts)

    def owners(self, statement: ast.stmt) -> set[str]:
        return {name for name, code in self.answers.items() if statement in code}

    def is_global(self, node: ast.AST, name: str) -> bool:
        scopes = [scope for scope in self.scopes.around(node) if scope is not self.module]
        # A method does not see the names of its class.
        seen = [scope for at, scope in enumerate(scopes) if at == 0 or not isinstance(scope, ast.ClassDef)]
        return not any(name in self.scopes.bound[scope] for scope in seen)

    def globals_in(self, statement: ast.stmt) -> set[str]:
        names = (node for node in ast.walk(statement) if isinstance(node, ast.Name))
        return {node.id for node in names if self.is_global(node, node.id)}

    def reach_of(self, names: set[str]) -> set[str]:
        """These names, and all that the functions and classes among them use."""
        definitions = [each for each in self.body if isinstance(each, Definition)]
        while (
            more := {n for each in definitions if each.name in names for n in self.globals_in(each)} - names
        ):
            names = names | more
        return names

    def sources_of(self, names: set[str]) -> set[str]:
        """All that the code of these names uses, directly or not. The search does not enter other answers."""
        found, waiting = set(names), list(names)
        while waiting:
            more = set().union(*map(self.globals_in, self.code_of(waiting.pop()))) - found
            found |= more
            waiting += more - self.answers.keys()
        return found

    def used_by(self, statement: ast.stmt) -> set[str]:
        """The names that the statement may need at the moment when it runs."""
        return set() if isinstance(statement, Function) else self.reach_of(self.globals_in(statement))
