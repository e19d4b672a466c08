"""Grades a Classroom 50 submission with exercise-checker.

Put this file in CLASSROOM/autograders/ASSIGNMENT/, beside exercise.yml and the files that it names.
"""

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

# `python -m` looks for modules in the current folder first, so that must never be the student's.
with tempfile.TemporaryDirectory() as checker:
    install = [sys.executable, "-m", "pip", "install", "--quiet", "--target", checker]
    subprocess.run([*install, f"git+{REPOSITORY}@{RELEASE}"], cwd=checker, check=True)
    check = [sys.executable, "-m", "exercise_checker", "check", str(submission)]
    options = {
        "--manifest": here / "exercise.yml",
        "--classroom50": result,
        "--markdown": feedback,
    }
    flags = [f"{flag}={value}" for flag, value in options.items()]
    code = subprocess.call([*check, *flags], cwd=checker)

# A failed check is a grade. Anything else is a fault, which must not be recorded as one.
sys.exit(0 if code in (0, 1) and result.exists() else 1)
