"""Says which version of the work was checked. The checker reads files, and the page may be newer."""

import json
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

_MOST_FILES = 3


class CellRun(NamedTuple):
    source: str
    at: float


def _ago(seconds: float) -> str:
    for unit, size in (("day", 86400), ("hour", 3600), ("minute", 60), ("second", 1)):
        if (count := int(seconds // size)) > 0:
            return f"{count} {unit}{'' if count == 1 else 's'} ago"
    return "just now"


def _has_unsaved_cells(notebook: Path, runs: Sequence[CellRun]) -> bool:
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


def describe(
    folder: Path, files: list[Path], notebook: Path | None, runs: Sequence[CellRun], now: float
) -> str:
    """Sentences in Markdown on the tasks' `files`, and on the `notebook` that `%check` runs in."""
    present = sorted((path for path in files if path.is_file()), key=lambda path: path != notebook)
    sentences = []
    for path in present[:_MOST_FILES]:
        saved = path.stat().st_mtime
        clock = time.strftime("%H:%M:%S" if now - saved < 86400 else "%Y-%m-%d %H:%M", time.localtime(saved))
        name = path.relative_to(folder).as_posix()
        if now < saved <= time.time():
            sentences.append(f"`{name}` was saved at {clock}, after this check began. Check again.")
        else:
            sentences.append(f"Checked `{name}` as saved at {clock}, {_ago(now - saved)}.")
    if notebook in present and _has_unsaved_cells(notebook, runs):
        sentences.append("**You have run changes that are not saved.** Save the notebook, then check again.")
    elif notebook and notebook not in present and any(path.suffix == ".ipynb" for path in files):
        sentences.append(f"**This notebook, `{notebook.name}`, is not one that these tasks check.**")
    return " ".join(sentences)
