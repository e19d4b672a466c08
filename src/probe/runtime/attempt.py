"""The one way in which student code is entered."""

from types import TracebackType

from ..values import exceptions
from ..wire import Message
from . import interruption, sampler


class Attempt:
    """A block of student code: interruptible, sampled, and with whatever it raises caught."""

    def __init__(self, sampled: bool = True) -> None:
        self._sampled = sampled
        self.error: BaseException | None = None

    def __enter__(self) -> "Attempt":
        if self._sampled:
            sampler.start()
        interruption.allow(True)
        return self

    def __exit__(self, _: object, error: BaseException | None, __: TracebackType | None) -> bool:
        interruption.allow(False)
        sampler.stop()
        self.error = error
        return True

    def failure(self) -> Message:
        """The reply's fields for the exception, if there was one."""
        return {} if self.error is None else {"raised": exceptions.describe(self.error)}
