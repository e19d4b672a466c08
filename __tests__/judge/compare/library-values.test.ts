import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { withNotes } from "../../../src/base/value.ts";
import { recordable } from "../../../src/judge/compare/recordable.ts";
import { withSolution } from "../../support/authoring.ts";
import { folderWith, projectRoot } from "../../support/files.ts";
import { refusal, withChecks } from "../../support/manifests.ts";
import { gives, never, prints, testCases } from "../cases.ts";

const read = (path: string) => readFileSync(join(projectRoot, path), "utf8");

/** The rows of each table of the manual whose heading ends in these columns, cut down to them. */
function manualRows(...columns: string[]): string[][] {
  const cellsOf = (line: string) => line.slice(2, -2).split(" | ").slice(-columns.length);
  const tables = read("docs/matchers.md")
    .match(/(^\|.*\n)+/gm)
    .map((table) => table.trim().split("\n").map(cellsOf));
  const rows = tables.filter(([heading]) => `${heading}` === `${columns}`).flatMap((table) => table.slice(2));
  if (rows.length < 5) throw new Error(`The manual has lost its table of ${columns}.`);
  return rows.map((row) => row.map((cell) => cell.replace(/^`|`$/g, "")));
}

/** A file that imports Polars has threads, and would be loaded again for each check. */
const withPolars = (check) =>
  /\bpl\./.test(check.eval) ? { ...check, setup: "import polars as pl" } : check;

const manualExamples = [
  ...manualRows("Example", "`equals`").map(([python, equals]) => gives(python, parse(equals))),
  ...manualRows("Text", "`numbers`").flatMap(([text, readings]) =>
    readings
      .split("; or ")
      .map((numbers) => prints(JSON.stringify(text), { numbers: parse(`[${numbers}]`) })),
  ),
];

const manualTolerances = manualRows("`tolerance`", "Expected", "Passes", "Fails").flatMap(
  ([tolerance, expected, near, far]) => {
    const more = tolerance === "none" ? {} : { tolerance: parse(tolerance) };
    return [
      [gives(near, parse(expected), more), "passed"],
      [gives(far, parse(expected), more), "wrong"],
    ];
  },
);

const LAB = `import sqlite3
from datetime import datetime, timedelta
from fractions import Fraction
from pathlib import Path
from types import SimpleNamespace
import numpy as np, pandas as pd, pint, plotly.graph_objects as go, sympy as sp, xarray as xr
x, y = sp.symbols("x y")
u = pint.UnitRegistry()
fig = go.Figure(go.Bar(x=["Alta"], y=[9]))
heat = xr.DataArray([[1.0, 2], [3, 4]], coords={"lat": [0.1, 0.1 + 0.2], "day": pd.date_range("2027-03-01", periods=2)})
rain = pd.DataFrame({"town": ["Alta", "Bodo", "Oslo", "Voss"], "mm": [9, 5, 5, 1]})
def save(sql="", commit=True):
    connection = sqlite3.connect("rain.db")
    connection.execute("create table Rain(id integer primary key, town text, mm real)")
    connection.execute("insert into rain(town, mm) values ('Ås', 9), ('Oslo', null)")
    if commit:
        connection.commit()
        connection.executescript(sql)
    connection.close()
def damage():
    save()
    Path("rain.db").write_bytes(Path("rain.db").read_bytes()[:5000])
factors, expanded = (x + 1) * (x - 1), x**2 - 1
distance, in_metres = 3 * u.km, 3000 * u.m
grid = xr.DataArray([[4, 7]], dims=("lat", "month"))
bare_grid, turned_grid = grid.values, grid.T
`;

const km = { value: 3, unit: "km" };
const coords = { lat: [0.1, 0.3], day: ["2027-03-01", "2027-03-02"] };
const heat = {
  $dims: ["lat", "day"],
  coords,
  values: [
    [1, 2],
    [3, 4],
  ],
};
const rain = Object.entries({ Alta: 9, Bodo: 5, Oslo: 5, Voss: 1 }).map(([town, mm]) => ({ town, mm }));
const sorted = (expression, equals: unknown = rain, by: unknown = "mm") =>
  gives(expression, equals, { "sorted-by": by });
