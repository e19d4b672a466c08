"""The long-lived process: imports the heavy libraries once, then forks a supervisor for each session.

It reads nothing but the byte that asks for a session. Requests and results pass through the supervisor
alone, so no later session inherits them in its memory.
"""

import gc
import os
import signal
import sys
from contextlib import suppress
from importlib import import_module

from .. import confinement
from ..operations import dispatch
from ..wire import Message
from . import gauge, processes, supervisor


def main(settings: Message) -> None:
    # Libraries may print as they are imported; the checker must hear the supervisor alone.
    to_checker = os.dup(1)
    os.dup2(2, 1)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    try:
        processes.adopt_orphans()
        abilities = confinement.find_abilities()
        _preload(settings["preload"])
        while os.read(0, 1):
            if settings["fork"]:
                _serve_in_fork(to_checker, abilities)
            else:
                supervisor.serve(to_checker, abilities, can_fork=False)
    except Exception:
        sys.excepthook(*sys.exc_info())
    finally:
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        processes.kill_descendants()
        _remove(settings["folder"])
        # An orderly shutdown of the libraries would only keep the checker waiting.
        os._exit(0)


def _preload(modules: list[str]) -> None:
    # Importing makes no garbage worth finding, and frozen objects stay shared between forks.
    gc.disable()
    for name in modules:
        # The student's own import will meet the same failure, and be told of it.
        with suppress(Exception):
            import_module(name)
    dispatch.rehearse()
    gc.freeze()
    gc.enable()


def _serve_in_fork(to_checker: int, abilities: confinement.Abilities) -> None:
    pid = os.fork()
    if pid == 0:
        try:
            supervisor.serve(to_checker, abilities, can_fork=True)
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
        gauge.folder_bytes(folder)
        shutil.rmtree(folder, ignore_errors=True)
