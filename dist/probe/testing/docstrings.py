"""The `docstrings` operation: finds the student's docstrings that have examples."""

import doctest
import inspect
import sys
from contextlib import suppress
from typing import Any

from ..operations import evaluation
from ..protocol import Docstring, DocstringsRequest, Reply
from ..runtime import student_code
from ..runtime.attempt import Attempt
from ..values import callee


class _TextOnly(doctest.DocTestParser):
    """The checker reads the examples, and says what is wrong with one that cannot be read."""

    def get_examples(self, string: str, name: str = "") -> list[doctest.Example]:
        return []


def find_docstrings(request: DocstringsRequest) -> Reply:
    reply: Reply = {}
    module = sys.modules.get(evaluation.names.get("__name__", ""))
    evaluation.set_up({})
    # doctest asks for the file of a class, and a notebook has none.
    evaluation.names.setdefault("__file__", "<notebook>")
    with Attempt(sampled=False) as attempt:
        name = request.get("in", "")
        scope = evaluation.execute(evaluation.compile_check(name, "eval")) if name else module
        if name and (found := callee.find(name, (), evaluation.names)):
            reply["callee"] = found
        tests = doctest.DocTestFinder(parser=_TextOnly()).find(scope, name, module, globs={})
        reply["docstrings"] = [
            _describe(test.name.lstrip("."), test.docstring)
            for test in tests
            if test.docstring and ">>>" in test.docstring and _is_students(scope)
        ]
    return {**reply, **attempt.failure()}


def _is_students(scope: Any) -> bool:
    """`from statistics import mean` brings a docstring that the student did not write."""
    home = inspect.getmodule(getattr(scope, "fget", scope))
    return student_code.owns_module(home)


def _describe(name: str, text: str) -> Docstring:
    described: Docstring = {"name": name or evaluation.names["__name__"], "text": text}
    with suppress(Exception):
        if found := callee.find(name, (), evaluation.names):
            described["place"] = found["place"]
    return described
