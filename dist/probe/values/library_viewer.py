"""The JSON view of the values of NumPy, pandas, xarray and other libraries."""

import sys
from collections.abc import Awaitable, Iterator, Mapping, Sequence
from typing import Any

from . import library_values
from .arrays import is_float32, plain_array
from .library_values import is_a, library_of
from .plain_viewer import EXACT_FROM, INFINITY, NAN, Opaque, PlainViewer, Unviewable, noted
from .tables import columns_of, label_notes


class LibraryViewer(PlainViewer):
    def _compound(self, value: Any) -> object:
        if self._is_passive and isinstance(value, Iterator | Awaitable):
            raise Opaque(value)
        library = library_of(value)
        if library and is_a(value, "polars", "LazyFrame"):
            raise Unviewable({"id": "reason/lazy-frame", "args": {}})
        if library and library != "pandas" and not is_a(value, "pandas", "DataFrame", "Series", "Index"):
            data = library_values.data_in(value, self._require_room)
            if isinstance(data, library_values.Columns):
                return self._table(list(data), [self._unlabelled(column) for column in data.values()])
            if data is not library_values.UNKNOWN:
                return self._with_meaning(value, data)
        if library and isinstance(value, Mapping):
            return self._fields(value.items(), self._view_or_name)
        if is_a(value, "numpy", "ndarray", "generic"):
            return self._array(value)
        if is_a(value, "numpy", "dtype") or is_a(value, "pandas.api.extensions", "ExtensionDtype"):
            return str(value)
        if (pandas := sys.modules.get("pandas")) and hasattr(pandas, "NaT"):
            if value is pandas.NA or value is pandas.NaT:
                return NAN
            if isinstance(value, pandas.DataFrame):
                return noted(self._rows(value), label_notes(value))
            if isinstance(value, pandas.Series):
                return noted(self._column(value), label_notes(value))
            if isinstance(value, pandas.Index | pandas.api.extensions.ExtensionArray):
                return self._column(value)
            if isinstance(value, pandas.Period | pandas.Interval):
                return str(value)
        return super()._compound(value)

    def _with_meaning(self, value: Any, data: object) -> object:
        """The view of a library's data, with a note of what the data alone does not say."""
        if self._units and library_values.is_quantity(value):
            return self._quantity(value, data)
        viewed = self.view(data)
        # Polars and PyTorch give a float32 as the float64 that it is exactly: 0.10000000149.
        if hasattr(type(value), "dtype") and str(value.dtype).lower().endswith("float32"):
            self._described["hasFloat32"] = True
        if isinstance(data, str) and (symbols := library_values.symbols_of_formula(value)) is not None:
            self._described.setdefault("formulas", []).append(data)
            self._described.setdefault("symbols", {}).update(symbols)
        elif is_a(value, "xarray", "DataArray") and value.ndim:
            coords = {str(name): self._labels(each) for name, each in value.coords.items() if each.ndim == 1}
            return noted(viewed, {"dims": list(map(str, value.dims)), "coords": coords})
        return viewed

    def _quantity(self, quantity: Any, data: object) -> object:
        amounts, unconvertible, off_by_a_turn = library_values.in_units(quantity, self._units)
        if not isinstance(data, dict):
            # Its units have cancelled. It is a plain number, unless a unit such as `percent` is asked for.
            if not any(amounts):
                return self.view(data)
            data = {"value": data, "unit": "dimensionless"}
        conversions = {unit: self.view_apart(amount) for unit, amount in amounts.items()}
        return noted(
            self.view(data),
            {"conversions": conversions, "unconvertible": unconvertible, "offByATurn": off_by_a_turn},
        )

    def _labels(self, coordinate: Any) -> object:
        try:
            return self.view_apart(coordinate.to_numpy())
        except Unviewable:
            return self.view_apart(list(map(str, coordinate.to_numpy())))

    def _view_or_name(self, value: object) -> object:
        """A library's result may carry its tools beside the answer, as `minimize` does."""
        try:
            return self.view(value)
        except Opaque:
            return f"<{type(value).__name__}>"

    def _array(self, array: Any) -> object:
        self._require_room(array.size)
        if is_float32(array):
            self._described["hasFloat32"] = True
        array = plain_array(array)
        kind = array.dtype.kind
        bound = INFINITY if kind == "f" else EXACT_FROM
        if kind == "b" or (
            kind in "fiu" and array.size and -bound < array.min().item() <= array.max().item() < bound
        ):
            self._spend(array.size)
            return array.tolist()
        return self.view(array.tolist())

    def _column(self, column: Any) -> Any:
        is_numeric = is_a(column.dtype, "numpy", "dtype") and column.dtype.kind in "fiub"
        return self._array(column.to_numpy()) if is_numeric else self._items(column)

    def _unlabelled(self, column: object) -> object:
        return self._column(column) if is_a(column, "pandas", "Series") else self.view(column)

    def _rows(self, frame: Any) -> list[object]:
        columns = columns_of(frame)
        if not columns:
            self._spend(len(frame))
            return [{} for _ in range(len(frame))]
        return self._table([name for name, _ in columns], [self._column(column) for _, column in columns])

    def _table(self, names: Sequence[object], cells: list[Any]) -> list[object]:
        keys: dict[str, None] = {}
        for name in names:
            keys[self._key(name, keys)] = None
        rows = (dict(zip(keys, row, strict=True)) for row in zip(*cells, strict=True))
        if all(isinstance(name, str) for name in names):
            return list(rows)
        return [noted(row, {"hasTypedKeys": True}) for row in rows]
