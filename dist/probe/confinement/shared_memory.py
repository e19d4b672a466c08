"""Makes /dev/shm a part of the scratch folder, where the system allows a mount namespace."""

import os

from . import kernel

_NEW_MOUNTS, _NEW_USERS = 0x20000, 0x10000000
_BIND, _RECURSIVE, _PRIVATE = 0x1000, 0x4000, 0x40000


def make_private(folder: str) -> None:
    user, group = os.geteuid(), os.getegid()
    kernel.call("unshare", _NEW_MOUNTS if user == 0 else _NEW_MOUNTS | _NEW_USERS)
    if user != 0:
        for name, text in (
            ("setgroups", "deny"),
            ("uid_map", f"{user} {user} 1"),
            ("gid_map", f"{group} {group} 1"),
        ):
            with open(f"/proc/self/{name}", "w") as file:
                file.write(text)
    kernel.call("mount", None, b"/", None, _RECURSIVE | _PRIVATE, None)
    kernel.call("mount", os.fsencode(folder), b"/dev/shm", None, _BIND, None)
