"""Reads what the decorators of `gradescope_utils` have put on a test."""

import math
import sys
from contextlib import suppress
from typing import Any

from ..protocol import TestResult


def _layers(item: Any) -> list[Any]:
    """The test's function, and those that its decorators have wrapped."""
    layers: list[Any] = []
    function = getattr(item, "function", None)
    while function is not None and len(layers) < 20:
        layers.append(function)
        function = getattr(function, "__wrapped__", None)
    return layers


def _setting(item: Any, name: str) -> Any:
    return next((getattr(layer, name) for layer in _layers(item) if hasattr(layer, name)), None)


def _number(value: Any) -> float | None:
    with suppress(TypeError, ValueError, OverflowError):
        return float(value) if math.isfinite(float(value)) else None
    return None


def look_for_files_in(folder: str) -> None:
    """`check_submitted_files` looks in a folder that only Gradescope's machines have."""
    files = sys.modules.get("gradescope_utils.autograder_utils.files")
    with suppress(AttributeError):
        files.check_submitted_files.__defaults__ = (folder,)  # type: ignore[union-attr]


def declared_test(name: str, item: Any) -> TestResult:
    """A test that has not run yet. An entry for the leaderboard earns no points, whatever its weight."""
    test: TestResult = {"name": name, "status": "not-run"}
    if _setting(item, "__leaderboard_column__"):
        test["weight"] = 0
    elif (weight := _number(_setting(item, "__weight__"))) is not None:
        test["weight"] = weight
    of_class = getattr(getattr(item, "cls", None), "__visibility__", None)
    if (_setting(item, "__visibility__") or of_class or "visible") != "visible":
        test["isHidden"] = True
    if text_for_errors(item):
        test["hidesErrors"] = True
    return test


def take_score(item: Any) -> float | None:
    """What the test gave to `set_score`. Its function keeps that, and may run again with other parameters."""
    score = _setting(item, "__score__")
    for layer in _layers(item):
        getattr(layer, "__dict__", {}).pop("__score__", None)
    # A score such as NaN must not count as no score, which would earn the whole weight.
    return None if score is None else _number(score) or 0


def text_for_errors(item: Any) -> str:
    """What `@hide_errors` shows in place of a failure."""
    return str(_setting(item, "__hide_errors__") or "")
