"""Follows the value that a line raised on back to the line that made it unfit."""

import ast
import re

from ..explain.tree import called_name
from ..protocol import BadValue
from .origin import followed_back, place_of
from .outline import Statement
from .record import Step
from .scope import Offer

# What Python's complaint says that a value cannot do.
_NEEDS = {
    "not callable": "__call__",
    "not subscriptable": "__getitem__",
    "not iterable": "__iter__",
    "has no len": "__len__",
    "item assignment": "__setitem__",
}
_CONVERSIONS = ("int", "float", "str", "list", "tuple", "set", "array", "to_numpy", "tolist")
_UNCALLED = ("<function ", "<method ")
_OWN_ERROR = re.compile(r"(Key|Attribute|Type)Error\(")


def _quoted_in(step: Step) -> list[str]:
    return re.findall(r"'([^']+)'", step.error)


def _texts_in(statement: Statement) -> list[str]:
    constants = (part.value for part in statement.parts if isinstance(part, ast.Constant))
    return [each for each in constants if isinstance(each, str)]


def _called_by(step: Step) -> str:
    return called_name(step.statement.node.value) if isinstance(step.statement.node, ast.Assign) else ""


def _has(offer: Offer, member: str) -> bool:
    return any(member in vars(kind) for kind in offer.kind.__mro__)


def _replaced(raised: Step, name: str) -> BadValue | None:
    """The variable once had the column, key or ability that the line asks for."""
    now, quoted = raised.offers[name], _quoted_in(raised)
    is_named = any(each.rpartition(".")[2] == now.kind.__name__ for each in quoted)
    members = [*quoted, *(member for words, member in _NEEDS.items() if words in raised.error)]
    members = [each for each in members if is_named and not _has(now, each)]
    is_asked = is_named or (raised.error.startswith("KeyError") and _has(now, "keys"))
    keys = [each for each in quoted if is_asked and each not in now.labels]
    step = raised.sources.get(name)
    while step and (before := step.offers.get(name)):
        found: BadValue = {"kind": "replaced", "name": name, "place": place_of(step.statement)}
        if key := next((each for each in keys if each in before.labels), None):
            # A line that names the column removes or renames it on purpose.
            return {**found, "kind": "key-lost", "part": key, "isMeant": key in _texts_in(step.statement)}
        if any(_has(before, each) for each in members):
            kind = "function" if _has(before, "__call__") else before.kind.__name__
            is_converted = _called_by(step) in _CONVERSIONS
            return {**found, "part": kind, "isMeant": is_converted and kind != "function"}
        step = step.replaces.get(name)
    return None


def _misread(raised: Step, name: str) -> BadValue | None:
    """The table's columns show that its file was read with the wrong separator, or without its header."""
    labels, step = raised.offers[name].labels, raised.sources.get(name)
    if not step or not _called_by(step).startswith("read_"):
        return None
    texts = [each for each in labels if isinstance(each, str)]
    is_unsplit = len(labels) == 1 and any(
        {*re.split(r"[;,\t|]", each)} & {*_quoted_in(raised)} for each in texts
    )
    if not _quoted_in(raised) or not (is_unsplit or (len(labels) > 0 and not texts)):
        return None
    part = repr(next(iter(labels)))[:80]
    return {"kind": "misread", "name": name, "place": place_of(step.statement), "part": part}


def _steps_behind(last: Step) -> list[Step]:
    """Itself and those that gave it values, nearest first."""
    steps, seen = [last], {last}
    for step in steps:
        given = (*step.sources.values(), *(call.last for call in step.calls), step.call.site)
        steps += (new := [each for each in dict.fromkeys(given) if each and each not in seen])
        seen.update(new)
    return steps


def _path(raised: Step) -> BadValue | None:
    """The name of the file that is not there stands in another line."""
    for step in _steps_behind(raised):
        if any(len(text) > 4 and repr(text)[1:-1] in raised.error for text in _texts_in(step.statement)):
            return None if step is raised else {"kind": "path", "place": place_of(step.statement)}
    return None


def emptied(last: Step) -> BadValue | None:
    """A selection on the way kept nothing."""
    for step in _steps_behind(last):
        is_first = step.emptied and step.sources and not any(each.emptied for each in step.sources.values())
        if is_first and any(isinstance(part, ast.Subscript) for part in step.statement.parts):
            return {"kind": "emptied", "name": step.emptied or "", "place": place_of(step.statement)}
    return None


def could_change(block: Statement, variables: list[str]) -> bool:
    inner = (node for child in getattr(block.node, "body", []) for node in ast.walk(child))
    statements = (Statement(node, block.filename, None) for node in inner if isinstance(node, ast.stmt))
    return any(name in variables for statement in statements for name in statement.writes)


def _never_set(raised: Step, steps: list[Step]) -> BadValue | None:
    """Only the branches of an `if` set the variable, and none of those ran."""
    name = next(iter(_quoted_in(raised)), "")
    own = [step for step in steps if step.call is raised.call]
    shut = [each.statement for each in own if each.event == "false" and could_change(each.statement, [name])]
    # Where the line that raised would set it too, what is missing is a first value.
    if not shut or name in raised.statement.writes:
        return None
    return {"kind": "never-set", "name": name, "place": place_of(shut[-1].head)}


def bad_value(raised: Step, steps: list[Step]) -> BadValue | None:
    if raised.value in ("NameError", "UnboundLocalError"):
        return _never_set(raised, steps)
    if raised.value == "FileNotFoundError":
        return _path(raised)
    names = [
        name for name in raised.statement.reads if name in raised.offers and _OWN_ERROR.match(raised.error)
    ]
    found = (find(raised, name) for find in (_replaced, _misread) for name in names)
    return next(filter(None, found), None) or emptied(raised)


def lost_value_behind(step: Step) -> Step | None:
    """Where a `None`, or a function that was not called, came from that made this step raise."""
    for variable, source in step.sources.items():
        shown = source.variables.get(variable, "")
        is_lost = shown == "None" and "'NoneType'" in step.error
        if is_lost or (is_uncalled(shown) and re.search("(function|method)'", step.error)):
            return followed_back(source)
    ends = (call.last for call in step.calls if call.last and call.last.event == "end")
    return next(ends, None) if "'NoneType'" in step.error else None


def is_uncalled(shown: str) -> bool:
    return shown.startswith(_UNCALLED)
