"""What the checker can ask for, and what is observed around every request."""

import os
from collections.abc import Callable
from importlib import import_module

from ..plots import capture
from ..runtime import imports, notes, sampler, streams, student_code
from ..wire import Message, encode
from . import evaluation, programs

Operation = Callable[[Message], Message]


def _on_demand(module: str, function: str) -> Operation:
    def operation(request: Message) -> Message:
        with imports.from_libraries():
            loaded: Operation = getattr(import_module(module, __package__), function)
        return loaded(request)

    return operation


_OPERATIONS: dict[str, Operation] = {
    "import": programs.import_file,
    "script": programs.run_script,
    "command": programs.run_command,
    "eval": evaluation.evaluate,
    "open-notebook": _on_demand("..notebook.cells", "open_notebook"),
    "cell": _on_demand("..notebook.cells", "run_cell"),
    "source": _on_demand("..source.search", "find_constructs"),
    "measure": _on_demand("..measure.operation", "measure"),
    "pytest": _on_demand("..testing.launch", "run_tests"),
    "look": lambda _: {},
}


def perform(request: Message) -> Message:
    if "cwd" in request:
        folder = os.path.join(student_code.root(), request["cwd"])
        os.makedirs(folder, exist_ok=True)
        os.chdir(folder)
    if "stdin" in request:
        streams.feed(request["stdin"])
    reply = capture.observe(request, _OPERATIONS[request["op"]])
    if request.get("flush"):
        streams.flush_open_files()
    streams.flush()
    return {**reply, "hotLines": sampler.take_hot_lines(), "notes": notes.take()}


def rehearse() -> None:
    """Warms the interpreter's caches on the usual path, so that no fork copies pages to fill them."""
    for expression in ("0.5", "[1, 'a', (None,)]", "{'a': abs(1)}") * 4:
        encode(perform({"op": "eval", "expression": expression, "view": True}))
