// A cohort keeps its files for as long as it runs, so every later release must pass this unchanged.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { renderComment } from "../../src/report/comment.ts";
import { parseReport } from "../../src/report/read.ts";
import { checkExercise } from "../support/cli.ts";
import { projectRoot } from "../support/files.ts";

const folder = join(projectRoot, "__tests__/fixtures/version-1");
const stored = parseReport(readFileSync(join(folder, "report.json"), "utf8"));

const gradesOf = ({ tasks }) =>
  tasks.flatMap(({ id, checks }) =>
    checks.map(({ name, outcome, score, maxScore }) => [id, name, outcome, score, maxScore]),
  );

test("a version 1 manifest and its recorded values grade as they did", async () => {
  const { report } = await checkExercise(join(folder, "submission"), [
    "--manifest",
    join(folder, "exercise.yml"),
  ]);
  expect(gradesOf(report)).toEqual(gradesOf(stored));
  expect(report.manifest.sha256).toBe(stored.manifest.sha256);
});

test("a version 1 report can still be published", () => {
  expect(renderComment(stored)).toMatch(/10\.5\/11\.5.*gauge\.ipynb.*ZeroDivisionError/s);
});
