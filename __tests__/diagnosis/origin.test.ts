// What is said where no small edit repairs the code.
import { expect, test } from "vitest";
import { equals } from "../support/cases.ts";
import { notebook } from "../support/files.ts";
import { diagnosed } from "./diagnosing.ts";

const found = ({ rule, place }) => [rule, place.cell, place.line].filter(Boolean).join(" ");

test("the line that made a value or chose its items is named, with the others that had a part", async () => {
  const { first } = await diagnosed({
    "items.py": [
      "def wet(days):\n    kept = []\n    for day in days:\n        if day:\n            kept.append(day)\n    return kept\n",
      equals("wet([3, 3, 8, 0])", [3, 8]),
    ],
    "looped.py": [
      "def mean(days):\n    total = 0\n    for day in days:\n        total += day % 7\n    return total / len(days)\n",
      equals("mean([10, 31])", "20.5 mm"),
    ],
    // The trial call takes more steps than a trace may, and is left out.
    "lab.ipynb": [
      notebook(
        "def area(side):\n    return side * 4.5\ndef try_out(f):\n    for k in range(30_000):\n        f(k)",
        "try_out(area)",
      ),
      { asserts: "assert area(3) == 28.27" },
    ],
    // Without the pattern `test_*.py`, pytest watches a file's assertions only if it was named.
    "tank.py": [
      "class Tank:\n    def __init__(self, size=0):\n        self.size = size\ndef small():\n    return Tank()\n",
      { pytest: "tests.py" },
    ],
    "tests.py": ["from tank import small\ndef test_small():\n    assert small().size == 42\n"],
  });
  expect(["items", "lab"].map((id) => found(first(id)))).toEqual(["trace/origin 4", "trace/origin 1 2"]);
  expect(first("looped").diagnosis).toMatch(/^Line 5.*code in lines 2, 3 and 4\./);
  expect(first("tank").place.line).toBe(5);
});

test("the value that a cell shows is followed too, and its steps start at the first cell with a part in it", async () => {
  const cells = notebook("mm = [9]\nmm", "mm = [2, 4]", "max(mm) ** 2");
  const { first } = await diagnosed({ "shown.ipynb": [cells, equals("_", "no rain")] });
  expect(found(first("shown"))).toBe("trace/origin 3 1");
  expect(first("shown").trace.map(({ cell }) => cell)).toEqual([2, 3]);
});

test("a line that raises is not said to run too often, because moving it out of its loop hides the error", async () => {
  const source =
    "def count(xs):\n    n = 0\n    for x in xs:\n        n += 1\n        item = xs[n * 3]\n    return n * 111\n";
  const { first } = await diagnosed({ "moved.py": [source, equals("count([5, 6])", 222)] });
  expect(found(first("moved"))).toBe("index/past-the-end 5");
  expect(first("moved").diagnosis).toBeUndefined();
});

test("wrong output leads to the lines behind it, whichever way the check looks at it", async () => {
  const sees = (typed, sees) => ({ dialogue: [{ types: typed }, { sees }] });
  const { first } = await diagnosed({
    "numbers.py": [
      "n = int(input('Size 1 to 9: '))\nrim = 4 * n\narea = n + n + 1\nprint('Rim', rim, 'area', area)\n",
      sees("7", { numbers: [28, 153.9] }),
    ],
    "count.py": [
      "n = int(input())\nfor k in range(2):\n    print(n * k)\n",
      sees("7", { numbers: [0, 7, 14, 21, 28] }),
    ],
    "near.py": [
      "n = int(input())\ntax = n / 50\ntotal = n + 11\nprint('Net', n)\nprint('Tax', tax)\nprint('Total', total)\n",
      sees("200", { contains: "204.75" }),
    ],
    // The list's commas and brackets are right, so the `print` is not at fault.
    "list.py": [
      "kept = []\nfor k in range(int(input())):\n    if k % 2:\n        kept.append(k)\nprint('Odd:', kept)\n",
      sees("12", { contains: "[1, 5, 7]" }),
    ],
  });
  // A submission gets four searches.
  const { first: later } = await diagnosed({
    "skipped.py": [
      "n = max(int(input()), 100, 200)\nif n > 90:\n    print('Hot')\nelif n > 50:\n    print('Warm')\nelse:\n    print('Cold')\n",
      sees("60", { contains: "Cold" }),
    ],
    "helper.py": [
      "def is_even(n):\n    if n % 2 == 0:\n        return True\n    return False\ndef is_prime(n):\n    if is_even(n):\n        return False\n    if n % 3 == 0:\n        return False\n    return True\nif is_prime(int(input())):\n    print('yes')\nelse:\n    print('no')\n",
      sees("49", "no"),
    ],
    "shelf.py": [
      "class Shelf:\n    def __init__(self):\n        self.top = 'none'\n    def put(self, book):\n        print(book)\n",
      { setup: "shelf = Shelf()\nshelf.put('Emma')", ...equals("shelf.top", "EMMA!") },
    ],
    "spelt.py": [
      "name = input()\nstate = 'Sucesful'\nprint(name, 'is', state)\n",
      sees("Bo", { contains: "successful" }),
    ],
  });
  expect(["numbers", "count", "near", "list"].map((id) => found(first(id)))).toEqual(
    [3, 2, 3, 3].map((line) => `trace/origin ${line}`),
  );
  expect(["skipped", "helper", "spelt"].map((id) => found(later(id)))).toEqual([
    "trace/origin 2",
    "edit/deciding-condition 8",
    "trace/wording 2",
  ]);
  expect(found(later("shelf"))).toBe("trace/idle-call 5");
  expect(first("numbers").diagnosis).toContain("also depends on code in lines 1 and 4.");
  expect(later("skipped").diagnosis).toMatch(/^Line 7.*never ran.*in line 1\./);
});

