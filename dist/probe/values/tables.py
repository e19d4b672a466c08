"""The columns and row labels of pandas' tables."""

from typing import Any

from ..protocol import ValueNotes
from .keys import key_text
from .library_values import is_a


def columns_of(frame: Any) -> list[tuple[object, Any]]:
    named = [(name, frame.index.get_level_values(level)) for level, name in _index_columns(frame).items()]
    return named + list(frame.items())


def _index_columns(frame: Any) -> dict[int, object]:
    """The levels of a DataFrame's index that its view shows as columns, with their names."""
    columns = list(frame.columns)
    return {
        level: name
        for level, name in enumerate(frame.index.names)
        if name is not None and name not in columns
    }


def label_notes(data: Any) -> ValueNotes:
    """What the view of a Series or a DataFrame leaves out."""
    index = data.index
    is_table = data.ndim == 2
    if is_a(index, "pandas", "RangeIndex") and (index.start, index.step, index.name) == (0, 1, None):
        return {"labels": [], "hasTypedKeys": True}
    unseen = [
        index.get_level_values(level)
        for level, name in enumerate(index.names)
        if name is None or not is_table
    ]
    is_time = index.inferred_type.startswith(("date", "period", "time"))
    return {
        "labels": _labels(index),
        "hasTypedKeys": index.inferred_type != "string",
        "labelColumns": [key_text(name) for name in _index_columns(data).values()] if is_table else [],
        "needsLabels": not all(map(_holds_whole_numbers, unseen)),
        "isInDefaultOrder": not is_time and bool(index.is_monotonic_increasing),
        "isNamed": any(level.name is not None for level in unseen),
    }


def _holds_whole_numbers(level: Any) -> bool:
    if is_a(level, "pandas", "CategoricalIndex"):
        return _holds_whole_numbers(level.categories)
    kind = level.inferred_type
    return kind in ("integer", "empty") or (kind == "floating" and bool((level.dropna() % 1 == 0).all()))


def _labels(index: Any) -> list[str]:
    if is_a(index, "pandas", "MultiIndex"):
        # The code of a missing label is -1.
        levels = [[*map(_part_text, level), "nan"] for level in index.levels]
        parts = [
            [texts[code] for code in codes.tolist()] for texts, codes in zip(levels, index.codes, strict=True)
        ]
        return [
            f"({', '.join(row)})" if len(row) > 1 else row[0].strip("'") for row in zip(*parts, strict=True)
        ]
    # A long time series would take seconds, label by label.
    kind = index.dtype.kind if is_a(index.dtype, "numpy", "dtype") else None
    if kind == "M" and ((seconds := index.to_numpy().astype("datetime64[s]")) == index.to_numpy()).all():
        return list(seconds.astype(str).tolist())
    if kind == "f":
        return list(index.to_numpy().astype(str).tolist())
    return list(map(str if kind in ("i", "u") else key_text, index))


def _part_text(part: object) -> str:
    if isinstance(part, bool):
        return str(part)
    return repr(key_text(part)) if isinstance(part, str) or is_a(part, "datetime", "date") else key_text(part)
