"""Chooses the edits to try for a recorded run, and their order."""

import ast
import re
import sys
from collections import Counter, defaultdict

from ..protocol import EDIT_KINDS, ListEditsRequest
from ..runtime import student_code
from .edits import Edit, edits_of
from .edits.code import Function, last_line
from .record import Step
from .recorder import Recorder
from .slicing import computing, needed_for, statements_in

# These can make a line run that did not.
_MOVES = ("dedent", "indent", "statement-order", "missing-return", "empty-case", "keyword")
# These are few, and decide how an edit of the suspected line is read.
_EARLY = ("result-dropped", "empty-test", "empty-case")
# If one of these repairs the code, it is the mistake.
_FIRST = ("none-stored", "print-for-return", "missing-self", "shared-value")
# These can change one side of a value, such as its order, while a check of another side goes on passing.
_SUBTLE = ("argument", "function", "comparison")
_SEES_ONLY_SHAPE = re.compile(r"\b(len|type|isinstance)\(|\.(shape|size|ndim|columns|dtypes?)\b")
# Among arrays and tables, a value of the wrong type seldom goes unnoticed.
_RETYPES = re.compile(r"(list|tuple|int|float|str)\(")
_TYPE = re.compile(r"""(?P<number>-?\d[\d.e+-]*$)|(?P<text>['"])|(?P<collection>[\[({])""")
_MANY_EDITS, _MANY_LIBRARY_CALLS = 400, 2000

Line = tuple[str, int]
_Definition = Function | ast.ClassDef


def _start_of_check(recorder: Recorder) -> int:
    return recorder.part_ends[0] if recorder.part_ends else 0


def _new_lines(recorder: Recorder) -> set[Line]:
    """Those that ran only for the last of the check's assertions that called any code."""
    starts = [each for each in recorder.part_ends if each < (recorder.failed_at or len(recorder.record))]
    if len(starts) < 2:
        return set()
    lines = [(step.statement.filename, step.statement.line) for step in recorder.record]
    return set(lines[starts[-1] :]).difference(lines[starts[0] : starts[-1]])


def _types(recorder: Recorder) -> dict[str, set[str]]:
    """For each variable, whether it held numbers, texts or collections."""
    types = defaultdict[str, set[str]](set)
    for step in recorder.record:
        for name, shown in step.variables.items():
            types[name].add(found.lastgroup or "" if (found := _TYPE.match(shown)) else "")
    return types


def _changes_type(edit: Edit, types: dict[str, set[str]]) -> bool:
    """Such as a list in the place of a number. Nearly all of these only raise."""
    new = types.get(edit.replacement) if edit.kind in ("variable", "constant") else None
    old = {"number"} if edit.kind == "constant" else types.get(edit.part)
    return bool(new and old and "" not in new | old and not new & old and "number" in new | old)


def _steps_in_reach(recorder: Recorder) -> list[Step]:
    """Where a test calls the student's code, its loading matters only for the names that it reads."""
    start = _start_of_check(recorder) if recorder.runs_pytest else 0
    own = recorder.record[start : recorder.failed_at]
    if not own:
        return recorder.record
    read = {part for step in own for name in step.statement.reads for part in name.split(".")}
    waiting = [
        step
        for step in recorder.record[:start]
        if isinstance(step.statement.node, ast.Assign) and not step.call.is_function
        if read.intersection(step.statement.writes)
    ]
    behind: set[Step] = set()
    while waiting:
        step = waiting.pop()
        if step not in behind:
            behind.add(step)
            waiting += [*step.sources.values(), *(call.last for call in step.calls if call.last)]
    return [*behind, *own]


def _edits_in_reach(recorder: Recorder, sources: dict[str, str]) -> list[tuple[str, Edit]]:
    """The edits of the statements that ran, and the moves within the functions that were called."""
    found, in_reach = [], _steps_in_reach(recorder)
    for filename, outline in recorder.outlines.items():
        steps = [step for step in in_reach if step.statement.filename == filename]
        statements = {step.statement for step in steps}
        ran = {line for line, statement in outline.items() if statement in statements}
        functions = {step.statement.node for step in steps if step.event == "call"}
        called = {line for node in functions for line in range(node.lineno, last_line(node) + 1)}
        for edit in edits_of(sources[filename], ran | called):
            if edit.line in ran or (edit.kind in _MOVES and edit.line in called):
                found.append((filename, edit))
    return found


def _feeding(step: Step) -> set[Line]:
    """The lines that made the values which this step read, and those that made theirs."""
    direct = [*step.sources.values(), *(call.last for call in step.calls if call.last)]
    statements = (each.statement for source in direct for each in (source, *source.sources.values()))
    return {(statement.filename, statement.line) for statement in statements}