const rows = [
  { id: 1, town: "Ås", mm: 9 },
  { id: 2, town: "Oslo", mm: null },
];
const saves = (call, matchers) => ({ eval: call, expect: { files: { "rain.db": matchers } } });
const ENDLESS_VIEW =
  "create view v as with recursive n(i) as (select 1 union all select i from n) select * from n";
const recordedBefore = (name) => gives(name, { $recorded: true });

describe("values of libraries", () => {
  testCases(
    {
      "lab.py": LAB,
      "exercise.recorded.json": read("__tests__/fixtures/values-1.1.0/exercise.recorded.json"),
    },
    {
      "lab.py": [
        ...manualExamples.map((check) => [withPolars(check), "passed"]),
        ...manualTolerances,

        [recordedBefore("factors"), "passed"],
        [recordedBefore("expanded"), "wrong"],
        [recordedBefore("distance"), "passed"],
        [recordedBefore("in_metres"), "wrong"],
        [recordedBefore("grid"), "passed"],
        [recordedBefore("bare_grid"), "passed"],
        [recordedBefore("turned_grid"), "wrong"],

        [gives("sp.Matrix([x * (x + 1), 2])", [[{ $formula: "x**2 + x" }], [{ $formula: "4/2" }]]), "passed"],
        [gives("[x + x, y]", [{ $formula: "1*y" }, { $formula: "x*2" }], { unordered: true }), "passed"],
        [
          gives("[x, 2 * x]", [{ $formula: "x" }, { $formula: "3*x" }]),
          "wrong",
          "is `[x, 2*x]`; expected `[x, 3*x]`",
        ],
        [gives("0.333 * x", { $formula: "x/3" }), "wrong", "a rounded number"],
        [gives("sp.sqrt(x * y)", { $formula: "sqrt(x)*sqrt(y)" }), "wrong", "every symbol is positive"],
        [gives("{(1 - x) * y, x * y}", [{ $formula: "-x*y + y" }, { $formula: "x*y" }]), "passed"],
        [gives("x**2", 4), "wrong", "the formula `x**2`, which still has symbols"],
        [gives("None", { $formula: "None" }), "wrong"],

        [gives("u.Quantity(293.15, 'K')", { value: 20, $unit: "degree_Celsius" }), "passed"],
        [gives("{'v': 36 * u('km/h')}", { v: { value: 10, unit: "m/s" } }), "passed"],
        [gives("[1 * u.km, 2 * u.m]", { value: [1000, 2], unit: "m" }), "passed"],
        [gives("np.array([3000]) * u.m", [km]), "passed"],
        [gives("3 * u.km / u.m", 3000), "passed"],
        [gives("3005 * u.m", km, { tolerance: 0.01 }), "passed"],
        [gives("3020 * u.m", km, { tolerance: 0.01 }), "wrong", "`3020 meter`, which in `km` is `3.02`"],
        [gives("3 * u.m", km), "wrong"],
        [gives("5 * u.Hz", { value: 5, unit: "rad/s" }), "wrong", "2π"],
        [gives("5 * u('rad/s')", { value: 0.005, unit: "kHz" }), "wrong", "2π"],
        [gives("5 / u.s", { value: 5, unit: "rad/s" }), "passed"],
        [gives("5 * u.Hz", { value: 5, unit: "1/s" }), "passed"],
        [gives("5 * u.Hz * u.m", { value: 5, unit: "m*rad/s" }), "passed"],
        [gives("u.Quantity(5, 'degC')", { value: 5, unit: "delta_degC" }), "wrong"],
        [gives("[u.m / (2 * u.m)] * 2", [{ value: 50, unit: "percent" }, 0.5]), "passed"],
        [gives("np.array([2000, 1000]) * u.m", { value: [1, 2], unit: "km" }, { unordered: true }), "passed"],
        [
          gives("np.array([2, 1]) * u.s", { value: [1, 2], $unit: "km" }, { unordered: true }),
          "wrong",
          "something else",
        ],
        [gives("3 * u.s", km), "wrong", "measures something else"],
        [gives("3", km), "wrong", "`3`, which has no unit; expected `3 km`"],
        [gives("3 * u.km", 3), "wrong", "without a unit"],
        [gives("{'value': 3000, 'unit': 'm'}", km), "wrong"],

        [gives("heat.T", heat), "passed"],
        [gives("heat.astype('float32').assign_coords(level=2)", heat), "passed"],
        [gives("heat.T.to_dataset(name='t')", { t: heat }), "passed"],
        [gives("heat.copy(data=heat.values.T).T", heat), "wrong", "`lat=0.1, day='2027-03-02'` is `3`"],
        [
          gives("heat.assign_coords(lat=[0.2, 0.4])", heat, { tolerance: 0.5 }),
          "wrong",
          "1st label for `lat`",
        ],
        [
          gives("heat.assign_coords(day=heat.day + np.timedelta64(1, 'h'))", heat),
          "wrong",
          "label for `day`",
        ],
        [gives("heat[::-1]", heat), "wrong", "another order"],
        [gives("heat.drop_vars('lat')", heat), "wrong", "without labels for `lat`"],
        [gives("heat.rename(lat='lon')", heat), "wrong", "dimensions `lon` and `day`"],
        [gives("heat.values", heat), "wrong", "no named dimensions"],

        [sorted("rain.iloc[[0, 2, 1, 3]]"), "passed"],
        [
          sorted(
            "[('b', 2), ('a', 2), ('c', 1)]",
            [
              ["a", 2],
              ["b", 2],
              ["c", 1],
            ],
            1,
          ),
          "passed",
        ],
        [
          sorted("rain.set_index('town').iloc[[0, 2, 1, 3]]", {
            $rows: rain.map(({ town, mm }) => [town, { mm }]),
          }),
          "passed",
        ],
        [
          sorted("rain.set_index('town')[::-1]", { $rows: rain.map(({ town, mm }) => [town, { mm }]) }),
          "wrong",
        ],
        [sorted("rain.iloc[[0, 2, 1, 3]]", rain, ["mm", "town"]), "wrong"],
        [sorted("rain[::-1]"), "wrong", "1st row has `1`; expected `9`", "opposite direction"],
        [sorted("rain.iloc[[0, 1, 1, 3]]"), "wrong", "Missing: `{'town': 'Oslo'", never("any order")],
        [sorted("rain.assign(town=['Bodo', 'Alta', 'Oslo', 'Voss'])"), "wrong"],
        [withPolars(gives("pl.DataFrame({'a': [0.1]}).cast(pl.Float32)", [{ a: 0.1 }])), "passed"],
        [withPolars(gives("pl.LazyFrame({'a': [1]})", [{ a: 1 }])), "wrong", "`.collect()`"],

        [saves(`save('${ENDLESS_VIEW}')`, { equals: { Rain: rows } }), "passed"],
        [
          saves("save('pragma journal_mode=wal; create index i on rain(town, mm)')", {
            table: "rain",
            equals: rows,
          }),
          "passed",
        ],
        [
          saves("save('update rain set mm = 2')", { table: "rain", equals: rows }),
          "wrong",
          "`'mm'` of the 1st row",
        ],
        [saves("save(commit=False)", { equals: { Rain: rows } }), "wrong", "`commit()`"],
        [saves("save()", { table: "snow" }), "wrong", "no table `'snow'`, only `'Rain'`"],
        [saves("damage()", { table: "rain", equals: rows }), "wrong", "not a complete SQLite file"],
        [saves("save()", { contains: "Oslo" }), "passed"],
        [saves("Path('rain.db').write_text('[1]')", { equals: [1] }), "passed"],

        [prints("'(1,2): -3,5 und 4,25.'", { numbers: [1, 2, -3.5, 4.25] }), "passed"],
        [prints("'4,25 3,5'", { numbers: [3.5, 4.25], unordered: true }), "passed"],
        [prints("'3,5'", { numbers: [3, 5], tolerance: 1 }), "passed"],
        [prints("'1,2,3'", { numbers: [1, 2.3] }), "wrong"],
        [prints("'1,2,3'", { numbers: [1.2, 3] }), "wrong"],
        [prints("'-1,000 m'", { numbers: [-1] }), "wrong", "number is `-1000`"],
        [prints("'1,000 und 0,125'", { numbers: [1, 0.125] }), "passed"],
        [prints("'3, 5'", { numbers: [3.5] }), "wrong"],
        [prints("'3,60 Grad'", { numbers: [3.5] }), "wrong", "number is `3.6`"],
      ],
    },
  );
});

