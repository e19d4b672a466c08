"""Lists where the student's code defines each name, for a name that Python could not find."""

import ast
from collections.abc import Iterator
from types import FrameType
from typing import Literal

from ..protocol import Binding
from ..runtime import student_code
from .tree import Definition, Function, last_name, parsed

_MOST_BINDINGS = 1000


def _walk(parent: ast.AST, owner: Definition | None = None) -> Iterator[tuple[ast.AST, Definition | None]]:
    for node in ast.iter_child_nodes(parent):
        yield node, owner
        yield from _walk(node, node if isinstance(node, Definition) else owner)


def _binding(node: ast.AST, filename: str) -> Binding | None:
    kind: Literal["definition", "variable", "parameter", "attribute"]
    match node:
        case ast.FunctionDef(name) | ast.AsyncFunctionDef(name) | ast.ClassDef(name):
            kind = "definition"
        case ast.Name(name, ast.Store()):
            kind = "variable"
        case ast.arg(name):
            kind = "parameter"
        case ast.Attribute(ast.Name("self"), name, ast.Store()):
            kind = "attribute"
        case _:
            return None
    return {"name": name, "kind": kind, "place": student_code.place(filename, node.lineno)}


def bindings(running: list[FrameType]) -> list[Binding]:
    """The last one of each name in each function, class or file."""
    found: dict[tuple[str, str, Definition | None], Binding] = {}
    # For each name, the files that use it, and whether another function or class does.
    uses: dict[str, set[tuple[str, bool]]] = {}
    for filename in student_code.loaded_files(running):
        file, shared = student_code.place(filename, 1)["file"], set[tuple[str, Definition | None]]()
        for node, owner in _walk(parsed(filename)):
            if isinstance(node, ast.Global):
                shared |= {(name, owner) for name in node.names}
            elif binding := _binding(node, filename):
                if owner and (binding["name"], owner) not in shared:
                    binding["owner"] = {"name": owner.name, "isFunction": isinstance(owner, Function)}
                found[file, binding["name"] + binding["kind"], owner] = binding
            elif name := node.name if isinstance(node, ast.alias) else last_name(node):
                uses.setdefault(name, set()).add((file, owner is not None and owner.name != name))
    for (file, _, _), binding in found.items():
        used = uses.get(binding["name"], set())
        if any(other != file for other, _ in used):
            binding["usedIn"] = "other-file"
        elif any(is_in_function for _, is_in_function in used):
            binding["usedIn"] = "function"
    return [*found.values()][:_MOST_BINDINGS]
