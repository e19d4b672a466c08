"""The names that belong to the running check, and that the student's code cannot see."""

import builtins
from types import SimpleNamespace
from typing import Any

# Functions and comprehensions in a check reach its names through this built-in name.
BUILTIN_NAME = "__check_names__"

# As attributes, which a pattern of `match` accepts too.
_holder = SimpleNamespace()
values: dict[str, Any] = vars(_holder)
# Those that are not bound yet too.
private: set[str] = set()


def reset() -> None:
    values.clear()
    private.clear()
    vars(builtins)[BUILTIN_NAME] = _holder
