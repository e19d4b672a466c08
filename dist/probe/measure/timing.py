"""Times one untraced call. It is never repeated in one process, where a cache could answer."""

import gc
from collections.abc import Callable
from time import perf_counter

from ..protocol import Measured, MeasureRequest
from . import clock, warming
from .call import Call


class Timer:
    def __init__(self, request: MeasureRequest) -> None:
        self._seconds = 0.0
        self._most: float = request["mostSeconds"]
        # As in `timeit`: collections come in leaps that would look like growth.
        gc.disable()
        if request.get("warm"):
            warming.warm()

    def measure(self, call: Call) -> None:
        self._time(Call("(lambda: 0)()").start)
        self._seconds = 0
        self._time(call.start)
        if call.is_unfinished():
            self._time(call.finish)

    def _time(self, work: Callable[[], None]) -> None:
        start = clock.read()
        began = perf_counter()
        try:
            work()
        finally:
            # The wall clock is the finer one whenever nothing came between.
            self._seconds += min(perf_counter() - began, clock.cost_since(start))

    def findings(self) -> Measured:
        return {"seconds": self._most if clock.has_cut_off else self._seconds}
