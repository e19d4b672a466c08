import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { checkExercise } from "../support/cli.ts";
import { projectRoot } from "../support/files.ts";

const page = readFileSync(join(projectRoot, "docs/recipes.md"), "utf8");
const recipes = page
  .split("\n## ")
  .slice(1)
  .map((section) => {
    const [, task, answer] = /```yaml\n(.*?)```.*?```python\n(.*?)```/s.exec(section);
    return { task: parse(task)[0], answer };
  });
const withAnswers = (answerOf) => ({
  "exercise.yml": { version: 1, tasks: recipes.map(({ task }) => task) },
  ...Object.fromEntries(recipes.map((recipe) => [recipe.task.file, answerOf(recipe)])),
});

test("each recipe passes its answer", async () => {
  const { checks } = await checkExercise(withAnswers(({ answer }) => answer));
  expect(checks.length).toBeGreaterThan(recipes.length);
  expect(checks.filter(({ outcome }) => outcome !== "passed")).toEqual([]);
});

test("no recipe passes an empty file", async () => {
  expect((await checkExercise(withAnswers(() => ""))).report.score).toBe(0);
});
