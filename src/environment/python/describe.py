"""Prints what the checker needs to know of the interpreter that runs this file.

Interpreters that turn out to be too old run it too, so it keeps to the syntax of Python 3.7.
"""

from __future__ import annotations

import json
import os
import re
import site
import sys
import sysconfig


def name_and_version(record: str) -> tuple[str, str] | None:
    """Reads a distribution's header directly; `importlib.metadata` takes ten times as long."""
    for path in (os.path.join(record, "METADATA"), os.path.join(record, "PKG-INFO"), record):
        if os.path.isfile(path) and os.access(path, os.R_OK):
            with open(path, encoding="utf-8", errors="replace") as file:
                fields = dict(reversed(re.findall(r"^(Name|Version): *(\S+)", file.read(4096), re.M)))
            if len(fields) == 2:
                return re.sub(r"[-_.]+", "-", fields["Name"]).lower(), fields["Version"]
    return None


def packages() -> dict[str, str]:
    found: dict[str, str] = {}
    for folder in filter(os.path.isdir, sys.path):
        for entry in os.listdir(folder):
            if entry.endswith((".dist-info", ".egg-info")):
                distribution = name_and_version(os.path.join(folder, entry))
                if distribution:
                    found.setdefault(*distribution)
    return dict(sorted(found.items()))


def c_library() -> str | None:
    try:
        return os.confstr("CS_GNU_LIBC_VERSION")
    except (AttributeError, OSError, ValueError):
        return None


def pip() -> str | None:
    """A script that runs pip in any environment of this interpreter, and brings no other package along."""
    library = os.path.dirname(os.__file__)
    for folder in sys.path:
        runner = os.path.join(folder, "pip", "__pip-runner__.py")
        if os.path.isfile(runner):
            return runner
    for folder in (os.path.join(library, "ensurepip", "_bundled"), sysconfig.get_config_var("WHEEL_PKG_DIR")):
        for entry in os.listdir(folder) if folder and os.path.isdir(folder) else []:
            if entry.startswith("pip-") and entry.endswith(".whl"):
                return os.path.join(folder, entry, "pip")
    return None


if __name__ == "__main__":
    del sys.path[0]
    base = os.path.realpath(getattr(sys, "_base_executable", sys.executable))
    package_folders = [*site.getsitepackages(), site.getusersitepackages()]
    facts = {
        "python": sys.executable,
        "base": base,
        "implementation": sys.implementation.name,
        "version": ".".join(map(str, sys.version_info[:3])),
        "build": [base, sys.version, sysconfig.get_platform(), c_library()],
        "packages": packages(),
        "pip": pip(),
        "sources": [*sys.path, *package_folders, os.path.join(sys.prefix, "pyvenv.cfg")],
    }
    print("\n" + json.dumps(facts))
