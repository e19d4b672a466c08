import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../support/files.ts";

const read = (path: string) => readFileSync(join(projectRoot, path), "utf8");
const filesIn = (folder: string, ending: string) =>
  readdirSync(join(projectRoot, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

test("imports point one way, in the order that the manual gives", () => {
  const table = read("docs/development.md").split("| `src/` | Job |")[1];
  const layers = [...table.matchAll(/^\| `(\w+)` \|/gm)].map(([, name]) => name);
  const layerOf = (path: string) => layers.indexOf(relative("src", path).split("/")[0]);
  const backwards = filesIn("src", ".ts").flatMap((file) =>
    [...read(file).matchAll(/(?:from |import\()"(\.[^"]+|@actions\/(?:core|github|cache))"/g)]
      .map(([, target]) => (target.startsWith(".") ? join(dirname(file), target) : "src/action"))
      .filter((target) => layerOf(target) > layerOf(file) || layerOf(file) < 0)
      .map((target) => `${file} imports ${target}`),
  );
  expect(layers).toContain("judge");
  expect(backwards).toEqual([]);
});

test("no file imports itself through others, not even for a type", () => {
  const imports = new Map(
    filesIn("src", ".ts").map((file) => [
      file,
      [...read(file).matchAll(/(?:from |import\()"(\.[^"$]+\.ts)"/g)].map(([, target]) =>
        join(dirname(file), target),
      ),
    ]),
  );
  const done = new Set();
  const circlesFrom = (file, path = []) => {
    if (path.includes(file)) return [[...path.slice(path.indexOf(file)), file].join(" → ")];
    if (done.has(file)) return [];
    const circles = imports.get(file).flatMap((next) => circlesFrom(next, [...path, file]));
    done.add(file);
    return circles;
  };
  expect([...imports.keys()].flatMap((file) => circlesFrom(file))).toEqual([]);
});
