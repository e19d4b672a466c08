import { expect, test } from "vitest";
import { type Case, equals, expectOutcomes } from "../support/cases.ts";
import { checkExercise, runCli, sciencePython } from "../support/cli.ts";
import { folderWith, manifestFor, notebook } from "../support/files.ts";
import { installing } from "../support/libraries.ts";

const lab = notebook(
  { source: "depth = float(open('depth.txt').read())", tags: ["first"] },
  "depth = 99\nopen('log.txt', 'a').write('once')",
  "import os\nlost = 1\nos._exit(1)",
  "\n\nkept = 1\nwhile True: pass",
  "late = 2",
);

const cases: Case[] = [
  ["timeout", equals("sum(range(10**12))", 0, { limits: { time: "200ms" } })],
  ["passed", equals("depth", 99)],
  ["passed", equals("depth", 1.5, { after: "first" })],
  ["passed", equals("depth", 1.5, { after: "first", hidden: true })],
  ["missing", equals("depth", 1.5, { after: "absent" })],
  ["passed", equals("[kept, late, open('log.txt').read()]", [1, 2, "once"])],
  ["crashed", { run: {} }],
];

test.each([
  ["with fork", "", cases],
  ["without fork", "1", cases.slice(2)],
])("a dead or endless cell costs only what needs it, %s", async (_, noFork, chosen) => {
  const { report } = await expectOutcomes({ "nb/lab.ipynb": lab, "nb/depth.txt": "1.5" }, chosen, {
    top: { limits: { time: "1s" } },
    env: { EXERCISE_CHECKER_NO_FORK: noFork },
  });
  const cells = report.files[0].cells ?? [];
  expect(cells.map(({ feedback }) => feedback !== undefined)).toEqual([false, false, true, true, false]);
  expect(cells[3].feedback?.place).toMatchObject({ cell: 4, line: 4, source: "while True: pass" });
  expect(cells[3].usage.seconds).toBeGreaterThanOrEqual(1);
});

const needing = {
  "a.py": "x = 1",
  "b.py": "x = 2",
  "sub/b.txt": "here",
  "exercise.yml": {
    version: 1,
    tasks: [
      { id: "third", file: "a.py", needs: ["second"], checks: [equals("x", 1)] },
      {
        id: "other",
        file: "a.py",
        cwd: "sub",
        checks: [equals("open('b.txt').read()", "here", { points: 0.1 })],
      },
      { id: "second", file: "a.py", needs: ["first"], checks: [equals("x", 1)] },
      { id: "first", file: "b.py", checks: [equals("x", 1), equals("x", 2, { points: 0.2 })] },
      { id: "last", file: "b.py", needs: ["other"], checks: [equals("x", 2, { points: 0 })] },
    ],
  },
};

test("needs reach through other tasks, in any order, and the report keeps the manifest's", async () => {
  const { outcomes, report, code } = await checkExercise(needing);
  expect(outcomes).toEqual(["skipped", "passed", "skipped", "wrong", "passed", "passed"]);
  expect(report.tasks[0].checks[0].feedback?.message).toContain("builds on the task `first`");
  expect([report.score, report.maxScore, code]).toEqual([0.3, 3.3, 1]);
});

test("--task runs a task with those it needs", async () => {
  const { report, code } = await checkExercise(needing, ["--task", "last"]);
  expect(report.tasks.map(({ id }) => id)).toEqual(["other", "last"]);
  expect(report.notes).toEqual(["Only 2 of the 5 tasks were checked."]);
  expect(code).toBe(0);
});

test("a check that is not Python is the instructor's mistake, even when the file is missing", async () => {
  const manifest =
    "version: 1\ntasks:\n  - id: a\n    file: a.py\n    checks:\n      - eval: x = 1\n        expect: { equals: 1 }\n";
  const folder = folderWith({ "exercise.yml": manifest });
  const { code, stderr } = await runCli(["check", folder, "--python", sciencePython, "--no-install"]);
  expect(stderr).toMatch(/exercise\.yml:6: This `eval` is not valid Python.*`setup`/);
  expect(code).toBe(2);
});

test("a script saved as UTF-16 is told so", async () => {
  const { checks } = await checkExercise({
    "a.py": Buffer.from("\ufeffx = 1", "utf16le"),
    "exercise.yml": manifestFor("a.py", [equals("x", 1)]),
  });
  expect(checks[0].outcome).toBe("error");
  expect(checks[0].feedback?.message).toContain("UTF-16");
});

test("joblib is told to send the file's functions whole, so that its workers never import the file", async () => {
  const library = installing({ "cloudpickle.py": "whole = []\nregister_pickle_by_value = whole.append" });
  const source = `${library}import cloudpickle\nnames = [module.__name__ for module in cloudpickle.whole]`;
  await expectOutcomes({ "lab.py": source }, [["passed", equals("names", ["lab"])]]);
});
