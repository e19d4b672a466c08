"""Writes the keys of a dictionary as text."""

from typing import Any

from .library_values import is_a


def key_text(key: Any) -> str:
    """Recordings hold these spellings, so they must not change."""
    if is_a(key, "numpy", "number", "bool_") and not is_a(key, "numpy", "timedelta64"):
        key = key.item()
    if isinstance(key, str):
        return str.__str__(key)
    if key is None or isinstance(key, bool):
        return {None: "null", True: "true", False: "false"}[key]
    if isinstance(key, tuple):
        return str(tuple(part.item() if is_a(part, "numpy", "generic") else part for part in key))
    return str(key.isoformat() if is_a(key, "datetime", "date", "time") else key)
