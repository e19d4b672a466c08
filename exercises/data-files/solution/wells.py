"""Nitrate in three wells. README.md explains each function."""

import json

import numpy as np


def read_lines(path):
    """Return the lines of a text file, without their line ends."""
    ### BEGIN SOLUTION
    with open(path) as file:
        return file.read().splitlines()
    ### END SOLUTION


def write_lines(path, lines):
    """Replace whatever the file holds by these lines."""
    ### BEGIN SOLUTION
    with open(path, "w") as file:
        for line in lines:
            file.write(line + "\n")
    ### END SOLUTION


def append_line(path, line):
    """Add one line to the end of the file."""
    ### BEGIN SOLUTION
    with open(path, "a") as file:
        file.write(line + "\n")
    ### END SOLUTION


def mark_final(path):
    """Overwrite the word DRAFT at the start of the file with FINAL."""
    ### BEGIN SOLUTION
    with open(path, "r+") as file:
        file.write("FINAL")
    ### END SOLUTION


def table_to_csv(source, target):
    """Copy a tab-separated table to a CSV file, with nan for values of 1.0 or less."""
    ### BEGIN SOLUTION
    rows = []
    for line in read_lines(source):
        cells = [cell if float(cell) > 1.0 else "nan" for cell in line.split("\t")]
        rows.append(",".join(cells))
    write_lines(target, rows)
    ### END SOLUTION


def load_table(path):
    """Return a CSV file of numbers as an array."""
    ### BEGIN SOLUTION
    return np.loadtxt(path, delimiter=",")
    ### END SOLUTION


def well_means(table):
    """Return the mean of each well, leaving out NaN."""
    ### BEGIN SOLUTION
    return np.nanmean(table, axis=0)
    ### END SOLUTION


def daily_maxima(table):
    """Return the largest value of each day, leaving out NaN."""
    ### BEGIN SOLUTION
    return np.nanmax(table, axis=1)
    ### END SOLUTION


def daily_loads(table, pumping):
    """Return the grams of nitrate pumped on each day, counting NaN as zero."""
    ### BEGIN SOLUTION
    return np.nan_to_num(table) @ pumping
    ### END SOLUTION


def main():
    """Write nitrate.csv and summary.json, and add a line to runs.log."""
    ### BEGIN SOLUTION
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
    ### END SOLUTION


if __name__ == "__main__":
    main()
