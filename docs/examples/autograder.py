"""Grades a Classroom 50 submission with exercise-checker.

Put this file in CLASSROOM/autograders/ASSIGNMENT/, beside exercise.yml and the files that it names.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

REPOSITORY = "https://github.com/OWNER/exercise-checker"
RELEASE = "v1.2.0"

here = Path(__file__).resolve().parent
submission = Path.cwd()
result = submission / "result.json"
feedback = submission / "release-body.md"

# A file or link that the student committed must not be taken for the result.
result.unlink(missing_ok=True)
feedback.unlink(missing_ok=True)

with tempfile.TemporaryDirectory() as checker:
    clone = ["git", "-c", "advice.detachedHead=false", "clone", "--quiet", "--depth=1"]
    subprocess.run([*clone, "--branch", RELEASE, REPOSITORY, checker], cwd=here, check=True)
    check = ["node", f"{checker}/dist/cli/index.js", "check", str(submission)]
    options = {
        "--manifest": here / "exercise.yml",
        "--classroom50": result,
        "--markdown": feedback,
    }
    # The checker picks a Python that fits the manifest. This script's own is one of those that it tries.
    variables = {**os.environ, "EXERCISE_CHECKER_LAUNCHER_PYTHON": sys.executable}
    flags = [f"{flag}={value}" for flag, value in options.items()]
    code = subprocess.call([*check, *flags], cwd=here, env=variables)

# A failed check is a grade. Anything else is a fault, which must not be recorded as one.
sys.exit(0 if code in (0, 1) and result.exists() else 1)
