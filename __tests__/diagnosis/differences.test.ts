import { expect, test } from "vitest";
import { kindOfDifference } from "../../src/diagnosis/wrong-text.ts";
import { equals } from "../support/cases.ts";
import { checkExercise } from "../support/cli.ts";
import { notebook } from "../support/files.ts";
import { diagnosed } from "./diagnosing.ts";

const found = ({ rule, place }) => [rule, place.cell, place.line].filter(Boolean).join(" ");
const prints = (stdin, stdout) => ({ run: { stdin: `${stdin}\n` }, expect: { stdout } });

test.each([
  ["Total:  12", "Total: 12", "separators"],
  ["0 1 1 2", "0, 1, 1, 2", "separators"],
  ["The sum is 12", "Total: 12", "words"],
  ["Mean: 2.33333", "Mean: 2.33", "digits"],
  ["Mean: 2.5", "Mean: 2.33", "value"],
  ["[3, 1, 2]", "[1, 2, 3]", "value"],
  ["1 2 3", "1 2 3 4", "value"],
  ["****", "*****", "value"],
  ["odd", "even", "value"],
])("%j for %j is a difference of %s", (line, wanted, kind) => {
  expect(kindOfDifference({ found: line, wanted, isPart: false })).toBe(kind);
});

test("the kind of difference chooses the line of a script", async () => {
  const { first } = await diagnosed({
    "joined.py": [
      "text = ''\nfor k in range(int(input())):\n    text += f'{k * 7}; '\nprint(text)\n",
      prints(3, { contains: ["0, 7, 14"] }),
    ],
    "debug.py": ["n = int(input())\nprint('Area of', n)\nprint('Area', n * n)\n", prints(2, "Area 4")],
    "absent.py": ["n = int(input())\nprint(n * 2)\n", prints(2, "4"), prints(-1, "Negative")],
    "sign.py": [
      "if int(input()) >= 0:\n    print('It is positive')\nelse:\n    print('It is negative')\n",
      prints(2, "It is positive"),
      prints(0, "It is zero"),
    ],
    "silent.py": ["n = int(input())\nif n > 0:\n    print(n * 2)\n", prints(2, "4"), prints(-8, "64")],
    // The expected word is computed, so nothing says that no line can print it.
    "computed.py": ["word = input()\nprint(word[1:] + 'ay')\n", prints("stone", "onestay")],
    "returned.py": [
      "def greet(name):\n    start = 'Hello there, '\n    return start + name\n",
      equals("greet('Ann')", "Hello, Ann"),
    ],
  });
  expect(["joined", "absent", "silent", "returned"].map((id) => found(first(id)))).toEqual([
    "trace/wording 3",
    "trace/unprintable 2",
    "trace/no-branch 2",
    "trace/wording 2",
  ]);
  expect(found(first("computed"))).toBe("trace/origin 2");
  expect(first("sign").diagnosis).toContain("can print `zero`. Does this input need a branch");
  expect(first("debug").place.line).toBe(2);
  expect(first("absent").diagnosis).toContain("can print `Negative`. Does this input need a branch");
  expect(first("silent").suggestion).toBeUndefined();
});

test("a `print` is not blamed for a result that another line chose, or for one that is missing", async () => {
  const size = "n = int(input())\nmark = '<'\nif n % 7 == 3:\n    mark = '>'\n";
  const sides = "n = int(input())\nedge = n * 4\nprint('Edge', edge)\n";
  const { first } = await diagnosed({
    "mark.py": [`${size}print(f'Size {mark}M')\n`, prints(50, "Size >M")],
    "numbers.py": [sides, prints(7, { numbers: [28, 49] })],
    "parts.py": [sides, prints(7, { contains: ["28", "49"] })],
    "lines.py": [sides, prints(7, { contains: ["Edge 28", "Edge squared"] })],
  });
  expect(first("mark").place.line).toBe(3);
  expect(["numbers", "parts"].map((id) => first(id).place?.line)).toEqual([undefined, undefined]);
  expect(first("lines").rule).not.toBe("trace/wording");
});

