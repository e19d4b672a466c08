"""Compiles bytecode, which student code has no right to write later: FOLDER PART PARTS.

One process for each part takes half the time of compileall's pool, which hands out single files.
"""

import contextlib
import gc
import os
import py_compile
import sys
import warnings


def sources_in(environment: str) -> list[str]:
    sources: list[str] = []
    for folder, children, files in os.walk(os.path.join(environment, "Lib" if os.name == "nt" else "lib")):
        # Packages' own test suites are half of NumPy and pandas, and no exercise imports them.
        if "tests" in children:
            children.remove("tests")
        sources += (os.path.join(folder, name) for name in files if name.endswith(".py"))
    return sorted(sources)


if __name__ == "__main__":
    gc.disable()
    warnings.simplefilter("ignore")
    part, parts = map(int, sys.argv[2:])
    for source in sources_in(sys.argv[1])[part::parts]:
        # A file that does not compile is the package's own problem: importing it gives the real error.
        with contextlib.suppress(py_compile.PyCompileError, OSError):
            # The sources never change, but their dates may when a cache is unpacked.
            mode = py_compile.PycInvalidationMode.UNCHECKED_HASH
            py_compile.compile(source, doraise=True, invalidation_mode=mode)
