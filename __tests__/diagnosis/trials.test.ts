import { expect, test } from "vitest";
import { equals } from "../support/cases.ts";
import { notebook } from "../support/files.ts";
import { diagnosed } from "./diagnosing.ts";

const found = ({ rule, place }) => [rule, place.cell, place.line].filter(Boolean).join(" ");

const lift = (reading: string, leaving: string) => [
  `${reading}\nif load >= 400:\n    ${leaving}\nelse:\n    print("Going up")\n`,
  { run: { stdin: "400\n" }, expect: { stdout: "Going up" } },
  { run: { stdin: "399\n" }, expect: { stdout: "Going up" } },
  { run: { stdin: "401\n" }, expect: { stdout: "Too heavy" } },
];

test("a script has its real streams in every trial, and an edit that ends the process costs only itself", async () => {
  const programs = {
    "exits.py": lift("load = int(input())", 'exit(print("Too heavy"))'),
    "descriptors.py": lift("keys = open(0); load = int(keys.read())", 'open(1, "w").write("Too heavy")'),
    "catches.py": [
      "def halvings(n):\n    count = 0\n    while n > 0:\n        try:\n            n //= 2\n            count += 1\n        except:\n            pass\n    return count\n",
      ...[1, 2, 4].map((n, count) => equals(`halvings(${n})`, count)),
    ],
    "crashes.py": [
      "import os\ndef price(n):\n    if n < 1:\n        os._exit(0)\n    return n + 2.125\n",
      equals("price(1)", -1.125),
    ],
  };
  const { first } = await diagnosed(programs);
  expect(["exits", "descriptors", "crashes"].map((id) => found(first(id)))).toEqual([
    "edit/comparison 2",
    "edit/comparison 2",
    "edit/operator 5",
  ]);
  // `n >= 0` is tried first. It never ends, and its `except:` catches whatever would stop it.
  expect(first("catches").diagnosis).toContain("One small change");
});

test("cells run in IPython, and the names from before an edit are fresh in every trial", async () => {
  const { first } = await diagnosed({
    "magics.ipynb": [
      notebook(
        "%time RATE = 1.25\n%timeit -n 9 -r 1 RATE ** 2\nlen?",
        "%%time\nnet = 8.5\n%time gross = net / RATE",
      ),
      equals("gross", 10.625),
    ],
    "written.ipynb": [
      notebook("%%writefile units.py\nZERO = 273.15", "from units import ZERO", "kelvin = 20 - ZERO"),
      equals("kelvin", 293.15),
    ],
    "kept.ipynb": [
      notebook(
        "import random\nrandom.seed(1)\nlevels = [2.5]\nsame = levels\nrandom.random()",
        "text = '''\nx = 1\n'''\nlevels.append(round(random.random(), 2))\ntotal = sum(same) - 0.125",
      ),
      equals("total", 3.475),
    ],
    // Each edit changes the table in place, and the right value is too large to count as a small one.
    "table.ipynb": [
      notebook(
        'import pandas as pd\ntable = pd.DataFrame({"level": range(600)})',
        'table.loc[:, "level"] -= 7',
      ),
      equals(
        'table["level"]',
        Array.from({ length: 600 }, (_, level) => level + 7),
      ),
    ],
  });
  expect(["magics", "written", "kept", "table"].map((id) => found(first(id)))).toEqual([
    "edit/operator 2 3",
    "edit/operator 3 1",
    "edit/operator 2 5",
    "edit/operator 2 1",
  ]);
  expect(JSON.stringify(first("magics").trace)).not.toContain("Wall time");
});
