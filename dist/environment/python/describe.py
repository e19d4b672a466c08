"""Prints what the checker needs to know of the interpreter that runs this file.

Interpreters that turn out to be too old run it too, so it keeps to the syntax of Python 3.7.
"""

from __future__ import annotations

import csv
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


def records() -> list[str]:
    return [
        os.path.join(folder, entry)
        for folder in filter(os.path.isdir, sys.path)
        for entry in os.listdir(folder)
        if entry.endswith((".dist-info", ".egg-info"))
    ]


def packages() -> dict[str, str]:
    found: dict[str, str] = {}
    for distribution in filter(None, map(name_and_version, records())):
        found.setdefault(*distribution)
    return dict(sorted(found.items()))


def data_files(record: str) -> list[str]:
    """The files that a distribution installed outside the import path, such as in `share/`."""
    try:
        with open(os.path.join(record, "RECORD"), encoding="utf-8", errors="replace") as file:
            rows = list(csv.reader(line for line in file if line.startswith(("../", '"../'))))
    except OSError:
        return []
    return [os.path.normpath(os.path.join(os.path.dirname(record), row[0])) for row in rows]


def package_files() -> list[str]:
    """What packages own outside the import path. A folder is listed only if it holds nothing else."""
    owned = {path for record in records() for path in data_files(record) if os.path.exists(path)}
    folders = {os.path.dirname(path) for path in owned}
    while folders:
        folder = max(folders, key=len)
        folders.remove(folder)
        inside = (
            {os.path.join(folder, name) for name in os.listdir(folder)}
            if os.access(folder, os.R_OK)
            else None
        )
        if inside and inside <= owned:
            owned = (owned - inside) | {folder}
            folders.add(os.path.dirname(folder))
    # setuptools finds the packages of an editable install through such a module.
    finders = [module for name, module in sys.modules.items() if name.startswith("__editable__")]
    editable = {path for finder in finders for path in getattr(finder, "MAPPING", {}).values()}
    return sorted(owned | editable | {path + ".py" for path in editable})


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
        "packageFiles": package_files() if sys.platform == "linux" else [],
        "pip": pip(),
        "sources": [*sys.path, *package_folders, os.path.join(sys.prefix, "pyvenv.cfg")],
    }
    print("\n" + json.dumps(facts))
