import { describe, expect, test } from "vitest";
import { gives, never, silent, testCases } from "../../judge/cases.ts";
import { notebook } from "../../support/files.ts";

describe("notebooks", () => {
  const report = testCases(
    {
      "failed.ipynb": notebook(
        "scale = 0\ntotal = 0\nsteady = 1",
        "early = 1\ndepth = 5 / scale\ntotal += 4",
        "area = depth * 2",
        "def volume(): return area * 2",
        "levels = [1]",
        "levels.count(1 / 0)\ndef other():\n    levels = []",
      ),
      "shuffled.ipynb": notebook(
        { source: "speed = length / 2", count: 5 },
        { source: "length = 4", count: 2 },
      ),
      "ordered.ipynb": notebook({ source: "speed = length / 2", count: 1 }, { source: "x = 1", count: 2 }),
    },
    {
      "failed.ipynb": [
        [{ name: "depth", ...gives("depth", 1) }, "error", "because cell 2 failed", "ZeroDivisionError"],
        [{ name: "volume", ...gives("volume()", 1) }, "error", "ZeroDivisionError"],
        [{ name: "total", ...gives("total", 4) }, "wrong", "`0`; expected `4`", "ZeroDivisionError"],
        [{ name: "run", run: {} }, "error", "Cell 2 raised"],
        [{ name: "levels", ...gives("levels", [2]) }, "wrong", never("ZeroDivisionError")],
        [gives("early", 2), "wrong", never("ZeroDivisionError")],
        [gives("steady", 2), "wrong", never("ZeroDivisionError")],
        [gives("width", 2), "missing", never("ZeroDivisionError")],
        [{ ...gives("steady", 1), after: "setup" }, "missing", "no cell with the tag"],
      ],
      "shuffled.ipynb": [[gives("speed", 2), "error", "run order saved", "further down, in cell 2"]],
      "ordered.ipynb": [[gives("speed", 2), "error", never("run order"), never("further down")]],
    },
  );

  test("a wrong variable is placed in its cell", () => {
    expect(report("levels").feedback.place).toEqual({ file: "failed.ipynb", cell: 5 });
  });

  test("all that a failed cell costs has one cause", () => {
    expect(new Set(["depth", "volume", "total", "run"].map((name) => report(name).feedback.cause)).size).toBe(
      1,
    );
  });
});

const science = `
import numpy as np, pandas as pd
table = pd.DataFrame({"year": [2001, 2002], "peak": [310.5, np.nan]})
table.to_csv("indexed.csv")
table.to_csv("german.csv", index=False, sep=";", decimal=",", encoding="utf-8-sig")
np.savetxt("grid.csv", np.eye(2))
with pd.ExcelWriter("book.xlsx") as book:
    table.to_excel(book, sheet_name="Peaks", index=False)
    days = pd.to_datetime(["2024-03-02 00:00:00", "2024-03-02 02:15:31"])
    pd.DataFrame({"day": days.normalize(), "at": days, "ok": [True, False]}).to_excel(book, sheet_name="Days", index=False)
table.to_csv("fake.xlsx")
def old(): return np.float(1)
def older(): return table.append(table)
def unknown(): return table.frobnicate()
def load(): return np.loadtxt("data\\\\grid.txt")
`;

describe("arrays and tables", () => {
  const rows = [
    { year: 2001, peak: 310.5 },
    { year: 2002, peak: 288 },
  ];
  const file = (path, matchers) => ({ eval: "None", expect: { files: { [path]: matchers } } });
  const days = [
    { day: "2024-03-02", at: "2024-03-02T00:00:00", ok: true },
    { day: "2024-03-02", at: "2024-03-02T02:15:31", ok: false },
  ];
  const withGap = { prefixItems: [{ const: rows[0] }, { const: { year: 2002, peak: null } }], minItems: 2 };
  testCases(
    { "a.py": science, "data/grid.txt": "1" },
    {
      "a.py": [
        [
          gives("np.arange(4)", [
            [0, 1],
            [2, 3],
          ]),
          "wrong",
          "shape `(4,)`; expected shape `(2, 2)`",
        ],
        [
          gives("np.arange(6).reshape(2, 3).T", [
            [0, 1, 2],
            [3, 4, 5],
          ]),
          "wrong",
          "`.T`",
        ],
        [gives("np.arange(3)", 3), "wrong", "an array"],
        [gives("np.mean(table.peak.values)", 310.5), "wrong", "np.nanmean"],
        [gives("table.peak.mean", 310.5), "wrong", "never called"],
        [gives("table", rows), "wrong", "Column `'peak'` of the 2nd row is `nan`"],
        [gives("table.head(1)", rows), "wrong", "has 1 row; expected 2"],
        [
          gives("table.rename(columns={'peak': 'Peak'})", rows),
          "wrong",
          "lacks the column `'peak'`",
          "Rename `'Peak'`",
        ],
        [gives("old()", 1), "error", "`np.float` has been removed"],
        [gives("older()", 1), "error", "pd.concat"],
        [gives("unknown()", 1), "error", silent],
        [gives("load()", 1), "error", "`data/grid.txt`"],
        [file("german.csv", { schema: withGap }), "passed"],
        [file("indexed.csv", { equals: rows }), "wrong", "`index=False`"],
        [
          file("grid.csv", {
            header: false,
            equals: [
              [1, 0],
              [0, 1],
            ],
          }),
          "passed",
        ],
        [file("book.xlsx", { schema: withGap }), "passed"],
        [file("book.xlsx", { sheet: "Days", equals: days }), "passed"],
        [
          file("book.xlsx", { sheet: "days", equals: days }),
          "wrong",
          "Rename the sheet `'Days'`",
          never("cannot be read"),
        ],
        [file("fake.xlsx", { equals: rows }), "wrong", "not a complete Excel file"],
      ],
    },
  );
});
