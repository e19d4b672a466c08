import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { textsNear } from "../../src/cohort/further-inputs.ts";
import { equals } from "../support/cases.ts";
import { runCli, sciencePython } from "../support/cli.ts";
import { folderWith, manifestFor } from "../support/files.ts";

test("an input's neighbours keep a list's order, texts and names", () => {
  expect(textsNear("f2([1, 5], 'a7', 0.5)").slice(0, 3)).toEqual([
    "f2([1, 5], 'a7', 1.5)",
    "f2([2, 6], 'a7', 1.5)",
    "f2([0, 4], 'a7', 0.5)",
  ]);
});

test("under `grade`, the solution confirms one edit and refutes another, and nothing of it is shown", async () => {
  const root = folderWith({
    "course/exercise.yml": manifestFor("area.py", [equals("area(20, 30)", 600), equals("area(0, 0)", 0)]),
    "course/area.py": "",
    "course/solution/area.py": "def area(width, height):\n    return width * height\n",
    "class/real/area.py": "def area(width, height):\n    return width + height\n",
    // `width * 30` fits both checks.
    "class/chance/area.py": "def area(width, height):\n    return width * 29\n",
  });
  const [manifest, students, out] = ["course/exercise.yml", "class", "out"].map((path) => join(root, path));
  const offline = ["--python", sciencePython, "--no-install"];
  expect((await runCli(["grade", students, "--manifest", manifest, "--out", out, ...offline])).code).toBe(0);
  const [real, chance] = ["real", "chance"].map((name) =>
    readFileSync(join(out, name, "report.json"), "utf8"),
  );
  expect(real).toContain("to an operator");
  expect(chance).toContain("to the fixed value");
  expect(chance).not.toContain("off by one");
  expect(real + chance).not.toMatch(/area\(21|width \* height/);
});
