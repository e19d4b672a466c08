"""Recognises an expression that only reads arrays and tables, whose contents are too large to compare."""

import ast
import sys
from typing import Any

_READING_NAMES = """shape ndim size dtype dtypes columns index name names values T loc iloc at iat real imag
    mean sum min max std var median count any all round head tail tolist to_list to_dict to_numpy
    isna notna unique nunique idxmin idxmax argmin argmax"""
_READING = set(_READING_NAMES.split())


def is_plain_array(value: Any) -> bool:
    """Of NumPy or pandas, and without Python objects other than text in it."""
    kind = type(value)
    numpy, pandas = sys.modules.get("numpy"), sys.modules.get("pandas")
    if kind.__module__ == "numpy" and numpy and (kind is numpy.ndarray or isinstance(value, numpy.generic)):
        return not value.dtype.hasobject
    if not str(kind.__module__).startswith("pandas") or not pandas:
        return False
    if kind is pandas.DataFrame:
        return all(is_plain_array(value.iloc[:, at]) for at, dtype in enumerate(value.dtypes) if dtype == "O")
    return kind is pandas.Series and (value.dtype != "O" or pandas.api.types.infer_dtype(value) == "string")


def only_reads(expression: str, names: dict[str, Any]) -> bool:
    """It calls nothing of the student's, and no method that could change an array."""
    for node in ast.walk(ast.parse(expression.strip(), mode="eval")):
        if isinstance(node, ast.NamedExpr | ast.keyword) or (
            isinstance(node, ast.Attribute) and node.attr not in _READING
        ):
            return False
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and len(node.args) > 1:
            return False
        if isinstance(node, ast.Name) and (
            node.id in ("getattr", "setattr", "delattr") or callable(names.get(node.id))
        ):
            return False
    return True
