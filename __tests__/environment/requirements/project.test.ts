import { expect, test } from "vitest";
import { checkExercise } from "../../support/cli.ts";
import { manifestFor } from "../../support/files.ts";

test.each([
  [".", { "pyproject.toml": "[project]" }, "passed"],
  ["src", { "setup.py": "" }, "passed"],
  ["lib", { "pyproject.toml": '[tool.setuptools.packages.find]\nwhere = ["lib"]' }, "passed"],
  ["lib", { "pyproject.toml": "[project]" }, "error"],
])("a package in %s, with %j", async (folder, project, outcome) => {
  const expected = { stdout: "7" };
  const { outcomes } = await checkExercise({
    ...project,
    "exercise.yml": manifestFor("scripts/show.py", [
      { run: {}, expect: expected },
      { command: "python scripts/show.py", expect: expected },
      { pytest: "tests" },
    ]),
    [`${folder}/lab/__init__.py`]: "depth = 7",
    "scripts/show.py": "import lab; print(lab.depth)",
    "tests/test_lab.py": "import lab\ndef test_depth(): assert lab.depth == 7",
  });
  expect(outcomes[0]).toBe(outcome);
  expect(outcomes.map((each) => each === "passed")).toEqual(Array(3).fill(outcome === "passed"));
});
