"""Starts exercise-checker from Python. In a notebook: `%load_ext exercise_checker`, then `%check`."""

from typing import Any


def load_ipython_extension(shell: Any) -> None:
    from .magic import CheckMagic

    CheckMagic(shell).register()
