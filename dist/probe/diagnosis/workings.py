"""Lists the lines that had a part in a value, and chooses the one to look at first."""

import ast
from functools import lru_cache

from ..explain.tree import called_name, names_read
from ..protocol import Working
from ..runtime import student_code
from .dependence import TESTS, Dependence, enclosing_test, given_to, is_repeated, reads_parameter
from .edits.code import Function
from .origin import followed_back, place_of
from .outline import Statement
from .packing import unpacked
from .record import Step
from .recorder import Recorder

# A student cannot do much with a longer list.
_MOST_LINES = 16
_LONGEST_WAY = 30
_READS_INPUT = {"input", "int", "float", "round", "str", "split", "map", "list", "strip"}
_HANDS_ON = {"", "print", "str", "format", "round", "join", "list", "tuple", "append", "add"}
_ARITHMETIC = (ast.Sub, ast.Mult, ast.Div, ast.FloorDiv, ast.Mod, ast.Pow)
_CALCULATING = (*_ARITHMETIC, ast.BoolOp, ast.Compare, ast.IfExp, ast.Subscript, ast.comprehension)


def _calls_in(statement: Statement) -> set[str]:
    return {called_name(part) for part in statement.parts if isinstance(part, ast.Call)}


@lru_cache(maxsize=256)
def _reads_input(statement: Statement) -> bool:
    calculates = any(isinstance(part, _ARITHMETIC) for part in statement.parts)
    return {"input"} <= _calls_in(statement) <= _READS_INPUT and not calculates


@lru_cache(maxsize=256)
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


def _adds_either_way(test: Step, adder: Step) -> bool:
    """Whether both branches of an `if` print or append, so that it has no say in how many items there are."""
    node, adding = test.statement.node, _calls_in(adder.statement) & {"print", "append"}
    return isinstance(node, ast.If) and all(
        any(called_name(part) in adding for each in branch for part in ast.walk(each))
        for branch in (node.body, node.orelse)
    )


def _keeps_argument(step: Step) -> bool:
    """Such as `self.name = name`, for a value that the check itself gave."""
    match step.statement.node:
        case ast.Assign([ast.Attribute(_, attribute)], ast.Name(name)) if attribute.lstrip("_") == name:
            return reads_parameter(step) and not step.call.site
    return False


def _before_sorting(step: Step) -> Step:
    """A line such as `items.sort()` has no say in which items there are."""
    match step.statement.node:
        case ast.Expr(ast.Call(ast.Attribute(ast.Name(name), "sort" | "reverse"))) if name in step.sources:
            return step.sources[name]
    return step


class Workings:
    def __init__(self, record: list[Step]) -> None:
        self.all: list[Working] = []
        self._run = Dependence(record)
        self._cleared = 0

    def clear(self, step: Step, path: list[str]) -> None:
        """A check of this entry has passed. Other entries, and a function's other uses, may be wrong."""
        *_, (maker, value) = unpacked(step, path)
        steps = [maker]
        if value and any(isinstance(part, ast.Dict) for part in maker.statement.parts):
            steps = [maker.sources[name] for name in names_read(value) if name in maker.sources]
        in_functions = {each.statement for each in self._run.behind if each.call.is_function}
        for each in steps:
            self._cleared |= self._run.through(each) & ~sum(map(self._run.bit, in_functions))

    def _is_cleared(self, statement: Statement) -> bool:
        return bool(self._cleared & self._run.bit(statement))

    def _chooser(self, step: Step) -> Step | None:
        """The test that let it run, or else the last that could have led to another value."""
        guard = self._run.guards.get(step)
        while guard and not _does_work(guard.statement):
            guard = self._run.guards.get(guard)
        return guard or self._run.rivals.get(step)

    def _last_worker(self, step: Step) -> Step | None:
        given = (
            _before_sorting(followed_back(each))
            for each in given_to(step).values()
            if not self._is_cleared(each.statement)
        )
        workers = (
            each
            for each in given
            if _does_work(each.statement)
            and each.event not in TESTS
            and (step.event in TESTS or not _is_fixed(each) or self._chooser(each))
            and not set(each.statement.writes) & set(step.statement.writes)
            and not _keeps_argument(each)
        )
        return max(workers, key=lambda each: each.position, default=None)

    def _start(self, step: Step, follows_choice: bool) -> Step:
        """Passes over the steps that only hand on a value or an answer."""
        for _ in range(_LONGEST_WAY):
            if step.event in TESTS:
                earlier = self._last_worker(step) if _only_asks(step) else None
            elif _is_fixed(step):
                is_branch = step in self._run.guards and not is_repeated(step)
                earlier = self._chooser(step) if follows_choice or not is_branch else None
            elif isinstance(getattr(step.statement.node, "value", None), ast.Name) and reads_parameter(step):
                # A value that a function was only handed was made by the line that called it.
                earlier = self._chooser(step)
                if not earlier:
                    return step.call.site or step
            elif _calculates(step):
                earlier = None
            else:
                guard = self._run.guards.get(step)
                is_filtered = is_repeated(step) and guard is not None and guard.event != "pass"
                earlier = self._last_worker(step) or (guard if is_filtered or follows_choice else None)
            if not earlier:
                break
            step = earlier
        return step

    def _working(self, start: Step, behind: int, adder: Step, user: Step) -> Working:
        own = [each for each, bit in self._run.bits.items() if behind & bit & ~self._cleared]
        lines = [each for each in own if each is user.statement or _does_work(each) or _reads_input(each)]
        working: Working = {"start": place_of(start.statement), "end": place_of(user.statement)}
        if user in self._run.behind and sum(map(_does_work, lines)) <= _MOST_LINES:
            working["lines"] = [place_of(each) for each in lines]
        chooser = self._chooser(adder) if is_repeated(adder) else None
        while chooser and _adds_either_way(chooser, adder):
            chooser = self._chooser(chooser)
        if chooser:
            working["counter"] = place_of(self._start(chooser, True).statement)
        return working

    def of_step(self, step: Step) -> Working:
        """For a test, for the step that gave a check its value, or for all that a `print` shows."""
        maker = followed_back(step)
        adder = maker if is_repeated(maker) else self._last_worker(maker) or maker
        start = self._start(maker, step.event in TESTS)
        return self._working(
            start, self._run.behind.get(step, 0) | self._run.behind.get(start, 0), adder, step
        )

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
        guard = enclosing_test(statement)
        while guard and guard not in self._run.last_tests:
            guard = enclosing_test(guard)
        return self.of_step(self._run.last_tests[guard]) if guard else None

    def listed(self, working: Working) -> int:
        """Its position in `all`."""
        if working not in self.all:
            self.all.append(working)
        return self.all.index(working)

    def of_parts(self, step: Step) -> list[tuple[str, Working]]:
        """For each variable or call that a `print` shows, its value and the working of that alone."""
        found = []
        guard = self._run.guards.get(step)
        own = self._run.bit(step.statement) | (self._run.behind[guard] if guard else 0)
        for name, source in given_to(step).items():
            value = step.after[name].text if name in step.after else source.value
            maker, rivals = followed_back(source), self._run.behind_rivals.get((step, name), 0)
            if value is not None and _does_work(maker.statement) and maker.event not in TESTS:
                behind = own | rivals | self._run.through(source)
                found.append((value, self._working(self._start(maker, False), behind, maker, step)))
        return found


@lru_cache(maxsize=1)
def workings_of(recorder: Recorder) -> Workings:
    return Workings(recorder.record)
