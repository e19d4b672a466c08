"""IPython as a Jupyter kernel sets it up, without a screen, a keyboard or an installer."""

import asyncio
import fnmatch
import os
import re
import subprocess
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from types import CodeType, ModuleType
from typing import Any, NoReturn

from IPython.core import interactiveshell
from IPython.core.async_helpers import get_asyncio_loop
from IPython.core.autocall import ExitAutocall
from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.inputtransformer2 import TransformerManager
from IPython.core.interactiveshell import InteractiveShell
from IPython.core.profiledir import ProfileDir
from traitlets import default
from traitlets.config import Config

from ..plots import screen
from ..runtime import debuggers, imports, streams, student_code
from ..source import magics
from . import counting, graders, installs
from .compiler import CellCompiler

# Jupyter runs every cell inside its event loop. Here only these are, so that `asyncio.run` works too.
_NEEDS_LOOP = re.compile(r"\b(?:create_task|ensure_future|get_running_loop|gather)\(")
_STARTS_LOOP = re.compile(r"\b(?:run|run_until_complete|run_forever)\(")
_BREAKPOINT_OPTION = re.compile(r"^(?:-b|--breakpoint)[ =]?\S+\s*")
_KERNEL_MAGICS = ("autosave", "check", "clear", "connect_info", "less", "man", "more", "qtconsole")


class CellExit(SystemExit):
    pass


class _Exit(ExitAutocall):  # type: ignore[misc]
    def __call__(self, code: object = None, keep_kernel: bool = False) -> NoReturn:
        raise CellExit(code)


def _is_plain_array(value: Any) -> bool:
    """Of NumPy or pandas, and without Python objects other than text in it."""
    kind = type(value)
    numpy, pandas = sys.modules.get("numpy"), sys.modules.get("pandas")
    if kind.__module__ == "numpy" and numpy and (kind is numpy.ndarray or isinstance(value, numpy.generic)):
        return not value.dtype.hasobject
    if not str(kind.__module__).startswith("pandas") or not pandas:
        return False
    if kind is pandas.DataFrame:
        return all(_is_plain_array(value.iloc[:, at]) for at, held in enumerate(value.dtypes) if held == "O")
    return kind is pandas.Series and (value.dtype != "O" or pandas.api.types.infer_dtype(value) == "string")


class _SilentDisplayHook(DisplayHook):  # type: ignore[misc]
    """A cell's last value sets `_` and `Out`, but is not printed output."""

    def compute_format_data(self, result: object) -> Any:
        """Rich forms are slow to make, and only the student's own can be at fault."""
        if _is_plain_array(result):
            return {}, {}
        formatter, earlier = self.shell.display_formatter, self.shell.shown_error
        is_students = student_code.owns_module(sys.modules.get(type(result).__module__))
        formatter.active_types = formatter.format_types if is_students else ["text/plain"]
        formatted = super().compute_format_data(result)
        # IPython only shows what a `__repr__` raises; a kernel also fails the cell.
        if self.shell.shown_error is not earlier:
            raise self.shell.shown_error
        return formatted

    def write_output_prompt(self) -> None:
        pass

    def write_format_data(self, *_: object) -> None:
        pass

    def finish_displayhook(self) -> None:
        self._is_active = False


class _SilentPublisher(DisplayPublisher):  # type: ignore[misc]
    clears_on_next_output = False

    def publish(self, *_: object, **__: object) -> None:
        if self.clears_on_next_output:
            self.clear_output()

    def clear_output(self, wait: bool = False) -> None:
        self.clears_on_next_output = wait
        streams.mark("clear-on-next-output" if wait else "clear")


class _QuickTransformer(TransformerManager):  # type: ignore[misc]
    def do_token_transforms(self, lines: list[str]) -> Any:
        """Splitting a cell into tokens often takes longer than running it."""
        return super().do_token_transforms(lines) if magics.may_have_magics("".join(lines)) else lines


class _Profile(ProfileDir):  # type: ignore[misc]
    """It makes no folders. The scratch folder is measured after every step, and each would add to that."""

    @default("location")  # type: ignore[untyped-decorator]
    def _location(self) -> str:
        return os.path.expanduser(os.path.join("~", ".ipython", "profile_default"))


class _Store(dict[str, object]):
    """For `%store`, which IPython 8 can only do with `pickleshare` installed."""

    def keys(self, pattern: str = "*") -> Any:
        return fnmatch.filter(list(self), pattern)


def _fix_memory_profiler(module: Any) -> None:
    """Its own loader needs `distutils`, which from Python 3.12 on comes only with setuptools."""
    module.load_ipython_extension = lambda shell: shell.register_magics(module.MemoryProfilerMagics)


def _switch_debugger(line: str) -> None:
    if line.strip().lower() not in ("off", "0", "false"):
        debuggers.pass_over()


