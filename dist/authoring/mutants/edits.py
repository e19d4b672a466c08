"""Lists the mutants of a solution, and variations of its checks. A unit is a script or a cell."""

import ast
import re
from collections.abc import Iterator
from typing import Any

from probe.diagnosis.edits import mutants_of
from probe.explain.tree import Function
from probe.source.magics import without_magics

from ..syntax import parse_or_nothing
from .variations import Variations

LEFT_ALONE = re.compile(r"#\s*pragma: no mutate")


def parts_of(body: list[ast.stmt], owner: str = "") -> Iterator[tuple[str, str, range]]:
    """Each statement of a module or class, and each signature: its scope, its fingerprint and its lines."""
    for node in body:
        if isinstance(node, ast.ClassDef):
            yield from parts_of(node.body, f"{owner}{node.name}.")
            continue
        lines = range(node.lineno, (node.end_lineno or node.lineno) + 1)
        scope = owner + node.name if isinstance(node, Function) else owner.rstrip(".")
        if isinstance(node, Function):
            yield scope, scope + ast.dump(node.args), range(node.lineno, node.body[0].lineno)
            lines = range(node.body[0].lineno, lines.stop)
        yield scope, scope + ast.dump(node), lines


def edits_in(source: str, handed_out: set[str]) -> list[dict[str, Any]]:
    """Code that the starter has already is not the students' work, and is left alone."""
    python = without_magics(source)
    lines = source.split("\n")
    scopes = {
        line: scope
        for scope, fingerprint, numbers in parts_of(parse_or_nothing(source).body)
        if fingerprint not in handed_out
        for line in numbers
        if lines[line - 1] == python.split("\n")[line - 1] and not LEFT_ALONE.search(lines[line - 1])
    }
    edits = [edit._replace(original=source) for edit in mutants_of(python, scopes)]
    return [
        {
            "line": edit.line,
            "scope": scopes.get(edit.line, ""),
            "before": edit.old_lines,
            "after": edit.new_lines,
            "source": edit.source,
        }
        for edit in edits
    ]


def analyse(request: dict[str, list[str]]) -> dict[str, Any]:
    units, starters, expressions = request["units"], request["starters"], request["expressions"]
    handed_out = {part[1] for starter in starters for part in parts_of(parse_or_nothing(starter).body)}
    variations = Variations([parse_or_nothing(unit) for unit in units])
    return {
        "edits": [edits_in(unit, handed_out) for unit in units],
        "variations": [variations.of(expression) for expression in expressions],
    }
