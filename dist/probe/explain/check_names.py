"""Finds what the student meant by a name that only the check has."""

import sys
from types import FrameType, ModuleType

from ..names import own
from ..protocol import Meant
from ..runtime import student_code


def meant_by(name: str, frames: list[FrameType]) -> Meant:
    if name not in own.values:
        return {}
    value = own.values[name]
    # A comprehension or a lambda has a frame of its own, inside that of its function.
    frame = next((each for each in reversed(frames) if each.f_code.co_name[0] != "<"), None)
    if frame:
        code = frame.f_code
        parameters = code.co_varnames[: code.co_argcount + code.co_kwonlyargcount]
        if holders := [each for each in parameters if frame.f_locals.get(each, own) is value]:
            return {"parameters": holders}
    statement = _import_of(name, value)
    return {"importLine": statement} if statement else {}


def _import_of(name: str, value: object) -> str | None:
    if type(value) is ModuleType:
        return f"import {name}" if value.__name__ == name else f"import {value.__name__} as {name}"
    home = vars(value).get("__module__") if isinstance(value, type) else getattr(value, "__module__", None)
    # The shortest way to it is the public one.
    for module_name in (str(home).partition(".")[0], str(home), "math"):
        module = sys.modules.get(module_name)
        if module and not student_code.owns_module(module) and vars(module).get(name) is value:
            return f"from {module_name} import {name}"
    return None
