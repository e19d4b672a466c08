"""Finds the lines that had a part in a value, and the one to look at first.

A step depends on the steps that gave it values, on the tests that let it run, and on the tests that
could have changed those values or left before it.
"""

import ast
from functools import lru_cache

from ..explain.tree import called_name, names_read
from ..protocol import Working
from ..runtime import student_code
from .edits.code import Function, Loop
from .origin import followed_back, last_to_set, place_of
from .outline import Statement
from .packing import unpacked
from .record import Call, Step
from .recorder import Recorder

# A student cannot do much with a longer list.
_MOST_LINES = 16
_LONGEST_WAY = 30
_TESTS = ("true", "false", "pass", "loop-end")
_READS_INPUT = {"input", "int", "float", "round", "str", "split", "map", "list", "strip"}
_HANDS_ON = {"", "print", "str", "format", "round", "join", "list", "tuple", "append", "add"}
_ARITHMETIC = (ast.Sub, ast.Mult, ast.Div, ast.FloorDiv, ast.Mod, ast.Pow)
_CALCULATING = (*_ARITHMETIC, ast.BoolOp, ast.Compare, ast.IfExp, ast.Subscript, ast.comprehension)
_LEAVES, _JUMPS = "return", "break"

_Variable = tuple[Call | None, str]


def _variable(call: Call, name: str) -> _Variable:
    """A local variable belongs to its call. The ways out of a function or loop count as such too."""
    return call if name in (_LEAVES, _JUMPS) or name in call.frame.f_code.co_varnames else None, name


def _calls_in(statement: Statement) -> set[str]:
    return {called_name(part) for part in statement.parts if isinstance(part, ast.Call)}


def _reads_input(statement: Statement) -> bool:
    calculates = any(isinstance(part, _ARITHMETIC) for part in statement.parts)
    return {"input"} <= _calls_in(statement) <= _READS_INPUT and not calculates


def _does_work(statement: Statement) -> bool:
    """Whether it does more than to read an input, pass a value on or start the program."""
    if "__name__" in statement.reads or _reads_input(statement):
        return False
    match statement.node:
        case ast.Assign([ast.Name()], ast.Constant(None)) | ast.Return(ast.Name() | None):
            return False
        case ast.While(ast.Constant()):
            return False
    return not isinstance(statement.node, Function)


def _calculates(step: Step) -> bool:
    parts, own = step.statement.parts, {call.frame.f_code.co_name for call in step.calls}
    has_text = any(isinstance(part, ast.Constant) and isinstance(part.value, str) for part in parts)
    kinds = _CALCULATING if has_text else (*_CALCULATING, ast.Add)
    return (
        isinstance(step.statement.node, ast.AugAssign)
        or any(isinstance(part, kinds) for part in parts)
        or not _calls_in(step.statement) <= _HANDS_ON | own
    )


def _is_fixed(step: Step) -> bool:
    """Such as `return True` or `count += 1`. What matters is whether it runs."""
    statement = step.statement
    return (
        not step.calls
        and set(statement.reads) <= {"print", *statement.writes}
        and not any(
            isinstance(part, _CALCULATING) or called_name(part) not in _HANDS_ON for part in statement.parts
        )
    )


def _only_asks(step: Step) -> bool:
    """Whether a test only looks at an answer that was worked out elsewhere, as `if is_leap(year):` does."""
    node = step.statement.node
    test = node.test if isinstance(node, ast.If) else getattr(node, "iter", None)
    match test:
        case ast.UnaryOp(ast.Not(), inner) | ast.Compare(inner, [_], [ast.Constant(bool())]):
            test = inner
    return isinstance(test, ast.Name) or (isinstance(test, ast.Call) and bool(step.calls))


@lru_cache(maxsize=256)
def _effects_of(test: Statement) -> frozenset[str]:
    """The variables that the lines under it can change, and whether they can leave a loop or function."""
    effects = set[str]()
    for node in ast.walk(test.node):
        if isinstance(node, ast.Return):
            effects |= {_LEAVES, _JUMPS}
        elif isinstance(node, ast.Break | ast.Continue) and isinstance(test.node, ast.If):
            effects.add(_JUMPS)
        elif isinstance(node, ast.stmt) and node is not test.node:
            effects.update(Statement(node, test.filename, None).writes)
    return frozenset(effects)


def _is_repeated(step: Step) -> bool:
    """By a loop of its own function."""
    return bool(step.passes) and step.statement.loop is not None


def _guard_of(statement: Statement) -> Statement | None:
    outer = statement.parent
    while outer and not isinstance(outer.node, ast.If | Loop | Function):
        outer = outer.parent
    return outer if outer and not isinstance(outer.node, Function) and "__name__" not in outer.reads else None


