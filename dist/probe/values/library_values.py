"""Finds the data in the objects of installed libraries, by the conventions that libraries share."""

import sys
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from math import prod
from typing import Any

from ..runtime import imports, student_code

UNKNOWN = object()
_COLUMN_LISTS = ("colnames", "column_names", "columns")
_CONVERSIONS = ("tolist", "to_list", "as_py", "isoformat")


def is_a(value: object, module: str, *classes: str) -> bool:
    """A value of a library that is not loaded cannot exist, so nothing is ever imported."""
    # A check that fixes the date may have put classes of its own into `datetime`.
    namespace = getattr(sys.modules.get("_datetime" if module == "datetime" else module), "__dict__", {})
    return any(name in namespace and isinstance(value, namespace[name]) for name in classes)


def library_of(value: object) -> str | None:
    """The installed package that defines the value's class; None for Python's and the student's."""
    module = sys.modules.get(name := str(type(value).__module__))
    package = name.partition(".")[0]
    if module is None or package in sys.stdlib_module_names or student_code.owns_module(module):
        return None
    return package


def column_names(value: Any) -> list[str] | None:
    """Of a table that holds its data, which a query that has yet to run does not."""
    if hasattr(type(value), "__array__"):
        for attribute in _COLUMN_LISTS:
            if hasattr(type(value), attribute) and isinstance(names := getattr(value, attribute), list):
                return names
    return None


def data_in(value: Any, require_room: Callable[[int], None]) -> object:
    """Something plainer that holds the same data, or `UNKNOWN`."""
    kind = type(value)
    if is_quantity(value):
        return _quantity(value)
    if is_a(value, "numpy", "ndarray", "generic"):
        return UNKNOWN
    # A sparse matrix, or an array on disk, can be far larger than the memory.
    if hasattr(kind, "__array__") or hasattr(kind, "toarray"):
        with suppress(AttributeError, TypeError):
            require_room(prod(value.shape))
    if hasattr(kind, "toarray"):
        return value.toarray()
    if isinstance(value, Mapping):
        return UNKNOWN
    if (names := column_names(value)) is not None:
        columns = {name: value[name] for name in names}
        is_table = all(hasattr(part, "__array__") and getattr(part, "ndim", 1) for part in columns.values())
        # One row of a table names its columns too.
        return Columns(columns) if is_table else columns
    for conversion in _CONVERSIONS:
        if hasattr(kind, conversion):
            return getattr(value, conversion)()
    if is_a(value, "plotly.basedatatypes", "BaseTraceType"):
        return value.to_plotly_json()
    if is_a(value, "sympy", "Basic"):
        return _symbolic(value)
    if hasattr(kind, "__array__") or hasattr(kind, "__array_interface__"):
        with imports.from_libraries():
            import numpy
        return numpy.asanyarray(value)
    return value.__geo_interface__ if hasattr(kind, "__geo_interface__") else UNKNOWN


class Columns(dict[str, Iterable[object]]):
    """A table, which is viewed row by row."""


def is_quantity(value: object) -> bool:
    return any(base.__name__ == "Quantity" for base in type(value).__mro__)


def in_units(quantity: Any, units: Iterable[str]) -> tuple[dict[str, object], list[str], list[str]]:
    """Its numbers in each unit that fits, the units that measure something else, and those off by 2 pi."""
    amounts, unconvertible, off_by_a_turn = {}, [], []
    for unit in units:
        try:
            converted = quantity.to(unit)
            if {_what_rate_counts(quantity), _what_rate_counts(converted)} == {"cycles", "angle"}:
                off_by_a_turn.append(unit)
            else:
                amounts[unit] = converted.magnitude if hasattr(converted, "magnitude") else converted.value
        except Exception as error:
            if type(error).__name__ in ("DimensionalityError", "UnitConversionError"):
                unconvertible.append(unit)
    return amounts, unconvertible, off_by_a_turn


def _what_rate_counts(quantity: Any) -> str | None:
    """Pint takes both a radian and a cycle as 1, and so turns 5 Hz into 5 rad/s. `1/s` may be either."""
    if library_of(quantity) != "pint" or dict(quantity.dimensionality) != {"[time]": -1}:
        return None
    if "radian" in format(quantity.to_root_units().units, "D"):
        return "angle"
    return "cycles" if "hertz" in format(quantity.units, "D") else None


def symbols_of_formula(value: Any) -> dict[str, str] | None:
    """What is declared of each symbol. None for anything but a formula in which `a*b` is `b*a`."""
    if not is_a(value, "sympy", "Expr", "Rel"):
        return None
    sympy = sys.modules["sympy"]
    if any(part.is_commutative is False for part in sympy.preorder_traversal(value)):
        return None
    return {str(symbol): _symbol_kind(symbol) for symbol in value.atoms(sympy.Symbol)}


def _symbol_kind(symbol: Any) -> str:
    if symbol.is_integer:
        return "natural" if symbol.is_nonnegative else "integer"
    if symbol.is_nonnegative or symbol.is_nonpositive:
        return "positive" if symbol.is_nonnegative else "negative"
    return "real" if symbol.is_real else "complex"


def _quantity(quantity: Any) -> object:
    """Without its unit, 3 km would pass for 3 m."""
    for number, unit in (("magnitude", "units"), ("value", "unit")):
        if hasattr(quantity, number) and hasattr(quantity, unit):
            amount, name = getattr(quantity, number), str(getattr(quantity, unit))
            return amount if name in ("", "dimensionless") else {"value": amount, "unit": name}
    return UNKNOWN


def _symbolic(expression: Any) -> object:
    if is_a(expression, "sympy.logic.boolalg", "BooleanAtom"):
        return bool(expression)
    if is_a(expression, "sympy", "Tuple"):
        return expression.args
    if is_a(expression, "sympy.sets.sets", "FiniteSet", "EmptySet"):
        return set(expression.args)
    if expression.is_Integer:
        return int(expression)
    if expression.is_number and not is_a(expression, "sympy.core.numbers", "ComplexInfinity"):
        with suppress(TypeError):
            number = complex(expression)
            return number if abs(number.imag) > 0 else number.real
    return str(expression)
