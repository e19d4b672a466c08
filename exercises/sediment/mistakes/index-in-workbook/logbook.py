"""A decorator that keeps a record of calls."""

import logging
from functools import wraps

logger = logging.getLogger("sediment")


def logged(function):
    """Decorate a function so that the start and the end of each call are logged."""

    @wraps(function)
    def wrapper(*args, **kwargs):
        logger.info("start %s", function.__name__)
        result = function(*args, **kwargs)
        logger.info("end %s", function.__name__)
        return result

    return wrapper
