"""Runs one collected test again and again, each time with another edit swapped in."""

import os
import sys
import time
import unittest.case
from collections.abc import Callable
from contextlib import suppress
from types import FrameType, SimpleNamespace
from typing import Any
from unittest import mock

from ..protocol import SwappedEdit, TestResult, Tracer
from ..runtime import seeding, tracer
from ..runtime.interruption import Interrupted
from . import trial
from .swapping import LoadedState, file_swap, function_swap, loaded_functions

# pytest's own work for a test, in the units of `budget.ts`.
_COST_OF_A_RUN = 350
# The request must end well within its limit of wall time.
_MOST_SECONDS = 1
# unittest takes longer to describe a difference than most tests take.
_NO_DIFFERENCES = {
    "difflib": SimpleNamespace(ndiff=lambda *_: ()),
    "pprint": SimpleNamespace(pformat=lambda _: ""),
}


class Repeater:
    def __init__(self, items: list[Any], run_test: Callable[[], TestResult], settings: Tracer) -> None:
        assert tracer.active
        self._counter, self._run_test, self._settings = tracer.active, run_test, settings
        self._state = LoadedState(item.callspec.params for item in items if hasattr(item, "callspec"))
        self._session = items[-1].session
        # Those that run in the test.
        self._functions: list[Any] = []
        self._files: set[str] = set()
        self._lines: set[tuple[str, int]] = set()

    def _run(self) -> tuple[str, int, str]:
        """The status, the rounds, and the values that were compared."""
        counter, result = self._counter, None
        self._state.restore()
        seeding.reseed()
        counter.allow_steps(self._settings["mostSteps"])
        trial.start_clock(self._settings["mostSeconds"])
        with suppress(Interrupted):
            result = self._run_test()
        if result is None or counter.is_over:
            counter.is_stopped = counter.has_exited = False
            self._session._setupstate.teardown_exact(None)
            return "stopped", counter.rounds, ""
        return result["status"], counter.rounds, result.get("compared", "")

    def _cover(self) -> None:
        """A function that ran only as its file was loaded would not run again after a swap."""
        loaded, called, on_step = loaded_functions(), set[int](), self._counter.on_step

        def note(frame: FrameType, event: str, value: Any) -> tracer.TraceFunction:
            called.add(id(frame.f_code))
            if frame.f_code.co_name == "<module>":
                self._files.add(frame.f_code.co_filename)
            self._lines.add((frame.f_code.co_filename, frame.f_lineno))
            return on_step(frame, event, value)

        with mock.patch.object(self._counter, "on_step", note):
            self._run()
        self._functions = [each for each in loaded if id(each.__code__) in called]

    def try_edits(self, ids: list[int], most_cost: int) -> list[SwappedEdit]:
        """None at all unless the test, without an edit, goes the same way before and after them."""
        counter, began = self._counter, time.process_time()
        with open(os.devnull, "wb") as nowhere:
            for stream in (sys.stdout, sys.stderr):
                os.dup2(nowhere.fileno(), stream.fileno())
        with mock.patch.dict(vars(unittest.case), _NO_DIFFERENCES):
            calls = counter.library_calls
            usual = self._run()
            usual_calls = counter.library_calls - calls
            self._cover()
            tried: list[SwappedEdit] = []
            for number in ids:
                if most_cost <= 0 or time.process_time() - began > _MOST_SECONDS:
                    break
                tried.append(self._try(number, usual_calls))
                most_cost -= tried[-1]["cost"]
            return tried if self._run()[:2] == usual[:2] else []

    def _try(self, number: int, usual_calls: int) -> SwappedEdit:
        counter, (filename, edit) = self._counter, trial.edits[number]
        steps, calls = counter.steps, counter.library_calls
        tried: SwappedEdit = {
            "id": number,
            "status": "not-swapped",
            "isReached": any((filename, line) in self._lines for line in edit.lines),
            "rounds": 0,
            "compared": "",
            "cost": 0,
        }
        try:
            is_loaded = filename in self._files
            swap = file_swap(filename, edit) if is_loaded else function_swap(filename, edit, self._functions)
        except SyntaxError:
            return {**tried, "status": "stopped", "cost": _COST_OF_A_RUN}
        if swap:
            with swap.made:
                tried["status"], tried["rounds"], tried["compared"] = self._run()
            work = counter.steps - steps + min(counter.library_calls - calls, 2 * usual_calls)
            tried["cost"] = _COST_OF_A_RUN + swap.size + work
        return tried
