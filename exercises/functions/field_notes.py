"""Functions for tidying up field measurements. README.md explains each one."""

METRES_PER_FOOT = 0.3048


def feet_to_metres(feet):  # Add the optional argument.
    """Return a length in metres."""
    raise NotImplementedError


def convert_all():  # Add the arguments.
    """Return a list of any number of lengths, in metres."""
    raise NotImplementedError


def describe_site(name):  # Accept any keyword arguments.
    """Return one line of text about a site."""
    raise NotImplementedError


def to_number(value):
    """Return the value as a float, or None if it is not a number."""
    raise NotImplementedError


def rounded(function):
    """Decorate a function so that its result is rounded to two decimals."""
    raise NotImplementedError


def flatten(items):
    """Yield the items of a nested list, one by one."""
    raise NotImplementedError


def valid_metres(readings):
    """Return a list of the readings that are not negative, in metres."""
    raise NotImplementedError
