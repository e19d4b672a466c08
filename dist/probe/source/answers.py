"""Puts the solution's answers into a student's script, for follow-through. It only reads code."""

import ast
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from ..diagnosis.slicing import statements_of
from ..explain.tree import Definition
from ..protocol import ChangedNamesRequest, Reply, SwapAnswersRequest
from .scopes import Function
from .script import Script, changes_of

Import = ast.Import | ast.ImportFrom
_PRIVATE = "_for_follow_through_"


def changed_names(request: ChangedNamesRequest) -> Reply:
    """What each source sets or changes at its top level. Imports do not count, as many cells repeat them."""
    bodies = [
        [each for each in statements_of(source) if not isinstance(each, Import)]
        for source in request["sources"]
    ]
    return {"changedNames": [sorted(set().union(*map(changes_of, body))) for body in bodies]}


def _blanked(source: str, names: list[str]) -> str:
    """An answer ends at the next statement at the margin, or definition if its body is not indented."""
    for name in names:
        head = rf"^(?:@.*\n)*(?:(?:async +)?def +|class +|(?={name} *=)){name}\b.*"
        unindented = r":\s*(?=\n\w)(?:\n(?!@|(?:async|def|class) |if __name__).*)*"
        for block in (head + unindented, head + r"(?:\n(?![\w@]).*)*"):
            source = re.sub(block, f"{name} = ...", source, flags=re.MULTILINE)
    return source


def _read_student(source: str, donor: Script, taken: list[str]) -> Script | None:
    """A syntax error may lie in an answer that is replaced anyway."""
    for text in (source, _blanked(source, taken)):
        with suppress(SyntaxError, ValueError):
            return Script(ast.parse(text).body, donor.answers, donor.body)
    return None


def _helpers(donor: Script, student: Script, code: set[ast.stmt], taken: list[str]) -> set[str]:
    """The names that must come along with `code`. Common data, and what both have alike, is shared."""
    written = {ast.dump(statement) for statement in student.body}
    common = donor.sources_of(donor.answers.keys() - {*taken})
    # A check may set or read the state that a function works on.
    state = {name for name in donor.reach_of(donor.definitions) if not name.isupper()}

    def is_shared(name: str) -> bool:
        making = donor.code_of(name)
        if name not in student.names:
            return False
        if all(ast.dump(statement) in written for statement in making):
            return True
        if donor.is_constant(name):
            return False
        if any(isinstance(each, Function | Import) or each in code for each in making):
            return False
        # A check may name a class, and input can be read only once.
        reads_input = not donor.sources_of({name}).isdisjoint({"input", "stdin", "sys"})
        return name in common | state | donor.definitions or reads_input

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


def _places_of(name: str, student: Script, donor: Script, own: list[str]) -> Iterator[tuple[ast.stmt, int]]:
    """Each statement of the solution's answer, with the index of the student's that it stands above."""
    code, written = donor.answers[name], student.answers[name]
    place = _place_of(name, student, donor, own)
    if written:
        # The student's other code may use the answer before their last change to it, so it comes earlier.
        needed = student.reach_of(set().union(*map(donor.used_by, code))) - {name}
        between = list(enumerate(student.body))[student.body.index(written[0]) : place]
        others = [(at, each) for at, each in between if each not in written]
        first_use = min((at for at, each in others if name in student.used_by(each)), default=place)
        place = max([first_use, *(at + 1 for at, each in others if needed & student.changes[each])])
    for statement in code:
        # It may call a function that is the student's answer to another task.
        called = student.reach_of(donor.used_by(statement) & student.definitions & donor.answers.keys())
        definitions = [student.code_of(each)[0] for each in called & student.definitions - {name}]
        if not isinstance(statement, Definition):
            place = max([place, *(student.body.index(each) + 1 for each in definitions)])
        yield statement, place


def _still_needed(student: Script, taken: list[str], places: dict[str, int]) -> set[ast.stmt]:
    """Replaced statements that must run too, as they alone set a name that the student's other code uses."""
    replaced = {each for name in taken for each in student.answers[name] if student.owners(each) <= {*taken}}
    others = [each for each in student.body if each not in replaced]
    used = set().union(*map(student.globals_in, others))
    still_set = {
        node.id
        for each in others
        for node in ast.walk(each)
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store) and student.is_global(node, node.id)
    }
    unset = used & student.scopes.bound[student.module].keys() - still_set - {*taken}
    unset -= set().union(*(student.changes[each] for each in others if isinstance(each, Definition | Import)))
    needed: set[ast.stmt] = set()
    for name in taken:
        code = [each for each in student.answers[name] if student.body.index(each) <= places[name]]
        if any(unset & student.changes[each] for each in code):
            needed.update(code)
    return needed


def _swapped(student: Script, donor: Script, taken: list[str], own: list[str]) -> list[ast.stmt]:
    code = {statement for name in taken for statement in donor.answers[name]}
    helpers = _helpers(donor, student, code, taken)
    helping = [each for name in helpers for each in donor.code_of(name) if not donor.owners(each)]
    places: dict[ast.stmt, int] = {}
    for name in taken:
        for statement, place in _places_of(name, student, donor, own):
            places[statement] = min(place, places.get(statement, place))
    starts = {name: min(places[statement] for statement in donor.answers[name]) for name in taken}
    kept = _still_needed(student, taken, starts)
    # A helper stands right above the first answer that needs it.
    for name, place in starts.items():
        for helper in _helpers(donor, student, set(donor.answers[name]), taken):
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
        elif not owners.issubset(taken):
            body += here + arriving
        else:
            body += [going_on_after_errors(each) for each in here if each in kept] + arriving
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
        donor = Script(ast.parse(request["donor"]).body, answers)
        student = _read_student(request["script"], donor, request["taken"])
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
