"""Carries out one measurement. `run/measure/` decides which to ask for."""

from collections.abc import Callable
from time import process_time
from typing import Protocol

from ..protocol import Measured, MeasureRequest, Reply
from ..runtime.attempt import Attempt
from . import call, clock, tracing
from .lines import LineTracer
from .memory import AllocationTracer, PeakMeter
from .steps import StepCounter
from .timing import Timer


class _Instrument(Protocol):
    def measure(self, call: call.Call) -> None: ...

    def findings(self) -> Measured: ...


_INSTRUMENTS: dict[str, Callable[[MeasureRequest], _Instrument]] = {
    "time": Timer,
    "peak": PeakMeter,
    "steps": StepCounter,
    "lines": LineTracer,
    "allocations": AllocationTracer,
}


def measure(request: MeasureRequest) -> Reply:
    if request["what"] not in ("time", "peak"):
        tracing.follow_new_threads()
    began = process_time()
    if failure := call.prepare(request):
        return failure
    setup_seconds = process_time() - began
    measured = call.Call(request["expression"])
    instrument = _INSTRUMENTS[request["what"]](request)
    with Attempt(sampled=False) as attempt, clock.at_most(request["mostSeconds"]):
        instrument.measure(measured)
    findings: Measured = {**instrument.findings(), "setupSeconds": setup_seconds}
    if clock.has_cut_off or findings.get("isCutShort"):
        return {"measured": {**findings, "isCutShort": True}}
    if tracing.blind_spot:
        findings["blindSpot"] = tracing.blind_spot
    return {"measured": findings, **attempt.failure()}
