"""Points `doctest.testmod()` at the student's file when that was imported, and so is not `__main__`."""

import sys
from functools import wraps
from types import ModuleType
from typing import Any

from ..operations import evaluation
from ..runtime import imports, student_code


def install() -> None:
    imports.when_imported("doctest", _adjust)


def _main_module() -> ModuleType | None:
    """What would be `__main__` if the student had started the file. `None` leaves the choice to doctest."""
    if student_code.owns(getattr(sys.modules.get("__main__"), "__file__", "")):
        return None
    frame = student_code.innermost(sys._getframe())
    is_loaded = "__name__" in evaluation.names
    names = frame.f_globals if frame and not is_loaded else evaluation.names
    return sys.modules.get(names.get("__name__", ""))


def _adjust(doctest: Any) -> None:
    original = doctest.testmod

    @wraps(original)
    def testmod(m: ModuleType | None = None, *arguments: object, **options: object) -> object:
        return original(m or _main_module(), *arguments, **options)

    doctest.testmod = testmod
