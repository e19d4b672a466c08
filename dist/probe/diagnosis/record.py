"""The parts of a recorded run: steps, loops and calls."""

from types import FrameType
from typing import Any, Literal

from .outline import Statement
from .scope import Offer, Scope, Shown, look_up

Event = Literal["call", "line", "true", "false", "pass", "loop-end", "return", "end", "raise", "gap"]

_IS_FUNCTION = 0x01
_MOST_CALLS = 4


class Step:
    def __init__(self, event: Event, statement: Statement, call: "Call") -> None:
        self.event, self.statement, self.call = event, statement, call
        # Those that it set or changed, and those that it only read.
        self.variables: dict[str, str] = {}
        self.tested: dict[str, str] = {}
        # The variables of its call, as far as the trace follows them.
        self.before: dict[str, Shown] = {}
        self.after: dict[str, Shown] = {}
        # The calls that were under way, outermost first.
        self.stack = call.stack
        # For an `if` whose body is on its own line. None where that cannot be known.
        self.ran_body: bool | None = None
        self.is_finished = False
        self.value: str | None = None
        self.error = ""
        self.printed = ""
        # The array or table that it left without items.
        self.emptied: str | None = None
        self.count = 0
        # In the record, until it has finished.
        self.position = 0
        # For each variable that it reads, the step that last set it.
        self.sources: dict[str, Step] = {}
        # For each variable that it sets: the step that did so before, and what the old value offered.
        # A step that raised also has the offers of those that it read.
        self.replaces: dict[str, Step] = {}
        self.offers: dict[str, Offer] = {}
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
        # The step that made this call.
        self.site: Step | None = caller.last if caller else None
        self.is_function = bool(frame.f_code.co_flags & _IS_FUNCTION)
        self.definition: Statement | None = None
        self.depth: int = caller.depth + 1 if caller else 0
        self.last: Step | None = None
        self.loops: list[LoopRun] = []
        self.last_loop: LoopRun | None = None
        self.scope = Scope()
        # As it was made, such as `f(n=2)`.
        self.text = ""
        # The `return` that is under way while a `finally` block runs.
        self.returning: Statement | None = None
        self.writers: dict[object, Step] = {}
        self.has_raised = False

    @property
    def stack(self) -> list[str]:
        """The innermost few, since a recursion may be a thousand calls deep."""
        call: Call | None = self
        texts: list[str] = []
        while call and len(texts) <= _MOST_CALLS:
            texts += filter(None, [call.text])
            call = call.caller
        return [*texts[:_MOST_CALLS], *["…" for _ in texts[_MOST_CALLS:]]][::-1]

    def look_up(self, variable: str) -> object:
        return look_up(self.frame, variable)
