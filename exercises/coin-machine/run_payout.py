"""Runs payout.py for your tests. You need not understand this file yet; leave it as it is."""

import contextlib
import io
import pathlib
import runpy


def lines_for(typed):
    """Return the lines that payout.py prints when this text is typed in."""
    program = pathlib.Path(__file__).with_name("payout.py")
    screen = io.StringIO()
    with contextlib.redirect_stdout(screen):
        runpy.run_path(str(program), {"input": lambda prompt: str(typed)})
    return screen.getvalue().splitlines()