class NotebookShell(InteractiveShell):  # type: ignore[misc]
    shown_error: BaseException | None = None
    first_names: dict[str, Any]

    @classmethod
    def start(cls) -> "NotebookShell":
        config = Config()
        # Its thread would rule out forking.
        config.HistoryManager.enabled = False
        config.HistoryManager.hist_file = ":memory:"
        shell: NotebookShell = cls.instance(
            config=config,
            profile_dir=_Profile(),
            compiler_class=CellCompiler,
            displayhook_class=_SilentDisplayHook,
            display_pub_class=_SilentPublisher,
            exiter=_Exit(),
        )
        shell.input_transformer_manager = _QuickTransformer()
        shell.display_formatter.active_types = ["text/plain"]
        shell.set_hook("show_in_pager", lambda *_, **__: None)
        for name in installs.MAGICS:
            shell.register_magic_function(installs.skip, "line", name)
        for name in _KERNEL_MAGICS:
            shell.register_magic_function(lambda _: None, "line", name)
        shell.register_magic_function(_switch_debugger, "line", "pdb")
        shell.register_magic_function(shell._run_without_debugger, "line_cell", "debug")
        if hasattr(getattr(interactiveshell, "PickleShareDB", None), "_mock"):
            shell.db = _Store()
        shell.magics_manager.register_lazy("store", "storemagic")
        imports.when_imported("memory_profiler", _fix_memory_profiler)
        warnings.filterwarnings("ignore", "To exit: use")
        installs.watch_subprocesses()
        graders.install()
        # Students check their work from inside the notebook. Here that must do nothing.
        sys.modules["exercise_checker"] = extension = ModuleType("exercise_checker")
        vars(extension)["load_ipython_extension"] = lambda _: None
        shell.first_names = dict(shell.user_ns)
        return shell

    def open(self, file: str) -> None:
        """Trials open a notebook many times in one shell."""
        self.compile.file, self.execution_count = file, 1
        self.history_manager.reset(new_session=False)
        self.user_ns.update(self.first_names)
        hook: Any = self.displayhook
        hook._ = hook.__ = hook.___ = ""
        # Otherwise IPython takes them for the student's own variables, and no longer sets them.
        self.push({"_": "", "__": "", "___": ""}, interactive=False)
        sys.modules["__main__"] = self.user_module

    def students_names(self) -> dict[str, Any]:
        hidden = self.user_ns_hidden
        return {name: value for name, value in self.user_ns.items() if hidden.get(name, self) is not value}

    def _run_without_debugger(self, line: str, cell: str = "") -> None:
        debuggers.pass_over()
        for code in (_BREAKPOINT_OPTION.sub("", line), cell):
            if code.strip():
                self.run_cell(code).raise_error()

    def enter_cell(self, cell: int, source: str) -> None:
        self.compile.cell, self.compile.lines = cell, tuple(source.split("\n"))
        self.shown_error = None
        self.display_pub.clears_on_next_output = False
        if "get_event_loop" in source:
            asyncio.set_event_loop(get_asyncio_loop())

    async def run_code(self, code: CodeType, *arguments: Any, **options: Any) -> Any:
        with counting.statement(code, self.user_ns):
            return await super().run_code(code, *arguments, **options)

    def _format_exception_for_storage(self, error: BaseException, *_: object, **__: object) -> object:
        """IPython 9 would import and run a syntax highlighter, for a history that nobody reads."""
        return {"ename": type(error).__name__, "evalue": "", "traceback": []}

    def should_run_async(self, raw_cell: str, **options: Any) -> bool:
        needs_loop = _NEEDS_LOOP.search(raw_cell) and not _STARTS_LOOP.search(raw_cell)
        return bool(needs_loop or super().should_run_async(raw_cell, **options))

    @contextmanager
    def _failing_with(self, magic_name: str) -> Iterator[None]:
        """In IPython 8, `%time` only shows what its code raised."""
        earlier = self.shown_error
        yield
        if magic_name == "time" and self.shown_error and self.shown_error is not earlier:
            raise self.shown_error

    def run_line_magic(self, magic_name: str, line: str, _stack_depth: int = 1) -> Any:
        with self._failing_with(magic_name):
            return super().run_line_magic(magic_name, line, _stack_depth + 1)

    def run_cell_magic(self, magic_name: str, line: str, cell: str) -> Any:
        is_shell = magic_name in ("bash", "sh", "script")
        with self._failing_with(magic_name):
            return super().run_cell_magic(
                magic_name, line, installs.without_installs(cell) if is_shell else cell
            )

    def init_completer(self) -> None:
        """Put off until something asks for it, since it is slow to import and nobody types here."""

    @cached_property
    def Completer(self) -> Any:
        super().init_completer()
        return vars(self)["Completer"]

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
        if installs.is_skipped(cmd):
            return
        if cmd.rstrip().endswith("&"):
            raise OSError("Background processes not supported.")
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
