"""A `def` that takes a name which is in use, as when a cell is copied and its function is not renamed."""

import ast
from collections.abc import Iterator
from types import FrameType, FunctionType

from ...runtime import student_code
from ..edits.code import Code, Edit
from ..outline import Statement
from .sighting import Sighting


def defined_again(statement: Statement, frame: FrameType) -> Iterator[Sighting]:
    node = statement.node
    if not isinstance(node, ast.FunctionDef) or statement.parent or node.name not in frame.f_globals:
        return
    earlier = frame.f_globals[node.name]
    # After `from math import *`, the library's `factorial` would pass in place of the student's.
    is_own = type(earlier) is FunctionType and student_code.owns(earlier.__code__.co_filename)
    if callable(earlier) and not (is_own and earlier.__globals__ is frame.f_globals):
        return

    def renamed(code: Code) -> list[Edit]:
        end = code.source.index(node.name, code.start(node) + len("def")) + len(node.name)
        return [code.splice("defined-again", node, end, end, "_2")._replace(part=node.name)]

    yield Sighting("defined-again", node, [node.name], renamed, may_be_meant=True)
