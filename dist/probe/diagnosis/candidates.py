"""Chooses the edits to try for a recorded run, and their order."""

from ..protocol import Place
from ..runtime import student_code
from .edits import Edit, edits_of
from .edits.code import last_line
from .record import Step
from .recorder import Recorder

# These can make a line run that did not.
_MOVES = ("dedent", "indent", "statement-order", "missing-return", "empty-case", "keyword")
# These are few, and decide how an edit of the suspected line is read.
_EARLY = ("result-dropped", "empty-test", "empty-case")
# If one of these repairs the code, it is the mistake.
_FIRST = ("none-stored", "print-for-return", "missing-self", "shared-value")
_MANY_EDITS, _MANY_LIBRARY_CALLS = 400, 2000

Line = tuple[str, int]


def _edits_in_reach(recorder: Recorder, sources: dict[str, str]) -> list[tuple[str, Edit]]:
    """The edits of the statements that ran, and the moves within the functions that were called."""
    found = []
    for filename, outline in recorder.outlines.items():
        steps = [step for step in recorder.record if step.statement.filename == filename]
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


def candidates(recorder: Recorder, sources: dict[str, str], suspect: Place | None) -> list[tuple[str, Edit]]:
    """Each edit comes with the name that its file or cell is compiled under."""
    found = _edits_in_reach(recorder, sources)
    last_steps = {(step.statement.filename, step.statement.line): step for step in recorder.record}
    suspected = next((line for line in last_steps if student_code.place(*line) == suspect), None)
    # Where the budget cannot reach every edit, the lines that feed the suspected one come next.
    is_costly = len(found) > _MANY_EDITS or recorder.library_calls > _MANY_LIBRARY_CALLS
    feeding = _feeding(last_steps[suspected]) if suspected and is_costly else set()

    def order(candidate: tuple[str, Edit]) -> tuple[int, int]:
        filename, edit = candidate
        if edit.kind == "variable" and edit.is_unlikely:
            return 2, edit.rank
        if (
            (filename, edit.line) == suspected
            or edit.kind in _FIRST
            or (edit.kind in _EARLY and not is_costly)
        ):
            return 0, edit.rank
        return 1 if (filename, edit.line) in feeding or edit.kind in _EARLY else 2, edit.rank

    return sorted(found, key=order)
