import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contentsOf, withSolution } from "../../support/authoring.ts";
import { runCli, sciencePython } from "../../support/cli.ts";
import { folderWith, manifestFor } from "../../support/files.ts";
import { refusal, withChecks } from "../../support/manifests.ts";

const recorded = { equals: { $recorded: true } };
const exercise = (checks, solution = "def f(*args, **named): return 1") =>
  folderWith({
    "exercise.yml": manifestFor(
      "a.py",
      checks.map((check) => ({ eval: "f(x)", examples: 3, expect: recorded, ...check })),
    ),
    "solution/a.py": solution,
  });

test("a value is written into the call wherever that keeps its meaning", async () => {
  const expected = [
    ["-2", "f(x ** 2, x=x)", { call: "f((-2) ** 2, x=-2)" }],
    ["3", "f('é x', x.real)", { call: "f('é x', (3).real)" }],
    ["[1]", "f(x)", { call: "f([1])" }],
    ["[1]", "f(x, x)", { call: "f(x, x)", given: { x: "[1]" } }],
    ["[1]", "[f(x) for _ in 'ab']", { call: "[f(x) for _ in 'ab']", given: { x: "[1]" } }],
    ["1", "f(x, lambda x: x)", { call: "f(x, lambda x: x)", given: { x: "1" } }],
    ["1", "[f(x) for x in [x]]", { call: "[f(x) for x in [x]]", given: { x: "1" } }],
    ["'a'", "f(f'{x}')", { call: "f(f'{x}')", given: { x: "'a'" } }],
  ];
  const folder = exercise(expected.map(([value, call]) => ({ given: { x: `just(${value})` }, eval: call })));
  expect((await withSolution("record", folder)).stderr).toBe("");
  const { recordings } = JSON.parse(contentsOf(folder)["exercise.recorded.json"]);
  const inputs = recordings.map(
    ({
      value: {
        examples: [{ call, given }],
      },
    }) => ({ call, given }),
  );
  expect(inputs).toEqual(expected.map(([, , input]) => input));
});

test("every check that cannot be recorded is named with its cause, and nothing is written", async () => {
  const faults = [
    [{ given: { x: "integer()" } }, "The strategy of `x` raised `NameError`"],
    [{ given: { x: "integers(0" } }, "is not valid Python"],
    [{ given: { x: "[1, 2]" } }, "is a value, not a strategy"],
    [{ given: { x: "dates()" } }, "gives a `date`, which cannot be stored"],
    [{ given: { x: "nothing()" } }, "gives no input"],
    [{ given: { n: "just(0)", x: "integers(1, n)" } }, "raised `InvalidArgument` with `n = 0`"],
    [{ given: { x: "just(1)" }, eval: "missing(x)" }, "The solution gives nothing to record"],
    [
      { given: { x: "just(1)" }, eval: "spin(x)", limits: { time: "0.5s" } },
      "In the solution, `spin(1)` was still running",
    ],
    [{ given: { x: "just(1)" }, expect: { equals: 2 } }, "The solution fails this check"],
    [
      { given: { x: "just(1)" }, setup: "rate = 2", eval: "scaled(x) + rate" },
      "declare it `global rate` in `setup`",
    ],
  ];
  const solution = "def f(x): return x\ndef scaled(x): return x * rate\ndef spin(x):\n while True: pass";
  const folder = exercise(
    faults.map(([check]) => check),
    solution,
  );
  const { code, stderr } = await withSolution("record", folder);
  expect(code).toBe(2);
  expect(stderr.trim().split("\n")).toEqual(faults.map(([, cause]) => expect.stringContaining(cause)));
  expect(Object.keys(contentsOf(folder))).not.toContain("exercise.recorded.json");
});

test("only new inputs need Hypothesis", async () => {
  const bare = folderWith();
  execFileSync(sciencePython, ["-m", "venv", "--without-pip", bare]);
  const folder = exercise([{ given: { x: "integers(0, 9)" } }]);
  const recordBare = () => runCli(["record", folder, "--python", join(bare, "bin/python"), "--no-install"]);
  expect(await recordBare()).toMatchObject({
    code: 3,
    stderr: expect.stringContaining("pip install hypothesis"),
  });
  await withSolution("record", folder);
  expect(await recordBare()).toMatchObject({ code: 0, stdout: expect.stringContaining("No value changed") });
});

test.each([
  ["{ given: { x: integers() } }", "Add one that uses them"],
  ["{ given: { x: integers() }, eval: f(x) }", "expects nothing"],
  ["{ given: { x: integers() }, eval: f(y), expect: { equals: 1 } }", "Neither `eval` nor `setup` uses `x`"],
  ["{ given: { a-b: integers() }, eval: f(a-b), expect: { equals: 1 } }", "name of a Python variable"],
  ["{ given: { x: integers() }, eval: f(x), expect: { equals: 1 } }", "Run `exercise-checker record`"],
])("%s is refused", async (check, cause) => {
  expect(await refusal({ "exercise.yml": withChecks(`- ${check}`) })).toContain(cause);
});