def _weigh(request: ListEditsRequest) -> dict[tuple[str, int | None, int], tuple[str, ...]]:
    """The kinds of edit to try: all at the line that sets the value, few at those that other checks clear."""
    files = {
        node: source
        for position, source in enumerate(request["sources"])
        for node in statements_in(position, source["text"])
    }
    reach, own = needed_for(request["failing"], [*files]), computing(request["failing"], [*files])
    passing, failing = Counter[ast.stmt](), Counter(own)
    last = next((node for node in reversed(files) if node in own), None)
    for check in request["others"]:
        behind = computing(check["python"], [*files])
        # A check that needs all of the same statements cannot tell one of them from another.
        if not check["isRight"]:
            failing.update(own if own <= behind else behind)
        elif not (own <= behind or _SEES_ONLY_SHAPE.search(check["python"])):
            passing.update(behind)

    def kinds_for(node: ast.stmt) -> tuple[str, ...] | None:
        # A passing check may have taken another way through a function.
        if isinstance(node, _Definition):
            return None
        if node is last:
            return EDIT_KINDS
        if node in own:
            return _SUBTLE if 2 * passing[node] >= failing[node] else None
        return () if node not in reach or node in passing or node in failing else None

    return {
        (source["file"], source.get("cell"), line): kinds
        for node, source in files.items()
        if (kinds := kinds_for(node)) is not None
        for line in range(node.lineno, last_line(node) + 1)
    }


def has_slow_trials() -> bool:
    """With arrays or tables a trial takes milliseconds, where one of plain Python takes far less."""
    return "numpy" in sys.modules


def candidates(recorder: Recorder, request: ListEditsRequest) -> list[tuple[str, Edit]]:
    """Each edit comes with the name that its file or cell is compiled under."""
    sighted = recorder.watcher.edits(recorder.sources)
    found = [*sighted, *_edits_in_reach(recorder, recorder.sources)]
    last_steps = {(step.statement.filename, step.statement.line): step for step in recorder.record}
    suspected = next(
        (line for line in last_steps if student_code.place(*line) == request.get("suspect")), None
    )
    is_slow, has_raised = has_slow_trials(), any(step.event == "raise" for step in recorder.record)
    weighed = _weigh(request) if is_slow and "failing" in request else {}
    # Where the budget cannot reach every edit, the lines that feed the suspected one come next.
    is_costly = is_slow or len(found) > _MANY_EDITS or recorder.library_calls > _MANY_LIBRARY_CALLS
    feeding = _feeding(last_steps[suspected]) if suspected and is_costly else set()
    types, new_lines = _types(recorder), _new_lines(recorder)

    def swaps_updates(filename: str, edit: Edit) -> bool:
        """Two updates of one variable in a loop. A long loop uses up the budget before their usual turn."""
        if edit.kind != "statement-order":
            return False
        one, other = (last_steps.get((filename, line)) for line in (edit.line, edit.lines[-1]))
        return bool(one and other and one.passes and {*one.statement.writes} & {*other.statement.writes})

    def turn_of(filename: str, edit: Edit) -> int | None:
        """None for an edit that is not worth a trial."""
        place = student_code.place(filename, edit.line)
        kinds = weighed.get((place["file"], place.get("cell"), place["line"]))
        if (filename, edit) in sighted or (is_slow and edit.new_lines in request["repairs"]):
            return -1
        if kinds not in (None, EDIT_KINDS):
            return 3 if kinds and edit.kind in kinds and not edit.drops_option else None
        if is_slow and not has_raised and edit.kind == "conversion" and _RETYPES.match(edit.replacement):
            return None
        # An array takes no number's place in a formula, and `if not` raises for it.
        name = {"constant": edit.replacement, "empty-case": edit.part}.get(edit.kind, "")
        if recorder.array_sizes.get(name, 0) > 1 and not edit.part.startswith("return"):
            return None
        if edit.kind == "variable" and edit.is_unlikely:
            return None if is_slow else 2
        if (
            (filename, edit.line) == suspected
            or (kinds and edit.kind in _SUBTLE)
            or edit.kind in _FIRST
            or (edit.kind in _EARLY and not is_costly)
            or (not is_costly and swaps_updates(filename, edit))
        ):
            return 0
        step = last_steps.get((filename, edit.line))
        # Under pytest, an edit of what ran before the test costs ten times as much as another.
        if step and recorder.runs_pytest and step.position < _start_of_check(recorder):
            return 3
        if not has_raised and _changes_type(edit, types):
            return 3
        if step and (filename, edit.line) in new_lines:
            return 1
        return 1 if (filename, edit.line) in feeding or edit.kind in _EARLY else 2

    turns = {each: (turn, each[1].rank) for each in found if (turn := turn_of(*each)) is not None}
    return sorted(turns, key=turns.__getitem__)
