// What does follow-through add? `node bench/follow-through.ts [--students 10] [--python EXE]` counts every load of the
// pandas notebook, with and without it: for a class, and for one `check --manifest` before and after `verify`.
// It fails if, after `verify`, there is more than one further load for a failed task.

import { join } from "node:path";
import { parseArgs } from "node:util";
import { sciencePython } from "../__tests__/support/cli.ts";
import { folderWith, notebook, removeFolders } from "../__tests__/support/files.ts";
import { verify } from "../src/authoring/verify.ts";
import { check } from "../src/check/check.ts";
import { checkSubmission } from "../src/check/submission.ts";
import { prepareEnvironment } from "../src/environment/prepare.ts";
import { loadExercise } from "../src/manifest/load.ts";
import { hasPassed } from "../src/report/score.ts";
import { WorkerPool } from "../src/run/process/worker-pool.ts";
import { Workspace } from "../src/run/process/workspace.ts";
import { childrenCpuSeconds } from "./command.ts";
import { parseCount } from "./count.ts";
import { printTable } from "./tables.ts";
import { weather } from "./work/weather.ts";

const { values: flags } = parseArgs({
  options: {
    students: { type: "string", default: "10" },
    python: { type: "string", default: sciencePython },
  },
});
const students = parseCount(flags.students);
const { file, data, questions } = weather();
const CLASSES: Record<string, [right: string, wrong: string][]> = {
  "all right": [],
  "a slip in the last task": [["** 2", "** 4"]],
  "a slip in the first task": [["[-999])", "[-999]).iloc[1000:]"]],
};

let loads = 0;
const { step } = Workspace.prototype;
Workspace.prototype.step = function (request, ...rest) {
  if (request.op === "open-notebook") loads++;
  return step.call(this, request, ...rest);
};

function notebookWith(slips: [string, string][]): object {
  const withSlips = (answer: string) =>
    slips.reduce((code, [right, wrong]) => code.replace(right, wrong), answer);
  return notebook(
    ...questions.map(({ answer }, index) => ({ tags: [`q${index}`], source: withSlips(answer) })),
  );
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6 + childrenCpuSeconds();
}

const settings = { python: flags.python, install: false, diagnosis: false };

/** The starter has code in each answer, so the guard needs both of its runs for every task. */
function exerciseWith(share: string): string {
  const tasks = questions.flatMap(({ checks }, index) => {
    const written = checks.map(({ plain, ...check }) => check);
    return checks.length > 0 ? { id: `q${index}`, file, answer: `q${index}`, checks: written } : [];
  });
  const starter = questions.map(({ answer, checks }, index) => ({
    tags: [`q${index}`],
    source: checks.length > 0 ? "result = None" : answer,
  }));
  return folderWith({
    ...data,
    "exercise.yml": { version: 1, "follow-through": share, protected: ["data"], tasks },
    [file]: notebook(...starter),
    [`solution/${file}`]: notebookWith([]),
  });
}

function emptyCache(): void {
  process.env.EXERCISE_CHECKER_CACHE = folderWith();
}

async function measured<Result>(work: () => Promise<Result>) {
  const [loadsBefore, cpuBefore] = [loads, cpuSeconds()];
  const result = await work();
  return { result, loads: loads - loadsBefore, cpu: (cpuSeconds() - cpuBefore).toFixed(1) };
}

const checkOne = (exercise: string, folder: string) =>
  measured(() => check({ ...settings, folder, manifestPath: join(exercise, "exercise.yml") }));

const gradeClass = (exercise: string, folder: string) =>
  measured(async () => {
    const manifest = await loadExercise({ folder: exercise });
    const environment = await prepareEnvironment({ ...settings, manifest });
    const options = { ...settings, manifest, environment, folder, pool: new WorkerPool() };
    for (let student = 0; student < students; student++) await checkSubmission(options);
    await options.pool.close();
  });

const rows = [];
try {
  const [without, followed] = [exerciseWith("0%"), exerciseWith("100%")];
  emptyCache();
  const verified = process.env.EXERCISE_CHECKER_CACHE;
  // This also pays for compiling, which would count against one side.
  for await (const { level, summary } of verify(followed, settings))
    if (level === "failure") throw new Error(summary);
  for (const [name, slips] of Object.entries(CLASSES)) {
    const folder = folderWith({ [file]: notebookWith(slips) });
    process.env.EXERCISE_CHECKER_CACHE = verified;
    const [off, warm] = [await checkOne(without, folder), await checkOne(followed, folder)];
    const [classOff, classOn] = [await gradeClass(without, folder), await gradeClass(followed, folder)];
    emptyCache();
    const cold = await checkOne(followed, folder);
    const { report } = warm.result;
    if (cold.result.report.score !== report.score) throw new Error("The cache changed a score.");
    rows.push({
      name,
      "failed tasks": report.tasks.filter(({ checks }) => !checks.every(hasPassed)).length,
      score: `${off.result.report.score} → ${report.score}`,
      "more loads, empty cache": cold.loads - off.loads,
      "more loads, after verify": warm.loads - off.loads,
      "CPU s: off, empty cache, after verify": `${off.cpu}, ${cold.cpu}, ${warm.cpu}`,
      "more loads, each of a class": (classOn.loads - classOff.loads) / students,
      "CPU s of the class": `${classOff.cpu} → ${classOn.cpu}`,
    });
  }
} finally {
  removeFolders();
}
printTable(rows);
const isWithinBound = rows.every(
  (row) =>
    Math.max(row["more loads, after verify"], row["more loads, each of a class"]) <= row["failed tasks"],
);
process.exitCode = isWithinBound ? 0 : 1;
