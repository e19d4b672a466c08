import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { equals } from "../support/cases.ts";
import { checkExercise } from "../support/cli.ts";
import { folderWith, manifestFor, notebook } from "../support/files.ts";
import { diagnosed } from "./diagnosing.ts";

const found = ({ rule, place }) => [rule, place.cell, place.line].filter(Boolean).join(" ");

test("mistakes with objects and defaults are found where they are made", async () => {
  const { first } = await diagnosed({
    "twice.py": [
      "class Rect:\n    def __init__(self, width, height):\n        self.width = width\n        self.height = width\n    def area(self):\n        return self.width * self.height\n",
      ...[2, 5, 7].map((side) => equals(`Rect(2, ${side}).area()`, 2 * side)),
    ],
    "local.py": [
      "class Clicker:\n    def __init__(self):\n        count = 0\n    def tick(self):\n        self.count += 1\n        return self.count\n",
      equals("Clicker().tick()", 1),
    ],
    "shared.py": [
      "class Cart:\n    items = []\n    def __init__(self):\n        self.total = 0\n    def add(self, item):\n        self.items.append(item)\n",
      equals("b.items", [], { setup: "a = Cart(); b = Cart(); a.add(1)" }),
    ],
    "default.py": [
      "def add(item, items=[]):\n    items.append(item)\n    return items\n",
      equals("[add(1), add(2)]", [[1], [2]]),
    ],
  });
  expect(["twice", "local", "shared", "default"].map((id) => found(first(id)))).toEqual([
    "edit/variable 4",
    "edit/missing-self 3",
    "edit/shared-value 2",
    "edit/shared-value 1",
  ]);
  expect(first("local").suggestion).toBeUndefined();
});

test("a start value, a position, a missing conversion and a printed result each get their own advice", async () => {
  const { first } = await diagnosed({
    "start.py": [
      "def warmest(temps):\n    best = 0\n    for t in temps:\n        if t > best:\n            best = t\n    return best\n",
      equals("warmest([-4, -2])", -2),
      equals("warmest([1, 5, 2])", 5),
      equals("warmest([-7, -9])", -7),
    ],
    "end.py": [
      "def take(items):\n    return items.pop(0)\n",
      equals("take(['first', 'next', 'last'])", "last"),
    ],
    "lines.py": [
      "def names(lines):\n    out = []\n    for line in lines:\n        out.append(line)\n    return out\n",
      equals("names(['ann ', 'bob '])", ["ann", "bob"]),
    ],
    "shows.py": [
      "def half(n):\n    print(n / 2)\ndef is_big(n):\n    return half(n) > 1\n",
      equals("is_big(4)", true),
    ],
  });
  expect(["start", "end", "lines", "shows"].map((id) => found(first(id)))).toEqual([
    "edit/constant 2",
    "edit/constant 2",
    "edit/conversion 4",
    "edit/print-for-return 2",
  ]);
  // A line raises only after the helper that it called has ended.
  expect(first("shows").trace.map(({ event }) => event)).toEqual(["call", "call", "line", "end", "raise"]);
});

test("without a repair, the trace leads into a helper or to a dialogue's `print`", async () => {
  const { first, comment } = await diagnosed({
    "test.py": [
      "def is_leap(year):\n    return year % 4 == 0\ndef days(year):\n    if is_leap(year):\n        return 'long'\n    return 'short'\n",
      equals("days(1900)", "short"),
    ],
    "branch.py": [
      "coin = input()\nif coin.isdigit():\n    print('Thanks')\nelse:\n    print('Not accepted')\n",
      { dialogue: [{ types: "7" }, { sees: "Not accepted" }] },
    ],
    "talk.py": [
      "print('Pay')\nhours = int(input('Hours: '))\nprint('You get', hours * 12)\n",
      ...[2, 5].map((hours) => ({ dialogue: [{ types: `${hours}` }, { sees: `You earn ${hours * 12}` }] })),
    ],
    "stub.py": [
      "def tax(net):\n    return 0\ndef total(net):\n    return net + tax(net)\n",
      equals("total(50)", 61.7),
    ],
  });
  expect(["stub", "test", "talk", "branch"].map((id) => found(first(id)))).toEqual([
    "trace/stub 1",
    "edit/deciding-condition 2",
    "trace/wording 3",
    "edit/deciding-condition 2",
  ]);
  // Both dialogues lead to the same line, so they are one problem.
  expect(comment).toContain("costs 2 points in 2 checks");
});

