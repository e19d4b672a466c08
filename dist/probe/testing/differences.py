"""Shows the values of a failed comparison, and where they differ if that is hard to see."""

import difflib
import sys
from contextlib import suppress
from itertools import takewhile
from typing import Any

from ..values import display

_LONGEST, _EASY_TO_COMPARE, _MOST_LINES = 120, 40, 200


def shown(value: object) -> str:
    is_approximate = type(value).__module__.startswith("_pytest.")
    text = repr(value)[:_LONGEST] if is_approximate else display.show(value, _LONGEST)
    return text.replace("`", "'")


def first_difference(got: Any, expected: Any, path: str = "") -> str:
    """A sentence to append, or nothing."""
    kind = type(got)
    if not path and all(
        len(text) <= _EASY_TO_COMPARE and "…" not in text for text in map(shown, (got, expected))
    ):
        return ""
    if kind is type(expected) and kind in (list, tuple, dict):
        keys = (
            [key for key in expected if key in got] if kind is dict else range(min(len(got), len(expected)))
        )
        for key in keys:
            if got[key] != expected[key]:
                return first_difference(got[key], expected[key], f"{path}[{shown(key)}]")
        subject = f"Its `{path}`" if path else "It"
        if kind is not dict:
            return f". {subject} has {len(got)} items; expected {len(expected)}"
        return _members(subject, "key ", got, expected)
    is_text = kind is str and type(expected) is str
    if path and not (is_text and len(expected) > _EASY_TO_COMPARE):
        return f". At `{path}` it has `{shown(got)}`; expected `{shown(expected)}`"
    if kind in (set, frozenset) and type(expected) in (set, frozenset):
        return _members("It", "", got, expected)
    return _texts(got, expected, path) if is_text else array_difference(got, expected)


def array_difference(got: Any, expected: Any) -> str:
    """A sentence to append for arrays of numbers that are too long to be shown whole, or nothing."""
    numpy = sys.modules.get("numpy")
    if not numpy or ("…" not in shown(got) + shown(expected) and "shape" not in shown(got)):
        return ""
    with suppress(Exception), numpy.errstate(all="ignore"):
        ours, theirs = numpy.asarray(got), numpy.asarray(expected)
        if theirs.ndim > 0 and ours.shape != theirs.shape:
            return f". Its shape is `{ours.shape}`; expected `{theirs.shape}`"
        ours, theirs = numpy.broadcast_arrays(ours, theirs)
        is_same = (ours == theirs) | (numpy.isnan(ours) & numpy.isnan(theirs))
        gaps = numpy.where(is_same, 0, abs(ours - theirs))
        at = numpy.unravel_index(gaps.argmax(), gaps.shape)
        if not is_same.all():
            index = ", ".join(map(str, at))
            return f". The largest difference is at `[{index}]`: `{ours[at]}`; expected `{theirs[at]}`"
    return ""


def _members(subject: str, noun: str, got: Any, expected: Any) -> str:
    lacking = [f". {subject} lacks {noun}`{shown(item)}`" for item in expected if item not in got]
    extra = [f". {subject} should not have {noun}`{shown(item)}`" for item in got if item not in expected]
    return "".join(lacking[:1] + extra[:1])


def _texts(got: str, expected: str, path: str) -> str:
    same = sum(1 for _ in takewhile(bool, map(str.__eq__, got, expected)))
    rests = [f"`{shown(text[same : same + 30])}`" for text in (got, expected)]
    subject = f"its `{path}`" if path else "it"
    sentence = (
        f". From character {same + 1} on, {subject} has {rests[0]}; expected {rests[1]}"
        if same or path
        else ""
    )
    if "\n" not in got.strip() + expected.strip():
        return sentence
    lines = [text.splitlines()[:_MOST_LINES] for text in (expected, got)]
    return "\n".join(
        [sentence, *difflib.unified_diff(lines[0], lines[1], "expected", "yours", n=2, lineterm="")]
    )
