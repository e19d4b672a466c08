"""Functions for tidying up field measurements. README.md explains each one."""

from functools import wraps

METRES_PER_FOOT = 0.3048


def feet_to_metres(feet, factor=METRES_PER_FOOT):
    """Return a length in metres."""
    return feet * factor


def convert_all(*lengths, factor=METRES_PER_FOOT):
    """Return a list of any number of lengths, in metres."""
    return [feet_to_metres(length, factor) for length in lengths]


def describe_site(name, **details):
    """Return one line of text about a site."""
    parts = [f"{key}={value}" for key, value in details.items()]
    return ", ".join([name, *parts])


def to_number(value):
    """Return the value as a float, or None if it is not a number."""
    try:
        return float(value)
    except ValueError:
        return None


def rounded(function):
    """Decorate a function so that its result is rounded to two decimals."""

    @wraps(function)
    def wrapper(*args, **kwargs):
        return round(function(*args, **kwargs), 2)

    return wrapper


def flatten(items):
    """Yield the items of a nested list, one by one."""
    for item in items:
        if isinstance(item, list):
            yield from flatten(item)
        else:
            yield item


def valid_metres(readings):
    """Return a list of the readings that are not negative, in metres."""
    valid = filter(lambda feet: feet >= 0, readings)
    return list(map(feet_to_metres, valid))
