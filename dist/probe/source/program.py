"""The checked file's tree, and those of the student's modules that it imports."""

import ast
import os
from contextlib import suppress

from ..protocol import CellSource, Place
from ..runtime import student_code
from .cells import BrokenCell, Notebook
from .scopes import Scopes


class Program(Scopes):
    def __init__(self, file: str, cells: list[CellSource] | None) -> None:
        super().__init__()
        self.file = file
        self.is_notebook = cells is not None
        self.broken: list[BrokenCell] = []
        self._filenames: dict[ast.AST, str] = {}
        self._modules: dict[str, ast.Module | None] = {}
        if cells is None:
            self.tree = self._read(os.path.normpath(os.path.join(student_code.root(), file)))
        else:
            notebook = Notebook(file, cells)
            self.tree, self._filenames, self.broken = notebook.tree, notebook.filenames, notebook.broken
            self.add(self.tree)

    def _read(self, path: str) -> ast.Module:
        with open(path, "rb") as file:
            tree = ast.parse(file.read(), path)
        # Only the compiler objects to such things as `return` outside a function.
        compile(tree, path, "exec", dont_inherit=True)
        self._modules[path] = tree
        self._filenames.update(dict.fromkeys(tree.body, path))
        self.add(tree)
        return tree

    def module(self, dotted: str) -> ast.Module | None:
        """The student's own module of that name, beside the file or in a folder above it."""
        folders = self.file.split("/")[:-1]
        for depth in range(len(folders), -1, -1):
            stem = os.path.join(student_code.root(), *folders[:depth], *dotted.split("."))
            for path in (os.path.join(stem, "__init__.py"), f"{stem}.py"):
                if path not in self._modules:
                    self._modules[path] = None
                    with suppress(OSError, SyntaxError, ValueError):
                        self._read(path)
                if tree := self._modules[path]:
                    return tree
        return None

    def place(self, node: ast.AST) -> Place:
        for part in (node, *self.ancestors(node)):
            if part in self._filenames:
                return student_code.place(self._filenames[part], getattr(node, "lineno", 1))
        return {"file": self.file}
