"""The one way in which student code is entered."""

from types import TracebackType

from ..names import own
from ..protocol import Reply
from ..values import exceptions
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

    def failure(self) -> Reply:
        """The reply's fields for the exception, if there was one."""
        if self.error is None:
            return {}
        raised = exceptions.describe(self.error)
        if (
            raised["type"] == "NameError"
            and raised["origin"] == "student"
            and raised.get("name") in own.private
        ):
            raised["isCheckName"] = True
        return {"raised": raised}
