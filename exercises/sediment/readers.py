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


# Define CsvReader and XlsxReader here.


def reader_for(path):
    """Return a reader that fits the ending of the path."""
    raise NotImplementedError
