"""Charges a call's time to the student's lines and functions. Library time goes to the calling line."""

import ast
from collections import Counter, defaultdict
from dataclasses import dataclass
from time import perf_counter
from types import CodeType, FrameType
from typing import cast

from ..protocol import Measured, MeasureRequest, Pattern, TracedFunction, TracedLine
from ..runtime import student_code
from . import bytecode, clock, copies, patterns, recursion, scans, tracing
from .call import Call

# A gap this long may hold a turn of another program.
_LONG_GAP = 0.0003
_MOST_LINES = 200
# These count as part of the function around them, as some do anyway from Python 3.12 on.
_INLINE = ("<listcomp>", "<setcomp>", "<dictcomp>", "<genexpr>")


@dataclass(slots=True)
class _Line:
    hits: int = 0
    seconds: float = 0
    pattern: Pattern | None = None
    extended: ast.AST | None = None
    copied: int = 0
    scanning: scans.Scan | None = None
    scan: Pattern | None = None
    scanned: int = 0

    def look(self, frame: FrameType) -> None:
        self.pattern = patterns.of_running_line(frame) or self.pattern
        self.extended = self.extended or copies.always_extended(frame)
        if longest := scans.longest_on_line(frame):
            self.scanning, self.scan = longest, scans.described(longest, frame)


@dataclass(slots=True)
class _Edge:
    """The calls of one function from another. Outer calls are those that are not recursive."""

    calls: int = 0
    outer_calls: int = 0
    seconds: float = 0
    own_seconds: float = 0


class _Code:
    def __init__(self, code: CodeType) -> None:
        self.code = code
        self.repeats = recursion.Repeats()
        self.is_inline = code.co_name in _INLINE
        self.lines: defaultdict[int, _Line] = defaultdict(_Line)
        self.callers: defaultdict[_Code | None, _Edge] = defaultdict(_Edge)


class _Thread:
    def __init__(self, codes: dict[int, _Code]) -> None:
        self._codes = codes
        self._function: _Code | None = None
        self._edge, self._line = _Edge(), _Line()
        self._lines: dict[int, _Line] = {}
        self._stack: list[tuple[_Code | None, _Edge, _Line, dict[int, _Line], float]] = []
        self._depths: Counter[_Code | None] = Counter()
        self._elapsed = 0.0
        self._queued = clock.queued_seconds()
        self._left = perf_counter()

    def on_call(self, frame: FrameType, event: str, _: object) -> tracing.Tracer | None:
        return self._on_event(frame, event, None) if tracing.is_students(frame.f_code.co_filename) else None

    def _on_event(self, frame: FrameType, event: str, result: object) -> tracing.Tracer:
        now = perf_counter()
        gap = now - self._left
        if gap > _LONG_GAP:
            gap = max(gap - self._newly_queued(), 0)
        self._elapsed += gap
        self._line.seconds += gap
        self._edge.own_seconds += gap
        if event == "line":
            line = self._line = self._lines[frame.f_lineno]
            line.hits += 1
            # At every power of two, since a list that is searched may start out empty.
            if not line.hits & (line.hits - 1):
                line.look(frame)
            if line.extended:
                line.copied += copies.length(line.extended, frame)
            if line.scanning:
                line.scanned += scans.items(line.scanning, frame)
        elif event == "call":
            self._enter(frame)
        elif event == "return" and self._stack:
            self._line.pattern = self._line.pattern or patterns.of_result(result)
            self._leave()
        if perf_counter() - now > _LONG_GAP:
            self._newly_queued()
        tracer = self._on_event
        self._left = perf_counter()
        return tracer

    def _newly_queued(self) -> float:
        before, self._queued = self._queued, clock.queued_seconds()
        return self._queued - before

    def _enter(self, frame: FrameType) -> None:
        code = frame.f_code
        entered = self._codes.get(id(code)) or self._codes.setdefault(id(code), _Code(code))
        self._stack.append((self._function, self._edge, self._line, self._lines, self._elapsed))
        self._lines = entered.lines
        is_resumed = frame.f_trace is not None
        if is_resumed:
            self._line = entered.lines[student_code.line_of(frame)]
        elif entered is self._function:
            self._line.pattern = entered.repeats.pattern(frame) or self._line.pattern
        if not (entered.is_inline and self._function):
            self._edge, self._function = entered.callers[self._function], entered
            if not is_resumed:
                self._edge.calls += 1
                self._edge.outer_calls += not self._depths[entered]
        self._depths[self._function] += 1

    def _leave(self) -> None:
        function, edge = self._function, self._edge
        self._function, self._edge, self._line, self._lines, began = self._stack.pop()
        self._depths[function] -= 1
        if not self._depths[function]:
            edge.seconds += self._elapsed - began


class LineTracer:
    def __init__(self, _: MeasureRequest) -> None:
        self._codes: dict[int, _Code] = {}

    def measure(self, call: Call) -> None:
        with tracing.traced(lambda: _Thread(self._codes).on_call):
            call.run()

    def findings(self) -> Measured:
        codes = list(self._codes.values())
        return {**_line_table(codes), "functions": _function_table([code for code in codes if code.callers])}


def _row(key: tuple[str, int], line: _Line, total: float) -> TracedLine:
    row = cast(TracedLine, student_code.place(*key))
    row["hits"], row["share"] = line.hits, round(line.seconds / total, 3)
    row["copied"], row["scanned"] = line.copied, line.scanned
    if line.pattern:
        row["pattern"] = line.pattern
    if line.scan:
        row["scan"] = line.scan
    return row


def _line_table(codes: list[_Code]) -> Measured:
    parts = [(code.code, *entry) for code in codes for entry in list(code.lines.items())]
    parts.sort(key=lambda part: -part[2].seconds)
    merged: defaultdict[tuple[str, int], _Line] = defaultdict(_Line)
    for code, number, part in parts:
        line = merged[code.co_filename, number]
        line.hits += part.hits
        line.seconds += part.seconds
        line.copied += part.copied
        line.scanned += part.scanned
        line.scan = line.scan or part.scan
        line.pattern = line.pattern or part.pattern
    hottest = sorted(
        (entry for entry in merged.items() if entry[1].hits), key=lambda entry: -entry[1].seconds
    )
    total = sum(line.seconds for _, line in hottest) or 1
    table: Measured = {"steps": sum(line.hits for _, line in hottest)}
    table["lines"] = [_row(key, line, total) for key, line in hottest[:_MOST_LINES]]
    if hottest:
        key = hottest[0][0]
        code = next(code for code, number, _ in parts if (code.co_filename, number) == key)
        table["bytecode"] = {**student_code.place(*key), "listing": bytecode.listing(code, key[1])}
    return table


def _function_table(functions: list[_Code]) -> list[TracedFunction]:
    return [
        {
            **student_code.place(function.code.co_filename, function.code.co_firstlineno),
            "name": getattr(function.code, "co_qualname", function.code.co_name).rpartition("<locals>.")[2],
            "callers": [
                {
                    "index": functions.index(caller) if caller else -1,
                    "calls": edge.calls,
                    "outerCalls": edge.outer_calls,
                    "seconds": edge.seconds,
                    "ownSeconds": edge.own_seconds,
                }
                for caller, edge in list(function.callers.items())
            ],
        }
        for function in functions
    ]
