// Tests that the solution's answers still work when follow-through puts them into a student's files.
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "../base/files.ts";
import { counted, listedUpTo } from "../base/prose.ts";
import { inTemporaryFolder } from "../base/temporary-folder.ts";
import { type EditedResult, runEdited } from "../check/follow-through/edited-run.ts";
import { followsThrough, judgesResult } from "../check/follow-through/rules.ts";
import { answerNamesIn } from "../check/follow-through/solution.ts";
import { swappingFor, withAllAnswers, withSolvedAnswers } from "../check/follow-through/swaps.ts";
import { quoted } from "../manifest/errors.ts";
import { type Manifest, SOLUTION, type Task } from "../manifest/manifest.ts";
import { hasPassed } from "../report/score.ts";
import { type RunOptions, SubmissionRun } from "../run/run.ts";
import { layOut, starterFiles } from "./exercise-files.ts";
import { labelOf } from "./known-mistakes.ts";
import { cutStarters } from "./master/master.ts";
import { whyFailed } from "./trial.ts";
import { findingOf, type VerifyFinding, warningAbout } from "./verify-finding.ts";

/**
 * Lays out a student who has solved each file that they were given or that a task names, apart from those in
 * `unsolved`. Returns the solution's other files, which no student has.
 */
function layOutStudent(manifest: Manifest, folder: string, unsolved: (string | undefined)[]): string[] {
  const [starter, cut] = [starterFiles(manifest), cutStarters(manifest)];
  const lacking: string[] = [];
  layOut(manifest, folder, SOLUTION);
  for (const file of filesIn(join(manifest.folder, SOLUTION))) {
    const isGiven = starter.includes(file) || cut.has(file);
    if (isGiven ? !unsolved.includes(file) : manifest.tasks.some((task) => task.file === file)) continue;
    const path = join(folder, file);
    rmSync(path, { force: true });
    if (!isGiven) lacking.push(file);
    else if (starter.includes(file)) copyFileSync(join(manifest.folder, file), path);
    else writeFileSync(path, cut.get(file) ?? "");
  }
  return lacking;
}

/** A failed cell tells more than the check that misses its result. */
function failureLine(task: Task, { check, report, steps }: EditedResult): string {
  const raised = steps.find(([name, step]) => name.startsWith("cell") && step.raised)?.[1].raised;
  const cause = raised ? ` The first cell that fails raises ${raised.type}: ${raised.message}` : "";
  return `${labelOf(task, check)} (${whyFailed(report)})${cause}`;
}

function failuresOf(tasks: Task[], options: RunOptions, unsolved: (string | undefined)[]) {
  return inTemporaryFolder(async (folder) => {
    const { manifest } = options;
    const lacking = layOutStudent(manifest, folder, unsolved);
    const run = new SubmissionRun({ ...options, folder });
    const edit = await run.withProbe(async (ask) => withAllAnswers(await swappingFor(manifest, ask), run));
    const lines: string[] = [];
    for (const task of tasks) {
      const all = { ...task, stopsAtFailure: false, checks: task.checks.filter(judgesResult) };
      const results = await runEdited(edit, all, run, options);
      lines.push(
        ...results.filter(({ report }) => !hasPassed(report)).map((each) => failureLine(task, each)),
      );
    }
    return { lines, lacking };
  });
}

/** The pairs of a script's answers that one statement of the solution sets or changes together. */
function entangledAnswers(options: RunOptions): Promise<string[]> {
  const { manifest } = options;
  const run = new SubmissionRun({ ...options, withSolution: true });
  return run.withProbe(async (ask) => {
    const swapping = await swappingFor(manifest, ask);
    const lines: string[] = [];
    for (const [index, task] of manifest.tasks.entries()) {
      if (!followsThrough(task) || swapping.solved.notebook(task.file ?? "")) continue;
      const own = answerNamesIn([task], task.file);
      for (const other of manifest.tasks.slice(0, index)) {
        if (answerNamesIn([other], task.file).every((name) => own.includes(name))) continue;
        const edit = await withSolvedAnswers([other], { ...swapping, task, run });
        if (edit.length === 0)
          lines.push(`${quoted(other.id)} is never replaced when ${quoted(task.id)} is tried.`);
      }
    }
    return lines;
  });
}

/** Throws a `UsageError` for an `answer` that the solution does not have. */
export async function takenAnswerFindings(options: RunOptions): Promise<VerifyFinding[]> {
  const summary =
    "one statement of the solution may change two tasks' answers. For follow-through, separate them.";
  return [...warningAbout(await entangledAnswers(options), summary), ...(await failingAnswers(options))];
}

async function failingAnswers(options: RunOptions): Promise<VerifyFinding[]> {
  const answered = options.manifest.tasks.filter(({ answer }) => answer.length > 0);
  // A single answer is never taken.
  const tasks = answered.length > 1 ? answered.filter(followsThrough) : [];
  const files = answered.map(({ file }) => file);
  const inStarter = await failuresOf(tasks, options, files);
  if (inStarter.lines.length === 0) return [];
  const { lines, lacking } = await failuresOf(tasks, options, []);
  if (lines.length === 0) {
    const summary = `follow-through in ${counted(inStarter.lines.length, "check")} needs code of the solution that is in no \`answer\` and not in the starter`;
    const remedy =
      "Only students who wrote such code too can earn these points. If it is not theirs to write, move it into an answer or the starter.";
    return [findingOf("warning", summary, [...inStarter.lines, remedy])];
  }
  const remedy =
    lacking.length > 0
      ? `Only ${SOLUTION}/ has ${listedUpTo(lacking.map(quoted), 5)}. If an answer needs such a file, put it beside the manifest and list it under \`protected\`. If students write it, give them a starter of it.`
      : "Each answer must work apart from your other code, and without magics.";
  const summary = `the solution's answers fail ${counted(lines.length, "check")} when follow-through puts them into a student's files`;
  return [findingOf("failure", summary, [...lines, remedy])];
}
