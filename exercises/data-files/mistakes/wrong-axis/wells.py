"""Nitrate in three wells. README.md explains each function."""

import json

import numpy as np


def read_lines(path):
    """Return the lines of a text file, without their line ends."""
    with open(path) as file:
        return file.read().splitlines()


def write_lines(path, lines):
    """Replace whatever the file holds by these lines."""
    with open(path, "w") as file:
        for line in lines:
            file.write(line + "\n")


def append_line(path, line):
    """Add one line to the end of the file."""
    with open(path, "a") as file:
        file.write(line + "\n")


def mark_final(path):
    """Overwrite the word DRAFT at the start of the file with FINAL."""
    with open(path, "r+") as file:
        file.write("FINAL")


def table_to_csv(source, target):
    """Copy a tab-separated table to a CSV file, with nan for values of 1.0 or less."""
    rows = []
    for line in read_lines(source):
        cells = [cell if float(cell) > 1.0 else "nan" for cell in line.split("\t")]
        rows.append(",".join(cells))
    write_lines(target, rows)


def load_table(path):
    """Return a CSV file of numbers as an array."""
    return np.loadtxt(path, delimiter=",")


def well_means(table):
    """Return the mean of each well, leaving out NaN."""
    return np.nanmean(table, axis=1)


def daily_maxima(table):
    """Return the largest value of each day, leaving out NaN."""
    return np.nanmax(table, axis=1)


def daily_loads(table, pumping):
    """Return the grams of nitrate pumped on each day, counting NaN as zero."""
    return np.nan_to_num(table) @ pumping


def main():
    """Write nitrate.csv and summary.json, and add a line to runs.log."""
    table_to_csv("data/nitrate.tsv", "nitrate.csv")
    table = load_table("nitrate.csv")
    summary = {
        "days": table.shape[0],
        "wells": table.shape[1],
        "missing": int(np.isnan(table).sum()),
        "means": well_means(table).tolist(),
    }
    with open("summary.json", "w") as file:
        json.dump(summary, file, indent=2)
    append_line("runs.log", f"read {len(table)} days")


if __name__ == "__main__":
    main()
