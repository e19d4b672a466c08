"""What Windows has in place of process groups and signals."""

import sys

if sys.platform == "win32":
    import _overlapped
    import _winapi
    import ctypes
    import struct
    from ctypes import wintypes

    CREATE_SUSPENDED = 4
    _PROCESS_LIST, _EXTENDED_LIMITS = 3, 9
    _KILL_ON_CLOSE, _NO_CRASH_DIALOG = 0x2000, 0x400
    _QUERY_PROCESS = 0x1000
    _MOST_LISTED = 256
    _POINTER = struct.calcsize("P")

    _kernel = ctypes.WinDLL("kernel32")
    _kernel.CreateJobObjectW.restype = _kernel.OpenProcess.restype = wintypes.HANDLE

    class Job:
        """A process and all that it starts. They end with this process too, however it ends."""

        def __init__(self, suspended_pid: int) -> None:
            self._handle = wintypes.HANDLE(_kernel.CreateJobObjectW(None, None))
            limits = struct.pack("16xI", _KILL_ON_CLOSE | _NO_CRASH_DIALOG).ljust(80 + 8 * _POINTER, b"\0")
            _kernel.SetInformationJobObject(self._handle, _EXTENDED_LIMITS, limits, len(limits))
            process = wintypes.HANDLE(_kernel.OpenProcess(_winapi.PROCESS_ALL_ACCESS, False, suspended_pid))
            _kernel.AssignProcessToJobObject(self._handle, process)
            ctypes.WinDLL("ntdll").NtResumeProcess(process)
            _kernel.CloseHandle(process)

        def pids(self) -> list[int]:
            listing = ctypes.create_string_buffer(8 + _MOST_LISTED * _POINTER)
            _kernel.QueryInformationJobObject(self._handle, _PROCESS_LIST, listing, len(listing), None)
            (count,) = struct.unpack_from("I", listing, 4)
            return list(struct.unpack_from(f"{count}P", listing, 8))

        def resident_bytes(self) -> int:
            return sum(map(_resident_bytes, self.pids()))

        def kill(self) -> None:
            _kernel.TerminateJobObject(self._handle, 1)

        def close(self) -> None:
            _kernel.CloseHandle(self._handle)

    def _resident_bytes(pid: int) -> int:
        process = wintypes.HANDLE(_kernel.OpenProcess(_QUERY_PROCESS, False, pid))
        counters = ctypes.create_string_buffer(8 + 8 * _POINTER)
        _kernel.K32GetProcessMemoryInfo(process, counters, len(counters))
        _kernel.CloseHandle(process)
        working_set: int = struct.unpack_from("P", counters, 8 + _POINTER)[0]
        return working_set

    class Event:
        """The student's process inherits it, and is interrupted when it is set."""

        def __init__(self) -> None:
            self.handle: int = _overlapped.CreateEvent(None, False, False, None)

        def set(self) -> None:
            _overlapped.SetEvent(self.handle)

        def close(self) -> None:
            _winapi.CloseHandle(self.handle)
