import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../support/files.ts";

// Webpack's comments leave out some CommonJS packages, so one of those is named here.
test.each(["cli", "action"])("the licences of dist/%s cover the packages of every chunk", (entry) => {
  const folder = join(projectRoot, "dist", entry);
  const read = (name: string) => readFileSync(join(folder, name), "utf8");
  const chunks = readdirSync(folder).filter((name) => name.endsWith(".js"));
  const named = chunks.flatMap((chunk) =>
    [...read(chunk).matchAll(/MODULE: \S*node_modules\/((?:@[^/]+\/)?[^/]+)/g)].map(([, name]) => name),
  );
  const lines = new Set(read("licenses.txt").split("\n"));
  expect(named).toContain("smol-toml");
  expect([...new Set([...named, "fastest-levenshtein"])].filter((name) => !lines.has(name))).toEqual([]);
});
