import { describe, expect, test } from "vitest";
import { equals } from "../support/cases.ts";
import { checkExercise, runCli, sciencePython } from "../support/cli.ts";
import { folderWith, manifestFor, notebook } from "../support/files.ts";
import { diagnosed } from "./diagnosing.ts";

const COUNTING = `def passes(marks, needed):
    count = 0
    for mark in marks:
        if mark > needed:
            count += 1
    return count
`;
const counting = [
  COUNTING,
  equals("passes([40, 55], 40)", 2),
  equals("passes([40], 40)", 1),
  equals("passes([39, 70], 40)", 1),
];

const summary = ({ rule, place }) => [rule, place.file, place.cell, place.line].filter(Boolean).join(" ");

describe("finds the faulty line", () => {
  test("in a helper module, a method, a script and a dialogue", async () => {
    const { first, comment } = await diagnosed({
      "units.py": ["def kelvin(celsius):\n    return celsius - 273.15\n"],
      "helper.py": [
        "from units import kelvin\n\ndef density(celsius):\n    return 353 / kelvin(celsius)\n",
        equals("round(density(20), 4)", 1.2042),
      ],
      "method.py": [
        "class Till:\n    def __init__(self):\n        self.total = 0\n    def add(self, price):\n        self.total = price\n",
        equals("till.total", 12.75, { setup: "till = Till(); till.add(10); till.add(2.75)" }),
      ],
      "script.py": [
        "total = 0\nfor k in range(int(input())):\n    total += k\nprint('Sum:', total)\nraise SystemExit\n",
        { run: { stdin: "17\n" }, expect: { stdout: "Sum: 153" } },
      ],
      "dialogue.py": [
        "due = 157\nwhile due > 0:\n    print('Due:', due)\n    due += int(input('Coin: '))\n",
        { dialogue: [{ sees: "Due: 157" }, { types: "20" }, { sees: "Due: 137" }, { waits: true }] },
      ],
    });
    expect(["helper", "method", "script", "dialogue"].map((id) => summary(first(id)))).toEqual([
      "edit/operator units.py 2",
      "edit/old-value-lost method.py 5",
      "edit/off-by-one script.py 2",
      "edit/operator dialogue.py 4",
    ]);
    expect(comment).toContain("line 2 of `units.py`");
    expect(comment).not.toContain("celsius + 273.15");
  });

  test("in the top-level cells of a notebook, and in a cell that is run alone", async () => {
    const { checks } = await diagnosed({
      "arrays.ipynb": [
        notebook(
          "%matplotlib inline\nimport numpy as np\nimport pandas as pd",
          "levels = np.array([[1.0, 2.0], [3.0, 6.0]])\nlevels = levels * 10",
          "print(undefined)",
          "%%time\nmeans = levels.mean(axis=1)\nrounded = means.round(1)",
          "flow = pd.Series([4.5, None, 1.5])\nflow.dropna()\nkept = flow.tolist()",
          { source: "side = n + 1\nprint('Area', side * 2)", tags: ["area"] },
        ),
        equals("rounded", [20, 40]),
        equals("kept", [4.5, 1.5]),
        { run: { cell: "area" }, setup: "n = 12", expect: { stdout: "Area 169" } },
      ],
    });
    expect(checks.map(({ feedback }) => summary(feedback))).toEqual([
      "edit/argument arrays.ipynb 4 2",
      "edit/result-dropped arrays.ipynb 5 2",
      "edit/operator arrays.ipynb 6 2",
    ]);
  });

  test("for asserts, doctest, an output file and an endless loop", async () => {
    const { first } = await diagnosed({
      "asserts.py": [
        COUNTING,
        ...[0, 39, 40].map((n) => ({ asserts: `assert passes([${n}], 40) == ${n >= 40 ? 1 : 0}` })),
      ],
      "examples.py": [
        COUNTING,
        { doctest: ">>> passes([40], 40)\n1\n" },
        counting[3],
        equals("passes([], 1)", 0),
      ],
      "writer.py": [
        "with open('out.txt', 'w') as out:\n    for k in range(3):\n        square = k * 2\n        print(square, file=out)\n",
        { run: {}, expect: { files: { "out.txt": { equals: "0\n1\n4\n" } } } },
      ],
      "endless.py": [
        "def digits(n):\n    count = 0\n    while n > 0:\n        count += 1\n    n //= 10\n    return count\n",
        equals("digits(1234)", 4, { limits: { time: "300ms" } }),
        equals("digits(0)", 0),
        equals("digits(-1)", 0),
      ],
    });
    expect(["asserts", "examples", "writer", "endless"].map((id) => summary(first(id)))).toEqual([
      "edit/comparison asserts.py 4",
      "edit/comparison examples.py 4",
      "edit/operator writer.py 3",
      "edit/indent endless.py 5",
    ]);
  });
});

