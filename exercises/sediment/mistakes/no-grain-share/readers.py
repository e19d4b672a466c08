"""Classes that read a table from a file."""

from pathlib import Path

import pandas as pd


class Reader:
    """What all readers share. A subclass says how to load its kind of file."""

    def __init__(self, path):
        self.path = Path(path)

    def load(self):
        raise NotImplementedError("Use a subclass of Reader")

    def read(self):
        """Return the table as a DataFrame, indexed by section."""
        return self.load().set_index("section")


class CsvReader(Reader):
    def load(self):
        return pd.read_csv(self.path)


class XlsxReader(Reader):
    def load(self):
        return pd.read_excel(self.path)


def reader_for(path):
    """Return a reader that fits the ending of the path."""
    readers = {".csv": CsvReader, ".xlsx": XlsxReader}
    suffix = Path(path).suffix
    if suffix not in readers:
        raise ValueError(f"There is no reader for {path}")
    return readers[suffix](path)
