import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkExercise } from "../support/cli.ts";
import { projectRoot } from "../support/files.ts";

const read = (path: string) => readFileSync(join(projectRoot, path), "utf8");
const readme = read("README.md");
const [workflow, manifest] = [...readme.matchAll(/```yaml\n(.*?)```/gs)].map(([, block]) => block);
const station = "exercises/weather-station";

test("the workflow is the one that the tests run under act", () => {
  expect(workflow).toBe(read("docs/examples/feedback.yml"));
});

test("the comment is a real one", async () => {
  const quoted = (readme.match(/^>.*/gm) ?? []).map((line) => line.slice(2)).join("\n");
  const mistake = join(projectRoot, station, "mistakes/hectopascals");
  const { comment } = await checkExercise(mistake, [
    "--manifest",
    join(projectRoot, station, "exercise.yml"),
  ]);
  expect(quoted).toContain("Fix this first");
  expect(comment.slice(0, quoted.length)).toBe(quoted);
});

test("the manifest works", async () => {
  const files = { "exercise.yml": manifest, "station.ipynb": read(`${station}/solution/station.ipynb`) };
  expect((await checkExercise(files)).outcomes).toEqual(["passed"]);
});
