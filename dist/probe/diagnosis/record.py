"""The parts of a recorded run: steps, loops and calls."""

from types import FrameType
from typing import Any, Literal

from .outline import Statement

Event = Literal["call", "line", "true", "false", "pass", "loop-end", "return", "end", "raise", "gap"]

ABSENT = object()
_IS_FUNCTION = 0x01


class Step:
    def __init__(self, event: Event, statement: Statement, call: "Call") -> None:
        self.event, self.statement, self.call = event, statement, call
        self.variables: dict[str, str] = {}
        # The variables in a condition.
        self.tested: dict[str, str] = {}
        self.value: str | None = None
        self.error = ""
        self.printed = ""
        self.count = 0
        # In the record, until it has finished.
        self.position = 0
        # For each variable that it reads, the step that last set it.
        self.sources: dict[str, Step] = {}
        # The student's functions that it called.
        self.calls: list[Call] = []
        # The passes that were under way, outermost first.
        self.passes: tuple[tuple[LoopRun, int], ...] = ()


class LoopRun:
    def __init__(self, statement: Statement) -> None:
        self.statement = statement
        self.passes = 0
        self.variables: dict[str, str] = {}
        # What a `for` loop goes over, where that can be known without running any code.
        self.name: str | None = None
        self.items: Any = None
        self.length: int | None = None
        self.changed_by: Step | None = None


class Call:
    """One run of a function, or of the top level of a file or cell."""

    def __init__(self, frame: FrameType, caller: "Call | None") -> None:
        self.frame, self.caller = frame, caller
        self.is_function = bool(frame.f_code.co_flags & _IS_FUNCTION)
        self.definition: Statement | None = None
        self.depth: int = caller.depth + 1 if caller else 0
        self.last: Step | None = None
        self.loops: list[LoopRun] = []
        self.last_loop: LoopRun | None = None
        self.shown: dict[str, str] = {}
        self.writers: dict[object, Step] = {}
        self.has_raised = False

    def look_up(self, variable: str) -> object:
        name, _, attribute = variable.partition(".")
        value = self.frame.f_locals.get(name, self.frame.f_globals.get(name, ABSENT))
        try:
            return object.__getattribute__(value, "__dict__").get(attribute, ABSENT) if attribute else value
        except AttributeError:
            return ABSENT
