"""IPython as a Jupyter kernel sets it up, without a screen, a keyboard or an installer."""

import os
import re
import subprocess
import sys
from typing import Any, NoReturn

from IPython.core.autocall import ExitAutocall
from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from .. import debuggers, notes
from ..plots import screen
from .compiler import CellCompiler

_INSTALLS = re.compile(
    r"(?:^|[\s/;&|])(?:pip[\d.]*|conda|mamba|micromamba|uv|apt|apt-get)\s[^;&|]*?\b(?:install|add)\b"
)
_INSTALLER_MAGICS = ("pip", "conda", "mamba", "micromamba", "uv")
_KERNEL_MAGICS = ("autosave", "clear", "connect_info", "less", "man", "more", "qtconsole")


class CellExit(SystemExit):
    pass


class _Exit(ExitAutocall):  # type: ignore[misc]
    def __call__(self, code: object = None, keep_kernel: bool = False) -> NoReturn:
        raise CellExit(code)


class _SilentDisplayHook(DisplayHook):  # type: ignore[misc]
    """A cell's last value sets `_` and `Out`, but is not printed output."""

    def write_output_prompt(self) -> None:
        pass

    def write_format_data(self, *_: object) -> None:
        pass

    def finish_displayhook(self) -> None:
        self._is_active = False


class _SilentPublisher(DisplayPublisher):  # type: ignore[misc]
    def publish(self, *_: object, **__: object) -> None:
        pass

    def clear_output(self, wait: bool = False) -> None:
        pass


def _skip_install(_: str = "") -> None:
    notes.add(
        "A line that installs packages was skipped: the exercise's requirements are installed beforehand."
    )


class NotebookShell(InteractiveShell):  # type: ignore[misc]
    shown_error: BaseException | None = None

    @classmethod
    def start(cls, file: str) -> "NotebookShell":
        config = Config()
        # Its thread would rule out forking.
        config.HistoryManager.enabled = False
        config.HistoryManager.hist_file = ":memory:"
        shell: NotebookShell = cls.instance(
            config=config,
            compiler_class=CellCompiler,
            displayhook_class=_SilentDisplayHook,
            display_pub_class=_SilentPublisher,
            exiter=_Exit(),
        )
        shell.compile.file = file
        shell.display_formatter.active_types = ["text/plain"]
        shell.set_hook("show_in_pager", lambda *_, **__: None)
        for name in _INSTALLER_MAGICS:
            shell.register_magic_function(_skip_install, "line", name)
        for name in _KERNEL_MAGICS:
            shell.register_magic_function(lambda _: None, "line", name)
        shell.register_magic_function(debuggers.pass_over, "line", "pdb")
        return shell

    def enter_cell(self, cell: int, source: str) -> None:
        self.compile.cell, self.compile.lines = cell, tuple(source.split("\n"))
        self.shown_error = None

    def init_virtualenv(self) -> None:
        pass

    def showtraceback(self, exc_tuple: Any = None, *_: object, **__: object) -> None:
        sys.last_type, self.shown_error, sys.last_traceback = exc_tuple or sys.exc_info()
        sys.last_value = self.shown_error

    def showsyntaxerror(self, *_: object, **__: object) -> None:
        self.showtraceback()

    showindentationerror = showsyntaxerror

    def debugger(self, force: bool = False) -> None:
        debuggers.pass_over()

    def enable_gui(self, gui: str | None = None) -> None:
        pass

    def enable_matplotlib(self, gui: str | None = None) -> tuple[str | None, str]:
        if gui != "list":
            screen.use("inline" if gui == "inline" else "none")
        return gui, "agg"

    def system(self, cmd: str) -> None:
        """Through a pipe: IPython's own way needs a terminal device, and changes the line ends."""
        if _INSTALLS.search(cmd):
            return _skip_install()
        sys.stdout.flush()
        done = subprocess.run(
            self.var_expand(cmd, depth=1),
            shell=True,
            executable=os.environ.get("SHELL"),
            stdin=subprocess.DEVNULL,
            stdout=None if sys.stdout is sys.__stdout__ else subprocess.PIPE,
            stderr=subprocess.STDOUT,
            check=False,
        )
        sys.stdout.write((done.stdout or b"").decode(errors="replace"))
        self.user_ns["_exit_code"] = done.returncode
        return None
