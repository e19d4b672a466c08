"""Runs the shell line of a `command` check."""

import os
import subprocess

from ..protocol import CommandRequest, Reply
from ..runtime.attempt import Attempt


def run_command(request: CommandRequest) -> Reply:
    shell = "/bin/bash" if os.path.exists("/bin/bash") else None
    variables = {
        **os.environ,
        "PYTHONPATH": os.path.join(os.path.dirname(os.path.dirname(__file__)), "child_site"),
        "EXERCISE_CHECKER_SEED": str(request["seed"]),
    }
    with Attempt(sampled=False):
        code = subprocess.call(request["line"], shell=True, executable=shell, env=variables)
        return {"exit": code if code >= 0 else 128 - code}
    return {}
