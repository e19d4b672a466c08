import { expect, test } from "vitest";
import { equals } from "../../support/cases.ts";
import { checkExercise } from "../../support/cli.ts";

const tasks = ["area", "volume", "mass"].map((name) => ({
  id: name,
  file: "shapes.py",
  checks: [equals(`${name}(2)`, 4, { hint: `A hint on the ${name}.` })],
}));
const stub = (name: string) => `def ${name}(x):\n    raise NotImplementedError\n`;

async function commentOn(...functions: string[]) {
  return (await checkExercise({ "shapes.py": functions.join(""), "exercise.yml": { version: 1, tasks } }))
    .comment;
}

test("an untouched starter gets a list of its tasks, and no error", async () => {
  const comment = await commentOn(stub("area"), stub("volume"));
  expect(comment).toContain("### What to do");
  expect(comment).toContain("- **volume** · 1 point · `shapes.py`, line 4");
  expect(comment).toContain("- **mass** · 1 point · `shapes.py` · `mass` is missing");
  expect(comment).not.toMatch(/Error|Fix this/);
});

test("a starter has nothing to fix, whatever else its checks have to say", async () => {
  const examples = { doctest: ">>> mass(1)\n1\n>>> mass(2)\n4\n" };
  const answered = tasks.map((task) => ({ ...task, answer: task.id }));
  const { comment, stdout } = await checkExercise({
    "shapes.py": ["area", "volume", "mass"].map(stub).join(""),
    "exercise.yml": {
      version: 1,
      "follow-through": "100%",
      tasks: answered.with(2, { ...answered[2], checks: [examples] }),
    },
  });
  expect(comment).toContain("### What to do");
  expect(comment + stdout).not.toMatch(/Error|Fix this|Follow-through/);
});

test("after a finished task, the next comes with its hint", async () => {
  const comment = await commentOn("def area(x): return x * x\n", stub("volume"), stub("mass"));
  expect(comment).toMatch(/A hint on the volume.*### Still to do.*\*\*mass\*\*/s);
  expect(comment).not.toContain("A hint on the mass");
});

test("a misspelt name is work, and keeps its advice", async () => {
  const comment = await commentOn(stub("area"), "def volumne(x): return 4\n", stub("mass"));
  expect(comment).toMatch(/`volumne`.*### Still to do.*\*\*area\*\*.*\*\*mass\*\*/s);
});
