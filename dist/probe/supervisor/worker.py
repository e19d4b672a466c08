"""The long-lived process: imports the heavy libraries once, then forks a supervisor for each session.

It reads nothing but the byte that asks for a session. Requests and results pass through the supervisor
alone, so no later session inherits them in its memory.
"""

import gc
import os
import signal
import sys
from contextlib import closing

from .. import confinement, preload
from ..operations import dispatch
from ..wire import Message
from . import processes, supervisor
from .folder_sizes import FolderSizes
from .spare_processes import SpareProcesses
from .student_process import ForkedProcess


def main(settings: Message) -> None:
    # Libraries may print as they are imported; only the supervisor may write to the checker.
    to_checker = os.dup(1)
    os.dup2(2, 1)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    try:
        processes.adopt_orphans()
        abilities = confinement.find_abilities()
        serve = _serve_by_forking if settings["fork"] else _serve_by_spawning
        serve(to_checker, abilities, settings["preload"])
    except Exception:
        sys.excepthook(*sys.exc_info())
    finally:
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        processes.kill_descendants()
        _remove(settings["folder"])
        # An orderly shutdown of the libraries would only keep the checker waiting.
        os._exit(0)


def _serve_by_forking(to_checker: int, abilities: confinement.Abilities, libraries: list[str]) -> None:
    preload.import_all(libraries)
    dispatch.rehearse()
    gc.freeze()
    while os.read(0, 1):
        _serve_in_fork(to_checker, abilities)


def _serve_by_spawning(to_checker: int, abilities: confinement.Abilities, libraries: list[str]) -> None:
    with closing(SpareProcesses(libraries)) as spares:
        while os.read(0, 1):
            supervisor.serve(to_checker, abilities, spares.take)


def _serve_in_fork(to_checker: int, abilities: confinement.Abilities) -> None:
    pid = os.fork()
    if pid == 0:
        try:
            supervisor.serve(to_checker, abilities, ForkedProcess)
        except Exception:
            sys.excepthook(*sys.exc_info())
        else:
            os._exit(0)
        finally:
            os._exit(1)
    if os.waitpid(pid, 0)[1] != 0:
        sys.exit(1)


def _remove(folder: str) -> None:
    """The checker removes the scratch folder itself, unless it was killed outright."""
    if os.path.isdir(folder):
        import shutil

        # Measuring makes every folder accessible again.
        FolderSizes(folder).measure()
        shutil.rmtree(folder, ignore_errors=True)
