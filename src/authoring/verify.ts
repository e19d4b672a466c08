import { basename, join } from "node:path";
import { counted } from "../base/prose.ts";
import { writeAtomically } from "../base/stored.ts";
import type { Checked } from "../check/submission.ts";
import { readManifest } from "../manifest/load.ts";
import { MISTAKES, SOLUTION } from "../manifest/manifest.ts";
import { renderComment } from "../report/comment.ts";
import { formatScore, hasPassed, samePoints } from "../report/score.ts";
import { requireSolution } from "./exercise-files.ts";
import { type KnownMistake, labelOf, readKnownMistakes } from "./known-mistakes.ts";
import { selectFiles } from "./release/withheld.ts";
import { prepareTrials, type Trial, type TrialOptions, whyFailed } from "./trial.ts";
import { unprotectedInputs } from "./unprotected.ts";

export interface Finding {
  level: "ok" | "warning" | "failure";
  summary: string;
  details: string[];
}

export interface VerifyOptions extends TrialOptions {
  /** A folder for the comments that the starter and the mistakes get. */
  comments?: string;
}

function resultsOf({ unredacted }: Checked) {
  return unredacted.tasks.flatMap((task) =>
    task.checks.map((check) => ({ label: labelOf(task, check), check })),
  );
}

/** A cell that fails without costing points still tells of missing data or packages. */
function failedCells({ unredacted }: Checked): string[] {
  return unredacted.files.flatMap(({ file, cells = [] }) =>
    cells.flatMap(({ cell, feedback }) => (feedback ? `${file}, cell ${cell}: ${feedback.message}` : [])),
  );
}

async function solutionFinding(trial: Trial): Promise<Finding> {
  let score = "";
  let failed: string[] = [];
  for (const run of ["solution", "solution, passed once and run again"]) {
    const checked = await trial(SOLUTION);
    const lost = resultsOf(checked).filter(({ check }) => !hasPassed(check));
    score = formatScore(checked.unredacted);
    failed = failedCells(checked);
    if (lost.length === 0) continue;
    const details = lost.map(({ label, check }) => `${label} (${whyFailed(check)})`);
    return { level: "failure", summary: `${run}: ${score}, but it must pass every check`, details };
  }
  const summary = `solution: ${score}, twice`;
  if (failed.length === 0) return { level: "ok", summary, details: [] };
  return {
    level: "warning",
    summary: `${summary}, but with ${counted(failed.length, "failing cell")}`,
    details: failed,
  };
}

function starterFinding(checked: Checked): Finding {
  const { score, maxScore } = checked.unredacted;
  const results = resultsOf(checked);
  const passed = results.filter(({ check }) => hasPassed(check) || check.score > 0);
  const details = passed.map(({ label, check }) => (hasPassed(check) ? label : `${label} (in part)`));
  const summary = `starter: ${formatScore(checked.unredacted)}`;
  if (maxScore > 0 ? samePoints(score, maxScore) : passed.length === results.length) {
    return { level: "failure", summary: `${summary}, full marks for no work`, details };
  }
  if (passed.length === 0) return { level: "ok", summary, details };
  return {
    level: "warning",
    summary: `${summary}; it already passes ${counted(passed.length, "check")}`,
    details,
  };
}

function mistakeFinding({ name, about, loses }: KnownMistake, checked: Checked): Finding {
  const details = resultsOf(checked).flatMap(({ label, check }) => {
    if (hasPassed(check)) return loses.has(label) ? [`passes, but should lose: ${label}`] : [];
    return loses.has(label) ? [] : [`also loses: ${label} (${whyFailed(check)})`];
  });
  const summary = `${MISTAKES}/${name}: ${formatScore(checked.unredacted)}`;
  if (details.length === 0) return { level: "ok", summary: `${summary}, as stated`, details };
  return { level: "failure", summary: `${summary}, not as stated${about && ` (${about})`}`, details };
}

/** Tries the solution, the starter and each known mistake, and tells of each as soon as it has run. */
export async function* verify(folder: string, options: VerifyOptions): AsyncGenerator<Finding> {
  const { manifest } = await readManifest({ folder });
  requireSolution(manifest);
  const mistakes = readKnownMistakes(manifest);
  const { handedOut, warnings } = await selectFiles(manifest);
  for (const summary of warnings) yield { level: "failure", summary, details: [] };
  const inputs = unprotectedInputs(manifest, handedOut);
  if (inputs.length > 0) {
    const summary =
      "`grade` would take these from each submission, where they may be edited or absent. List them under `protected`.";
    yield { level: "warning", summary, details: inputs };
  }
  const trial = await prepareTrials(manifest, options);
  async function commented(overlay?: string): Promise<Checked> {
    const checked = await trial(overlay);
    if (options.comments) {
      const path = join(options.comments, basename(manifest.folder), `${overlay ?? "starter"}.md`);
      writeAtomically(path, renderComment(checked.report));
    }
    return checked;
  }
  yield await solutionFinding(trial);
  yield starterFinding(await commented());
  for (const mistake of mistakes)
    yield mistakeFinding(mistake, await commented(`${MISTAKES}/${mistake.name}`));
}
