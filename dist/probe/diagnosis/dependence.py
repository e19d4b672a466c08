"""Finds the statements that each step of a run depends on.

A step depends on the steps that gave it values, on the tests that let it run, and on the tests that
could have changed those values or left before it.
"""

import ast
from collections import Counter
from functools import lru_cache

from .edits.code import Function, Loop
from .origin import last_to_set
from .outline import Statement
from .record import Call, Step

TESTS = ("true", "false", "pass", "loop-end")
# The runs of a statement between its first and its last ones cost time, and show nothing new.
_FIRST_RUNS, _LAST_RUNS = 100, 30
# Values such as `3` and `False` are often equal by chance.
_LONGEST_COMMON_VALUE = 5
_LEAVES, _JUMPS = "return", "break"

_Variable = tuple[Call | None, str]


def _variable(call: Call, name: str) -> _Variable:
    """A local variable belongs to its call. The ways out of a function or loop count as such too."""
    return call if name in (_LEAVES, _JUMPS) or name in call.frame.f_code.co_varnames else None, name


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


def is_repeated(step: Step) -> bool:
    """By a loop of its own function."""
    return bool(step.passes) and step.statement.loop is not None


@lru_cache(maxsize=256)
def enclosing_test(statement: Statement) -> Statement | None:
    outer = statement.parent
    while outer and not isinstance(outer.node, ast.If | Loop | Function):
        outer = outer.parent
    return outer if outer and not isinstance(outer.node, Function) and "__name__" not in outer.reads else None


def given_to(step: Step) -> dict[str, Step]:
    """By variable or call, the step that gave each value."""
    given = dict(step.sources)
    if step.statement.filename.startswith("<") and not step.passes:
        python = ast.unparse(step.statement.node)
        given = {name: last_to_set(name, source, python) for name, source in given.items()}
    return given | {f"{at}()": call.last for at, call in enumerate(step.calls) if call.last}


def reads_parameter(step: Step) -> bool:
    names = step.call.frame.f_code.co_varnames
    return any(name in names and name not in step.sources for name in step.statement.reads)


class Dependence:
    """Sets of statements are the bits of numbers, so that one pass over the record finds them all."""

    def __init__(self, record: list[Step]) -> None:
        self.bits: dict[Statement, int] = {}
        self.behind: dict[Step, int] = {}
        self.guards: dict[Step, Step] = {}
        # For a step that set a variable or returned: the last test that could have led to another value.
        self.rivals: dict[Step, Step] = {}
        # By step and variable that it reads: the statements behind all such tests.
        self.behind_rivals: dict[tuple[Step, str], int] = {}
        self.last_tests: dict[Statement, Step] = {}
        # What follows holds the state at the step being added.
        self._tests: dict[tuple[Call, Statement | None], Step] = {}
        self._writers: dict[_Variable, Step] = {}
        self._possible: dict[_Variable, tuple[Step, int]] = {}
        # A check's own code is not traced, so only equal values show that it handed a result on.
        self._results: dict[str, Step] = {}
        self._handed: dict[Call, int] = {}
        runs, seen = Counter(step.statement for step in record), Counter[Statement]()
        for step in record:
            seen[step.statement] += 1
            if not _FIRST_RUNS < seen[step.statement] <= runs[step.statement] - _LAST_RUNS:
                self.behind[step] = self._lines_behind(step)
                self._note_effects(step)

    def _lines_behind(self, step: Step) -> int:
        statement, call = step.statement, step.call
        behind, given = self.bit(statement), [*given_to(step).values()]
        if guard := self._tests.get((call, enclosing_test(statement))):
            self.guards[step] = guard
            behind |= self.behind[guard]
        updated = statement.writes if isinstance(statement.node, ast.AugAssign) else []
        given += filter(None, (self._writers.get(_variable(call, name)) for name in updated))
        for source in given:
            behind |= self.through(source)
        if call.site and reads_parameter(step):
            behind |= self.bit(call.site.statement)
            for source in call.site.sources.values():
                behind |= self.through(source)
        if step.event == "call" and not call.site:
            self._handed[call] = self._results_among(step)
        elif self._handed.get(call) and reads_parameter(step):
            behind |= self._handed[call]
        exits = [_LEAVES] if step.event in ("return", "end") else [_JUMPS] if is_repeated(step) else []
        for name in (*statement.reads, *updated, *exits):
            if rival := self._possible.get(_variable(call, name)):
                self.behind_rivals[step, name] = rival[1]
                if rivalled := step if name == _LEAVES else step.sources.get(name):
                    self.rivals[rivalled] = rival[0]
                behind |= rival[1]
        return behind

    def _results_among(self, start: Step) -> int:
        """The statements behind those arguments of a check's call that another function had returned."""
        behind = 0
        for result in filter(None, map(self._results.get, start.variables.values())):
            if result.call.frame.f_code is not start.call.frame.f_code:
                behind |= self.behind[result]
        return behind

    def _note_effects(self, step: Step) -> None:
        statement, call = step.statement, step.call
        if (
            step.event == "return"
            and not call.site
            and step.value
            and len(step.value) > _LONGEST_COMMON_VALUE
        ):
            self._results[step.value] = step
        for name in statement.writes:
            self._writers[_variable(call, name)] = step
            self._possible.pop(_variable(call, name), None)
        if step.event in TESTS:
            self._tests[call, statement] = self.last_tests[statement] = step
            for variable in (_variable(call, name) for name in _effects_of(statement)):
                last, lines = self._possible.get(variable, (step, 0))
                # A loop says less than the tests inside it.
                is_inside = isinstance(statement.node, Loop) and statement.encloses(last.statement)
                self._possible[variable] = last if is_inside else step, lines | self.behind[step]

    def bit(self, statement: Statement) -> int:
        return self.bits.setdefault(statement, 1 << len(self.bits))

    def through(self, source: Step) -> int:
        return self.behind.get(source, self.bit(source.statement))
