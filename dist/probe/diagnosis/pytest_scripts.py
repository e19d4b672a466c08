"""Lets a trial see a script that a test starts with `subprocess` or `exec`."""

import glob
import io
import os
import re
import runpy
import shlex
import subprocess
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import Any

from ..runtime import student_code

_PYTHON = re.compile(r"python[\d.]*(\.exe)?")
_REAL_PROCESS = subprocess.Popen


class _ScriptRun:
    """Acts as a process does, but runs in this one. A test that notices goes another way, and is left out."""

    def __init__(self, args: Any, command: list[str], options: dict[str, Any]) -> None:
        self.args, self._command, self._options = args, command, options
        self._is_text = any(options.get(name) for name in ("text", "universal_newlines", "encoding"))
        self.returncode: int | None = None

    def communicate(self, input: Any = None, timeout: object = None) -> tuple[Any, Any]:
        typed = input.decode() if isinstance(input, bytes) else input or ""
        out = io.StringIO()
        errors = out if self._options.get("stderr") == subprocess.STDOUT else io.StringIO()
        outer = sys.stdin, sys.argv, sys.path[:], os.getcwd()
        sys.stdin, sys.argv = io.StringIO(typed), self._command
        sys.path.insert(0, os.path.dirname(self._command[0]))
        try:
            os.chdir(self._options.get("cwd") or ".")
            with redirect_stdout(out), redirect_stderr(errors):
                self.returncode = self._run()
        finally:
            sys.stdin, sys.argv, sys.path[:], folder = outer
            os.chdir(folder)
        stdout, stderr = out.getvalue(), errors.getvalue()
        return (stdout, stderr) if self._is_text else (stdout.encode(), stderr.encode())

    def _run(self) -> int:
        try:
            runpy.run_path(self._command[0], run_name="__main__")
        except SystemExit as end:
            return end.code if isinstance(end.code, int) else int(end.code is not None)
        except Exception as error:
            sys.stderr.writelines(traceback.format_exception_only(error))
            return 1
        return 0

    def poll(self, timeout: object = None) -> int | None:
        return self.returncode

    wait = kill = terminate = poll

    def __enter__(self) -> "_ScriptRun":
        return self

    def __exit__(self, *_: object) -> None:
        pass


def _start_process(args: Any, *others: Any, **options: Any) -> Any:
    is_plain_line = isinstance(args, str) and not re.search(r"[|<>;&$'\"]", args)
    words = shlex.split(args) if is_plain_line else args if isinstance(args, list | tuple) else []
    match [str(word) for word in words if word != "-u"]:
        case [python, script, *rest] if _PYTHON.fullmatch(os.path.basename(python)):
            path = os.path.abspath(os.path.join(options.get("cwd") or "", script))
            is_piped = options.get("stdout") == subprocess.PIPE and options.get("stdin") in (
                None,
                subprocess.PIPE,
            )
            if is_piped and path.endswith(".py") and student_code.owns(path):
                return _ScriptRun(args, [path, *rest], options)
    return _REAL_PROCESS(args, *others, **options)


def _exec_with_name(source: Any, names: Any = None, local_names: Any = None) -> None:
    """The text of a student's file is compiled under that file's name."""
    if isinstance(source, str):
        for path in glob.glob(os.path.join(glob.escape(student_code.root()), "**", "*.py"), recursive=True):
            with suppress(UnicodeError), open(path, encoding="utf-8") as file:
                if file.read() == source:
                    source = compile(source, path, "exec", dont_inherit=True)
                    break
    if names is None:
        caller = sys._getframe(1)
        names, local_names = caller.f_globals, caller.f_locals if local_names is None else local_names
    exec(source, names, local_names)


@contextmanager
def scripts_in_process(test: Any) -> Iterator[None]:
    """Only while the test runs. What its file starts as it loads may be the data of a hidden test."""
    if module := getattr(test, "module", None):
        vars(module).setdefault("exec", _exec_with_name)
    vars(subprocess)["Popen"] = _start_process
    try:
        yield
    finally:
        vars(subprocess)["Popen"] = _REAL_PROCESS
