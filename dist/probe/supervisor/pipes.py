"""Waits on pipes, on every platform."""

import sys
import time

if sys.platform == "win32":
    import _winapi
    import msvcrt

    def _has_news(fd: int) -> bool:
        try:
            return bool(_winapi.PeekNamedPipe(msvcrt.get_osfhandle(fd))[0])
        except OSError:
            return True

    def readable(fds: list[int], timeout: float) -> list[int]:
        until = time.monotonic() + timeout
        while not (ready := [fd for fd in fds if _has_news(fd)]) and time.monotonic() < until:
            time.sleep(0.001)
        return ready

else:
    import select

    def readable(fds: list[int], timeout: float) -> list[int]:
        return select.select(fds, [], [], timeout)[0]
