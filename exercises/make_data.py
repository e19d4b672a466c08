"""Writes the synthetic data of the course. Needs openpyxl.

The manifests' expected values belong to these seeds: work them out again after any change.
"""

import calendar
import math
from datetime import date, datetime, timedelta
from pathlib import Path
from random import Random

from openpyxl import Workbook

COURSE = Path(__file__).parent


def write(path, rows, separator=","):
    target = COURSE / path
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_text("".join(separator.join(map(str, row)) + "\n" for row in rows), newline="\n")


def nitrate(random):
    rows = [[round(random.uniform(0.6, 1.4) * usual, 1) for usual in (4, 12, 25)] for _ in range(6)]
    rows[1][0], rows[3][0], rows[4][1] = 0.4, 1.0, 0.0
    write("data-files/data/nitrate.tsv", rows, "\t")


def flume(random):
    first, last = datetime(2024, 2, 25, 22, 30), datetime(2024, 3, 2, 2, 15, 30)
    starts = [first + timedelta(hours=10 * run, minutes=random.randrange(60) * run) for run in range(6)]
    starts += [last - timedelta(hours=8 * run) for run in reversed(range(6))]
    froudes = [0.55, 0.97, 0.72, 1.03, 1.41, 1.62, 0.43, 0.61, 0.84, 0.98, 1.02, 1.27]
    rows = [["run", "started", "bed", "slope", "discharge", "depth"]]
    for index, (started, froude) in enumerate(zip(starts, froudes, strict=True)):
        depth = round(random.uniform(0.08, 0.2), 3)
        discharge = round(froude * math.sqrt(9.81 * depth) * 0.5 * depth, 4)
        bed, slope = ("sand", "gravel")[index // 6], ("mild", "steep")[index // 3 % 2]
        rows.append([index + 1, started, bed, slope, discharge, depth])
    write("flume/data/runs.csv", rows)


def seasonal(month):
    return 1 + 0.7 * math.cos((month - 4) * math.pi / 6)


def reservoir(random):
    for year in range(1, 13):
        wetness = random.uniform(0.65, 1.35)
        rows = [
            [
                round(4 * wetness * seasonal(month) * random.uniform(0.7, 1.3), 1)
                if day <= calendar.monthrange(2000 + year, month)[1]
                else ""
                for month in range(1, 13)
            ]
            for day in range(1, 32)
        ]
        write(f"reservoir/data/{year}.csv", rows, ";")


def flood_return(random):
    rows = [["# Synthetic gauge record"], ["# Daily mean discharge in m3/s"], ["#"], ["date", "discharge"]]
    day, storm = date(2012, 1, 1), 0
    while day.year < 2024:
        storm = 0.7 * storm + (random.expovariate(1 / 35) if random.random() < 0.03 else 0)
        rows.append([day, round(12 * seasonal(day.month) + storm, 1)])
        day += timedelta(days=1)
    write("flood-return/data/gauge.csv", rows)


def sediment(random):
    sections = [["section", "radius", "slope"]]
    workbook = Workbook()
    workbook.active.append(["section", "diameter"])
    for name, slope in zip("ABCD", (0.012, 0.008, 0.005, 0.001), strict=True):
        sections.append([name, round(random.uniform(0.6, 1.4), 2), slope])
    for name in "CADB":
        workbook.active.append([name, round(random.uniform(0.015, 0.04), 3)])
    write("sediment/data/sections.csv", sections)
    workbook.save(COURSE / "sediment/data/grains.xlsx")


if __name__ == "__main__":
    for seed, make in enumerate([nitrate, flume, reservoir, flood_return, sediment]):
        make(Random(seed))