test("a notebook's data is not edited to fit, and a table that is read once is fresh in every run", async () => {
  const { checks } = await diagnosed({
    "flow.csv": ["flow\n1\n3\n8\n"],
    "depth.ipynb": [
      notebook(
        "import numpy as np\nimport pandas as pd\ndepth = np.array([1.0, 2.0, -999, 5.0])",
        "valid = depth[depth != 999]",
        "mean = valid.mean()",
        "table = pd.read_csv('flow.csv')\ntable['flow'] = table['flow'] + 0.25",
        "typical = table['flow'].sum()",
      ),
      equals("round(float(mean), 4)", 2.6667),
      equals("f'{typical} m3/s'", "3.25 m3/s"),
    ],
  });
  expect(checks.map(({ feedback }) => found(feedback))).toEqual(["edit/constant 2 1", "edit/function 5 1"]);
});

test("in a notebook of tables, the other checks say where to search", async () => {
  const table = "import pandas as pd\nraw = pd.read_csv('air.csv', na_values=[-99])";
  const lab = (file, cells, ...tasks) => ({
    files: { [`${file}.ipynb`]: notebook(...cells) },
    tasks: tasks.map((check, index) => ({ id: `${file}-${index}`, file: `${file}.ipynb`, checks: [check] })),
  });
  const rain = equals("float(raw['rain'].sum())", 7.5);
  const labs = [
    // The only formula makes a column that the wrong value does not use.
    lab(
      "column",
      [table, "raw['kelvin'] = raw['celsius'] + 273.15", "typical = raw['celsius'].max()"],
      equals("float(typical)", 5.5),
    ),
    // A passing sum says nothing of the order.
    lab(
      "order",
      [table, "raw = raw.sort_values('rain', ascending=True)", "days = list(raw['day'])"],
      rain,
      equals("days", [4, 3, 2, 1]),
    ),
    // One check passes on the table, but most fail, and the first repair serves the later tasks.
    lab(
      "gaps",
      [table.replace("-99", "99"), "mean = raw['celsius'].mean()", "twice = 2 * mean", "half = mean / 2"],
      rain,
      equals("f'{mean} C'", "5.5 C"),
      equals("f'{twice} C'", "11.0 C"),
      equals("f'{half} C'", "2.75 C"),
    ),
  ];
  const { checks } = await checkExercise({
    "air.csv": "day,celsius,rain\n1,1.5,0\n2,-99,1\n3,3,2.5\n4,12,4\n",
    ...Object.assign({}, ...labs.map(({ files }) => files)),
    "exercise.yml": { version: 1, tasks: labs.flatMap(({ tasks }) => tasks) },
  });
  const failures = checks.flatMap(({ feedback }) => feedback ?? []);
  expect(failures[0].diagnosis).toContain(
    "`typical = raw['celsius'].max()`, made this value. The result also depends on line 2 of cell 1.",
  );
  expect(failures.slice(1, 4).map(found)).toEqual([
    "edit/argument 2 1",
    "edit/constant 1 2",
    "edit/constant 1 2",
  ]);
});

test("an edit that overwrites the input spoils no later run, and leaves no file behind", async () => {
  const files = {
    "in.txt": "three little words",
    "shout.py":
      "def copy(source, target):\n    text = open(source).read().replace('e', '')\n    with open(target, 'w') as file:\n        file.write('done')\n    return text.upper()\n",
    "exercise.yml": manifestFor("shout.py", [equals("copy('in.txt', 'out.txt')", "THREE LITTLE WORDS")]),
  };
  const folder = folderWith(files);
  const [{ feedback, outcome }] = (await checkExercise(folder)).checks;
  expect([outcome, feedback.place.line, feedback.rule]).toEqual(["wrong", 2, "edit/surplus-part"]);
  expect(readdirSync(folder).sort()).toEqual(Object.keys(files).sort());
});

test("edits that make huge numbers or end the session cost later tasks nothing", async () => {
  const { first } = await diagnosed({
    "leaving.py": [
      "import os\ndef sign(n):\n    if n < 0:\n        os._exit(0)\n    return 5\n",
      equals("sign(1)", "plus"),
    ],
    "huge.py": [
      "def steps(n):\n    count = 0\n    while n != 1:\n        if n % 2 == 0:\n            n = n // 2\n        else:\n            n = 3 * n + 1\n        count += 1\n    return count\n",
      equals("steps(7)", "many"),
    ],
    "later.py": ["def kelvin(celsius):\n    return celsius - 273.15\n", equals("kelvin(1)", 274.15)],
  });
  expect(found(first("later"))).toBe("edit/operator 2");
});

