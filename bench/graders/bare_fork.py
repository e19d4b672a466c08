"""The floor for a cohort: the libraries are imported once, and one fork runs each student's cells."""

import json
import os
import sys
from importlib import import_module
from pathlib import Path

for library in ("numpy", "pandas"):
    import_module(library)

for notebook in sorted(Path(sys.argv[1]).glob("*/*.ipynb")):
    if os.fork() == 0:
        names: dict[str, object] = {}
        for cell in json.loads(notebook.read_bytes())["cells"]:
            if cell["cell_type"] == "code":
                exec("".join(cell["source"]), names)
        os._exit(0)
    if os.wait()[1] != 0:
        sys.exit(f"{notebook} failed")
