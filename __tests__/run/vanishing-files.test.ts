import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { againIfFileGoes, filesIn } from "../../src/base/files.ts";
import { walk } from "../../src/run/scratch/layout.ts";
import { Scratch } from "../../src/run/scratch/scratch.ts";
import { folderWith } from "../support/files.ts";

test("a file that goes after it was listed is left out of the copy, unless the manifest names it", () => {
  const folder = folderWith({ "lab.py": "x = 1", "4913": "", "saving/part": "" });
  const scratch = new Scratch(folderWith(), walk(folder, { wanted: ["lab.py"] }), new Map());
  for (const name of ["4913", "saving"]) rmSync(join(folder, name), { recursive: true });
  scratch.reset();
  expect(filesIn(scratch.work)).toEqual(["lab.py"]);
  expect(scratch.restore(scratch.initial)).toBe(true);

  for (const place of [folder, scratch.work]) rmSync(join(place, "lab.py"));
  expect(() => scratch.reset()).toThrow("Could not copy the submission");
});

test("a file that is still being saved is nobody's work", () => {
  const names = ["r.json.812.tmp", ".~lab.ipynb", "lab.py___jb_tmp___", "notes.tmp"];
  expect(filesIn(folderWith(Object.fromEntries(names.map((name) => [name, ""]))))).toEqual(["notes.tmp"]);
});

test("work on a whole folder starts again if a file goes, but not for ever", async () => {
  const folder = folderWith({ "lab.py": "x = 1", "4913": "" });
  const readAll = async () => {
    const files = filesIn(folder);
    rmSync(join(folder, "4913"), { force: true });
    return files.map((file) => readFileSync(join(folder, file), "utf8"));
  };
  expect(await againIfFileGoes(readAll)).toEqual(["x = 1"]);
  await expect(againIfFileGoes(async () => readFileSync(join(folder, "never")))).rejects.toThrow("ENOENT");
});
