"""The pytest plugin that sees every test. `run/kinds/pytest-process.ts` reads the journal that it writes."""

import faulthandler
import io
import linecache
import os
import re
import sys
from collections.abc import Callable, Generator
from time import monotonic
from typing import Any, TypeVar

import pytest

from .. import wire
from ..protocol import PytestRequest, Raised, Reply, TestResult
from ..runtime import imports, interruption, student_code, world
from ..values import exceptions
from . import cannot_fail, gradescope, watching
from .failures import Failures, reason_for_skip, skipped_file
from .imported import without_imported
from .prints import Prints

HookWrapper = Generator[None, Any, None]
# Tests may replace these.
_getpid, _write = os.getpid, os.write
# The least part of the remaining time that a test gets after another test ran out of time.
_LEAST_SHARE = 0.1
_Method = TypeVar("_Method")


def hook(**options: bool) -> Callable[[_Method], _Method]:
    marker: Callable[[_Method], _Method] = pytest.hookimpl(**options)
    return marker


def put_exercise_on_path(task_file: str) -> None:
    root = student_code.root()
    beside = os.path.dirname(os.path.join(root, task_file))
    imports.put_first(*dict.fromkeys((os.getcwd(), beside, root[:-1])))


class Recorder:
    def __init__(self, request: PytestRequest, journal: str) -> None:
        self.raised: Raised | None = None
        self.cannot_fail: list[str] = []
        self._request = request
        self._pid = _getpid()
        self._journal = os.open(journal, os.O_WRONLY | os.O_CREAT | os.O_APPEND)
        seconds = request["progress"].get("sharedSeconds")
        self._end = monotonic() + seconds if seconds else None
        self._failures = Failures(request.get("file"), request["isOwn"])
        self._prints = Prints()
        self._usage_error = ""
        self._skipped: list[TestResult] = []
        self._names: dict[Any, str] = {}
        # Of the test that is running.
        self._result: TestResult | None = None

    def _note(self, tests: list[TestResult]) -> None:
        if _getpid() == self._pid:
            _write(self._journal, wire.encode({"tests": tests}) + b"\n")

    def _keep_error(self, error: BaseException) -> None:
        self.raised = self.raised or self._failures.describe_exception(error)

    def usage_failure(self) -> Reply:
        """A target that is not there is reported as no tests at all."""
        if not self._usage_error or re.match("(file or directory )?not found", self._usage_error):
            return {}
        return {"raised": exceptions.describe(pytest.UsageError(self._usage_error))}

    @hook(hookwrapper=True)
    def pytest_cmdline_parse(self) -> HookWrapper:
        outcome = yield
        error = outcome.excinfo and outcome.excinfo[1]
        if isinstance(error, pytest.UsageError):
            self._usage_error = str(error).rpartition("error: ")[2].partition("\n")[0]
        elif error:
            self._keep_error(error)

    @hook(tryfirst=True)
    def pytest_load_initial_conftests(self) -> None:
        put_exercise_on_path(self._request.get("file", ""))
        world.start()

    @hook(tryfirst=True)
    def pytest_configure(self, config: Any) -> None:
        config.option.usepdb = config.option.trace = False
        # pytest's own report goes to the stream that it finds now.
        sys.stdout = io.StringIO()

    @hook(tryfirst=True)
    def pytest_sessionstart(self) -> None:
        sys.stdout = self._prints

    @hook(tryfirst=True)
    def pytest_ignore_collect(self, collection_path: Any) -> bool | None:
        """A link to a folder of passing tests would count them twice."""
        return (collection_path.is_symlink() and collection_path.is_dir()) or None

    def pytest_collectstart(self, collector: Any) -> None:
        # With `--doctest-modules`, the student's code is collected too.
        if isinstance(collector, pytest.Module) and type(collector).__name__ != "DoctestModule":
            self._failures.add_test_file(str(collector.path))

    def pytest_collectreport(self, report: Any) -> None:
        if not report.skipped:
            return
        source = "".join(linecache.getlines(student_code.root() + report.fspath))
        if "gradescope_utils" in source:
            # What its tests are worth, and which are hidden, is known only once the file has run.
            self._keep_error(pytest.skip.Exception(reason_for_skip(report)))
        else:
            self._skipped += skipped_file(report, source)

    def pytest_exception_interact(self, node: Any, call: Any) -> None:
        if isinstance(node, pytest.Collector):
            self._keep_error(call.excinfo.value)

    def pytest_internalerror(self, excinfo: Any) -> None:
        self._keep_error(excinfo.value)

    def pytest_keyboard_interrupt(self, excinfo: Any) -> None:
        if interruption.has_happened or not self._result:
            self._keep_error(excinfo.value)
        if self._result:
            self._result.update({"status": "failed", "reason": "endedRun"})
            self._finish()

    @hook(trylast=True)
    def pytest_collection_finish(self, session: Any) -> None:
        session.items[:] = without_imported(session.items, self._request)
        gradescope.look_for_files_in(student_code.root())
        for item in session.items:
            self._failures.add_files_of(item)
        is_one_file = len({item.path for item in session.items}) == 1 and not self._skipped
        taken: dict[str, Any] = {}
        for item in session.items:
            name = (is_one_file and item.nodeid.partition("::")[2]) or item.nodeid
            while name in taken:
                name += "'"
            taken[name] = item
        # Students do not set the weights of their own tests.
        is_own, progress = self._request["isOwn"], self._request["progress"]
        collected: list[TestResult] = [
            {**gradescope.declared_test(name, None if is_own else item), "id": item.nodeid}
            for name, item in taken.items()
        ]
        self._note(collected + self._skipped)
        done = set(progress["done"])
        done.update(test["name"] for test in collected if "isHidden" in test and not progress["withHidden"])
        self._names = {item: name for name, item in taken.items() if name not in done}
        session.items[:] = self._names

    @hook(hookwrapper=True, tryfirst=True)
    def pytest_runtest_protocol(self, item: Any) -> HookWrapper:
        self._result = {"name": self._names.pop(item), "status": "not-run"}
        self._prints.take()
        watching.forget_all()
        if self._end:
            seconds = max(self._end - monotonic(), 0.01) * max(1 / (len(self._names) + 2), _LEAST_SHARE)
            # Unlike an exception, this also ends a loop in C and one that catches everything.
            faulthandler.dump_traceback_later(seconds, file=self._journal, exit=True)
        outcome = yield
        faulthandler.cancel_dump_traceback_later()
        if interruption.has_happened:
            item.session.shouldfail = "a limit was passed"
        if (score := gradescope.take_score(item)) is not None and self._result:
            self._result["score"] = score
        if outcome.excinfo is None:
            self._finish()

    def _finish(self) -> None:
        assert self._result
        result: TestResult = {**self._result, "stdout": self._prints.take()}
        # Code that catches the interruption and goes on has still passed a limit.
        if interruption.has_happened:
            result = {"name": result["name"], "status": "not-run", "stdout": result["stdout"]}
        self._note([result])
        self._result = None

    def pytest_warning_recorded(self, warning_message: Any, nodeid: str) -> None:
        if sentence := cannot_fail.from_warning(warning_message, nodeid):
            self.cannot_fail.append(sentence)

    @hook(hookwrapper=True, tryfirst=True)
    def pytest_runtest_makereport(self, item: Any, call: Any) -> HookWrapper:
        report = (yield).get_result()
        assert self._result
        self._result = self._failures.updated(self._result, item, call, report)
