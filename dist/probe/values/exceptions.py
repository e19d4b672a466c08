"""Describes an exception with the student's frames and their variables."""

import builtins
import os
import re
import sys
from collections import Counter
from contextlib import suppress
from types import FrameType, FunctionType, ModuleType
from typing import Literal, NamedTuple, cast

from ..explain import check_names, network, scope
from ..explain.bindings import bindings
from ..protocol import Frame, Raised, RaisedShadowed
from ..runtime import imports, interruption, sampler, streams, student_code, tracer
from . import display

_PROBE_FOLDER = os.path.dirname(os.path.dirname(__file__))
_MOST_VARIABLES, _MOST_FRAMES, _MOST_CANDIDATES, _LONGEST_MESSAGE = 8, 12, 1000, 10_000
_REPEATS_SHOWN = 2
_RAISES = re.compile(r"raise \w+(Error|Exception)\b")


class Call(NamedTuple):
    frame: FrameType
    line: int
    # Of the instruction that was running.
    offset: int


def describe(error: BaseException) -> Raised:
    calls = _calls(error)
    students = [call for call in calls if student_code.owns(call.frame.f_code.co_filename)]
    raised: Raised = {
        "type": type(error).__name__,
        "bases": [kind.__name__ for kind in type(error).__mro__[:-1]],
        "message": _message(error),
        "frames": _frames(students),
        "origin": _origin(calls),
    }
    if any(
        frame.f_code.co_name == "<module>" and frame.f_globals.get("__name__") != "__main__"
        for frame, _, _ in students
    ):
        raised["atImport"] = True
    raised["hadInput"] = streams.has_answered
    # Nobody gets advice on edited code. It only matters whether that could be compiled.
    if tracer.active and tracer.active.is_edited and not isinstance(error, SyntaxError):
        return raised
    # This is only evidence for a suggestion, and the objects it looks at may misbehave.
    with suppress(Exception, interruption.Interrupted), interruption.after(0.5):
        _add_particulars(raised, error, calls)
        _add_bindings(raised, [call.frame for call in calls])
        if shadowed := _shadowed(students):
            raised["shadowed"] = shadowed
        is_from_network = network.was_used(error)
        if (is_from_network or isinstance(error, OSError)) and network.is_blocked():
            raised["blockedNetwork"] = "used" if is_from_network else "unused"
        if isinstance(error, interruption.Interrupted):
            _add_running_loops(raised, students[-_MOST_FRAMES:])
        # An exception that is raised on purpose needs no explanation, and often passes a check.
        elif students and not _RAISES.match(raised["frames"][-1].get("source", "")):
            raised["scope"] = scope.describe(*students[-1])
    return raised


def _add_running_loops(raised: Raised, calls: list[Call]) -> None:
    """Describes the function of the innermost `while` loop, whether or not a helper was running just then."""
    found = [(call, loop) for call in calls for loop in scope.running_loops(call.frame, call.line)]
    raised["runningLoops"] = [loop for _, loop in found]
    if ranked := sorted(found, key=lambda pair: "progress" in pair[1]):
        raised["scope"] = scope.describe(*ranked[-1][0])


def _calls(error: BaseException) -> list[Call]:
    calls, link = [], error.__traceback__
    while link:
        frame = link.tb_frame
        if not frame.f_code.co_filename.startswith((_PROBE_FOLDER, "<frozen importlib")):
            line = sampler.loop_line(frame.f_code, link.tb_lasti) or link.tb_lineno
            calls.append(Call(frame, line or student_code.line_of(frame), link.tb_lasti))
        link = link.tb_next
    # A limit that is noticed as a function starts belongs to the line that called it.
    if isinstance(error, interruption.Interrupted) and len(calls) > 1:
        (caller, _, _), (frame, _, offset) = calls[-2:]
        if sampler.is_starting(frame.f_code, offset) and student_code.owns(caller.f_code.co_filename):
            calls.pop()
    return calls


def _origin(calls: list[Call]) -> Literal["check", "student", "library"]:
    filename = calls[-1].frame.f_code.co_filename if calls else None
    if filename == student_code.CHECK_FILENAME:
        return "check"
    return "student" if filename is None or student_code.owns(filename) else "library"


def _message(error: BaseException) -> str:
    with suppress(BaseException), interruption.after(0.5):
        text = str(error.msg if isinstance(error, SyntaxError) else error)
        return re.sub(r" at 0x[0-9a-f]+>", ">", student_code.without_root(text[:_LONGEST_MESSAGE]))
    return ""


def _frames(calls: list[Call]) -> list[Frame]:
    """Folds recursion: a line is shown twice at most, and the innermost call always."""
    frames: list[Frame] = []
    seen: Counter[tuple[object, int]] = Counter()
    for index, (frame, line, _) in enumerate(calls):
        seen[frame.f_code, line] += 1
        is_repeat = seen[frame.f_code, line] > _REPEATS_SHOWN or len(frames) >= _MOST_FRAMES
        if is_repeat and index < len(calls) - 1:
            frames[-1]["omitted"] = frames[-1].get("omitted", 0) + 1
        else:
            place = student_code.place(frame.f_code.co_filename, line)
            variables = _variables(frame, place.get("source", ""))
            frames.append(cast(Frame, {**place, "function": frame.f_code.co_name, "variables": variables}))
    return frames


