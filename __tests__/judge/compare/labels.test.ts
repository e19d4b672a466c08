import { describe } from "vitest";
import { gives, never, testCases } from "../cases.ts";

const LAB = `
import datetime as dt, numpy as np, pandas as pd
from collections import Counter
rain = pd.DataFrame({"town": ["B", "A", "B"], "year": [2020, 2020, 2021], "mm": [1, 5, 2]})
totals = rain.groupby("town").mm.sum()
days = pd.Series([1, 2], pd.to_datetime(["2024-03-01", "2024-03-02"]))
class Temp:
    def __init__(self, c): self._c = c
class Slotted:
    __slots__ = ("__c",)
    def __init__(self): self.__c = 1
class Tool: pass
class Reading:
    def __init__(self, part): self.place, self.part = "x", part
`;
const rows = (...pairs) => ({ $rows: pairs });

describe("labels", () => {
  testCases(
    { "lab.py": LAB },
    {
      "lab.py": [
        [gives("totals", { B: 3, A: 5 }), "passed"],
        [gives("totals", [5, 3]), "passed"],
        [gives("totals", { A: 3, B: 5 }), "wrong", "Series({'A': 5, 'B': 3})", "`totals['A']` is `5`"],
        [gives("totals", { A: 5, C: 3 }), "wrong", "lacks the label `'C'`"],
        [gives("totals.to_numpy()", { A: 5, B: 3 }), "wrong"],
        [gives("pd.Series([7, 8])", { 0: 7, 1: 8 }), "passed"],
        [gives("pd.Series([7, 7], ['a', 'a'])", { a: 7 }), "wrong", "unexpected label"],
        [gives("{'t': [totals]}", { t: [{ A: 5, B: 3 }] }), "passed"],
        [gives("{'t': [totals]}", { t: [{ A: 3, B: 5 }] }), "wrong", "`result['t'][0]['A']` is `5`"],
        [gives("Reading(totals)", { place: "x", part: { A: 5, B: 3 } }), "passed"],
        [gives("[days, totals]", [{ A: 5, B: 3 }, [1, 2]], { unordered: true }), "passed"],
        [gives("[days, totals]", [{ A: 3, B: 5 }, [1, 2]], { unordered: true }), "wrong"],
        [gives("days", { "2024-03-01": 1, "2024-03-02 00:00": 2 }), "passed"],
        [gives("days.shift(1, 'h')", { "2024-03-01": 1, "2024-03-02": 2 }), "wrong"],
        [gives("rain.groupby(['town', 'year']).mm.sum()[1:]", { "('B', 2020)": 1, "(B,2021)": 2 }), "passed"],
        [gives("rain.groupby(['town', 'year']).mm.sum()[1:]", { "(B, 2020)": 2, "(B, 2021)": 1 }), "wrong"],
        [gives("rain.groupby(rain.mm > 1).size()", { True: 2, False: 1 }), "passed"],
        [gives("totals.to_frame()", { A: { mm: 5 }, B: { mm: 3 } }), "passed"],
        [gives("totals.to_frame()", { A: { town: "A", mm: 5 }, B: { town: "B", mm: 3 } }), "passed"],
        [gives("totals.to_frame()", { A: { mm: 5 }, B: { mm: 4 } }), "wrong", "`'mm'` of the row `'B'`"],

        [gives("totals", rows(["A", 5], ["B", 3])), "passed"],
        [gives("totals", rows(["B", 3], ["A", 5])), "wrong", "The expected order is `'B'` and `'A'`"],
        [gives("totals", rows(["B", 3], ["A", 5]), { unordered: true }), "passed"],
        [gives("totals", rows(["B", 5], ["A", 3])), "wrong"],
        [gives("totals * 0", rows(["B", 0], ["A", 0])), "passed"],
        [gives("list(totals)", rows(["A", 5], ["B", 3])), "wrong", "no row labels", never("$rows")],
        [gives("rain.set_index('town').mm", rows(["B", 1], ["A", 5], ["B", 2])), "passed"],
        [
          gives("rain.set_index('town').mm", rows(["A", 5], ["B", 2], ["B", 1]), { unordered: true }),
          "passed",
        ],
        [gives("rain.set_index('town').mm", rows(["B", 1], ["A", 5], ["A", 2])), "wrong"],

        [gives("Counter([True, True, False])", { 1: 2, 0: 1 }), "passed"],
        [gives("{1: 3, None: 4}", { "1.0": 3, None: 4 }), "passed"],
        [gives("{(1.0, True): 3}", { "(1, 1)": 3 }), "passed"],
        [gives("{('1', 2): 3}", { "(1, 2)": 3 }), "wrong"],
        [gives("{'1.0': 3}", { 1: 3 }), "wrong"],
        [gives("{'true': 3}", { True: 3 }), "wrong"],
        [gives("{1.5: 3}", { 1: 3 }), "wrong"],
        [gives("{2**70: 3}", { [String(2n ** 70n + 1n)]: 3 }), "wrong"],
        [gives("pd.DataFrame({1.0: [2]})", [{ 1: 2 }]), "passed"],

        [gives("pd.cut([1], [0.0, 3.0]).value_counts()", { "(0, 3]": 1 }), "passed"],
        [gives("pd.cut([1], [0, 3], right=False).value_counts()", { "(0, 3]": 1 }), "wrong"],

        [gives("pd.DataFrame({'a': [np.nan]})", [{ a: null }]), "passed"],
        [gives("pd.Series([0])", [null]), "wrong"],
        [gives("[np.nan]", [null]), "wrong"],
        [gives("np.array([3 + 0j, 2])", [2, 3], { unordered: true }), "passed"],
        [gives("2.0", { real: 2, imag: 0 }), "passed"],
        [gives("2 + 1j", 2), "wrong", "imag"],
        [gives("{'real': 2, 'imag': 0}", 2), "wrong"],

        [gives("Temp(1)", {}), "wrong", "no public attributes"],
        [gives("[Slotted()]", [{}]), "wrong"],
        [gives("ValueError('no')", {}), "wrong"],
        [gives("Reading(Temp(1))", { place: "x", part: {} }), "wrong", "`Temp`"],
        [gives("Reading(Tool())", { place: "x", part: {} }), "passed"],

        [gives("np.float32([2**30, 1e22, 1 / 3])", [2 ** 30, 1e22, 1 / 3]), "passed"],
        [gives("np.float32(2**30)", 1073741800), "passed"],
        [gives("np.float32(2**24 + 1)", 2 ** 24 + 1), "wrong"],
        [gives("np.float32(0.333)", 1 / 3), "wrong"],
        [gives("np.float32(0)", 1e-50, { tolerance: { relative: 0.01 } }), "wrong"],
        [gives("np.float16(2**15)", 2 ** 15), "passed"],
        [gives("0.33333334", 1 / 3), "wrong"],

        [
          gives("[('a', 1)]", [
            ["a", 1],
            ["b", 2],
          ]),
          "wrong",
          "expected `[('a', 1), ('b', 2)]`",
          never("shape"),
        ],
        [gives("([1], (2,), {3})", [[1], [3], [4]]), "wrong", "expected `([1], (3,), {4})`"],
        [gives("{'a': ('(', 1)}", { a: ["[", 1] }), "wrong", "expected `{'a': ('[', 1)}`"],
        [gives("[[1, 2]]", [[1]]), "wrong", "`result[0]` has 2 items", never("shape")],
        [gives("np.ones((1, 2))", [[1]]), "wrong", "shape"],
        [{ eval: "'20 ºC'", expect: { contains: "20 °C" } }, "wrong", "looks alike"],
      ],
    },
  );
});
