"""Keeps a student's tests from telling right and wrong versions apart by reading their files."""

import os

from ..runtime import student_code

_LOADER = """\
# The checker runs one of the exercise's versions from here. Test what it does, not how it is written.
exec(compile(__import__("importlib.machinery").machinery.SourceFileLoader("", "").get_data({stored!r}), \
{path!r}, "exec", dont_inherit=True))
"""


def hide_sources(files: list[str], home: str) -> None:
    """Leaves the same text in each file for every version. It can be imported, or run as a script."""
    for file in files:
        path, stored = os.path.join(student_code.root(), file), os.path.join(home, ".version", file)
        os.makedirs(os.path.dirname(stored), exist_ok=True)
        os.replace(path, stored)
        with open(path, "w", encoding="utf-8") as loader:
            loader.write(_LOADER.format(stored=stored, path=os.path.normpath(path)))
