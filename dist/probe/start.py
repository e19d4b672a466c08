"""Starts the probe: `start.py worker SETTINGS`, or `start.py session SETTINGS` where there is no fork."""

import sys

# Under this name the package cannot collide with a student's own `probe.py`.
PACKAGE = "_exercise_probe"


def main() -> None:
    startup_modules = frozenset(sys.modules)
    folder = sys.path.pop(0)

    import gc
    import json
    from importlib import import_module
    from types import ModuleType

    # Importing makes no garbage worth finding.
    gc.disable()
    package = sys.modules[PACKAGE] = ModuleType(PACKAGE)
    package.__path__ = [folder]
    import_module(f"{PACKAGE}.runtime.imports").startup_modules.update(startup_modules)
    role = {"worker": "supervisor.worker", "session": "session"}[sys.argv[1]]
    module = import_module(f"{PACKAGE}.{role}")
    gc.enable()
    module.main(json.loads(sys.argv[2]))


if __name__ == "__main__":
    main()