test("one check is evidence for an edit if its result has three digits, with a decimal point too", async () => {
  const source =
    "def mean(days):\n    total = 0\n    for mm in days:\n        total = mm\n    return total / len(days)\n";
  const { first } = await diagnosed({
    "precise.py": [source, equals("mean([2, 4, 9.75])", 5.25)],
    "round.py": [source, equals("mean([12, 14, 19])", 15)],
  });
  expect(found(first("precise"))).toBe("edit/old-value-lost 4");
  expect(first("round").rule).toBe("trace/origin");
});

test("a starter's `None` leads to the line that was meant to replace it", async () => {
  const { checks } = await diagnosed({
    "lab.ipynb": [
      notebook(
        "mean_depth = None\nmean_dept = 4",
        "top = 3\ntop = None",
        "low = None\ndef f():\n    low = 1",
        "rest = None",
      ),
      ...["mean_depth", "top", "low", "rest"].map((name) => equals(name, 9)),
    ],
  });
  const [misspelt, replaced, local, untouched] = checks.map(({ feedback }) => feedback);
  expect([misspelt, replaced, local, untouched].map(({ place }) => place.line)).toEqual([2, 2, 3, 1]);
  expect(misspelt.diagnosis).toContain("rename it to `mean_depth`");
  expect(replaced.diagnosis).toContain("runs after line 1 of cell 2");
});

test("an edit is not trusted where a few checks only tell two branches apart", async () => {
  const { first } = await diagnosed({
    "vowels.py": [
      "def has_all(text):\n    for vowel in 'aeiou':\n        if vowel in text.lower():\n            return True\n        return False\n",
      ...["Aeiou", "Ouiea"].map((text) => equals(`has_all('${text}')`, true)),
      ...["abc", "xyz"].map((text) => equals(`has_all('${text}')`, false)),
    ],
    "flag.py": [
      "def has_dry(days):\n    for day in days:\n        found = day == 0\n    return found\n",
      equals("has_dry([0, 4])", true),
    ],
    "single.py": [
      "def ends_well(word):\n    for last in word[-1]:\n        if last.isdigit():\n            return True\n        else:\n            return False\n",
      equals("ends_well('Hi!')", true),
    ],
    "fever.py": [
      "def state(fahrenheit):\n    celsius = fahrenheit / 2\n    if celsius > 38:\n        return 'has a fever'\n    return 'is healthy'\n",
      equals("state(98)", "is healthy"),
    ],
  });
  expect(found(first("vowels"))).toBe("trace/first-pass-exit 4");
  expect(found(first("single"))).toBe("edit/deciding-condition 3");
  expect(found(first("flag"))).toBe("trace/replaced 3");
  expect(first("fever").diagnosis).toMatch(/was true, with `celsius=49.0`.*also depends on code in line 2/);
});

test("a wrong branch, a wrong text and a wrong value in a `print` are told apart", async () => {
  const prints = (stdout) => ({ run: { stdin: "-30\n" }, expect: { stdout } });
  const script = (...lines) => `n = int(input())\n${lines.join("\n")}\n`;
  const { first, report } = await diagnosed({
    "typo.py": [
      script("if n < 0:", "    print(n, 'is negtive')", "else:", "    print(n, 'is not')"),
      prints("-30 is negative"),
    ],
    "bare.py": [script("print('is negative')"), prints("-30 is negative")],
    "value.py": [
      script("size = abs(n)", "half = n // 7", "print('Size', size, 'half', half)"),
      prints("Size 30 half 15.5"),
    ],
    "branch.py": [
      script(
        "if n == 1:",
        "    print('The number', n, 'is even')",
        "else:",
        "    print('The number', n, 'is not')",
      ),
      prints("The number -30 is even"),
    ],
    "lab.py": ["def total():\n    return 3\n", { pytest: "test_lab.py" }],
    "test_lab.py": ["from lab import total\ndef test_total():\n    assert total() == 4, {}.why\n"],
  });
  expect(["typo", "bare", "value"].map((id) => found(first(id)))).toEqual([
    "trace/wording 3",
    "trace/wording 2",
    "trace/origin 3",
  ]);
  expect(first("branch").place.line).toBe(2);
  expect(report.tasks.at(-1).checks[0].tests[0].feedback.message).toContain("returned `3`; expected `4`");
});

