"""Turns pytest's reports into results: who raised what, and on which line of the test."""

import doctest
import os
import re
import sys
import traceback
from contextlib import suppress
from types import FrameType
from typing import Any

import pytest

from ..explain.tree import parsed
from ..protocol import Frame, Place, Raised, TestResult
from ..runtime import student_code
from ..values import callee, exceptions
from . import assertions, gradescope
from .imported import home_of

_LONGEST_MESSAGE = 3000


def _cause_of(error: BaseException) -> BaseException:
    """pytest wraps what a test file or a `conftest.py` raised as it was imported."""
    if type(error).__name__ in ("CollectError", "ConftestImportFailure"):
        return error.__cause__ or error
    if type(error).__name__.endswith("ExceptionGroup") and type(error).__module__ in (
        "builtins",
        "exceptiongroup",
    ):
        return _cause_of(getattr(error, "exceptions")[0])  # noqa: B009
    if type(error).__name__ == "MultipleDoctestFailures":
        return _cause_of(getattr(error, "failures")[0])  # noqa: B009
    return error


class Failures:
    def __init__(self, student_file: str | None, is_own: bool) -> None:
        self._student_file = student_file
        self._is_own = is_own
        self._test_files: set[str] = set()

    def add_test_file(self, path: str) -> None:
        self._test_files.add(student_code.place(path, 1)["file"])

    def add_files_of(self, item: Any) -> None:
        if isinstance(item, pytest.Function):
            self.add_test_file(str(item.path))
        if home := home_of(item):
            self.add_test_file(home)

    def _is_test(self, place: Place | Frame) -> bool:
        return place["file"] in self._test_files or os.path.basename(place["file"]) == "conftest.py"

    def describe_exception(self, error: BaseException) -> Raised:
        described = exceptions.describe(_cause_of(error))
        frames = described["frames"]
        if self._is_own:
            return described
        if frames and self._is_test(frames[-1]) and described["origin"] == "student":
            described["origin"] = "check"
        own = [frame for frame in frames if frame["file"] == self._student_file or not self._is_test(frame)]
        if own and own[-1] is not frames[-1]:
            # It describes the test's code, and advice would take it for the student's.
            described.pop("scope", None)
        return {**described, "frames": own}

    def _calls(self, error: BaseException) -> list[tuple[tuple[FrameType, int], Place]]:
        return [
            ((frame, line), student_code.place(frame.f_code.co_filename, line or 1))
            for frame, line in traceback.walk_tb(error.__traceback__)
            if student_code.owns(frame.f_code.co_filename)
        ]

    def updated(self, result: TestResult, item: Any, call: Any, report: Any) -> TestResult:
        """A test's result after one more report: of its setup, its call, a subtest or its teardown."""
        name, status = result["name"], result["status"]
        if report.failed and status != "failed":
            if text := gradescope.text_for_errors(item):
                return {"name": name, "status": "failed", "assertion": {"text": text}}
            return self._failed(name, call, report)
        if report.skipped and status in ("not-run", "passed"):
            return self._skipped(name, report)
        return {**result, "status": "passed"} if report.when == "call" and status == "not-run" else result

    def _failed(self, name: str, call: Any, report: Any) -> TestResult:
        result: TestResult = {"name": name, "status": "failed"}
        error = call.excinfo and _cause_of(call.excinfo.value)
        if error is None or (
            isinstance(error, pytest.fail.Exception) and str(error).startswith("Unexpected success")
        ):
            return {**result, "reason": "mustFail"}
        if isinstance(error, doctest.DocTestFailure | doctest.UnexpectedException):
            return self._failed_example(result, error)
        calls = self._calls(error)
        places = [place for _, place in calls if self._is_test(place)]
        if places:
            result["place"] = places[-1]
        if isinstance(error, pytest.FixtureLookupError):
            return {**result, "reason": "noFixture", "text": str(error.argname)}
        if places and self._is_test(calls[-1][1]):
            with suppress(Exception):
                if found := callee.find_in_test(*calls[-1][0], self._is_test):
                    result["callee"] = found
        if calls and not isinstance(error, AssertionError) and assertions.has_failed_at(*calls[-1][0]):
            error = AssertionError()
        is_verdict = isinstance(error, AssertionError | pytest.fail.Exception)
        if not is_verdict or (calls and not self._is_test(calls[-1][1])):
            return {**result, "raised": self.describe_exception(error)}
        if report.when != "call":
            result["reason"] = "inSetup" if report.when == "setup" else "inTeardown"
        frame, line = calls[-1][0] if calls else (sys._getframe(), 0)
        tree = parsed(frame.f_code.co_filename if calls else "")
        return {**result, "assertion": assertions.describe(error, frame, tree, line)}

    def _failed_example(
        self, result: TestResult, error: doctest.DocTestFailure | doctest.UnexpectedException
    ) -> TestResult:
        test, example = error.test, error.example
        if test.filename and test.lineno is not None and student_code.owns(test.filename):
            result["place"] = student_code.place(test.filename, test.lineno + example.lineno + 1)
        if isinstance(error, doctest.UnexpectedException):
            return {**result, "raised": self.describe_exception(error.exc_info[1])}
        got = (
            error.got.partition("Traceback (most recent call last):")[0] or error.got.strip().split("\n")[-1]
        )
        texts = example.source, got, example.exc_msg or example.want
        source, output, expected = (student_code.without_root(text[:_LONGEST_MESSAGE]) for text in texts)
        return {**result, "example": {"source": source, "output": output, "expected": expected}}

    def _skipped(self, name: str, report: Any) -> TestResult:
        if hasattr(report, "wasxfail"):
            return {"name": name, "status": "skipped", "reason": "mayFail"}
        return {"name": name, "status": "skipped", "text": reason_for_skip(report)}


def skipped_file(report: Any, source: str) -> list[TestResult]:
    """Its tests were never collected, so they are counted in its text."""
    names = re.findall(r"^\s*(?:async +)?def +(test\w*)", source, re.MULTILINE)
    return [
        {"name": name, "status": "skipped", "text": reason_for_skip(report)}
        for name in [f"{report.nodeid}::{name}" for name in names] or [report.nodeid]
    ]


def reason_for_skip(report: Any) -> str:
    text = str(report.longrepr[2]) if isinstance(report.longrepr, tuple) else ""
    return re.sub(r"^Skipped(: )?", "", text).removeprefix("unconditional skip")[:300]
