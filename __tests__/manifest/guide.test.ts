import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../support/files.ts";
import { load } from "../support/manifests.ts";

const page = readFileSync(join(projectRoot, "docs/manifest.md"), "utf8");
const examples = [...page.matchAll(/^```yaml\n(version: 1\n.*?)^```/gms)].map(([, example]) => example);

test("each example of the guide is a sound manifest", async () => {
  expect(examples).not.toEqual([]);
  for (const example of examples) expect((await load({ "exercise.yml": example })).tasks).not.toEqual([]);
});
