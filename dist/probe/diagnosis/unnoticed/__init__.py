"""Watches a recorded run for mistakes that Python passes over without an error.

Right programs do most of these things too. So each comes with edits, or with other evidence, from which
the checker learns whether it bears on the failure.
"""

import ast
import re
from collections import ChainMap, Counter
from contextlib import suppress
from functools import cache
from types import FrameType

from ...protocol import Trace, Unnoticed
from ...runtime import student_code
from ..edits.code import Code, Edit
from ..outline import Statement
from ..record import Call, Step
from .comparisons import compared_types
from .defined_again import defined_again
from .lost_results import lost_results
from .sighting import Sighting
from .swallowed import SwallowedErrors

# A statement in a loop is looked at this often.
_MOST_LOOKS = 40
_MOST_SIGHTINGS = 12
# NumPy's words when a calculation gives `nan` or `inf`.
_NO_NUMBER = (
    "invalid value",
    "divide by zero",
    "overflow encountered",
    "Mean of empty",
    "Degrees of freedom",
)


def _steps_behind(record: list[Step], checked: list[Step], asked: set[str]) -> list[Step]:
    """Those that the checked result was made by. A check that asks for no name looks at the whole run."""
    found = set(checked)
    names = asked | {name for step in checked for name in step.statement.reads}
    calls: set[Call] = set()
    for step in reversed(record):
        if not asked or step in found or step.call in calls or names.intersection(step.statement.writes):
            found.add(step)
            names.update(step.statement.reads)
            calls.update(step.calls)
    return [step for step in record if step in found]


class Watcher:
    def __init__(self) -> None:
        self._errors = SwallowedErrors()
        self._sightings: dict[ast.AST, tuple[Statement, Sighting]] = {}
        self._looks = Counter[Statement]()
        # The nodes that compared values of one type, at least once.
        self._sound: set[ast.AST] = set()
        self._warnings: dict[Step, str] = {}

    def before(self, step: Step, frame: FrameType, record: list[Step]) -> None:
        statement = step.statement
        # The values are the student's, and may misbehave.
        with suppress(Exception):
            self._errors.before(step, record)
            self._looks[statement] += 1
            if self._looks[statement] <= _MOST_LOOKS and len(self._sightings) < _MOST_SIGHTINGS:
                names = ChainMap(frame.f_locals, frame.f_globals, frame.f_builtins)
                for sighting in (
                    *lost_results(statement, names),
                    *compared_types(statement, names, self._sound),
                    *defined_again(statement, frame),
                ):
                    _, earlier = self._sightings.get(sighting.node, (statement, None))
                    if not earlier or (sighting.is_telling and not earlier.is_telling):
                        self._sightings[sighting.node] = statement, sighting

    def on_warning(self, frame: FrameType, step: Step) -> None:
        """`frame` is that of the function through which Python shows every warning."""
        warning = frame.f_locals["msg"]
        text = re.split(r"\.?\n|\.$| - see ", str(warning.message).strip())[0][:200]
        self._warnings.setdefault(step, f"{warning.category.__name__}: {text}")

    def edits(self, sources: dict[str, str]) -> list[tuple[str, Edit]]:
        code_of = cache(lambda filename: Code(sources[filename]))
        found = [
            (statement, edit)
            for statement, sighting in self._sightings.values()
            for edit in sighting.edits(code_of(statement.filename))
        ]
        found += self._errors.edits(code_of)
        return [(statement.filename, edit._replace(line=statement.line)) for statement, edit in found]

    def describe(self, trace: Trace, record: list[Step], checked: list[Step], asked: set[str]) -> None:
        """The check made the steps `checked` run, and reads the names `asked`."""
        if self._sightings or self._warnings or self._errors:
            behind = _steps_behind(record, checked, asked)
            trace["unnoticed"] = self._unnoticed(behind, record)
            trace["swallowed"] = self._errors.described(behind, asked, record)

    def _unnoticed(self, behind: list[Step], record: list[Step]) -> list[Unnoticed]:
        completed = {step.statement for step in record if step.event != "raise"}
        warnings = {step.statement: text for step, text in self._warnings.items()}
        found: list[Unnoticed] = []
        for statement, sighting in self._sightings.values():
            # The advice on the error says more, as for `count == 0` where there is no `count` yet.
            if statement not in completed and sighting.kind == "compared-not-set":
                continue
            found.append(
                {
                    "kind": sighting.kind,
                    "place": student_code.place(statement.filename, statement.line),
                    "parts": sighting.parts,
                    "mayBeMeant": sighting.may_be_meant or sighting.node in self._sound,
                }
            )
            if statement in warnings:
                found[-1]["warning"] = warnings[statement]
        for step in filter(self._warnings.__contains__, behind):
            if self._warnings[step].removeprefix("RuntimeWarning: ").startswith(_NO_NUMBER):
                place, warning = (
                    student_code.place(step.statement.filename, step.statement.line),
                    self._warnings[step],
                )
                found.append({"kind": "no-number", "place": place, "parts": [], "warning": warning})
                break
        return found