test("a gap in the output leads to the `print` beside it, and a dialogue's later turns are left out", async () => {
  const ask = "n = int(input('Size: '))\n";
  const { first } = await diagnosed({
    "gap.py": [`${ask}print('Report')\nprint(n)\n`, prints(3, "Report\nMeasured\n3")],
    "tight.py": [`${ask}print('Report')\nprint(n)\n`, prints(3, "Report\n\n3")],
    "loose.py": [`${ask}print('Report\\n')\nprint(n)\n`, prints(3, "Report\n3")],
    "turns.py": [
      `${ask}print('Small')\ninput('More? ')\nprint('Bye')\n`,
      { dialogue: [{ types: "3" }, { sees: { contains: "Tiny" } }, { types: "no" }] },
    ],
    "price.py": [`${ask}price = n / 2\nprint('Price', price)\n`, prints(3, { contains: "1.50" })],
    // The expected words are a part of the other branch's text.
    "other.py": [
      `${ask}if n % 7:\n    print('It is a prime')\nelse:\n    print('It is not a prime')\n`,
      prints(25, { contains: "not a prime" }),
    ],
  });
  expect(["gap", "tight", "loose", "turns", "price", "other"].map((id) => found(first(id)))).toEqual([
    "trace/unprintable 3",
    "difference/similar-text 3",
    "difference/similar-text 2",
    "trace/unprintable 2",
    "trace/wording 3",
    "edit/deciding-condition 2",
  ]);
});

test("of several conditions that would do, the one that spoils least is named, and the others are listed", async () => {
  const { first } = await diagnosed({
    "fare.py": [
      "kind, age = input().split()\nif kind == 'bus':\n    if age == 'child':\n        print('half')\n    elif age == 'grown':\n        print('full')\nif kind != 'bus':\n    print('half' if age == 'child' else 'full')\n",
      prints("bus child", { contains: "half" }),
      prints("bus adult", { contains: "full" }),
    ],
    "steps.py": [
      "n = int(input())\nwhile n > 0:\n    if n % 2:\n        n -= 1\n        print(n)\n    else:\n        n -= 3\n        print(n)\n",
      prints(9, { numbers: [9, 8, 5, 4, 1, 0] }),
    ],
    "fixed.py": ["km = input()\nprint('Miles: 3.1')\n", prints(8, { contains: "4.97" })],
    "code.py": ["word = input()\nprint(word[:2] + '-')\n", prints("stone", { regex: "^st-\\d{3}$" })],
  });
  expect(["fare", "steps", "fixed", "code"].map((id) => found(first(id)))).toEqual([
    "edit/deciding-condition 5",
    "trace/origin 2",
    "trace/origin 2",
    "trace/origin 2",
  ]);
  expect(first("fare").diagnosis).toContain("lines 1, 2, 3 and 7.");
});

test("silence leads to the test that kept this input from an answer", async () => {
  const { first } = await diagnosed({
    "inner.py": [
      "kind, age = input().split()\nif kind == 'bus':\n    if age == 'child':\n        print('half')\nif kind == 'tram':\n    print('full')\n",
      prints("bus adult", "full"),
    ],
    "shut.py": ["pin = input()\nwhile len(pin) > 40:\n    print(pin[:2] * 7)\n", prints(1234, "1200")],
  });
  expect(["inner", "shut"].map((id) => found(first(id)))).toEqual([
    "trace/no-branch 3",
    "trace/loop-did-not-run 2",
  ]);
  expect(first("shut").suggestion).toBeUndefined();
});

test("an edit that only makes a condition constant is no repair, and one that moves a boundary is", async () => {
  const { first } = await diagnosed({
    "flag.py": [
      "text = input()\nis_number = text.isdigit()\nif is_number == True:\n    print(int(text) * 111)\n",
      ...[8, -6, 1].map((n) => prints(n, `${n * 111}`)),
    ],
    "edge.py": [
      "n = int(input())\nif n > 0:\n    print(n + 100)\n",
      ...[8, 0, 1].map((n) => prints(n, `${n + 100}`)),
    ],
    "digit.py": [
      "def ones(bits):\n    return bits.count(1)\n",
      ...["1", "11", "0111"].map((bits, at) => equals(`ones(list('${bits}'))`, at + 1)),
    ],
    "back.py": ["word = input()\nprint(word.upper())\n", prints("stone", "ENOTS")],
  });
  expect(["flag", "edge", "digit", "back"].map((id) => found(first(id)))).toEqual([
    "edit/deciding-condition 2",
    "edit/comparison 2",
    "edit/constant 2",
    "edit/conversion 2",
  ]);
});

