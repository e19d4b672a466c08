"""Runs a single test of a `pytest` check in a trial."""

import inspect
import os
import re
import sys
from functools import cache, partial
from typing import Any

import pytest

from ..protocol import Reply, SingleTestRequest, TestResult
from ..runtime import student_code, tracer, world
from ..runtime.attempt import Attempt
from ..testing import launch, watching
from ..testing.failures import Failures
from ..testing.prints import Prints
from ..testing.recorder import HookWrapper, hook, put_exercise_on_path
from ..values import display
from . import trial
from .pytest_scripts import scripts_in_process
from .pytest_session import KeptSession, file_of
from .pytest_swaps import Repeater
from .recorder import Recorder

_TEST_PATH = re.compile(r"(^|[/_])(conf)?tests?[/_.]", re.IGNORECASE)
# The tracer would make pytest's own work twice as slow, so that is counted as a fixed number of calls.
_CALLS_FOR_A_TEST = 2500


@cache
def _is_answer(filename: str, answers: tuple[str, ...], given: tuple[str, ...]) -> bool:
    """A script that a test runs with `runpy` may have a relative name."""
    path = filename if filename.startswith("<") else os.path.abspath(filename)
    if not student_code.owns(path):
        return False
    file = os.path.relpath(path, student_code.root()).replace(os.sep, "/")
    is_given = any(f"{file}/".startswith(f"{each}/") for each in given)
    return file in answers or not (is_given or _TEST_PATH.search(file))


class _TrialPlugin:
    """Traces the fixtures and the test itself, and keeps the result."""

    counter: tracer.StepCounter
    failures: Failures
    result: TestResult
    # False for the tests that run before the one that is judged.
    is_judged = False

    @hook(hookwrapper=True, trylast=True)
    def pytest_fixture_setup(self) -> HookWrapper:
        with tracer.switched(is_on=True):
            yield

    @hook(hookwrapper=True, trylast=True)
    def pytest_runtest_call(self) -> HookWrapper:
        with tracer.switched(is_on=True):
            yield

    @hook(hookwrapper=True, tryfirst=True)
    def pytest_runtest_makereport(self, item: Any, call: Any) -> HookWrapper:
        # A subtest is reported while its test runs.
        with tracer.switched(is_on=False):
            report = (yield).get_result()
            if not self.is_judged or self.result["status"] == "failed":
                return
            # To describe a failure takes longer than the test does, and that of an edit is never shown.
            if self.counter.may_raise or not report.failed:
                self.result = self.failures.updated(self.result, item, call, report)
            elif not (call.excinfo and call.excinfo.errisinstance((AssertionError, pytest.fail.Exception))):
                self.counter.is_stopped = True
            if report.failed:
                self.counter.end_check()
                compared = " ".join(map(display.show, watching.values_under_way()))
                self.result.update({"status": "failed", "compared": compared})


_plugin = _TrialPlugin()
_sessions: dict[tuple[str, ...], KeptSession] = {}


def _session_for(request: SingleTestRequest) -> KeptSession:
    """The tests of one folder share one, whichever checks have selected them."""
    file, args, task_file = file_of(request["ids"][-1]), request["args"], request.get("file", "")
    own = [arg for before, arg in zip(["", *args], args, strict=False) if not {before, arg} & {"-k", "-m"}]
    key = (os.path.dirname(file), os.getcwd(), os.path.dirname(task_file), *own)
    if key not in _sessions:
        put_exercise_on_path(task_file)
        world.start()
        _sessions[key] = KeptSession(launch.arguments_for(own), file, _plugin)
    return _sessions[key]


def _run(items: list[Any], prints: Prints, name: str) -> TestResult:
    _plugin.result = {"name": name, "status": "not-run"}
    for item, following in zip(items, [*items[1:], None], strict=False):
        _plugin.failures.add_files_of(item)
        _plugin.is_judged = following is None
        # pytest's text of a failure is never used, and is slow to make.
        item.repr_failure = item._repr_failure_py = lambda *_, **__: ""
        watching.forget_all()
        prints.take()
        _plugin.counter.begin_check()
        with scripts_in_process(item):
            item.ihook.pytest_runtest_protocol(item=item, nextitem=following)
    return _plugin.result


def run_single_test(request: SingleTestRequest) -> Reply:
    counter, ids = tracer.active, request["ids"]
    assert counter
    answers, given = tuple(request["answers"]), (*request["protected"], ids[-1].partition("::")[0])
    counter.is_students = lambda filename: _is_answer(filename, answers, given)
    counter.runs_pytest = True
    _plugin.counter, _plugin.failures = counter, Failures(request.get("file"), False)
    _plugin.result = {"name": request["name"], "status": "not-run"}
    launch.prepare_process()
    sys.argv = ["pytest", *request["args"], request["target"]]
    # A wrapper that is freed would close the stream under it.
    _outer_stdout = sys.stdout
    prints = sys.stdout = Prints(counter.stdout if isinstance(counter, Recorder) else None)
    with Attempt() as attempt, tracer.switched(is_on=False):
        session = _session_for(request)
        try:
            world.start()
            # What a test file runs as it loads, or in a fixture or `setUp`, may be the data of a hidden test.
            counter.visible_tests = [] if request["hasHidden"] else None
            items = session.items(ids)
            if request["hasHidden"]:
                tests = (inspect.unwrap(item.function) for item in items if hasattr(item, "function"))
                counter.visible_tests = [test.__code__ for test in tests if hasattr(test, "__code__")]
            if items and items[-1].nodeid == ids[-1]:
                run_test = partial(_run, items, prints, request["name"])
                if swaps := trial.settings.get("swaps"):
                    repeater = Repeater(items, run_test, trial.settings)
                    trial.swapped[:] = repeater.try_edits(swaps["ids"], swaps["mostCost"])
                else:
                    counter.library_calls += _CALLS_FOR_A_TEST * len(items)
                    run_test()
        finally:
            session.tidy_up()
        return {"tests": [{**_plugin.result, "stdout": prints.take()}], "exit": 0}
    return attempt.failure()
