"""Writes the bed load of each river section to bedload.xlsx."""

import logging

import pandas as pd

# Import what you need from your own modules here.


def bedload_table(sections_path, grains_path):
    """Return a DataFrame with the columns section, shields, phi and rate."""
    raise NotImplementedError


if __name__ == "__main__":
    logging.basicConfig(filename="sediment.log", level=logging.INFO)
    table = bedload_table("data/sections.csv", "data/grains.xlsx")
    # Write the workbook here.
