"""Records what the student's code does, statement by statement."""

import ast
import builtins
import linecache
import sys
from collections.abc import Sequence
from itertools import islice
from opcode import opname
from traceback import walk_stack
from types import BuiltinFunctionType, FrameType, FunctionType, MethodType, ModuleType
from typing import Any, cast

from ..runtime.tracer import StepCounter, TraceFunction
from ..values import display
from .edits.code import Function, Loop, last_line
from .elements import ElementWatcher
from .outline import Statement, statements_by_line
from .printed import CopiedOutput
from .record import Call, Event, LoopRun, Step
from .scope import ABSENT, WIDTH, attributes_of, is_array, offer_of
from .unnoticed import Watcher

# To show values is slow, so the steps after so many are recorded without them.
_MOST_SHOWN_VALUES = 12_000
_MOST_READ = 4
_CODE = (FunctionType, BuiltinFunctionType, MethodType, ModuleType, type)
_IS_GENERATOR = 0x20 | 0x200
_SIZED = (list, tuple, str, dict, set, range)


class Recorder(StepCounter):
    def __init__(self) -> None:
        super().__init__()
        self.stdout = CopiedOutput()
        # The Python that ran, by the name that it was compiled under. IPython has rewritten its magics.
        self.sources: dict[str, str] = {}
        self.record: list[Step] = []
        self.watcher = Watcher()
        self.elements = ElementWatcher()
        # By variable, for arrays and tables.
        self.array_sizes: dict[str, int] = {}
        # The length of the record after loading, and after each assertion or example of the check.
        self.part_ends: list[int] = []
        self.failed_at: int | None = None
        # A test's set-up called the student's code, and the record leaves that out.
        self.misses_set_up = False
        # The last step to set each global variable, and each attribute by its object's id and its name.
        self.writers: dict[object, Step] = {}
        self.outlines: dict[str, dict[int, Statement]] = {}
        self._shown_values = 0
        self._call: Call | None = None
        # Generators and coroutines, which go on where they stopped.
        self._paused: dict[FrameType, Call] = {}
        # IPython runs each statement of a cell in a frame of its own.
        self._cell: Call | None = None
        self._last_value: object = ""

    def begin_check(self) -> None:
        super().begin_check()
        self.part_ends = [len(self.record)]

    def end_part(self) -> None:
        super().end_part()
        if self.failed_at is None:
            self.part_ends.append(len(self.record))

    def end_check(self) -> None:
        if self.failed_at is None:
            self.failed_at = len(self.record)

    def on_call(self, frame: FrameType, event: str, value: Any) -> TraceFunction | None:
        code = frame.f_code
        if code.co_name == "_showwarnmsg" and self._call and self._call.last:
            self.watcher.on_warning(frame, self._call.last)
        is_expression = code.co_name.startswith("<") and code.co_name != "<module>"
        if is_expression or not self.is_students(code.co_filename) or self._is_hidden(frame):
            if self._call and frame.f_back is self._call.frame:
                self.stdout.notice_call(frame, self._call.frame)
            return super().on_call(frame, event, value)
        if code.co_filename not in self.outlines:
            source = self.sources[code.co_filename] = "".join(linecache.getlines(code.co_filename))
            self.outlines[code.co_filename] = statements_by_line(source, code.co_filename)
        # The check's own output belongs to no step.
        printed, caller, paused = self.stdout.take(), self._call, self._paused.pop(frame, None)
        call = self._call = paused or self._call_of(frame)
        if caller and caller.last:
            caller.last.printed += printed
            caller.last.calls.append(call)
        if paused:
            paused.caller = caller
            return self._on_event
        if call.is_function:
            call.definition = self.outlines[code.co_filename].get(code.co_firstlineno)
        if call.definition and frame.f_lineno <= call.definition.line:
            self._add_call(call, call.definition)
        return self._on_event

    def _is_hidden(self, frame: FrameType) -> bool:
        if self.visible_tests is None or self._call:
            return False
        callers = [each.f_code for each, _ in walk_stack(frame)][1:]
        if any(each is test for each in callers for test in self.visible_tests):
            return False
        self.misses_set_up |= bool(self.visible_tests) and frame.f_code.co_name != "<module>"
        # A script that is started in any other way may have been given a hidden test's input.
        importer = next(each for each in callers if "importlib._bootstrap" not in each.co_filename)
        return not (importer is not callers[0] and importer.co_name == frame.f_code.co_name == "<module>")

    def _add_call(self, call: Call, definition: Statement) -> None:
        code = call.frame.f_code
        names = code.co_varnames[: code.co_argcount + code.co_kwonlyargcount + bool(code.co_flags & 4)]
        step = self._add("call", definition, call)
        attributes = [f"self.{name}" for name in attributes_of(call.frame.f_locals.get("self"))]
        self._look_before(step, attributes[:_MOST_READ])
        self._look_after(step, [name for name in names if name not in ("self", "cls")])
        arguments = ", ".join(f"{name}={value}" for name, value in step.variables.items())
        is_short = len(arguments) <= WIDTH and (step.after or not names)
        call.text = f"{code.co_name}({arguments if is_short or names == ('self',) else '…'})"
        step.stack = call.stack

    def _call_of(self, frame: FrameType) -> Call:
        call, cell = Call(frame, self._call), self._cell
        if call.is_function or call.caller:
            return call
        if cell and cell.frame.f_code.co_filename == frame.f_code.co_filename:
            cell.frame, cell.last, call = frame, None, cell
        self._cell = call
        return call

    def _on_event(self, frame: FrameType, event: str, value: Any) -> TraceFunction:
        if event != "opcode":
            self.on_step(frame, event, value)
        call = self._call
        if not call or call.frame is not frame or self.is_stopped:
            return self._on_event
        if event == "line":
            statement = self.outlines[frame.f_code.co_filename].get(frame.f_lineno)
            if statement and not (call.last and _goes_on(call.last, statement)):
                self._finish(call, statement)
                call.last = self._begin(call, statement)
                self.watcher.before(call.last, frame, self.record)
        elif event == "opcode":
            if call.last and call.last.ran_body is False:
                call.last.ran_body = _is_in_body(frame, call.last.statement)
        elif event == "exception":
            # Iterators and `await` end by raising these.
            if call.last and value[0] not in (StopIteration, StopAsyncIteration, GeneratorExit):
                call.last.event, call.last.value = "raise", value[0].__name__
                call.last.error = display.show(value[1], 300)
                if value[0] is FileNotFoundError:
                    call.last.error += display.show(value[1].filename, 300)
                _note_offers(call.last, call.last.statement.reads)
        else:
            self._leave(call, value)
        return self._on_event

    def _add(self, event: Event, statement: Statement, call: Call) -> Step:
        step = Step(event, statement, call)
        outer = call.caller.last.passes if call.caller and call.caller.last else ()
        step.passes = outer + tuple((loop, loop.passes) for loop in call.loops)
        step.position = len(self.record)
        self.record.append(step)
        return step

    def _begin(self, call: Call, statement: Statement) -> Step:
        while call.loops and not (
            call.loops[-1].statement is statement or call.loops[-1].statement.encloses(statement)
        ):
            call.last_loop = call.loops.pop()
        if isinstance(statement.node, Loop):
            if not call.loops or call.loops[-1].statement is not statement:
                call.loops.append(_enter_loop(call, statement))
            call.loops[-1].passes += 1
        step = self._add("line", statement, call)
        self._look_before(step, _values_read(step))
        if isinstance(statement.node, ast.Return):
            call.returning = statement
        if isinstance(statement.node, ast.If) and statement.inline_body and sys.version_info >= (3, 11):
            # Only the instructions that run can tell whether the body did.
            step.ran_body, call.frame.f_trace_opcodes = False, True
            if sys.version_info[:2] == (3, 12):
                sys.settrace(sys.gettrace())
        for variables, steps in ((statement.reads, step.sources), (statement.writes, step.replaces)):
            for variable in variables:
                writers, key = self._writers_of(call, variable)
                if key in writers:
                    steps[variable] = writers[key]
        _note_offers(step, statement.writes)
        return step

    def _writers_of(self, call: Call, variable: str) -> tuple[dict[object, Step], object]:
        name, _, attribute = variable.partition(".")
        if attribute:
            return self.writers, (id(call.look_up(name)), attribute)
        code = call.frame.f_code
        return (call.writers if name in code.co_varnames + code.co_cellvars else self.writers), name

    def _finish(self, call: Call, following: Statement | None) -> None:
        """What a statement did is known only once the next one begins."""
        step = call.last
        if not step or step.is_finished:
            return
        statement, step.is_finished = step.statement, True
        if step.ran_body is not None:
            call.frame.f_trace_opcodes = False
        step.printed = (step.printed + self.stdout.take())[:2000]
        passes_error_on = step.event == "raise" and step.calls and step.calls[-1].has_raised
        if step.calls and not passes_error_on and self.record[step.position : step.position + 1] == [step]:
            # It ends after the steps of its calls.
            self.record.append(self.record.pop(step.position))
        if step.event != "raise":
            _name_branch(step, following)
        writes = [] if step.event in ("raise", "loop-end") else statement.writes
        if statement.inline_body and step.event != "true":
            # The body may never have run, so only a change is shown.
            self._look_after(step, [], writes)
        else:
            self._look_after(step, writes)
        self.elements.after(step, writes)
        is_skipped = step.event == "false" and statement.inline_body
        for variable in (*([] if is_skipped else writes), *step.variables):
            writers, key = self._writers_of(call, variable)
            writers[key] = step
        # IPython keeps the value that a cell shows in `_`.
        is_in_cell = call is self._cell and statement.filename.startswith("<")
        if is_in_cell and (shown := call.frame.f_globals.get("_", "")) is not self._last_value:
            self._last_value, self.writers["_"] = shown, step
        for loop in call.loops:
            if loop.items is not None and not loop.changed_by and len(loop.items) != loop.length:
                loop.changed_by = step

    def _look_before(self, step: Step, read: list[str]) -> None:
        if self._shown_values > _MOST_SHOWN_VALUES:
            return
        call, scope = step.call, step.call.scope
        # Others ran while it was paused, or before this statement of its cell.
        if not call.last or call.frame.f_code.co_flags & _IS_GENERATOR:
            scope.refresh(call.frame)
        scope.follow(call.frame, [*(step.statement.writes if step.statement.inline_body else []), *read])
        step.before = scope.shown.copy()

    def _look_after(self, step: Step, written: list[str], perhaps_written: Sequence[str] = ()) -> None:
        if self._shown_values > _MOST_SHOWN_VALUES:
            return
        call, scope = step.call, step.call.scope
        scope.refresh(call.frame)
        scope.follow(call.frame, [*written, *perhaps_written])
        self._shown_values += 1 + scope.cost
        scope.cost, step.after = 0, scope.shown.copy()
        changed = [name for name, shown in step.after.items() if step.before.get(name) != shown]
        for name in (*written, *changed):
            if name in step.after:
                step.variables[name] = step.after[name].text
                if is_array(value := cast(Any, call.look_up(name))):
                    self.array_sizes[name] = int(value.size)
                    step.emptied = step.emptied if value.size else name
        read = [name for name in _values_read(step) if name in step.after and name not in step.variables]
        step.tested = {name: step.after[name].text for name in read[:_MOST_READ]}

    def _leave(self, call: Call, value: object) -> None:
        self._call = call.caller
        instruction = _last_instruction(call.frame)
        if (
            instruction in ("YIELD_VALUE", "YIELD_FROM", "RESUME")
            and call.last
            and call.last.event != "raise"
        ):
            self._paused[call.frame] = call
            # By the time it goes on, the caller may have changed what it shows.
            match call.last.statement.node:
                case ast.Expr(ast.Yield()):
                    self._finish(call, None)
            return
        self._finish(call, None)
        call.has_raised = not instruction.startswith("RETURN_")
        step, definition = call.last, call.definition
        if not step or not definition or call.has_raised:
            return
        statement = step.statement
        returns = any(isinstance(node, ast.Return) for node in (statement.node, *statement.inline))
        if call.returning and not returns:
            step, returns = self._add_after(step, "return", call.returning), True
        if (
            returns
            and step.event == "line"
            and statement.inline_body
            and value is None
            and statement is not definition
        ):
            # Nothing shows whether it was this `return` or the function's end.
            return
        if returns and step.event != "false":
            step.event, step.value = "return", display.show(value, WIDTH)
        elif (
            isinstance(definition.node, Function)
            and definition.node.name != "__init__"
            and not call.frame.f_code.co_flags & _IS_GENERATOR
        ):
            self._add_after(step, "end", definition)

    def _add_after(self, last: Step, event: Event, statement: Statement) -> Step:
        step = last.call.last = self._add(event, statement, last.call)
        step.before = step.after = last.after
        return step