test("record stores formulas with their symbols, and suggests sorted-by", async () => {
  const folder = folderWith({
    "a.py": "",
    "solution/a.py": `import sympy as sp
L, x = sp.Symbol("L", positive=True), sp.Symbol("x")
A, B = sp.symbols("A B", commutative=False)
parts = [sp.sqrt(L) * x, A * B, "y"]
top = [{"town": "Voss", "mm": 9}, {"town": "Bodo", "mm": 5}, {"town": "Oslo", "mm": 5}]`,
    "exercise.yml": withChecks(`
- { eval: parts, expect: { equals: { $recorded: true } } }
- { eval: top, expect: { equals: { $recorded: true } } }`),
  });
  const { stdout } = await withSolution("record", folder);
  const { recordings } = JSON.parse(readFileSync(join(folder, "exercise.recorded.json"), "utf8"));
  expect(recordings[0].value).toEqual([{ $formula: "sqrt(L)*x", symbols: { L: "positive" } }, "A*B", "y"]);
  expect(stdout).toMatch(/parts: Every equal formula passes.*\n.*top: .*`sorted-by: mm`/);
});

test("record stores units and coordinates", () => {
  const value = [
    withNotes({ ...km }, { conversions: {} }),
    withNotes([4], { dims: ["x"], coords: { x: [1] } }),
  ];
  expect(recordable({ value })).toEqual({
    value: [
      { value: 3, $unit: "km" },
      { $dims: ["x"], coords: { x: [1] }, values: [4] },
    ],
  });
});

