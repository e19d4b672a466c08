"""Finds the one function or class of the students' that a pytest target uses. It only reads code."""

import ast
import builtins
import re
from typing import Any

from probe.explain.tree import Definition


def _selected(body: list[ast.stmt], selector: list[str]) -> list[ast.stmt]:
    """Without the tests that `Class::test` leaves out. Fixtures and helpers stay, as any of them may run."""
    kept = []
    for statement in body:
        if selector and isinstance(statement, Definition):
            if statement.name == selector[0].partition("[")[0]:
                statement.body = _selected(statement.body, selector[1:])
            elif statement.name.lower().startswith("test"):
                continue
        kept.append(statement)
    return kept


def _known_in(nodes: list[ast.AST]) -> set[str]:
    known = set(dir(builtins))
    for node in nodes:
        match node:
            case ast.Name(name, ast.Store()) | ast.arg(name) | ast.FunctionDef(name) | ast.ClassDef(name):
                known.add(name)
            case ast.alias(name, other):
                known.add(other or name.partition(".")[0])
    return known


def _used(code: ast.Module, modules: dict[str, set[str]]) -> set[tuple[str, str]]:
    """Each module and name that the code uses. A module that is used as a whole has an empty name."""
    nodes = list(ast.walk(code))
    attributes = {node.value: node.attr for node in nodes if isinstance(node, ast.Attribute)}
    names = [node for node in nodes if isinstance(node, ast.Name)]
    known = _known_in(nodes)
    used: set[tuple[str, str]] = set()
    for node in nodes:
        if isinstance(node, ast.Import):
            for alias in (each for each in node.names if each.name in modules):
                uses = (name for name in names if name.id == (alias.asname or alias.name))
                used |= {(alias.name, attributes.get(name, "")) for name in uses}
        elif isinstance(node, ast.ImportFrom) and node.module in modules:
            imported = {alias.asname or alias.name: alias.name for alias in node.names}
            if "*" in imported:
                # Any name that neither Python nor the tests define may come from there.
                imported = {name.id: name.id for name in names if name.id not in known}
            used |= {(node.module, imported[name.id]) for name in names if name.id in imported}
    return used


def _defined_in(source: str) -> set[str]:
    """A starter need not be valid Python yet."""
    return set(re.findall(r"^(?:async +def|def|class) +(\w+)", source, re.MULTILINE))


def tested_name(tests: list[str], selector: list[str], scripts: dict[str, str]) -> tuple[str, str] | None:
    """`tests` are the test file and then each conftest.py. `scripts` has the students' code, by module."""
    modules = {module: _defined_in(source) for module, source in scripts.items()}
    try:
        target, *fixtures = (ast.parse(source).body for source in tests)
    except (SyntaxError, ValueError):
        return None
    bodies = [_selected(target, selector), *fixtures]
    used = [each for body in bodies for each in _used(ast.Module(body, []), modules)]
    return used[0] if len(set(used)) == 1 and used[0][1] in modules[used[0][0]] else None


def tested_names(request: dict[str, Any]) -> list[tuple[str, str] | None]:
    return [tested_name(each["tests"], each["selector"], request["scripts"]) for each in request["targets"]]
