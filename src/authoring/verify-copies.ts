// Tests that each file which students write counts: a blank or a broken copy of it must lose points.
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "../base/files.ts";
import { listed } from "../base/prose.ts";
import { writeAtomically } from "../base/stored.ts";
import { inTemporaryFolder } from "../base/temporary-folder.ts";
import { prepareEnvironment } from "../environment/prepare.ts";
import { quoted } from "../manifest/errors.ts";
import {
  type Check,
  checksIn,
  hasExpression,
  isCode,
  isNotebook,
  isProtected,
  type Manifest,
  SOLUTION,
  type Task,
} from "../manifest/manifest.ts";
import { layOut } from "./exercise-files.ts";
import { firstFailure } from "./mutants/first-failure.ts";
import { formatNotebook } from "./notebook-file.ts";
import type { TrialOptions } from "./trial.ts";
import { findingOf, type VerifyFinding } from "./verify-finding.ts";

/** The text of each copy that holds no work, by what it is called. */
function spoiledCopies(file: string): Record<string, string> {
  if (isNotebook(file))
    return { blank: formatNotebook({ nbformat: 4, nbformat_minor: 4, metadata: {}, cells: [] }) };
  return isCode(file) ? { blank: "", broken: "this is not Python !\n" } : { blank: "" };
}

/** A task for each check whose failure would cost points. */
function decidingTasks(manifest: Manifest, passed: Check[]): Task[] {
  const hasPoints = checksIn(manifest).some(({ points }) => points > 0);
  const needed = manifest.tasks.flatMap(({ needs }) => needs);
  return manifest.tasks.flatMap((task) =>
    task.checks
      .filter((check) => passed.includes(check))
      .filter(({ points }) => points > 0 || !hasPoints || task.stopsAtFailure || needed.includes(task.id))
      .map((check) => ({ ...task, needs: [], checks: [check] })),
  );
}

/** The files in which the solution differs from the starter, apart from those that only a person marks. */
function writtenFiles(manifest: Manifest, tasks: Task[]): string[] {
  const solution = join(manifest.folder, SOLUTION);
  const isChanged = (file: string) => {
    const starter = join(manifest.folder, file);
    return !existsSync(starter) || !readFileSync(starter).equals(readFileSync(join(solution, file)));
  };
  const marked = manifest.tasks.flatMap(({ manual }) => manual.map(({ file }) => file));
  return (existsSync(solution) ? filesIn(solution) : []).filter(
    (file) =>
      (tasks.some((task) => task.file === file) || (isCode(file) && !marked.includes(file))) &&
      lstatSync(join(solution, file)).isFile() &&
      isChanged(file),
  );
}

function findingFor(manifest: Manifest, file: string, earning: string[], isTasks: boolean): VerifyFinding {
  const summary = `a ${listed(earning, "or")} ${quoted(file)} earns as much as the solution's`;
  const found = (level: VerifyFinding["level"], remedy: string) => findingOf(level, summary, [remedy]);
  if (isProtected(manifest, file))
    return found(
      "failure",
      "It is under `protected`, so a student's copy is never graded. Take it out of that list.",
    );
  // A file that no check reads may be practice, or a tool of the instructor's.
  if (!isTasks && earning.length === Object.keys(spoiledCopies(file)).length)
    return found("warning", "No check with points needs it. If students are to write it, add one.");
  return found("failure", "Add a check with points that only a working copy passes.");
}

/** `passed` are the checks that the solution passes. */
export async function* spoiledCopyFindings(
  manifest: Manifest,
  passed: Check[],
  options: TrialOptions,
): AsyncGenerator<VerifyFinding> {
  const tasks = decidingTasks(manifest, passed);
  if (tasks.length === 0) return;
  const environment = await prepareEnvironment({ ...options, manifest });
  for (const file of writtenFiles(manifest, tasks)) {
    // One lost point is enough, and the file's own checks are the first to lose one.
    const own = tasks.filter((task) => task.file === file);
    const isImported = !isProtected(manifest, file) && own.some(({ checks }) => checks.some(hasExpression));
    const earning: string[] = [];
    for (const [name, text] of Object.entries(spoiledCopies(file))) {
      // No expression is evaluated in a file that does not load.
      if (name === "broken" && isImported) continue;
      const failed = await inTemporaryFolder((folder) => {
        layOut(manifest, folder, SOLUTION);
        writeAtomically(join(folder, file), text);
        const run = { folder, manifest, environment, signal: options.signal };
        return firstFailure(run, [...new Set([...own, ...tasks])]);
      });
      if (!failed) earning.push(name);
    }
    if (earning.length > 0) yield findingFor(manifest, file, earning, own.length > 0);
  }
}
