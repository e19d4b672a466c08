import { describe, expect, test } from "vitest";
import { gives, testCases } from "../../judge/cases.ts";
import { checkExercise, runCli, sciencePython } from "../../support/cli.ts";
import { folderWith, manifestFor, notebook, writeFiles } from "../../support/files.ts";

const typing = (stdin, check) => ({ ...check, stdin });
const cell = (name, stdout, more = {}) => ({ run: { cell: name }, expect: { stdout }, ...more });

describe("input while the file loads", () => {
  testCases(
    {
      "top.py": "name = input('Name: ')\ndef greet():\n    return f'{name} {input()}'\n",
      "lab.ipynb": notebook("age = int(input())", "def add():\n    return int(input()) + int(input())"),
      "till.py": "input('Still to pay: 25\\nCoin: ')\nprint('Paid')\n",
    },
    {
      "top.py": [
        [typing("Ada\n", gives("name", "Ada")), "passed"],
        [typing("Bo\n7\n", gives("greet()", "Bo 7")), "passed"],
        [typing("Bo\n7\n", gives("greet()", "Bo 7")), "passed"],
        [gives("name", "Bo"), "error", "EOFError"],
      ],
      "lab.ipynb": [
        [typing("2\n", gives("age", 2)), "passed"],
        [typing("3\n", gives("age", 2)), "wrong"],
        // Another question's cell must not use up this check's lines.
        [typing("4\n5\n", gives("add()", 9)), "passed"],
      ],
      "till.py": [
        [{ run: { stdin: "1" }, expect: { stdout: { contains: "pay: 25" } } }, "wrong", "in the prompt"],
      ],
    },
  );
});

describe("one cell at a time", () => {
  const lab = notebook(
    "n = 3\nprint('above')",
    { source: "print(n * n)", tags: ["q1"] },
    { source: "print(input() * n)", tags: ["q2"] },
    {
      source:
        "from IPython.display import clear_output\nprint('old')\nclear_output()\nprint('new')\nclear_output(wait=True)",
      tags: ["q3"],
    },
    { source: "print(1)", tags: ["text"] },
    "n = 100",
  );
  lab.cells[4].cell_type = "markdown";
  lab.cells[1].metadata.nbgrader = { grade_id: "squares" };
  testCases(
    { "lab.ipynb": lab },
    {
      "lab.ipynb": [
        [cell("q1", "9"), "passed"],
        [cell("squares", "25", { setup: "n = 5" }), "passed"],
        [cell("q1", { contains: "above" }), "wrong"],
        [{ run: { cell: "q2", stdin: "ab\n" }, expect: { stdout: "ababab" } }, "passed"],
        [cell("q3", "new"), "passed"],
        [{ run: { cell: "q3" }, setup: "import os; os.write(2, b'old')", expect: { stderr: "" } }, "passed"],
        [cell("text", "1"), "error", "is a text cell"],
        [cell("gone", "1"), "missing", "`gone`"],
      ],
    },
  );
});

describe("messages, modules and packages", () => {
  const negative = { raises: "ValueError", message: { contains: "negative" } };
  testCases(
    {
      "shop/tax.py": "RATE = 2\n",
      "shop/__main__.py": "import sys\nsys.exit('Too few')\n",
      "shop/cart.py": `from .tax import RATE
def total(x):
    if x < 0: raise ValueError("negative" if x == -1 else "oops")
    return x * RATE
def lacks(text): raise KeyError(text)
if __name__ == "__main__":
    import sys, time
    time.sleep(BREAK)
    print(total(int(sys.argv[1])))
`,
    },
    {
      "shop/cart.py": [
        [gives("total(2)", 4), "passed"],
        [{ eval: "total(-1)", expect: negative }, "passed"],
        [{ eval: "lacks('a b')", expect: { raises: "KeyError", message: "a" } }, "wrong"],
        [{ eval: "lacks('no coin')", expect: { raises: "KeyError", message: "no coin" } }, "passed"],
        [{ eval: "lacks('no coin')", expect: { raises: "KeyError", message: "'no coin'" } }, "passed"],
        [
          { eval: "lacks('-' * 5000 + '!')", expect: { raises: "KeyError", message: { contains: "!" } } },
          "passed",
        ],
        [{ eval: "total(-2)", expect: negative }, "wrong", "`'oops'`"],
        [
          {
            run: { module: "shop.cart", args: [3] },
            setup: "import time; time.sleep = print; BREAK = 99",
            expect: { stdout: "99\n6" },
          },
          "passed",
        ],
        [{ run: { module: "shop" }, expect: { exit: 1, stderr: "Too few" } }, "passed"],
        [{ run: { module: "shop" }, expect: { exit: 1, stderr: "Too many" } }, "wrong"],
      ],
    },
  );
});

test("before-load and env reach every kind of check, and only their own task", async () => {
  const source =
    "import os\nfrom random import randint\nseen = f\"{randint(1, 10**6) == 4} {os.environ['A']} {os.environ['B']}\"\nprint(seen)\n";
  const world = {
    "before-load": "import random\nrandom.randint = lambda a, b: 4\nsecret = 1",
    env: { B: 2 },
  };
  const checks = (seen) => [
    gives("seen", seen),
    { run: {}, expect: { stdout: seen } },
    gives("'secret' in globals()", false),
  ];
  const tasks = [
    { id: "script", file: "a.py", ...world, checks: checks("True top 2") },
    { id: "notebook", file: "a.ipynb", ...world, checks: checks("True top 2") },
    { id: "plain", file: "a.py", checks: checks("False top top") },
  ];
  const { outcomes } = await checkExercise({
    "a.py": source,
    "a.ipynb": notebook(source),
    "exercise.yml": { version: 1, env: { A: "top", B: "top" }, tasks },
  });
  expect(outcomes).toEqual(Array(9).fill("passed"));
});

test("record takes the new outputs, and asks again when before-load changes", async () => {
  const recorded = { equals: { $recorded: true } };
  const solution =
    "import sys\ndef f(): raise KeyError(7)\nif __name__ == '__main__':\n    print(input('Say: ') * 2)\n    sys.exit('bye')\n";
  const checks = [
    {
      dialogue: [{ sees: recorded }, { types: "ab" }, { sees: recorded }],
      expect: { exit: 1, stderr: recorded },
    },
    { eval: "f()", expect: { raises: "KeyError", message: recorded } },
  ];
  const manifest = manifestFor("a.py", checks);
  const folder = folderWith({
    "solution/a.py": solution,
    "a.py": solution.replace("* 2", "* 3"),
    "exercise.yml": manifest,
  });
  expect((await runCli(["record", folder, "--python", sciencePython, "--no-install"])).code).toBe(0);
  const { outcomes, checks: results } = await checkExercise(folder);
  expect(outcomes).toEqual(["wrong", "passed"]);
  expect(results[0].feedback.message).toContain("abab");
  writeFiles(folder, {
    "exercise.yml": { ...manifest, tasks: [{ ...manifest.tasks[0], "before-load": "pass" }] },
  });
  expect((await runCli(["check", folder])).stderr).toContain("exercise-checker record");
});
