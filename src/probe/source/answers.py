"""Puts the solution's answers into a student's script, for follow-through. It only reads code."""

import ast
import re
from collections import Counter
from collections.abc import Iterable
from functools import partial

from ..diagnosis.slicing import names_changed_by, statements_of
from ..explain.tree import Definition
from ..protocol import ChangedNamesRequest, Reply, SwapAnswersRequest
from .scopes import Function, Scopes

Import = ast.Import | ast.ImportFrom
_PRIVATE = "_for_follow_through_"


def _changes(statement: ast.stmt) -> set[str]:
    counts = Counter(names_changed_by(statement))
    if not isinstance(statement, Definition):
        # The variables of a comprehension stay inside it.
        loops = (node for node in ast.walk(statement) if isinstance(node, ast.comprehension))
        counts -= Counter(name for loop in loops for name in names_changed_by(loop.target))
    return {name for name in counts if name}


def changed_names(request: ChangedNamesRequest) -> Reply:
    """What each source sets or changes at its top level. Imports do not count, as many cells repeat them."""
    bodies = [
        [each for each in statements_of(source) if not isinstance(each, Import)]
        for source in request["sources"]
    ]
    return {"changedNames": [sorted(set().union(*map(_changes, body))) for body in bodies]}


class Script:
    def __init__(self, body: list[ast.stmt], answers: Iterable[str] = ()) -> None:
        self.body = body
        self.changes = {statement: _changes(statement) for statement in self.body}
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


def _read_student(source: str, answers: list[str], taken: list[str]) -> Script | None:
    try:
        return Script(ast.parse(source).body, answers)
    except (SyntaxError, ValueError):
        pass
    # The error may lie in an answer that is replaced anyway. That ends at the next statement at the margin.
    for name in taken:
        block = rf"^(?:@.*\n)*(?:(?:async +)?def +|class +|(?={name} *=)){name}\b.*(?:\n(?![\w@]).*)*"
        source = re.sub(block, f"{name} = ...", source, flags=re.MULTILINE)
    try:
        return Script(ast.parse(source).body, answers)
    except (SyntaxError, ValueError):
        return None


def _helpers(donor: Script, student: Script, code: set[ast.stmt]) -> set[str]:
    """The names that must come along with `code`. Data, and what both files have alike, is shared."""
    written = {ast.dump(statement) for statement in student.body}

    def is_shared(name: str) -> bool:
        making = donor.code_of(name)
        if name not in student.names:
            return False
        if all(ast.dump(statement) in written for statement in making):
            return True
        if donor.is_constant(name):
            return False
        return not any(isinstance(each, Function | Import) or each in code for each in making)

    helpers: set[str] = set()
    waiting = list(code)
    while waiting:
        for name in donor.globals_in(waiting.pop()) & donor.names - donor.answers.keys() - helpers:
            if not is_shared(name):
                helpers.add(name)
                waiting += (each for each in donor.code_of(name) if not donor.owners(each))
    return helpers


def _in_parts(alias: ast.alias, private: set[str]) -> list[ast.alias]:
    """`import a.b as c` would name `b`. So `a.b` is only loaded, and `a` is imported again to be renamed."""
    package, dot, _ = alias.name.partition(".")
    is_whole = alias.asname or not dot or package not in private
    return [alias] if is_whole else [ast.alias(alias.name, _PRIVATE), ast.alias(package, _PRIVATE + package)]


def undefined_in(code: list[ast.stmt], script: Script) -> set[str]:
    """The names that may come from an `import *`. `super` and `__name__` cannot be renamed."""
    names = set().union(*map(script.globals_in, code)) - script.names
    return {name for name in names if name != "super" and not name.startswith("__")}


def imported_privately(stars: list[ast.stmt], names: set[str]) -> list[ast.stmt]:
    """Only a run can tell what `import *` gives, so it runs apart from the student's names."""
    lines = [f"{_PRIVATE} = {{**globals()}}", *(f"exec({ast.unparse(star)!r}, {_PRIVATE})" for star in stars)]
    lines += (
        f"try: {_PRIVATE}{name} = eval({name!r}, {_PRIVATE})\nexcept NameError: pass"
        for name in sorted(names)
    )
    return ast.parse("\n".join(lines)).body


