"""Compiles an environment's bytecode, which student code has no right to write later."""

import compileall
import gc
import os
import py_compile
import re
import sys
import warnings

if __name__ == "__main__":
    gc.disable()
    warnings.simplefilter("ignore")
    library = os.path.join(sys.argv[1], "Lib" if os.name == "nt" else "lib")
    # Packages' own test suites are over half of NumPy and pandas, and no exercise imports them.
    test_suites = re.compile(re.escape(library) + r".*[\\/]tests[\\/]")
    # A file that does not compile is the package's affair: importing it gives the real error.
    compileall.compile_dir(
        library,
        rx=test_suites,
        quiet=2,
        workers=0,
        # The sources never change, but their dates may when a cache is unpacked.
        invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH,
    )