def _goes_on(last: Step, statement: Statement) -> bool:
    """Python comes back to the line of a `with` in order to leave its block."""
    if isinstance(statement.node, ast.With | ast.AsyncWith) and statement.encloses(last.statement):
        return True
    return last.statement is statement and not last.is_finished


def _note_offers(step: Step, variables: list[str]) -> None:
    for name in variables:
        value = step.call.look_up(name)
        if value is not ABSENT or name in vars(builtins):
            step.offers[name] = offer_of(vars(builtins)[name] if value is ABSENT else value)


def _values_read(step: Step) -> list[str]:
    statement, call = step.statement, step.call
    # A `for` loop reads its list only once.
    passes = (
        step.count - (step.event == "pass") if step.is_finished else call.loops and call.loops[-1].passes - 1
    )
    if step.event == "call" or (isinstance(statement.node, ast.For | ast.AsyncFor) and passes):
        return []
    names = (name for name in statement.reads if name not in ("self", "cls", *statement.own_names))
    return [name for name in names if not issubclass(type(call.look_up(name)), _CODE)]


def _is_in_body(frame: FrameType, statement: Statement) -> bool:
    """Whether the next instruction belongs to the body of an `if` on one line."""
    positions = islice(cast(Any, frame.f_code).co_positions(), frame.f_lasti // 2, None)
    (line, _, column, _), first = next(positions), statement.inline_body[0]
    is_after_colon = (line or 0, column or 0) >= (first.lineno, first.col_offset)
    return is_after_colon and line <= last_line(statement.inline_body[-1])


def _name_branch(step: Step, following: Statement | None) -> None:
    """For an `if` or a loop, the line that follows shows which way it went."""
    statement, call = step.statement, step.call
    has_body_below = following is not None and statement.encloses(following)
    if isinstance(statement.node, ast.If):
        ran_body = step.ran_body if statement.inline_body else has_body_below
        if ran_body is None and statement.node.orelse:
            ran_body = following is None or following.node is not statement.node.orelse[0]
        if ran_body is not None:
            step.event = "true" if ran_body else "false"
    elif isinstance(statement.node, Loop) and call.loops and not statement.inline_body:
        loop = call.loops[-1]
        if has_body_below:
            step.event, step.count, loop.variables = "pass", loop.passes, step.variables
        else:
            loop.passes -= 1
            step.event, step.count, step.passes = "loop-end", loop.passes, step.passes[:-1]
            call.last_loop = call.loops.pop()


def _last_instruction(frame: FrameType) -> str:
    """A tracer gets the same event for a return, a `yield` and an exception that leaves the frame."""
    last, *following = (
        opname[number] for number in frame.f_code.co_code[frame.f_lasti : frame.f_lasti + 3 : 2]
    )
    # Python 3.10 stays one instruction before this one.
    return "YIELD_FROM" if following == ["YIELD_FROM"] else last


def _enter_loop(call: Call, statement: Statement) -> LoopRun:
    loop = LoopRun(statement)
    match getattr(statement.node, "iter", None):
        case (
            ast.Name(name)
            | ast.Call(ast.Name("enumerate"), [ast.Name(name)])
            | ast.Call(ast.Name("range"), [ast.Call(ast.Name("len"), [ast.Name(name)])])
        ):
            items: Any = call.look_up(name)
            if type(items) in _SIZED:
                loop.name, loop.items, loop.length = name, items, len(items)
    return loop
