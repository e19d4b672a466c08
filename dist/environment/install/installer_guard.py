"""Runs an installer so that it can neither outlive the checker nor find its token: SHIELD PROGRAM ARGUMENT...

It prints `guard PID` on a line. When that process is signalled, or the checker dies, the
installer is killed together with the build scripts that it started.
"""

import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import suppress


def run_shielded(command: list[str], keep_out: list[str], cache: str) -> int:
    sys.path.insert(0, os.path.dirname(os.path.dirname(os.path.dirname(__file__))))
    from probe.confinement import shield

    # Only folders that exist beforehand can be opened up.
    for folder in (cache, os.environ.get("UV_CACHE_DIR", cache)):
        with suppress(OSError):
            os.makedirs(folder, exist_ok=True)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as temporary:
        os.environ["TMPDIR"] = temporary
        shield([os.path.realpath(path) for path in keep_out if os.path.exists(path)], [cache, temporary])
        return run(command)


def run(command: list[str]) -> int:
    checker = os.getppid()
    if sys.platform == "win32":
        from probe.supervisor import windows

        # Windows ends the guard without a signal. The job then ends all that the guard started.
        installer = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, creationflags=windows.CREATE_SUSPENDED
        )
        job = windows.Job(installer.pid)
    else:
        installer = subprocess.Popen(command, stdin=subprocess.DEVNULL, start_new_session=True)

    def kill(*_: object) -> None:
        if sys.platform == "win32":
            job.kill()
        else:
            os.killpg(installer.pid, signal.SIGKILL)

    def kill_when_orphaned() -> None:
        while os.getppid() == checker:
            time.sleep(0.2)
        kill()

    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        signal.signal(getattr(signal, name, signal.SIGTERM), kill)
    threading.Thread(target=kill_when_orphaned, daemon=True).start()
    print(f"guard {os.getpid()}", flush=True)
    return installer.wait()


if __name__ == "__main__":
    settings = json.loads(sys.argv[1])
    sys.exit(1 if run_shielded(sys.argv[2:], settings["keepOut"], settings["cache"]) else 0)
