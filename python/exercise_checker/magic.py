"""`%check`: shows the feedback under the cell, for the work as it is saved."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from IPython.core.error import UsageError
from IPython.display import display

from . import launcher

_MANIFESTS = ("exercise.yml", "exercise.yaml", "exercise.json")
_GRADED = (0, 1)


class _CellRun(NamedTuple):
    source: str
    at: float


def _has_unsaved_cells(notebook: Path, runs: Sequence[_CellRun]) -> bool:
    """Whether a cell that ran after the last save is not in the file."""
    try:
        saved = {"".join(cell["source"]).strip() for cell in json.loads(notebook.read_bytes())["cells"]}
    except (OSError, ValueError, KeyError, TypeError):
        # The feedback itself says that the notebook cannot be read.
        return False
    since = notebook.stat().st_mtime
    sources = {run.source.strip() for run in runs if run.at > since} - saved
    lines = (line for source in sources for line in source.splitlines() if line.strip())
    return any(not line.startswith(("%check", "%load_ext exercise_checker")) for line in lines)


def _exercise_folder(start: Path) -> Path | None:
    folders = (start, *start.parents)
    return next((folder for folder in folders if any((folder / name).is_file() for name in _MANIFESTS)), None)


def _text(name: str, folder: Path) -> str:
    """A text of `cli/magic-command.ts`, in the language of the exercise in `folder`."""
    command = launcher.command(["magic-texts", str(folder)])
    texts = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=True).stdout
    return str(json.loads(texts)[name])


def _run(arguments: list[str], notebook: dict[str, object], output: Path) -> int:
    """Shows progress and errors as they come, since the first run installs packages."""
    with (
        output.open("wb") as stdout,
        subprocess.Popen(
            launcher.command(arguments),
            # With this, `cli/saved-work.ts` says which version of the work was checked.
            env={**launcher.variables(), "EXERCISE_CHECKER_NOTEBOOK": json.dumps(notebook)},
            stdin=subprocess.DEVNULL,
            stdout=stdout,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
        ) as checker,
    ):
        try:
            for line in checker.stderr or ():
                print(line, end="", flush=True)
            return checker.wait()
        except KeyboardInterrupt:
            checker.terminate()
            raise


class CheckMagic:
    def __init__(self, shell: Any) -> None:
        self._shell = shell
        # A cell may change the working folder later.
        self._first_folder = Path(shell.starting_dir)
        self._runs: list[_CellRun] = []

    def register(self) -> None:
        def check(line: str) -> None:
            self.check(line)

        # For `%check?`, IPython calls this in place of reading a docstring.
        check.__dict__["getdoc"] = self._help
        self._shell.register_magic_function(check, "line", "check")
        self._shell.events.register("post_run_cell", self._remember)

    def _remember(self, result: Any) -> None:
        if result and result.info and result.info.store_history:
            self._runs.append(_CellRun(result.info.raw_cell, time.time()))

    def _notebook(self) -> Path | None:
        """VS Code and Jupyter name the kernel's notebook, the latter sometimes from the server's root."""
        names = self._shell.user_ns
        named = names.get("__vsc_ipynb_file__") or names.get("__session__") or os.getenv("JPY_SESSION_NAME")
        paths = (self._first_folder / str(named), self._first_folder / Path(str(named)).name)
        return next((path.resolve() for path in paths if path.suffix == ".ipynb" and path.is_file()), None)

    def _start(self) -> Path:
        notebook = self._notebook()
        return notebook.parent if notebook else self._first_folder.resolve()

    def _help(self) -> str:
        return _text("help", _exercise_folder(self._start()) or self._start())

    def check(self, line: str) -> None:
        words = line.partition("#")[0].split()
        count = next((index for index, word in enumerate(words) if word.startswith("-")), len(words))
        options = [*(f"--task={task}" for task in words[:count]), *words[count:]]
        notebook = self._notebook()
        folder = _exercise_folder(self._start())
        if folder is None:
            raise UsageError(_text("noExercise", self._start()))
        known: dict[str, object] = {
            "path": notebook and str(notebook),
            "hasUnsavedCells": notebook and _has_unsaved_cells(notebook, self._runs),
        }
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as temporary:
            text, markdown = Path(temporary, "text"), Path(temporary, "markdown")
            code = _run(["check", str(folder), *options, f"--markdown={markdown}"], known, text)
            if code not in _GRADED or not markdown.exists():
                sys.stdout.write(text.read_text("utf-8"))
                return
            forms = {"text/plain": text, "text/markdown": markdown}
            display({kind: path.read_text("utf-8") for kind, path in forms.items()}, raw=True)
