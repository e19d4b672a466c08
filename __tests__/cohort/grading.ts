import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { zipSync } from "fflate";
import { runCli, sciencePython } from "../support/cli.ts";

/** For a folder that holds `exercise/` and `submissions/`. */
export function gradeArguments(out: string, ...more: string[]) {
  const interpreter = ["--python", sciencePython, "--no-install"];
  return [
    "grade",
    "submissions",
    "--manifest",
    "exercise/exercise.yml",
    "--out",
    out,
    ...interpreter,
    ...more,
  ];
}

export const grade = (cwd: string, out: string, ...more: string[]) =>
  runCli(gradeArguments(out, ...more), { cwd });

export const read = (...steps: string[]) => readFileSync(join(...steps), "utf8");

export function rowsOf(cwd: string, out: string) {
  const rows = parse(read(cwd, out, "grades.csv"), { bom: true, columns: true });
  return Object.fromEntries(rows.map((row) => [row.student, row]));
}

/** Each student's score, or `fault`. */
export function scoresOf(cwd: string, out: string) {
  const rows = Object.values(rowsOf(cwd, out));
  return Object.fromEntries(
    rows.map(({ student, score, status }) => [student, score ? Number(score) : status]),
  );
}

/** One point for each of `a` and `b` in `work.py`. */
export const smallExercise = {
  "exercise/exercise.yml": {
    version: 1,
    diagnosis: "off",
    tasks: ["a", "b"].map((id) => ({ id, file: "work.py", checks: [{ eval: id, expect: { equals: 1 } }] })),
  },
};
export const worth = ["a = b = 0", "a, b = 1, 0", "a = b = 1"];

export const zipOf = (files: Record<string, string | Uint8Array>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)])));
