"""How large must a reservoir be? README.md explains each function."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

DEMAND = 8  # million m³ a month


def read_year(path):
    """Return one year's discharges as an array of 31 days by 12 months, with NaN for blanks."""
    return np.genfromtxt(path, delimiter=";")


def monthly_volumes(flows):
    """Return the volume of each month in million m³, from daily discharges in m³/s."""
    return np.nansum(flows, axis=0) * 86_400 / 1e6


def read_record(folder):
    """Return the monthly volumes of all years in the folder, as one array in order of time."""
    paths = sorted(Path(folder).glob("*.csv"), key=lambda path: int(path.stem))
    return np.concatenate([monthly_volumes(read_year(path)) for path in paths])


def balance(inflow, demand):
    """Return the running total of inflow minus demand, starting with 0."""
    return np.concatenate([[0], np.cumsum(inflow - demand)])


def required_storage(inflow, demand):
    """Return the largest fall of the balance from its running maximum."""
    totals = balance(inflow, demand)
    return np.max(np.maximum.accumulate(totals) - totals)


def plot_balance(inflow, demand, path):
    """Draw the balance against the month, and save the figure."""
    axes = plt.gca()
    axes.plot(balance(inflow, demand))
    axes.set_xlabel("Month")
    axes.set_ylabel("Inflow minus demand (million m³)")
    plt.show()
    plt.savefig(path)


def main():
    """Print the storage that the record in data/ calls for, and save balance.png."""
    inflow = read_record("data")
    print(f"Required storage: {required_storage(inflow, DEMAND):.1f} million cubic metres")
    plot_balance(inflow, DEMAND, "balance.png")


if __name__ == "__main__":
    main()
