import { expect, test } from "vitest";
import { withSolution } from "../../support/authoring.ts";
import { folderWith, manifestFor, notebook, writeFiles } from "../../support/files.ts";
import { withChecks } from "../../support/manifests.ts";

const CHECKS = `
- { eval: is_adult(30), expect: { equals: true } }
- { eval: is_adult(5), expect: { equals: false } }`;

test("a wrong edit fails with the check to add, and those checks catch every edit", async () => {
  const folder = folderWith({
    "exercise.yml": withChecks(CHECKS),
    "a.py": "UNUSED = 1 + 2\n",
    "solution/a.py":
      "UNUSED = 1 + 2\nNOTE = 3  # pragma: no mutate\ndef is_adult(age):\n    return age >= 18\n",
  });
  const weak = await withSolution("verify", folder, "--mutants");
  expect(weak.code).toBe(1);
  expect(weak.stdout).toMatch(
    /line 4: `return age > 18` for `return age >= 18`\n +Add: - { eval: "is_adult\(18\)", expect: { equals: true } }/,
  );
  expect(weak.stderr).toMatch(/ (\d+)\/\1\n/);

  const added = new Set(weak.stdout.match(/(?<=Add: ).*/g));
  writeFiles(folder, { "exercise.yml": withChecks([CHECKS, ...added].join("\n")) });
  const strong = await withSolution("verify", folder, "--mutants");
  expect(strong).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/✓ mutants of task: (\d+) of \1 caught/),
  });
});

test("in a notebook, a harmless edit is listed without failing", async () => {
  const check = {
    given: { a: "integers(0, 3)", b: "integers(0, 3)" },
    eval: "larger(a, b)",
    expect: { equals: { $recorded: true } },
  };
  const folder = folderWith({
    "exercise.yml": manifestFor("a.ipynb", [check]),
    "a.ipynb": notebook(""),
    "solution/a.ipynb": notebook(
      "%%bash\nx = 1",
      "%config Completer.greedy = False\ndef larger(a, b):\n    return a if a > b else b",
    ),
  });
  await withSolution("record", folder);
  const { code, stdout } = await withSolution("verify", folder, "--mutants");
  expect(code).toBe(0);
  expect(stdout).toMatch(/may be harmless:\n +a.ipynb, cell 2, line 3: `return a if a >= b else b`/);
});

test("further draws find what the stored inputs miss", async () => {
  const check = {
    given: { n: "integers(0, 40)" },
    examples: 3,
    eval: "big(n)",
    expect: { equals: { $recorded: true } },
  };
  const folder = folderWith({
    "exercise.yml": manifestFor("a.py", [check]),
    "solution/a.py": "def big(n): return n > 7",
  });
  await withSolution("record", folder);
  expect(await withSolution("verify", folder, "--mutants")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('Add: - { eval: "big(7)", expect: { equals: false } }'),
  });
});