def make_private(statement: ast.stmt, donor: Script, names: set[str]) -> None:
    """Renames the helpers, so that they neither replace the student's nor stand in for missing ones."""

    def renamed(node: ast.AST, name: str) -> str:
        return _PRIVATE + name if name in names and donor.is_global(node, name) else name

    def in_query(node: ast.AST, found: re.Match[str]) -> str:
        return "@" + renamed(node, found[1])

    for node in ast.walk(statement):
        if isinstance(node, ast.Name):
            node.id = renamed(node, node.id)
        elif isinstance(node, Definition):
            node.name = renamed(node, node.name)
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            # pandas looks up variables by name, as in `table.query("depth > @limit")`.
            node.value = re.sub(r"(?<!\w)@(\w+)", partial(in_query, node), node.value)
        elif isinstance(node, ast.Global):
            node.names = [renamed(node, name) for name in node.names]
        elif isinstance(node, ast.Import):
            node.names = [part for alias in node.names for part in _in_parts(alias, names)]
        elif isinstance(node, ast.alias) and (bound := node.asname or node.name) != renamed(node, bound):
            node.asname = _PRIVATE + bound


def _place_of(name: str, student: Script, donor: Script, own: list[str]) -> int:
    """Where the student finished that answer: its last statement, if possible above their own answer."""
    positions = [student.body.index(statement) for statement in student.answers[name]]
    owned = (student.body.index(each) for other in own for each in student.answers[other])
    first_own = min(owned, default=len(student.body))
    if positions:
        return max([at for at in positions if at < first_own] or positions)
    below = donor.body[donor.body.index(donor.answers[name][-1]) :]
    later = (
        each for statement in below for other in donor.owners(statement) for each in student.answers[other]
    )
    return min(map(student.body.index, later), default=len(student.body))


def _swapped(student: Script, donor: Script, taken: list[str], own: list[str]) -> list[ast.stmt]:
    code = {statement for name in taken for statement in donor.answers[name]}
    helpers = _helpers(donor, student, code)
    helping = [each for name in helpers for each in donor.code_of(name) if not donor.owners(each)]
    places: dict[ast.stmt, int] = {}
    for name in taken:
        place = _place_of(name, student, donor, own)
        for statement in donor.answers[name]:
            places[statement] = min(place, places.get(statement, place))
    # A helper stands right above the first answer that needs it.
    for name in taken:
        place = min(places[statement] for statement in donor.answers[name])
        for helper in _helpers(donor, student, set(donor.answers[name])):
            for statement in set(donor.code_of(helper)).intersection(helping):
                places[statement] = min(place, places.get(statement, place))
    coming = set().union(*(donor.changes[each] for each in helping if isinstance(each, Import)))
    stars = [statement for statement in donor.body if "*" in donor.changes[statement]]
    starred = undefined_in(list(places), donor) if stars else set()
    for statement in places:
        make_private(statement, donor, helpers | starred | coming - student.names)
    body: list[ast.stmt] = []
    for at in range(len(student.body) + 1):
        arriving = [statement for statement in donor.body if places.get(statement) == at]
        if starred and at == min(places.values()):
            arriving = imported_privately(stars, starred) + arriving
        here = student.body[at : at + 1]
        owners = student.owners(here[0]) if here else set()
        if owners.isdisjoint(taken):
            body += arriving + here
        else:
            body += arriving if owners.issubset(taken) else here + arriving
    return body


def going_on_after_errors(statement: ast.stmt) -> ast.stmt:
    handler = ast.ExceptHandler(ast.Name("Exception"), None, [ast.Pass()])
    # Only a bare docstring may stand above `from __future__ import`.
    is_docstring = isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Constant)
    return (
        statement
        if is_docstring or isinstance(statement, Import)
        else ast.Try([statement], [handler], [], [])
    )


def swap_answers(request: SwapAnswersRequest) -> Reply:
    """Without `swapped`, the script lacks its own answer, or nothing could be taken."""
    answers, own = request["answers"], request["own"]
    try:
        student = _read_student(request["script"], answers, request["taken"])
        donor = Script(ast.parse(request["donor"]).body, answers)
        if not student or (own and not any(student.answers[name] for name in own)):
            return {}
        # A statement of the solution that also works on the task's own names is a part of that task's answer.
        taken = [
            name
            for name in request["taken"]
            if donor.answers[name] and all(donor.owners(each).isdisjoint(own) for each in donor.answers[name])
        ]
        if not taken:
            return {}
        body = _swapped(student, donor, taken, own)
        if request.get("goesOn"):
            body = list(map(going_on_after_errors, body))
        return {"swapped": ast.unparse(ast.Module(body, []))}
    except (SyntaxError, RecursionError, MemoryError):
        return {}