test("an exception is traced back to the line that caused it, and both lines are shown", async () => {
  const { first, comment } = await diagnosed({
    "top.py": [
      "def top(items, k):\n    best = []\n    while len(best) <= k:\n        most = max(items)\n        items.remove(most)\n        best.append(most)\n    return best\n",
      equals("top([1, 3, 2], 3)", [3, 2, 1]),
      equals("top([1, 3, 2], 1)", [3]),
    ],
  });
  expect(summary(first("top"))).toBe("edit/comparison top.py 3");
  expect(comment).toMatch(/costs 2 points.*Line 4: `most = max.*Line 3: `while/s);
});

test("the stored inputs of a `given` check are its evidence", async () => {
  const check = {
    given: { marks: "lists(integers(39, 41), max_size=3)" },
    examples: 20,
    eval: "passes(marks, 40)",
    expect: { equals: { $recorded: true } },
  };
  const folder = folderWith({
    "marks.py": COUNTING,
    "solution/marks.py": COUNTING.replace(">", ">="),
    "exercise.yml": manifestFor("marks.py", [check]),
  });
  expect((await runCli(["record", folder, "--python", sciencePython, "--no-install"])).code).toBe(0);
  const [{ feedback }] = (await checkExercise(folder)).checks;
  expect(summary(feedback)).toBe("edit/comparison marks.py 4");
  expect(feedback.trace[0].variables[0]).toEqual({ name: "marks", value: "[40]" });
});

test("says what the trace shows, and nothing that it does not", async () => {
  const { first } = await diagnosed({
    "skips.py": [
      "def odd(items):\n    for x in items:\n        if x % 2 == 0:\n            items.remove(x)\n    return items\n",
      equals("odd([2, 4, 5])", [5]),
    ],
    "inplace.py": [
      "def grow(items):\n    size = len(items)\n    items.append(size)\n",
      equals("items", [7, "one"], { setup: "items = [7]; grow(items)" }),
    ],
    "decision.py": [
      "def big(n):\n    if n > 5:\n        return 'yes'\n    return 'no'\n",
      equals("big(3)", "yes"),
    ],
    "chance.py": ["def double(n):\n    twice = n + 7\n    return twice\n", equals("double(8)", 16)],
    // These come after the four searches, and what the trace proves is still said.
    "early.py": [
      "def has_negative(numbers):\n    for x in numbers:\n        if x < 0:\n            return True\n        return False\n",
      equals("has_negative([3, -1])", true),
    ],
    "end.py": [
      "def first_big(items):\n    for x in items:\n        if x > 9:\n            return x\n",
      equals("first_big([])", 77),
    ],
  });
  expect(first("early").diagnosis).toBe(
    "Line 5, `return False`, ended the function in the loop's first pass, with `x=3`. The other items were never looked at.",
  );
  expect(first("end").diagnosis).toContain("did not run at all, because `items` is empty");
  expect(first("end").suggestion).toBeUndefined();
  expect(first("skips").diagnosis).toContain("Line 4, `items.remove(x)`, changed `items`");
  // The function returns nothing, but that is not what the check looks at.
  expect(first("inplace").diagnosis).toBeUndefined();
  expect(first("decision").diagnosis).toContain(
    "Line 2, `if n > 5:`, was false, with `n=3`. If it had been true, this check would have passed.",
  );
  // An exception that no handler catches is not the function's end.
  const escapes = await diagnosed({
    "escapes.py": [
      "def number(text):\n    try:\n        return float(text)\n    except ValueError:\n        return 0\n",
      equals("number(None)", "none"),
    ],
  });
  expect(escapes.first("escapes").trace.at(-1)).toMatchObject({ event: "raise", line: 3 });
  // `n + 8` fits the only check, which is no evidence for it.
  expect(first("chance").diagnosis ?? "").not.toContain("small change");
});

test("of several assertions or examples, only the failing one is traced", async () => {
  const source = "def has_negative(numbers):\n    for x in numbers:\n        return x < 0\n";
  const { checks } = await diagnosed({
    "a.py": [source, { asserts: "assert not has_negative([1, 2])\nassert has_negative([3, -1])" }],
    "b.py": [
      source,
      {
        doctest:
          ">>> has_negative([-1])\nTrue\n>>> has_negative([3, -1])\nTrue\n>>> has_negative([5])\nFalse",
      },
    ],
  });
  for (const { feedback } of checks) {
    expect(feedback.diagnosis).toContain("first pass, with `x=3`");
    expect(feedback.trace.map(({ event, printed }) => printed ?? event)).toEqual(["call", "pass", "return"]);
  }
});

