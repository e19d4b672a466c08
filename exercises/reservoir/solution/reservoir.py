"""How large must a reservoir be? README.md explains each function."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

DEMAND = 8  # million m³ a month


def read_year(path):
    """Return one year's discharges as an array of 31 days by 12 months, with NaN for blanks."""
    ### BEGIN SOLUTION
    return np.genfromtxt(path, delimiter=";")
    ### END SOLUTION


def monthly_volumes(flows):
    """Return the volume of each month in million m³, from daily discharges in m³/s."""
    ### BEGIN SOLUTION
    return np.nansum(flows, axis=0) * 86_400 / 1e6
    ### END SOLUTION


def read_record(folder):
    """Return the monthly volumes of all years in the folder, as one array in order of time."""
    ### BEGIN SOLUTION
    paths = sorted(Path(folder).glob("*.csv"), key=lambda path: int(path.stem))
    return np.concatenate([monthly_volumes(read_year(path)) for path in paths])
    ### END SOLUTION


def balance(inflow, demand):
    """Return the running total of inflow minus demand, starting with 0."""
    ### BEGIN SOLUTION
    return np.concatenate([[0], np.cumsum(inflow - demand)])
    ### END SOLUTION


def required_storage(inflow, demand):
    """Return the largest fall of the balance from its running maximum."""
    ### BEGIN SOLUTION
    totals = balance(inflow, demand)
    return np.max(np.maximum.accumulate(totals) - totals)
    ### END SOLUTION


def plot_balance(inflow, demand, path):
    """Draw the balance against the month, and save the figure."""
    ### BEGIN SOLUTION
    figure, axes = plt.subplots()
    axes.plot(balance(inflow, demand))
    axes.set_xlabel("Month")
    axes.set_ylabel("Inflow minus demand (million m³)")
    figure.savefig(path)
    ### END SOLUTION


def main():
    """Print the storage that the record in data/ calls for, and save balance.png."""
    ### BEGIN SOLUTION
    inflow = read_record("data")
    print(f"Required storage: {required_storage(inflow, DEMAND):.1f} million cubic metres")
    plot_balance(inflow, DEMAND, "balance.png")
    ### END SOLUTION


if __name__ == "__main__":
    main()