test.each([
  ["{ sorted-by: mm, schema: { minItems: 1 } }", "no rows to apply to"],
  ["{ sorted-by: mm, equals: 3 }", "needs a list of rows"],
  ["{ sorted-by: m, equals: [{ mm: 1 }] }", "names `m`, which an expected row lacks"],
  ["{ sorted-by: mm, equals: [{ mm: 1 }, { mm: 2 }, { mm: 1 }] }", "not sorted by `mm`"],
  ["{ sorted-by: mm, unordered: true, equals: [{ mm: 1 }] }", "Remove one"],
  ["{ sorted-by: [], equals: [{ mm: 1 }] }", "sorted-by"],
  ["{ sorted-by: mm, equals: [{ mm: 1 }] }, sealed: true", "Remove `sorted-by`"],
  ["{ stdout: { sorted-by: mm, equals: { $recorded: true } } }", "no rows to apply to"],
  ["{ files: { a.csv: { table: t } } }", "applies to SQLite files"],
  ["{ equals: { $formula: x^2 } }", "`^` is out of place"],
  ["{ equals: [{ $formula: 2x }] }", "`x` is out of place"],
  ["{ equals: { $formula: 2 } }", "takes text"],
  ["{ equals: { $formula: x, symbols: { x: big } } }", "`positive`"],
  ["{ equals: { $formula: x, symbol: { x: real } } }", "Only `symbols`"],
  ["{ equals: { $formula: x } }, sealed: true", "another form of a formula"],
  ["{ equals: { $dims: x, values: [1] } }", "lists the name of each dimension"],
  ["{ equals: { $dims: [x], coords: { x: [1, 2] }, values: [1] } }", "one item for each of its labels"],
  ["{ equals: { $dims: [x], values: [[1]] } }", "more levels"],
  ["{ equals: { value: 3, $unit: 5 } }", "`$unit` takes"],
])("%s is refused with its line", async (expected, words) => {
  const message = await refusal({ "exercise.yml": withChecks(`- { eval: x, expect: ${expected} }`) });
  expect(message).toContain("exercise.yml:6:");
  expect(message).toContain(words);
});
