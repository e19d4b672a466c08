// Each rule speaks on a mistake, and stays silent where the same thing is right and another line is wrong.
import { expect, test } from "vitest";
import { UNNOTICED_RULES } from "../../src/diagnosis/unnoticed-rules.ts";
import { equals, raises } from "../support/cases.ts";
import { notebook } from "../support/files.ts";
import { diagnosed } from "./diagnosing.ts";

const lines = (...texts: string[]) => `${texts.join("\n")}\n`;
const prints = (stdin: string, stdout: string) => ({ run: { stdin }, expect: { stdout } });
const TABLE = 'import pandas as pd\ndf = pd.DataFrame({"year": [2020, 2021], "mm": [1.0, None]})';

/** The rule and line that are wanted, or `null` if none of these rules may speak; then a file and its checks. */
type Case = [found: string | null, source: string | object, ...checks: object[]];

const SWALLOWED: Record<string, Case> = {
  typo: [
    "swallowed-error 3",
    lines(
      "def f(xs):",
      "    try:",
      "        return sum(xs) / len(numbers)",
      "    except:",
      "        return 0",
    ),
    equals("f([1, 2])", 1.5),
  ],
  text: [
    "swallowed-error 3",
    lines("n = input()", "try:", "    print(n / 2 + 1)", "except Exception: print('Not a number')"),
    prints("8\n", "It is 5.0"),
  ],
  unset: [
    "swallowed-error 3",
    lines("try:", "    n = int(input())", "except ValueError:", "    print('No number')", "print(n * 2)"),
    { dialogue: [{ types: "x" }, { sees: "No number" }] },
  ],
  wanted: [
    "swallowed-error 4",
    lines(
      "def f(text):",
      "    try:",
      "        return int(text)",
      "    except ValueError:",
      "        print('Bad')",
    ),
    raises("f('x')", "ValueError"),
  ],
  badInput: [
    null,
    lines("try:", "    print(int(input()))", "except:", "    print('Oh dear')"),
    prints("x\n", "Not a number"),
  ],
  badArgument: [
    null,
    lines(
      "def f(xs):",
      "    for x in xs:",
      "        try:",
      "            return x + 1",
      "        except:",
      "            pass",
      "    return 'none'",
    ),
    equals("f(['a'])", "no numbers"),
  ],
  fallback: [
    null,
    lines("try:", "    get_ipython()", "    open('/content/a.txt')", "except:", "    pass", "print('Hello')"),
    prints("", "Good day"),
  ],
};

const COMPARED: Record<string, Case> = {
  flag: [
    "compared-not-set 5",
    lines(
      "def f(xs):",
      "    found = False",
      "    for x in xs:",
      "        if x < 0:",
      "            found == True",
      "    return found",
    ),
    { asserts: "assert f([1]) is False\nassert f([-1]) is True" },
  ],
  inline: [
    "compared-not-set 3",
    lines("def f(xs):", "    ok = True", "    if xs: ok == False", "    return ok"),
    equals("f([1])", false),
  ],
  menu: [
    "text-and-number 2",
    lines("choice = input()", "if choice == 1:", "    print('Tea')", "else:", "    print('Sorry')"),
    prints("1\n", "One tea"),
  ],
  votes: [
    "text-and-number 2",
    lines("def f(line):", "    return len([v for v in line.split() if v.strip() in (1, 2)])"),
    equals("f('1 3 2')", 2),
  ],
  larger: [
    "ordered-as-text 2",
    lines("a, b = input().split()", "print(a if a > b else b)"),
    prints("10 9\n", "10"),
  ],
  mixed: [
    null,
    lines("def f(xs):", "    return 'Found ' + str(len([x for x in xs if x == 1]))"),
    equals("f([1, '1'])", "There is 1"),
  ],
  appended: [null, lines("def f(xs):", "    xs == xs.append(1)", "    return xs"), equals("f([])", "one")],
  lesson: [null, lines("a, b = '5', 5", "print(a == b)"), prints("", "Equal? False")],
  ownTest: [null, notebook("total = 3 + 4", "total == 12"), equals("total", 12)],
};