def _variables(frame: FrameType, source: str) -> list[dict[str, str]]:
    """The names on the failing line come first; at top level, where there may be hundreds, only those."""
    local = {} if frame.f_locals is frame.f_globals else dict(frame.f_locals)
    known = {**frame.f_globals, **local}
    used = [
        word
        for word in re.findall(r"(?<![\w.])\w+", source)
        if word in frame.f_code.co_names or word in local
    ]
    names = [
        name
        for name in dict.fromkeys([*used, *local])
        if name in known and str(name).isidentifier() and not name.startswith("__")
        if not issubclass(type(known[name]), ModuleType | FunctionType | type)
    ]
    return [{"name": name, "value": display.show(known[name])} for name in names[:_MOST_VARIABLES]]


def _add_particulars(raised: Raised, error: BaseException, calls: list[Call]) -> None:
    if isinstance(error, SyntaxError) and student_code.owns(error.filename or ""):
        raised["syntax"] = {"place": student_code.place(error.filename or "", error.lineno or 1)}
        text = error.text or ""
        if (column := (error.offset or 0) - (len(text) - len(text.lstrip()))) > 0:
            raised["syntax"]["column"] = column
    elif isinstance(error, NameError) and calls and (quoted := re.search(r"'(\w+)'", str(error))):
        _add_unknown_name(raised, quoted[1], [call.frame for call in calls])
    elif isinstance(error, TypeError) and calls:
        if called := re.match(r"(\w+)\.(\w+)\(\) takes ", str(error)):
            raised["lacksSelf"] = _lacks_self(calls[-1].frame.f_globals.get(called[1]), called[2])
    elif isinstance(error, AttributeError) and isinstance(error.name, str):
        raised["name"] = error.name
        _add_owner(raised, error.obj)
        if base := _skipped_init(type(error.obj), error.name):
            raised["skippedInit"] = base
    elif isinstance(error, ImportError) and error.name:
        raised["name"] = error.name
        if module := sys.modules.get(error.name):
            _add_owner(raised, module)
    elif isinstance(error, OSError) and isinstance(error.filename, str):
        raised["name"] = student_code.without_root(error.filename)


def _add_bindings(raised: Raised, frames: list[FrameType]) -> None:
    called = re.search(r"(?:^|argument for )([\w<>]+)[\w.<>]*\(\)", raised["message"])
    if called or "NameError" in raised["bases"] or ("owner" in raised and raised["owner"]["isStudents"]):
        raised["bindings"] = bindings(frames)
    if called:
        # `Tank.fill` is the student's if they define `Tank`, since a dataclass has no `def __init__`.
        raised["isLibraryCall"] = called[1] != "<lambda>" and not any(
            each["kind"] == "definition" or "namedtuple" in each["place"].get("source", "")
            for each in raised["bindings"]
            if each["name"] == called[1]
        )


def _add_unknown_name(raised: Raised, name: str, frames: list[FrameType]) -> None:
    frame = frames[-1]
    raised["name"] = name
    raised["candidates"] = _public([*frame.f_locals, *frame.f_globals])
    raised["onSelf"] = "self" in frame.f_locals and name in dir(frame.f_locals["self"])
    raised["isAlsoGlobal"] = name in frame.f_globals
    if meant := check_names.meant_by(name, frames):
        raised["meant"] = meant


def _lacks_self(kind: object, name: str) -> bool:
    method = vars(kind).get(name) if isinstance(kind, type) else None
    if not isinstance(method, FunctionType):
        return False
    return not {"self", "this", "cls"} & set(method.__code__.co_varnames[: method.__code__.co_argcount])


def _skipped_init(kind: type, attribute: str) -> str | None:
    inits = [(each.__name__, vars(each).get("__init__")) for each in kind.__mro__]
    names = [(owner, init.__code__.co_names) for owner, init in inits if isinstance(init, FunctionType)]
    if not names or {"__init__", attribute} & set(names[0][1]):
        return None
    return next((owner for owner, used in names[1:] if attribute in used), None)


def _public(names: list[str]) -> list[str]:
    return [name for name in dict.fromkeys(names) if isinstance(name, str) and name[:1] != "_"][
        :_MOST_CANDIDATES
    ]


def _add_owner(raised: Raised, holder: object) -> None:
    is_module = isinstance(holder, ModuleType)
    kind = holder if isinstance(holder, type) else type(holder)
    raised["owner"] = {
        "name": vars(holder)["__name__"] if is_module else kind.__name__,
        "isModule": is_module,
        "isStudents": student_code.owns_module(holder if is_module else sys.modules.get(kind.__module__)),
    }
    raised["candidates"] = [name for name in dir(holder) if not hasattr(object, name)][:_MOST_CANDIDATES]


def _shadowed(calls: list[Call]) -> list[RaisedShadowed]:
    found: list[RaisedShadowed] = []
    if calls:
        frame = calls[-1].frame
        names = {**frame.f_globals, **frame.f_locals}
        hidden = sorted(name for name in names.keys() & vars(builtins).keys() if name[0] != "_")
        found += [
            {"name": name, "type": type(names[name]).__name__} for name in hidden if not callable(names[name])
        ]
    files = {
        str(getattr(module, "__dict__", {}).get("__file__")): name
        for name, module in list(sys.modules.items())
    }
    # A module whose import failed is no longer listed, but its frame is still there.
    files.update({frame.f_code.co_filename: frame.f_globals.get("__name__", "") for frame, _, _ in calls})
    for file, name in files.items():
        if (
            student_code.owns(file)
            and name.isidentifier()
            and name != "__main__"
            and imports.is_library(name)
        ):
            found.append({"name": name, "file": student_code.place(file, 1)["file"]})
    return found
