"""Turns NumPy's own types into those that Python has."""

import sys
from typing import Any

from .library_values import is_a

_NAN = float("nan")


def is_float32(array: Any) -> bool:
    return (array.dtype.kind, array.itemsize) in (("f", 4), ("c", 8))


def plain_array(array: Any) -> Any:
    """An array whose `tolist()` gives the numbers, dates and gaps that it stands for."""
    numpy = sys.modules["numpy"]
    kind = array.dtype.kind
    if is_a(array, "numpy.ma", "MaskedArray"):
        return plain_array((array if kind == "f" else array.astype(object)).filled(_NAN))
    array = numpy.asarray(array)
    if kind == "m":
        return plain_array(array / numpy.timedelta64(1, "s"))
    if kind == "M":
        is_date = numpy.datetime_data(array.dtype)[0] in ("Y", "M", "W", "D")
        moments = array.astype("datetime64[D]" if is_date else "datetime64[us]").astype(object)
        return numpy.where(numpy.isnat(array), _NAN, moments)
    if kind != "f" or array.itemsize == 8:
        return array
    # A float32 counts as the number it prints as: 0.1, not 0.10000000149.
    printed = array.astype(str).astype(float)
    # A float16 prints 32768 as 32770.
    return numpy.where(array == array.round(), array, printed) if array.itemsize == 2 else printed
