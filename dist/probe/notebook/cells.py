"""Opens a notebook's shell and runs its cells one at a time."""

import os
import sys
from contextlib import suppress
from importlib import import_module

from ..operations import evaluation
from ..plots import screen
from ..protocol import CellRequest, CellSource, OpenNotebookRequest, Reply
from ..runtime import notes, student_code
from ..runtime.attempt import Attempt
from ..values import exceptions
from . import counting
from .shell import CellExit, NotebookShell

# IPython imports these as a shell starts. Imported here, they are shared by every submission.
for _name in ("application", "logger", "magics", "magics._table", "oinspect"):
    with suppress(ImportError):
        import_module(f"IPython.core.{_name}")


def open_notebook(request: OpenNotebookRequest) -> Reply:
    shell = NotebookShell.instance() if NotebookShell.initialized() else NotebookShell.start()
    shell.open(request["file"])
    if request["file"].lower().endswith(".py"):
        shell.user_ns["__file__"] = os.path.join(student_code.root(), request["file"])
    evaluation.use_names(shell.user_ns)
    # As in a Jupyter kernel, the notebook's folder comes after the standard library.
    libraries = (
        index for index, path in enumerate(sys.path) if path.endswith(("site-packages", "dist-packages"))
    )
    sys.path.insert(next(libraries, len(sys.path)), "")
    sys.argv = [request["file"]]
    screen.use("inline")
    return evaluation.start_with_setup(request)


def run_cell(request: CellRequest) -> Reply:
    if "setup" in request and (failed := evaluation.set_up(request)):
        return failed
    reply = _run_one({"cell": request["cell"], "source": request["source"]})
    for cell in request.get("following", []):
        reply = reply or _run_one(cell)
    return reply


def _run_one(request: CellSource) -> Reply:
    shell = NotebookShell.instance()
    shell.enter_cell(request["cell"], request["source"])
    with Attempt() as attempt, counting.cell():
        shell.run_cell(request["source"], store_history=True).raise_error()
    with Attempt(sampled=False):
        screen.end_cell()
    if isinstance(attempt.error, CellExit):
        notes.add({"id": "note/exit", "args": {"cell": request["cell"]}})
        return {}
    # `mo.stop` is marimo's way to leave a cell early.
    if type(attempt.error).__name__ == "MarimoStopError":
        return {}
    if attempt.error is None and shell.shown_error is not None:
        name = exceptions.describe(shell.shown_error)["type"]
        notes.add({"id": "note/magic-caught", "args": {"cell": request["cell"], "name": name}})
    return attempt.failure()
