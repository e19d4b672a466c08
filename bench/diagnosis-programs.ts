// Submissions for the diagnosis benchmark: first-year mistakes, and programs that are costly to search.
import { type Files, manifestFor, notebook } from "../__tests__/support/files.ts";

function exercise(source: string | object, results: Record<string, unknown>): Files {
  const file = typeof source === "string" ? "answer.py" : "answer.ipynb";
  const checks = Object.entries(results).map(([call, equals]) => ({ eval: call, expect: { equals } }));
  return { [file]: source, "exercise.yml": manifestFor(file, checks, { limits: { time: "1s" } }) };
}

const counting = (comparison: string) =>
  exercise(
    `def passes(marks, needed):
    count = 0
    for mark in marks:
        if mark ${comparison} needed:
            count += 1
    return count
`,
    { "passes([40, 55], 40)": 2, "passes([10, 55, 70], 40)": 2, "passes([39], 40)": 0, "passes([], 40)": 0 },
  );

export const PROGRAMS: Record<string, Files> = {
  passing: counting(">="),
  "small/comparison": counting(">"),
  "small/no repair": exercise(
    `def ordered(items):
    for i in range(len(items)):
        for j in range(i):
            if items[i] < items[j]:
                items[j] = items[i]
    return items[1:]
`,
    { "ordered([3, 1, 2])": [1, 2, 3], "ordered([5, 4, 9, 7, 1])": [1, 4, 5, 7, 9], "ordered([])": [] },
  ),
  "small/endless loop": exercise(
    `def digits(n):
    count = 0
    while n > 0:
        count += 1
    return count
`,
    { "digits(0)": 0, "digits(1234)": 4 },
  ),
  "costly/pandas notebook": exercise(
    notebook(
      "import numpy as np\nimport pandas as pd",
      'table = pd.DataFrame({"site": np.arange(200_000) % 4, "flow": np.arange(200_000) / 10})',
      'wet = table[table["flow"] > 5].sort_values("flow")\nmeans = wet.groupby("site")["flow"].mean()',
    ),
    { "means.tolist()": [1, 2, 3, 4] },
  ),
  "costly/slow built-in": exercise(
    `def total(n):
    values = sorted(range(n), key=str)
    return sum(values[1:-1]) + n * 2 - len(values) // 3
`,
    { "total(400_000)": 1, "total(500_000)": 2 },
  ),
};
