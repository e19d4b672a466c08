import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { parse } from "csv-parse/sync";
import { stringify } from "yaml";
import { folderWith, projectRoot, writeFiles } from "../../__tests__/support/files.ts";
import type { Report } from "../../src/report/report-schema.ts";
import { type Command, run } from "../command.ts";
import { environmentWith, pinned } from "../environments.ts";
import type { Contestant, Scores } from "../race.ts";
import { OURS } from "../targets.ts";
import { studentFiles } from "../work/student-files.ts";
import { checksOf, dueScores, type Submission, submissionOf, type Work } from "../work/work.ts";

export const cli = (...args: string[]): Command["argv"] => [
  process.execPath,
  join(projectRoot, "dist", "cli", "index.js"),
  ...args,
];

/** Grades `submissions/` by the manifest in `exercise/`. */
export const grade = (out: string): string[] => [
  "grade",
  "submissions",
  "--manifest",
  "exercise/exercise.yml",
  "--out",
  out,
];

/** Reads our gradebook or nbgrader's. A student without a score gets NaN, which is never due. */
export function scoresIn(path: string, studentColumn = "student"): Scores {
  const rows: Record<string, string>[] = parse(readFileSync(path), { bom: true, columns: true });
  return Object.fromEntries(rows.map((row) => [row[studentColumn], Number.parseFloat(row.score ?? "")]));
}

function confinedScore(path: string): number {
  const { score, confinement }: Report = JSON.parse(readFileSync(path, "utf8"));
  assert.equal(
    confinement.level,
    "full",
    `Student code was not fully confined. ${confinement.gaps.join(" ")}`,
  );
  return score;
}

export async function writeExercise(folder: string, work: Work): Promise<void> {
  await environmentWith(work.packages);
  const tasks = work.questions
    .filter(({ checks }) => checks.length > 0)
    .map(({ checks }, index) => ({
      id: `question-${index + 1}`,
      file: work.file,
      checks: checks.map(({ plain: _, ...check }) => check),
    }));
  const python = { requirements: await pinned(work.packages) };
  const settings = { version: 1, python, protected: work.data && ["data"], tasks };
  const manifest = stringify(settings, { aliasDuplicateObjects: false });
  writeFiles(folder, { ...work.data, "exercise.yml": manifest });
  if (!manifest.includes("$recorded")) return;
  writeFiles(join(folder, "solution"), studentFiles(work, work.questions));
  await run({ argv: cli("record"), cwd: folder });
}

/** `check` in a student's checkout. */
export async function ourCheck(work: Work, name = OURS, flags: string[] = []): Promise<Contestant> {
  const { student, questions, due } = submissionOf(work);
  const cwd = folderWith();
  const report = join(cwd, "report.json");
  await writeExercise(join(cwd, student), work);
  writeFiles(join(cwd, student), studentFiles(work, questions));
  const exit = due === checksOf(work).length ? 0 : 1;
  const command = { argv: cli("check", student, "--json", "report.json", ...flags), cwd, exit };
  // Whatever the first check installs or compiles would count in the rehearsal's memory.
  await run(command);
  return {
    name,
    commands: [command],
    reset: () => rmSync(report, { force: true }),
    scores: { due: { [student]: due }, read: () => ({ [student]: confinedScore(report) }) },
  };
}

/** The same commands, run by the bundle in another clone of this project. */
export function inClone(folder: string, { commands, ...contestant }: Contestant): Contestant {
  const bundle = resolve(folder, "dist", "cli", "index.js");
  const { version } = JSON.parse(readFileSync(resolve(folder, "package.json"), "utf8"));
  const moved = commands.map(
    ({ argv: [node, , ...args], ...command }): Command => ({ ...command, argv: [node, bundle, ...args] }),
  );
  return { ...contestant, name: `release ${version}`, commands: moved };
}

export async function ourGrade(
  work: Work,
  submissions: Submission[],
  flags: string[] = [],
): Promise<Contestant> {
  const cwd = folderWith();
  await writeExercise(join(cwd, "exercise"), work);
  for (const { student, questions } of submissions)
    writeFiles(join(cwd, "submissions", student), studentFiles(work, questions));
  return {
    name: [OURS, ...flags].join(" "),
    commands: [{ argv: cli(...grade("results"), "--require-confinement", ...flags), cwd }],
    reset: () => rmSync(join(cwd, "results"), { recursive: true, force: true }),
    scores: { due: dueScores(submissions), read: () => scoresIn(join(cwd, "results", "grades.csv")) },
  };
}
