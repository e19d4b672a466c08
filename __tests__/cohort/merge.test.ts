import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli } from "../support/cli.ts";
import { folderWith, projectRoot } from "../support/files.ts";
import { read, rowsOf } from "./grading.ts";

/** Written by release 1.0.0: two shards, and the gradebook that its own `merge` made of them. Never edit them. */
const stored = join(projectRoot, "__tests__/fixtures/results-1.0.0");
const merge = (cwd, ...more) =>
  runCli(["merge", join(stored, "shard-1"), join(stored, "shard-2"), "--out", "out", ...more], { cwd });

test("results of 1.0.0 merge into the same gradebook, and take marks", async () => {
  const cwd = folderWith({ "marks.csv": "student,task,points,comment\nbob,circle,0.5,Only `pi` is missing" });
  expect((await merge(cwd)).code).toBe(3);
  expect(read(cwd, "out/grades.csv").split(/\r?\n/)).toEqual(read(stored, "grades.csv").split(/\r?\n/));
  expect(read(cwd, "out/bob/feedback.html")).toContain("2/4 points");
  expect(read(cwd, "out/results.jsonl")).toMatch(/^{"format":1,/);
  expect(read(cwd, "out/bob/feedback.html")).not.toContain("square(17)");

  await merge(cwd, "--marks", "marks.csv");
  expect(read(cwd, "out/results.jsonl")).toMatch(/^{"format":2,/);
  expect(rowsOf(cwd, "out").bob).toMatchObject({ score: "2.5", circle: "0.5", status: "graded" });
  expect(read(cwd, "out/bob/feedback.md")).toContain(
    "**circle** · 0.5/1, 0.5 points more than the checks gave\n\n- Only `pi` is missing",
  );
  expect((await merge(cwd)).stderr).toContain("The last run had 1 mark, and this one has no --marks");
  expect(rowsOf(cwd, "out").bob.score).toBe("2");
});
