"""How large must a reservoir be? README.md explains each function."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

DEMAND = 8  # million m³ a month


def read_year(path):
    """Return one year's discharges as an array of 31 days by 12 months, with NaN for blanks."""
    raise NotImplementedError


def monthly_volumes(flows):
    """Return the volume of each month in million m³, from daily discharges in m³/s."""
    raise NotImplementedError


def read_record(folder):
    """Return the monthly volumes of all years in the folder, as one array in order of time."""
    raise NotImplementedError


def balance(inflow, demand):
    """Return the running total of inflow minus demand, starting with 0."""
    raise NotImplementedError


def required_storage(inflow, demand):
    """Return the largest fall of the balance from its running maximum."""
    raise NotImplementedError


def plot_balance(inflow, demand, path):
    """Draw the balance against the month, and save the figure."""
    raise NotImplementedError


def main():
    """Print the storage that the record in data/ calls for, and save balance.png."""
    raise NotImplementedError


if __name__ == "__main__":
    main()
