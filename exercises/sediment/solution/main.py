"""Writes the bed load of each river section to bedload.xlsx."""

import logging

import pandas as pd

from logbook import logged
from readers import reader_for
from transport import MeyerPeterMueller


@logged
def bedload_table(sections_path, grains_path):
    """Return a DataFrame with the columns section, shields, phi and rate."""
    sections = reader_for(sections_path).read().join(reader_for(grains_path).read())
    rows = []
    for name, section in sections.iterrows():
        formula = MeyerPeterMueller(section["diameter"])
        shields = formula.shields(section["radius"], section["slope"])
        rate = formula.rate(section["radius"], section["slope"])
        rows.append({"section": name, "shields": shields, "phi": formula.phi(shields), "rate": rate})
    return pd.DataFrame(rows)


if __name__ == "__main__":
    logging.basicConfig(filename="sediment.log", level=logging.INFO)
    table = bedload_table("data/sections.csv", "data/grains.xlsx")
    table.to_excel("bedload.xlsx", sheet_name="bedload", index=False)
