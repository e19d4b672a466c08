"""Nitrate in three wells. README.md explains each function."""

import json

import numpy as np


def read_lines(path):
    """Return the lines of a text file, without their line ends."""
    raise NotImplementedError


def write_lines(path, lines):
    """Replace whatever the file holds by these lines."""
    raise NotImplementedError


def append_line(path, line):
    """Add one line to the end of the file."""
    raise NotImplementedError


def mark_final(path):
    """Overwrite the word DRAFT at the start of the file with FINAL."""
    raise NotImplementedError


def table_to_csv(source, target):
    """Copy a tab-separated table to a CSV file, with nan for values of 1.0 or less."""
    raise NotImplementedError


def load_table(path):
    """Return a CSV file of numbers as an array."""
    raise NotImplementedError


def well_means(table):
    """Return the mean of each well, leaving out NaN."""
    raise NotImplementedError


def daily_maxima(table):
    """Return the largest value of each day, leaving out NaN."""
    raise NotImplementedError


def daily_loads(table, pumping):
    """Return the grams of nitrate pumped on each day, counting NaN as zero."""
    raise NotImplementedError


def main():
    """Write nitrate.csv and summary.json, and add a line to runs.log."""
    raise NotImplementedError


if __name__ == "__main__":
    main()
