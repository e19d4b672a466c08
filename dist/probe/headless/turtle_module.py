"""Runs the standard library's `turtle` on the widgets of `fake_tk`."""

import sys
from collections.abc import Callable
from types import ModuleType
from typing import Any

from . import fake_tk


def load(
    turtle: Any, execute: Callable[[ModuleType], None], on_screen: list[Callable[[object], None]]
) -> None:
    # Only `turtle` gets the replacement. The student's own `import tkinter` finds the real one, if any.
    real = {name: sys.modules[name] for name in ["tkinter"] if name in sys.modules}
    sys.modules["tkinter"] = fake_tk
    try:
        execute(turtle)
    finally:
        del sys.modules["tkinter"]
        sys.modules.update(real)

    start_screen, close_screen = turtle.TurtleScreenBase.__init__, turtle._Screen._destroy

    def start(screen: object, canvas: object) -> None:
        start_screen(screen, canvas)
        for listener in on_screen:
            listener(screen)

    def close(screen: object) -> None:
        """After a `bye()` in the student's file, the checks must still be able to draw."""
        close_screen(screen)
        turtle.TurtleScreen._RUNNING = True

    turtle.TurtleScreenBase.__init__, turtle._Screen._destroy = start, close
    # Nobody watches the animation, and it takes most of the time.
    turtle.RawTurtle._update = lambda _: None
