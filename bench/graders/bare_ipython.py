"""Runs a notebook's cells and then some assertions, with no kernel, isolation or feedback."""

import json
import sys
from pathlib import Path

from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

notebook, assertions = (json.loads(Path(name).read_bytes()) for name in sys.argv[1:])
shell = InteractiveShell.instance(config=Config({"HistoryManager": {"enabled": False}}))
for cell in notebook["cells"]:
    if cell["cell_type"] == "code":
        shell.run_cell(cell["source"]).raise_error()

passed = 0
for assertion in assertions:
    try:
        exec(assertion, shell.user_ns)
    except AssertionError:
        continue
    passed += 1
print(passed, "passed")