/** One task for each check. */
async function lab(cells, ...checks) {
  const tasks = checks.map((check, index) => ({ id: `q${index}`, file: "lab.ipynb", checks: [check] }));
  const result = await checkExercise({
    "lab.ipynb": notebook(...cells),
    "exercise.yml": { version: 1, tasks },
  });
  return { ...result, feedbacks: result.checks.map(({ feedback }) => feedback) };
}

test("a table's columns, elements and masks lead to the statements that made them", async () => {
  const { feedbacks } = await lab(
    [
      "import numpy as np\nimport pandas as pd\nraw = pd.DataFrame({'a': [1, 2], 'b': [3, 4], 'c': [5, 6]})",
      "wet = raw['a'] > 1",
      "part = raw.loc[:, 'a':'c']\npart = part.dropna()\npart['a'] = part['a'] * 2",
      "grid = np.zeros(6)\ngrid[1] = 7.5\ngrid[2] = 3 ** 0.5\ngrid[3] = 1",
      "named = raw.copy()\nnamed['TOTAL'] = named['a'] + named['b']",
    ],
    equals("wet", [{ a: 2, b: 4, c: 6 }]),
    equals("part", [
      { a: 2, b: 3 },
      { a: 4, b: 4 },
    ]),
    equals("grid", [0, 7.5, 41.25, 1, 0, 0]),
    equals("named['Total']", [4, 6]),
  );
  expect(feedbacks.map(found)).toEqual([
    "edit/mask-not-applied 2 1",
    "trace/surplus-columns 3 1",
    "trace/wrong-element 4 3",
    "trace/other-name 5 2",
  ]);
});

test("a failure is listed under the one that it is computed from, unless it fails without that too", async () => {
  const { feedbacks, comment } = await lab(
    [
      "rain = [3, -999, 0, 6.5]\nheat = [1, 2]",
      "clean = [mm for mm in rain if mm > 0]",
      "mean = sum(clean) / len(clean)",
      "spread = max(clean) + len(clean) * 10.25",
      "warm = sorted(heat)",
      "top = warm[-1]",
      "scale = None\nscale = 1 / 0",
      "half = None\nhalf = scale / 2",
      "level = 1\nlevel = level + heat[5]",
      "twice = level * 2",
    ],
    equals("len(clean)", 3),
    equals("round(mean, 4)", 3.1667),
    equals("spread", -24.25),
    equals("warm", ["cold", "hot"]),
    equals("top", "hot"),
    equals("half + 1", 2),
    equals("twice", 8),
  );
  const [clean, mean, spread, warm, top, half, twice] = feedbacks;
  expect([clean, spread].map(found)).toEqual(["edit/comparison 2 1", "edit/operator 4 1"]);
  expect(mean.follows).toEqual({ name: "mean", source: "clean", cause: clean.cause });
  expect(spread.diagnosis).toContain("This still fails once `clean` is right.");
  // Its values would come from the repaired code.
  expect(spread).not.toHaveProperty("trace");
  expect(top.follows.cause).toBe(warm.cause);
  expect(top).not.toHaveProperty("diagnosis");
  expect(comment).toContain("`top` is computed from `warm`, so fix this first.");
  expect([half, twice].map(({ place }) => place.cell)).toEqual([7, 9]);
});

test("an error in a test's mock gets no advice, and a `None` is not called unassigned when its assignment raised", async () => {
  const { first, report } = await diagnosed({
    "ask.py": ["def main():\n    return input() + input()\n", { pytest: "test_ask.py" }],
    "test_ask.py": [
      "import ask\ndef test_main():\n    value = ['a']\n    def answer():\n        return value.pop(0)\n    ask.input = answer\n    assert ask.main() == 'a'\n",
    ],
    "lab.ipynb": [notebook("data = None\ndata = open('gone.txt').read()"), equals("data", "text")],
  });
  const { feedback } = report.tasks[0].checks[0].tests[0];
  expect([feedback.raised, feedback.place.line, feedback.suggestion]).toEqual(["IndexError", 2, undefined]);
  expect(first("lab").message).toContain("FileNotFoundError");
  expect(JSON.stringify(first("lab"))).not.toContain("No later line");
});
