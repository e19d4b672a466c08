"""Recognises an exception that came from trying to use the network while it is blocked."""

import _socket

_LONGEST_CHAIN = 10


def is_blocked() -> bool:
    try:
        _socket.socket(_socket.AF_INET).close()
    except PermissionError:
        return True
    return False


def was_used(error: BaseException | None) -> bool:
    """Libraries wrap the system's refusal in exceptions of their own."""
    for _ in range(_LONGEST_CHAIN):
        if error is None:
            break
        if isinstance(error, _socket.gaierror):
            return True
        if isinstance(error, PermissionError) and error.filename is None and _is_in_network_code(error):
            return True
        error = error.__cause__ or error.__context__
    return False


def _is_in_network_code(error: BaseException) -> bool:
    link = error.__traceback__
    while link and link.tb_next:
        link = link.tb_next
    return link is not None and link.tb_frame.f_globals.get("__name__") == "socket"