def _given_to(step: Step) -> dict[str, Step]:
    """By variable or call, the step that gave each value."""
    given = dict(step.sources)
    if step.statement.filename.startswith("<") and not step.passes:
        python = ast.unparse(step.statement.node)
        given = {name: last_to_set(name, source, python) for name, source in given.items()}
    return given | {f"{at}()": call.last for at, call in enumerate(step.calls) if call.last}


def _reads_parameter(step: Step) -> bool:
    names = step.call.frame.f_code.co_varnames
    return any(name in names and name not in step.sources for name in step.statement.reads)


def _before_sorting(step: Step) -> Step:
    """A line such as `items.sort()` has no say in which items there are."""
    match step.statement.node:
        case ast.Expr(ast.Call(ast.Attribute(ast.Name(name), "sort" | "reverse"))) if name in step.sources:
            return step.sources[name]
    return step


class Workings:
    """Sets of statements are the bits of numbers, so that one pass over the record finds them all."""

    def __init__(self, record: list[Step]) -> None:
        self.all: list[Working] = []
        self._bits: dict[Statement, int] = {}
        self._behind: dict[Step, int] = {}
        self._cleared = 0
        self._guards: dict[Step, Step] = {}
        # By step and variable: the last test that could have changed it, and the lines behind all such tests.
        self._rivals: dict[tuple[Step, str], tuple[Step, int]] = {}
        self._last_tests: dict[Statement, Step] = {}
        self._order = {step: position for position, step in enumerate(record)}
        # What follows holds the state at the step being added.
        self._tests: dict[tuple[Call, Statement | None], Step] = {}
        self._writers: dict[_Variable, Step] = {}
        self._possible: dict[_Variable, tuple[Step, int]] = {}
        for step in record:
            self._behind[step] = self._lines_behind(step)
            self._note_effects(step)

    def _lines_behind(self, step: Step) -> int:
        statement, call = step.statement, step.call
        behind, given = self._bit(statement), [*_given_to(step).values()]
        if guard := self._tests.get((call, _guard_of(statement))):
            self._guards[step] = guard
            behind |= self._behind[guard]
        updated = statement.writes if isinstance(statement.node, ast.AugAssign) else []
        given += filter(None, (self._writers.get(_variable(call, name)) for name in updated))
        for source in given:
            behind |= self._through(source)
        if call.site and _reads_parameter(step):
            behind |= self._bit(call.site.statement)
            for source in call.site.sources.values():
                behind |= self._through(source)
        exits = [_LEAVES] if step.event in ("return", "end") else [_JUMPS] if _is_repeated(step) else []
        for name in (*statement.reads, *updated, *exits):
            if rival := self._possible.get(_variable(call, name)):
                self._rivals[step, name] = rival
                behind |= rival[1]
        return behind

    def _note_effects(self, step: Step) -> None:
        statement, call = step.statement, step.call
        for name in statement.writes:
            self._writers[_variable(call, name)] = step
            self._possible.pop(_variable(call, name), None)
        if step.event in _TESTS:
            self._tests[call, statement] = self._last_tests[statement] = step
            for variable in (_variable(call, name) for name in _effects_of(statement)):
                last, lines = self._possible.get(variable, (step, 0))
                # The end of a loop that ran says less than the tests inside it.
                self._possible[variable] = (
                    last if step.event == "loop-end" else step,
                    lines | self._behind[step],
                )

    def _bit(self, statement: Statement) -> int:
        return self._bits.setdefault(statement, 1 << len(self._bits))

    def _through(self, source: Step) -> int:
        return self._behind.get(source, self._bit(source.statement))

    def clear(self, step: Step, path: list[str]) -> None:
        """A check of this entry has passed. Other entries, and a function's other uses, may be wrong."""
        *_, (maker, value) = unpacked(step, path)
        steps = [maker]
        if value and any(isinstance(part, ast.Dict) for part in maker.statement.parts):
            steps = [maker.sources[name] for name in names_read(value) if name in maker.sources]
        in_functions = {each.statement for each in self._behind if each.call.is_function}
        for each in steps:
            self._cleared |= self._through(each) & ~sum(map(self._bit, in_functions))

    def _is_cleared(self, statement: Statement) -> bool:
        return bool(self._cleared & self._bit(statement))

    def _chooser(self, step: Step, user: Step) -> Step | None:
        """The test that let it run, or else the last that could have led to another value."""
        rivals = [self._rivals.get((user, name)) for name in step.statement.writes]
        rival = next(filter(None, [*rivals, self._rivals.get((step, _LEAVES))]), None)
        guard = self._guards.get(step)
        while guard and not _does_work(guard.statement):
            guard = self._guards.get(guard)
        return guard or (rival[0] if rival else None)

    def _last_worker(self, step: Step) -> Step | None:
        given = (
            _before_sorting(followed_back(each))
            for each in _given_to(step).values()
            if not self._is_cleared(each.statement)
        )
        workers = (
            each
            for each in given
            if _does_work(each.statement)
            and each.event not in _TESTS
            and (step.event in _TESTS or not _is_fixed(each) or self._chooser(each, step))
            and not set(each.statement.writes) & set(step.statement.writes)
        )
        return max(workers, key=lambda each: self._order.get(each, 0), default=None)

    def _start(self, step: Step, user: Step, follows_choice: bool) -> Step:
        """Passes over the steps that only hand on a value or an answer."""
        for _ in range(_LONGEST_WAY):
            if step.event in _TESTS:
                earlier = self._last_worker(step) if _only_asks(step) else None
            elif _is_fixed(step):
                is_branch = step in self._guards and not _is_repeated(step)
                earlier = self._chooser(step, user) if follows_choice or not is_branch else None
            elif isinstance(getattr(step.statement.node, "value", None), ast.Name) and _reads_parameter(step):
                # A value that a function was only handed was made by the line that called it.
                earlier = self._chooser(step, user)
                if not earlier:
                    return step.call.site or step
            elif _calculates(step):
                earlier = None
            else:
                guard = self._guards.get(step)
                is_filtered = _is_repeated(step) and guard is not None and guard.event != "pass"
                earlier = self._last_worker(step) or (guard if is_filtered or follows_choice else None)
            if not earlier:
                break
            step, user = earlier, step
        return step

    def _working(self, start: Step, behind: int, adder: Step, user: Step) -> Working:
        own = [each for each, bit in self._bits.items() if behind & bit & ~self._cleared]
        lines = [each for each in own if each is user.statement or _does_work(each) or _reads_input(each)]
        working: Working = {"start": place_of(start.statement), "end": place_of(user.statement)}
        if sum(map(_does_work, lines)) <= _MOST_LINES:
            working["lines"] = [place_of(each) for each in lines]
        if _is_repeated(adder) and (chooser := self._chooser(adder, user)):
            working["counter"] = place_of(self._start(chooser, adder, True).statement)
        return working

    def of_step(self, step: Step) -> Working:
        """For a test, for the step that gave a check its value, or for all that a `print` shows."""
        maker = followed_back(step)
        adder = maker if _is_repeated(maker) else self._last_worker(maker) or maker
        start = self._start(maker, step, step.event in _TESTS)
        return self._working(start, self._behind.get(step, 0) | self._behind.get(start, 0), adder, step)

    def of_entry(self, step: Step, path: list[str]) -> Working:
        """For one entry of a value. The way ends at a line that takes it from a variable which is right."""
        way = [*unpacked(step, path)]
        way = way[: next((at for at in range(1, len(way)) if self._is_cleared(way[at][0].statement)), None)]
        maker, value = way[-1]
        working = self.of_step(maker)
        if value and working["start"] == place_of(maker.statement):
            working["start"] = student_code.place(maker.statement.filename, value.lineno)
        if "lines" in working:
            working["lines"] += [place_of(each.statement) for each, _ in way[:-1]]
        return {**working, "end": place_of(step.statement)}

    def of_skipped(self, statement: Statement) -> Working | None:
        """For a line that never ran, that of the test which kept it from running."""
        guard = _guard_of(statement)
        while guard and guard not in self._last_tests:
            guard = _guard_of(guard)
        return self.of_step(self._last_tests[guard]) if guard else None

    def listed(self, working: Working) -> int:
        """Its position in `all`."""
        if working not in self.all:
            self.all.append(working)
        return self.all.index(working)

    def of_parts(self, step: Step) -> list[tuple[str, Working]]:
        """For each variable or call that a `print` shows, its value and the working of that alone."""
        found = []
        guard = self._guards.get(step)
        own = self._bit(step.statement) | (self._behind[guard] if guard else 0)
        for name, source in _given_to(step).items():
            value = step.after[name].text if name in step.after else source.value
            maker, (_, rivals) = followed_back(source), self._rivals.get((step, name), (step, 0))
            if value is not None and _does_work(maker.statement) and maker.event not in _TESTS:
                behind = own | rivals | self._through(source)
                found.append((value, self._working(self._start(maker, step, False), behind, maker, step)))
        return found


@lru_cache(maxsize=1)
def workings_of(recorder: Recorder) -> Workings:
    return Workings(recorder.record)