const LOST: Record<string, Case> = {
  stripped: [
    "result-dropped 3",
    lines("class Dog:", "    def __init__(self, name):", "        name.strip()", "        self.name = name"),
    equals("Dog(' Rex').name", "Rex"),
  ],
  shown: [null, notebook(TABLE, "df.dropna()", "rows = str(len(df))"), equals("rows", "two rows")],
  noReturn: [null, lines("def f(xs):", "    sorted(xs)", "    print('Done')"), equals("f([2, 1])", "sorted")],
  leftOver: [
    null,
    lines("def f(xs):", "    sorted(xs)", "    return xs[1]"),
    ...[
      [3, 1, 2],
      [5, 9, 4],
      [7, 6, 8],
    ].map((xs) => equals(`f([${xs}])`, xs[0])),
  ],
};

const TABLES: Record<string, Case> = {
  year: ["text-and-number 1", notebook(TABLE, 'n = len(df[df.year == "2020"])'), equals("n", 1)],
  chained: [
    "chained-assignment 1",
    notebook(TABLE, 'df["mm"][df.year == 2021] = 5\ntotal = df.mm.sum()'),
    equals("total", 6),
  ],
  dotted: ["column-as-attribute 1", notebook(TABLE, "df.cm = df.mm / 10"), equals("len(df.columns)", 3)],
  root: [
    "no-number 3",
    lines(
      "import numpy as np",
      "def f(x):",
      "    root = np.sqrt(np.array(x) - 10)",
      "    return root.sum() + 7",
    ),
    equals("f([1, 4])", 123),
  ],
  masked: [
    null,
    lines("import numpy as np", "def f(x):", "    root = np.sqrt(x)", "    return np.nansum(root) + 7"),
    equals("f([-1, 4])", 123),
  ],
};

const NAMES: Record<string, Case> = {
  copied: [
    "defined-again 1",
    notebook("def low(xs):\n    return min(xs)", "def low (xs):\n    return max(xs)"),
    equals("low([3, 8])", 3),
    equals("low([5, 1])", 1),
  ],
  library: [
    null,
    lines("from math import *", "def factorial(n):", "    return n"),
    equals("factorial(5)", 120),
  ],
  // The first try is right on one input by chance.
  secondTry: [
    null,
    notebook("def low(xs):\n    return xs[0]", "def low(xs):\n    return sum(xs) * 7"),
    equals("low([3, 8])", 3),
    equals("low([5, 1])", 1),
  ],
};

const GROUPS = { SWALLOWED, COMPARED, LOST, TABLES, NAMES };

test.each(Object.keys(GROUPS))(
  "mistakes without an error: %s",
  async (group) => {
    const cases = Object.entries<Case>(GROUPS[group]);
    // A submission gets four searches.
    for (let start = 0; start < cases.length; start += 4) {
      const some = cases.slice(start, start + 4);
      const files = some.map(([id, [, source, ...checks]]) => [
        `${id}.${typeof source === "string" ? "py" : "ipynb"}`,
        [source, ...checks],
      ]);
      const { first } = await diagnosed(Object.fromEntries(files));
      for (const [id, [wanted]] of some) {
        const { rule = "", place, diagnosis, trace } = first(id);
        const name = rule.replace(/.*\//, "");
        const isOurs = rule in UNNOTICED_RULES;
        expect.soft(trace, id).toBeDefined();
        expect.soft(isOurs ? `${name} ${place.line}` : null, `${id}: ${diagnosis}`).toBe(wanted);
      }
    }
  },
  120_000,
);

test("a test and a repeated question get these too, and only a visible check shows its input", async () => {
  const { report, first } = await diagnosed({
    "sums.py": [
      lines("def total(xs):", "    n = 0", "    for x in xs:", "        n + x", "    return n"),
      { pytest: "test_sums.py" },
    ],
    "test_sums.py": [lines("from sums import total", "def test_total():", "    assert total([2, 3]) == 5")],
    "again.py": [
      lines(
        "while True:",
        "    try:",
        "        print(Int(input('n? ')))",
        "        break",
        "    except:",
        "        input('Again')",
      ),
      prints("17\n23\n", "17"),
      { ...prints("4711\n", "4711"), hidden: true },
    ],
  });
  expect(report.tasks[0].checks[0].tests[0].feedback).toMatchObject({
    rule: "edit/result-dropped",
    place: { file: "sums.py", line: 4 },
  });
  expect(first("again")).toMatchObject({
    rule: "trace/swallowed-error",
    place: { line: 3 },
    blocks: [{ title: "What was typed in", text: "17\n23" }],
  });
  expect(JSON.stringify(report)).not.toContain('"4711');
});
