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

test.each(["programs", "profiling"])(
  "each check on the page on %s can be pasted into a task",
  async (name) => {
    const text = readFileSync(join(projectRoot, `docs/${name}.md`), "utf8");
    const lists = [...text.matchAll(/^```yaml\n(- .*?)^```/gms)].map(([, list]) => list);
    expect(lists).not.toEqual([]);
    for (const list of lists) {
      const file = list.includes("cell:") ? "a.ipynb" : "a.py";
      const manifest = `version: 1\ntasks:\n- id: a\n  file: ${file}\n  checks:\n${list.replace(/^(?=.)/gm, "  ")}`;
      expect((await load({ "exercise.yml": manifest })).tasks).toHaveLength(1);
    }
  },
);