test("a returned text is not blamed on a right part of it, nor on an `if` that it does not depend on", async () => {
  const { first } = await diagnosed({
    "part.py": [
      "def clock(hour):\n    half = 'AM'\n    return f'{hour} ' + half\n",
      equals("clock(6)", "6 AM (next day)"),
    ],
    "typo.py": [
      "def fee(age):\n    if age < 18:\n        return 'It costts 5'\n    return 'It costs 10'\n",
      equals("fee(9)", "It costs 5"),
    ],
    "apart.py": [
      "def clock(hour):\n    parts = []\n    if hour > 12:\n        hour -= 12\n    return parts\n",
      equals("clock(6)", "6 AM"),
    ],
  });
  expect(first("part").place.line).not.toBe(2);
  expect(found(first("typo"))).toBe("trace/wording 3");
  expect(first("apart").rule).not.toBe("trace/no-branch");
});

test("an error leads to the line that made the value unfit, unless that line does so on purpose", async () => {
  const table = "import pandas as pd\ndf = pd.DataFrame({'year': [1, 2], 'mm': [3, 4]})";
  const unreachable = (expression: string) => equals(expression, "no edit gives this");
  const { first } = await diagnosed({
    "asked.ipynb": [notebook("size = 4"), { asserts: "assert size.upper() == 'FOUR'" }],
    "retyped.py": ["def f(words):\n    words = len(words)\n    return words[0]\n", unreachable("f([5])")],
    "converted.py": ["def f(text):\n    text = int(text)\n    return text[0]\n", unreachable("f('5')")],
    "builtin.ipynb": [notebook("sum = 0\nsum += 4", "total = sum([1])"), unreachable("total")],
    // The last error is only a consequence.
    "lost.ipynb": [notebook(table, "df = df[['mm']]", "top = df['year']", "n = top"), unreachable("n")],
    "meant.ipynb": [notebook(table, "df = df.set_index('year')", "top = df['year']"), unreachable("top")],
    "none.ipynb": [
      notebook(table, "df = df.dropna(inplace=True)", "top = df['mm']", "n = top"),
      unreachable("n"),
    ],
    "misread.ipynb": [
      notebook("import pandas as pd\ndf = pd.read_csv('rain.csv')", "top = df['mm']"),
      unreachable("top"),
    ],
    "rain.csv": ["year;mm\n1;3\n"],
    "path.py": [
      "def load(path):\n    return open(path)\ndef f():\n    return load('no.txt')\n",
      unreachable("f()"),
    ],
    "unset.py": [
      "def f(n):\n    if n > 5:\n        size = 1\n    elif n > 9:\n        size = 2\n    return size\n",
      unreachable("f(0)"),
    ],
  });
  const ids = ["retyped", "converted", "builtin", "lost", "meant", "misread", "path", "unset"];
  expect(ids.map((id) => found(first(id)))).toEqual(
    ["2", "3", "1 1", "2 1", "3 1", "1 2", "4", "2"].map((place) => `trace/bad-value ${place}`),
  );
  expect(first("retyped").diagnosis).toContain("`words` was a list until line 2");
  expect(first("retyped").suggestion).toBeUndefined();
  expect(found(first("none"))).toBe("trace/none-stored 2 1");
  expect(first("asked").place).toMatchObject({ cell: 1, line: 1 });
});

test("a wrong entry of a table is followed through the lines that pack it, as far as a right variable", async () => {
  const cells = notebook(
    "import pandas as pd\nmm = pd.Series([3.0, 4.5])\ntotal = mm.sum()",
    "top = mm.max() - 1.37",
    "low = mm.min()\ntable = pd.DataFrame({\n  'top': [top],\n  'mean': [total],\n  'low': [low]})",
    "table = table.rename(columns={'top': 'Top'}).round(2)\ntable.index.name = None",
  );
  const passing = [equals("total", 7.5), equals("table['low']", [3])];
  const { first } = await diagnosed({
    "far.ipynb": [cells, ...passing, equals("sorted(table['Top'])", [88.88])],
    "picked.ipynb": [cells, ...passing, equals("table['mean']", [88.88])],
    "form.ipynb": [cells, equals("table['Top']", ["3.13 mm"])],
    "part.py": [
      "def f(n):\n    row = [n * n]\n    return row\n",
      { asserts: "r = f(3)\nassert r[0] == 77.7" },
    ],
    "empty.ipynb": [
      notebook("import numpy as np\nmm = np.ones(3)", "wet = mm[mm > 9]", "total = wet.sum()"),
      equals("total", 88.88),
    ],
  });
  expect(["far", "picked", "form"].map((id) => found(first(id)))).toEqual(
    ["2 1", "3 4", "4 2"].map((place) => `trace/origin ${place}`),
  );
  expect(found(first("empty"))).toBe("trace/bad-value 2 1");
  expect(found(first("part"))).toBe("trace/origin 2");
  expect(first("far").diagnosis).toContain("depends on line 2 of cell 3 and lines 1 and 2 of cell 4.");
});
