"""The call that is measured, and the state that it starts from."""

import builtins
import gc
import os
import sys
from contextlib import suppress
from importlib import import_module

from ..operations import evaluation
from ..protocol import MeasureRequest, Reply
from ..runtime import imports, streams
from . import laziness

_LONG_LIST = 256
_BUILTINS = {name: value for name, value in vars(builtins).items() if name != "input"}


def prepare(request: MeasureRequest) -> Reply:
    """Runs `setup`. Returns the reply if that failed, and nothing otherwise."""
    # Larger sizes print more, and the verdict run has already shown the output.
    streams.flush()
    for fd in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), fd)
    # An import inside a function costs once per program, not once per call.
    with imports.from_libraries():
        for name in request["libraries"]:
            with suppress(Exception):
                import_module(name)
    loaded = dict(evaluation.names)
    gc.freeze()
    failure = evaluation.set_up(request)
    _make_room_in_lists()
    if request.get("isBaseline"):
        _restore_builtins(loaded)
    sys.settrace(None)
    sys.setprofile(None)
    # The collector then starts from the same state every time, and leaves the input alone.
    gc.freeze()
    return failure


def _make_room_in_lists() -> None:
    """`list(range(n))` is full, so one `append` would be charged with moving it all."""
    for made in gc.get_objects():
        if type(made) is list and len(made) >= _LONG_LIST:
            made.append(None)
            made.pop()


def _restore_builtins(loaded: dict[str, object]) -> None:
    """The instructor's baseline must not run on a student's own `sum` or `range`."""
    vars(builtins).update(_BUILTINS)
    for name in loaded.keys() & _BUILTINS.keys():
        if name[0] != "_" and evaluation.names.get(name) is loaded[name]:
            del evaluation.names[name]


class Call:
    def __init__(self, expression: str) -> None:
        self._code = evaluation.compile_check(expression, "eval")
        # Kept, so that freeing it is not part of the call.
        self._result: object = None

    def start(self) -> None:
        self._result = evaluation.execute(self._code)

    def is_unfinished(self) -> bool:
        return laziness.is_lazy(self._result)

    def finish(self) -> None:
        laziness.consume(self._result)

    def run(self) -> None:
        self.start()
        if self.is_unfinished():
            self.finish()
