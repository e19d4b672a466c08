"""A decorator that keeps a record of calls."""

import logging

logger = logging.getLogger("sediment")


def logged(function):
    """Decorate a function so that the start and the end of each call are logged."""
    raise NotImplementedError
