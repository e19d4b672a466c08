"""The fixed texts in the code of a recorded run, and what each is used for."""

import ast
from collections.abc import Iterator
from itertools import islice

from ..explain.tree import called_name
from ..protocol import FixedText
from ..runtime import student_code
from .outline import Statement
from .recorder import Recorder
from .workings import Workings, workings_of

_MOST_TEXTS, _LONGEST_TEXT = 400, 500
_WORDLESS_MODULES = ("math", "sys", "re", "random", "time", "typing", "statistics")
_MAKE_WORDS = ("open", "chr", "hex", "type", "eval", "strftime")


def _texts_in(statement: Statement, has_run: bool, workings: Workings) -> Iterator[FixedText]:
    keys, unseen = set[ast.AST](), set[ast.AST]()
    for part in statement.parts:
        match part:
            case ast.Subscript(_, key, ast.Store()):
                keys.add(key)
            case ast.Dict(names):
                keys.update(filter(None, names))
            case ast.Compare() | ast.Subscript(_, ast.Constant()):
                unseen.update(ast.walk(part.slice if isinstance(part, ast.Subscript) else part))
            case ast.FormattedValue(format_spec=ast.expr() as spec):
                unseen.update(ast.walk(spec))
    for part in statement.parts:
        if isinstance(part, ast.Constant) and isinstance(part.value, str) and part not in unseen:
            text: FixedText = {
                "place": student_code.place(statement.filename, statement.line),
                "text": part.value[:_LONGEST_TEXT],
                "role": "key" if part in keys else "text",
                "hasRun": has_run,
            }
            if not has_run and (working := workings.of_skipped(statement)):
                text["working"] = workings.listed(working)
            yield text


def fixed_texts(recorder: Recorder) -> list[FixedText] | None:
    """None if there are too many to list them all."""
    ran = {step.statement for step in recorder.record}
    statements = dict.fromkeys(each for outline in recorder.outlines.values() for each in outline.values())
    found = (
        text
        for statement in statements
        if not (isinstance(statement.node, ast.Expr) and isinstance(statement.node.value, ast.Constant))
        for text in _texts_in(statement, statement in ran, workings_of(recorder))
    )
    texts = list(islice(found, _MOST_TEXTS + 1))
    return texts if len(texts) <= _MOST_TEXTS else None


def may_have_other_words(recorder: Recorder) -> bool:
    """Whether the code can get words from a file, a library or their letters' numbers."""
    for statement in {each for outline in recorder.outlines.values() for each in outline.values()}:
        match statement.node:
            case ast.Import(names) if any(alias.name not in _WORDLESS_MODULES for alias in names):
                return True
            case ast.ImportFrom(module) if module not in _WORDLESS_MODULES:
                return True
        if any(isinstance(part, ast.Call) and called_name(part) in _MAKE_WORDS for part in statement.parts):
            return True
    return False