test("a wrong number is not blamed on rounding or printing, and a wrong format is", async () => {
  const script = "f = float(input())\nc = (f - 30) / 2\nprint('Celsius:', round(c, 1))\n";
  const { first } = await diagnosed({
    "bill.py": [
      "def cut(net):\n    return net * 0.1\ndef bill(net):\n    return round(cut(net), 2)\n",
      equals("bill(150)", 131.2),
    ],
    "number.py": [script, { run: { stdin: "213\n" }, expect: { stdout: "Celsius: 100.6" } }],
    "format.py": [script, { run: { stdin: "50\n" }, expect: { stdout: "Celsius: 10.00" } }],
    "rival.py": ["def f(a, b):\n    return 1000.5 + a * b\n", equals("f(3, 2)", 1009.5)],
  });
  expect(found(first("bill"))).toBe("trace/origin 2");
  expect(found(first("number"))).toBe("trace/origin 2");
  expect(found(first("format"))).toBe("trace/wording 3");
  // `a ** b` and `a * a` both fit the only check.
  expect(first("rival").diagnosis).toBe("One small change at line 2 would give the expected result.");
});

test("a repeated row is shared, and `asserts` hears of a global that is read for a parameter", async () => {
  const { first } = await diagnosed({
    "rows.py": [
      "def grid(n):\n    rows = [[0] * n] * n\n    rows[0][0] = 1\n    return rows\n",
      equals("grid(2)", [
        [1, 0],
        [0, 0],
      ]),
    ],
    "mean.py": [
      "data = [9]\ndef mean(values):\n    return sum(data) / len(data)\n",
      { asserts: "data = [1, 3]\nassert mean(data) == 2" },
    ],
  });
  expect(found(first("rows"))).toBe("edit/shared-value 2");
  expect(first("mean").suggestion).toContain("Line 3 reads `data`");
});

test("an edit that changes what passing checks print is chance, and one that repairs a single branch is not", async () => {
  const prints = (stdin: string, contains: string) => ({ run: { stdin }, expect: { stdout: { contains } } });
  const { first } = await diagnosed({
    "speed.py": [
      "speed = float(input()) / 2\nprint(speed)\nif speed < 10:\n    print('slow')\nelif speed < 20:\n    print('fine')\nelse:\n    print('fast')\n",
      ...[prints("44", "fine"), prints("4", "slow"), prints("8", "slow"), prints("200", "fast")],
      prints("34", "fine"),
    ],
    "steps.py": [
      "total = 0\nfor n in range(20):\n    total += n\nprint('Sum', total)\n",
      prints("", "Sum 105"),
    ],
    "least.py": [
      "a, b = map(int, input().split())\nleast = 0\nif a < b:\n    least = a\nprint('The least is', least)\n",
      ...[
        ["5 3", 3],
        ["1 2", 1],
        ["4 9", 4],
      ].map(([stdin, least]) => ({ run: { stdin }, expect: { stdout: { numbers: [least] } } })),
    ],
    "fare.py": [
      "def fare(km):\n    if km < 50:\n        return km + 7.25\n    return km + 5.25\n",
      equals("fare(13)", 94.25),
      equals("fare(71)", 372.75),
    ],
  });
  expect(found(first("speed"))).toBe("edit/deciding-condition 5");
  // Within the loop, the `print` would show every sum.
  expect(first("steps").rule).not.toBe("edit/indent");
  // `least = b` passes all three checks, but only one of them sees it.
  expect(first("least").rule).not.toBe("edit/constant");
  expect(found(first("fare"))).toBe("edit/operator 3");
});

test("one small number that an edit hits is chance, whatever text stands around it", async () => {
  const prints = (stdin: string, stdout: string) => ({ run: { stdin }, expect: { stdout } });
  const { first } = await diagnosed({
    "label.py": [
      "days = int(input())\ncost = days * 40\nprint('Days booked:', cost)\n",
      prints("7", "Days booked: 7"),
    ],
    "one.py": [
      "a, b, c = map(int, input().split())\nprint(max(a, b))\n",
      ...[prints("5 1 2", "5"), prints("6 3 1", "6"), prints("9 8 7", "9"), prints("1 2 4", "4")],
    ],
  });
  for (const id of ["label", "one"]) expect(first(id).diagnosis ?? "", id).not.toContain("small change");
});