describe("the settings", () => {
  test("one edit makes one problem, and only `fix` shows it, with or without fork", async () => {
    const [line, fix] = await Promise.all([
      diagnosed({ "marks.py": counting }),
      diagnosed(
        { "marks.py": counting },
        { top: { diagnosis: "fix" }, env: { EXERCISE_CHECKER_NO_FORK: "1" } },
      ),
    ]);
    expect(line.comment).toContain("costs 2 points in 2 checks");
    expect(JSON.stringify(line.report)).not.toContain(">= needed");
    expect(fix.comment).toContain("+         if mark >= needed:");
    expect({ ...fix.first("marks"), fix: undefined }).toEqual(line.first("marks"));
  });

  test.each([{ top: { diagnosis: "off" } }, { args: ["--no-diagnosis"] }])(
    "%j turns it off",
    async (options) => {
      const { first, outcomes } = await diagnosed({ "marks.py": counting }, options);
      expect(outcomes).toEqual(["wrong", "wrong", "passed"]);
      expect(first("marks")).not.toHaveProperty("trace");
      expect(first("marks").place.line).toBe(1);
    },
  );
});

test("a hidden check is neither diagnosed nor used as evidence", async () => {
  const hidden = (...checks) => checks.map((check) => ({ ...check, hidden: true }));
  const { first, report } = await diagnosed({
    "alone.py": [COUNTING, counting[2]],
    "beside.py": [COUNTING, counting[2], ...hidden(counting[3], equals("passes([7123, 1], 7123)", 1))],
  });
  expect(first("beside").diagnosis).toBe(first("alone").diagnosis);
  expect(first("beside").rule).not.toBe("edit/comparison");
  expect(JSON.stringify(report)).not.toContain("7123");
});

test("edits that fill the memory, never end or end the process cost no verdict", async () => {
  const { first, outcomes } = await diagnosed({
    "greedy.py": [
      "def grow(n):\n    items = [0]\n    for k in range(n):\n        if k < 0:\n            items += items\n    return len(items) - 1\n",
      equals("grow(60)", 1),
      equals("grow(0)", 1),
      equals("grow(1)", 1),
    ],
    "leaving.py": [
      "import os\ndef sign(n):\n    if n < 0:\n        os._exit(0)\n    return 5\n",
      equals("sign(1)", "plus"),
      equals("sign(2)", 5),
    ],
  });
  expect(outcomes).toEqual(["wrong", "wrong", "wrong", "wrong", "passed"]);
  expect(summary(first("greedy"))).toBe("edit/off-by-one greedy.py 6");
  expect(first("leaving").rule).toBe("trace/origin");
});

test("a cell that still raises once the earlier value is right is a problem of its own", async () => {
  const answers = { days: [1, 2], second: 2, last: 2 };
  const tasks = Object.entries(answers).map(([id, value]) => ({
    id,
    file: "lab.ipynb",
    checks: [equals(id, value)],
  }));
  const { checks } = await checkExercise({
    "lab.ipynb": notebook("days = [1, 3]", "second = days.index(2) + 1", "last = days[5]"),
    "exercise.yml": { version: 1, tasks },
  });
  expect(checks.map(({ feedback }) => feedback.follows?.source)).toEqual([undefined, "days", undefined]);
});

test("two values are not computed from each other because their loops name a variable alike", async () => {
  const tasks = ["doubles", "cubes"].map((id) => ({ id, file: "lab.ipynb", checks: [equals(id, ["x"])] }));
  const { checks } = await checkExercise({
    "lab.ipynb": notebook(
      "doubles = []\nfor i in range(3):\n    doubles.append(2 * i)",
      "cubes = [i**3 for i in range(3)]",
    ),
    "exercise.yml": { version: 1, tasks },
  });
  expect(checks.map(({ feedback }) => [feedback.place.cell, feedback.follows])).toEqual([
    [1, undefined],
    [2, undefined],
  ]);
});

test("a program that takes no input is not asked for a branch", async () => {
  const shows = (text) => ({ run: {}, expect: { stdout: { contains: text } } });
  const { first } = await diagnosed({
    "list.py": ["print('Group', 3)\n", shows("Group 3"), shows("Altogether 3")],
  });
  expect(first("list").diagnosis).toMatch(/can print `Altogether`(?!.*branch)/);
});
