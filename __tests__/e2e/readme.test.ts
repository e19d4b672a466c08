import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkExercise } from "../support/cli.ts";
import { projectRoot } from "../support/files.ts";

const read = (path: string) => readFileSync(join(projectRoot, path), "utf8");
const readme = read("README.md");
const [manifest, workflow] = [...readme.matchAll(/```yaml\n(.*?)```/gs)].map(([, block]) => block);
const example = "docs/examples/signs";

test("the workflow is the one that the tests run under act", () => {
  expect(workflow).toBe(read("docs/examples/feedback.yml"));
});

test("the picture's text is the real feedback on the manifest shown", async () => {
  const { outcomes, checks } = await checkExercise(join(projectRoot, example));
  const { message, diagnosis } = checks[0].feedback;
  expect(manifest).toBe(read(`${example}/exercise.yml`));
  expect(outcomes).toEqual(["wrong", "passed", "passed"]);
  expect(/alt="(.*?)"/.exec(readme)[1]).toBe(`${message} ${diagnosis}`.replaceAll("`", ""));
});
