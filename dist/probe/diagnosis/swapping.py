"""Puts an edited function or file in the place of the real one, which is far cheaper than a fresh trial."""

import ast
import gc
import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import lru_cache
from pathlib import Path
from types import CodeType, FunctionType
from typing import Any, NamedTuple

from ..runtime import student_code
from . import rewind
from .edits.code import Code, Edit, Function

_MOST_OBJECTS = 3000


class _Definition(NamedTuple):
    """A function or method that is in no other function. The offsets are those of its `def`, body and end."""

    name: str
    first_line: int
    heading: str
    start: int
    body: int
    end: int


@lru_cache(4)
def _definitions(source: str) -> list[_Definition]:
    code, found = Code(source), []
    for node in code.nodes:
        if isinstance(node, Function) and code.scope(node) is code.tree:
            parent, indentation = code.parents[node], code.indentation(node.lineno)
            block = f"class {parent.name}" if isinstance(parent, ast.ClassDef) else "if 1"
            heading = f"{block}:\n{indentation}" if indentation else ""
            first_line = min(each.lineno for each in (node, *node.decorator_list))
            body = max(code.start(node.body[0]) - node.body[0].col_offset, code.start(node) + 1)
            end = (code.source + "\n").index("\n", code.end(node))
            found.append(_Definition(node.name, first_line, heading, code.start(node), body, end))
    return found


def _codes_in(code: CodeType) -> Iterator[CodeType]:
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield inner
            yield from _codes_in(inner)


def loaded_functions() -> list[FunctionType]:
    """Those of earlier trials are frozen, so the collector does not list them."""
    functions = (each for each in gc.get_objects() if type(each) is FunctionType)
    return [each for each in functions if student_code.owns(each.__code__.co_filename)]


class Swap(NamedTuple):
    made: AbstractContextManager[None]
    # What has to be compiled for it.
    text: str

    @property
    def size(self) -> int:
        return len(re.sub(r'(?s)""".*?"""|#[^\n]*|\s', "", self.text))


@contextmanager
def _with_code(function: FunctionType, code: CodeType) -> Iterator[None]:
    original, function.__code__ = function.__code__, code
    try:
        yield
    finally:
        function.__code__ = original


@contextmanager
def _with_text(path: Path, text: str) -> Iterator[None]:
    original = path.read_bytes()
    path.write_bytes(text.encode())
    try:
        yield
    finally:
        path.write_bytes(original)


def file_swap(filename: str, edit: Edit) -> Swap:
    """For a file that the test itself loads."""
    return Swap(_with_text(Path(student_code.root(), filename), edit.source), edit.source)


def function_swap(filename: str, edit: Edit, functions: list[FunctionType]) -> Swap | None:
    """None unless the edit is within the body of one of these. Raises if it does not compile."""
    source = edit.original
    own = next(
        (each for each in _definitions(source) if each.body <= edit.start <= edit.end <= each.end), None
    )
    loaded = [
        each
        for each in functions
        if own and (each.__code__.co_filename, each.__code__.co_firstlineno) == (filename, own.first_line)
    ]
    if not own or len(loaded) != 1:
        return None
    text = own.heading + source[own.start : edit.start] + edit.replacement + source[edit.end : own.end]
    compiled = compile(text, filename, "exec", dont_inherit=True)
    code = next(each for each in _codes_in(compiled) if each.co_name == own.name)
    if code.co_freevars != loaded[0].__code__.co_freevars:
        return None
    return Swap(_with_code(loaded[0], code), text)


class LoadedState:
    """What the loaded files hold, such as a global list or a counter in a class. A run may change it."""

    def __init__(self, others: Iterable[object]) -> None:
        modules = rewind.students_modules()
        self._containers: list[tuple[Any, Any]] = []
        self._classes: list[tuple[type, dict[str, object]]] = []
        waiting: list[Any] = [*others, *(vars(sys.modules[name]) for name in modules)]
        seen: set[int] = set()
        while waiting and len(seen) < _MOST_OBJECTS:
            value = waiting.pop()
            kind = type(value)
            if id(value) in seen:
                continue
            seen.add(id(value))
            if kind in (list, set, tuple):
                waiting += value
            elif kind in (dict, defaultdict):
                waiting += (each for key, each in value.items() if key != "__builtins__")
            elif kind is FunctionType:
                waiting += value.__defaults__ or ()
            elif isinstance(value, type) and value.__module__ in modules:
                self._classes.append((value, dict(vars(value))))
                waiting += vars(value).values()
            elif kind.__module__ in modules:
                waiting.append(getattr(value, "__dict__", None))
            if kind in (list, set, dict, defaultdict):
                self._containers.append((value, value.copy()))

    def restore(self) -> None:
        for container, content in self._containers:
            container.clear()
            (container.extend if type(container) is list else container.update)(content)
        for kind, attributes in self._classes:
            for name, value in attributes.items():
                if vars(kind).get(name) is not value:
                    setattr(kind, name, value)
