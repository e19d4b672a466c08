"""The `eval-many` operation: evaluates quick checks in turn, while the loaded state stays the same."""

from contextlib import suppress
from time import perf_counter
from typing import cast

from ..operations import evaluation
from ..protocol import EvalManyRequest, EvalRequest, Reply, SharedCheck, SharedResult
from ..runtime import interruption, sampler, world
from . import tables
from .reach import Reach, Unknown, sets_attributes, values_used

# A slower check runs again by itself, where it gets its own limits and hot lines.
_QUICK_SECONDS = 0.025
_MOST_SLOW = 2


def _reach_of(check: SharedCheck) -> Reach | None:
    names = evaluation.names
    with suppress(Unknown, SyntaxError, RecursionError):
        setup = check.get("setup", "")
        code = compile(f"{setup}\n({check['expression']}\n)", "<check>", "exec", dont_inherit=True)
        # A mock may be put into a library, whose classes and functions are not compared.
        if world.has_run_before_load or sets_attributes(code):
            return None
        roots = values_used(code, names)
        others = [value for value in roots if not tables.is_plain_array(value)]
        if len(others) < len(roots):
            is_plain = all(type(value) in (int, float, str, bool) for value in others)
            if setup or not is_plain or not tables.only_reads(check["expression"], names):
                return None
        return Reach(others, names)
    return None


def _evaluate_quickly(check: SharedCheck) -> SharedResult | None:
    request: EvalRequest = {"op": "eval", "expression": check["expression"], "view": check["view"]}
    if "setup" in check:
        request["setup"] = check["setup"]
    began = perf_counter()
    with suppress(interruption.Interrupted), interruption.after(_QUICK_SECONDS):
        reply = evaluation.evaluate(request)
        # The stack is a little deeper here than in a fork of its own.
        overflowed = "raised" in reply and "RecursionError" in reply["raised"]["bases"]
        if (seconds := perf_counter() - began) < _QUICK_SECONDS and not overflowed:
            return {**cast(SharedResult, reply), "seconds": seconds}
    return None


def evaluate_many(request: EvalManyRequest) -> Reply:
    """A check without a result needs a fork of its own. Those after the end of the list were not tried."""
    results: list[SharedResult] = []
    slow = 0
    for check in request["checks"]:
        reach = _reach_of(check)
        result = _evaluate_quickly(check) if reach else None
        results.append(result or {})
        slow += bool(reach and not result)
        if (reach and not reach.is_unchanged()) or slow == _MOST_SLOW:
            break
    sampler.take_hot_lines()
    return {"shared": results}
