import { basename, join, posix } from "node:path";
import { filesIn } from "../base/files.ts";
import { isAtOrBelow } from "../base/paths.ts";
import { counted } from "../base/prose.ts";
import { writeAtomically } from "../base/stored.ts";
import type { Checked } from "../check/submission.ts";
import { hasInputs } from "../manifest/kinds/given.ts";
import { textsOf } from "../manifest/kinds/table.ts";
import { readManifest } from "../manifest/load.ts";
import {
  type Check,
  checksIn,
  expectedFiles,
  isProtected,
  type Manifest,
  MISTAKES,
  SOLUTION,
} from "../manifest/manifest.ts";
import { renderComment } from "../report/comment.ts";
import { formatScore, hasPassed } from "../report/score.ts";
import type { Observation } from "../run/observation.ts";
import { requireSolution } from "./exercise-files.ts";
import { sampleOf } from "./given/recording.ts";
import { type KnownMistake, readKnownMistakes } from "./known-mistakes.ts";
import { requireNoMarkedAnswers } from "./release/marked-answers.ts";
import { importsModule, isStudents, pytestPaths, textOf, versionPaths } from "./release/mentions.ts";
import { selectFiles } from "./release/withheld.ts";
import { sealedAnswerWarnings } from "./sealed-answers.ts";
import {
  prepareTrials,
  type Trial,
  type TrialResult,
  type Tried,
  whyFailed,
  whySolutionFailed,
  withChecks,
} from "./trial.ts";
import { spoiledCopyFindings } from "./verify-copies.ts";
import {
  resultsOf,
  starterFinding,
  type VerifyFinding,
  type VerifyOptions,
  warningAbout,
} from "./verify-finding.ts";
import { followThroughFindings } from "./verify-follow-through.ts";
import { lintCommandFindings, lintStarterFindings } from "./verify-lint.ts";
import { weakChecks } from "./weak-checks.ts";

/** Whether code names a file, by itself or as a module. */
const namesFile = (text: string, file: string): boolean =>
  (file.includes(".") &&
    !file.endsWith(".md") &&
    ["'", '"', "/"].some((start) => text.includes(start + posix.basename(file)))) ||
  importsModule(text, file);

/** The starter's files that the solution or a check names, and that grading would take from each submission. */
function unprotectedInputs(manifest: Manifest, handedOut: string[]): string[] {
  const checks = checksIn(manifest);
  const solved = filesIn(manifest.folder, SOLUTION).filter((file) => !file.endsWith(".md"));
  const text = textOf(manifest, false, solved);
  const notRead = [
    ...checks.flatMap((check) => Object.keys(expectedFiles(check))),
    ...pytestPaths(checks),
    ...versionPaths(checks),
  ];
  const args = checks.flatMap((check) => textsOf(check));
  return handedOut.filter(
    (file) =>
      (namesFile(text, file) || args.includes(file)) &&
      !isProtected(manifest, file) &&
      !isStudents(manifest, file) &&
      !notRead.some((path) => isAtOrBelow(file, path)),
  );
}

/** A cell that fails without costing points may still be a sign of missing data or packages. */
function failingCellLines({ unredacted }: Checked): string[] {
  return unredacted.files.flatMap(({ file, cells = [] }) =>
    cells.flatMap(({ cell, feedback }) => (feedback ? `${file}, cell ${cell}: ${feedback.message}` : [])),
  );
}

/** The solution must pass twice, so that a result that varies is noticed. */
async function trySolution(trial: Trial): Promise<{ finding: VerifyFinding; solved?: Tried }> {
  const failure = (run: string, tried: Tried): { finding: VerifyFinding } | undefined => {
    const results = [...tried.results.values()];
    const details = resultsOf(tried).flatMap(({ label, check }, index) =>
      hasPassed(check) ? [] : `${label} ${whySolutionFailed(results[index] as TrialResult)}`,
    );
    const summary = `${run}: ${formatScore(tried.unredacted)}, but it must pass every check`;
    return details.length > 0 ? { finding: { level: "failure", summary, details } } : undefined;
  };
  const solved = await trial(SOLUTION);
  const failed =
    failure("solution", solved) ?? failure("solution, passed once and run again", await trial(SOLUTION));
  if (failed) return failed;
  const summary = `solution: ${formatScore(solved.unredacted)}, twice`;
  const details = failingCellLines(solved);
  if (details.length === 0) return { solved, finding: { level: "ok", summary, details } };
  const warning = `${summary}, but with ${counted(details.length, "failing cell")}`;
  return { solved, finding: { level: "warning", summary: warning, details } };
}

/** Checks that the solution passes, and that wrong answers would pass too. */
async function* weaknesses(manifest: Manifest, { results }: Tried): AsyncGenerator<VerifyFinding> {
  const noticed = [...results].flatMap(([{ origin }, { observation }]) =>
    (observation.cannotFail ?? []).map((sentence) => `${origin}: ${sentence}`),
  );
  yield* warningAbout([...new Set(noticed)], "some tests cannot fail");
  const seen = new Map<Check, Observation>();
  const sampled = withChecks(manifest, (check) => {
    const observation = results.get(check)?.observation ?? {};
    const [sample, itsObservation] = hasInputs(check) ? sampleOf(check, observation) : [check, observation];
    seen.set(sample, itsObservation);
    return [sample];
  });
  yield* await weakChecks(sampled, seen);
}

function mistakeFinding({ name, about, loses }: KnownMistake, checked: Checked): VerifyFinding {
  const details = resultsOf(checked).flatMap(({ label, check }) => {
    if (hasPassed(check)) return loses.has(label) ? [`passes, but should lose: ${label}`] : [];
    return loses.has(label) ? [] : [`also loses: ${label} (${whyFailed(check)})`];
  });
  const summary = `${MISTAKES}/${name}: ${formatScore(checked.unredacted)}`;
  if (details.length === 0) return { level: "ok", summary: `${summary}, as stated`, details };
  return { level: "failure", summary: `${summary}, not as stated${about && ` (${about})`}`, details };
}

/** Tries the solution, the starter and each known mistake, and reports on each as soon as it has run. */
export async function* verify(folder: string, options: VerifyOptions): AsyncGenerator<VerifyFinding> {
  const { manifest } = await readManifest({ folder });
  if (checksIn(manifest).length > 0) requireSolution(manifest);
  const mistakes = readKnownMistakes(manifest);
  const { handedOut, warnings } = await selectFiles(manifest);
  requireNoMarkedAnswers(manifest, handedOut);
  for (const summary of warnings) yield { level: "failure", summary, details: [] };
  if (checksIn(manifest).length === 0) {
    yield { level: "ok", summary: "every check is manual, so there is nothing to run", details: [] };
    return;
  }
  yield* warningAbout(
    unprotectedInputs(manifest, handedOut),
    "`grade` would take these from each submission, where they may be edited or absent. List them under `protected`.",
  );
  for (const summary of sealedAnswerWarnings(manifest)) yield { level: "warning", summary, details: [] };
  yield* lintCommandFindings(manifest);
  const trial = await prepareTrials(manifest, options);
  async function commented(overlay?: string): Promise<Checked> {
    const checked = await trial(overlay, { diagnosis: options.comments !== undefined });
    if (options.comments) {
      const path = join(options.comments, basename(manifest.folder), `${overlay ?? "starter"}.md`);
      writeAtomically(path, renderComment(checked.report));
    }
    return checked;
  }
  const { finding, solved } = await trySolution(trial);
  yield finding;
  if (solved) yield* weaknesses(manifest, solved);
  const starter = await commented();
  yield starterFinding(manifest, starter);
  yield* lintStarterFindings(starter);
  if (solved) yield* followThroughFindings(manifest, starter, options);
  if (solved) yield* spoiledCopyFindings(manifest, checksIn(manifest), options);
  for (const mistake of mistakes)
    yield mistakeFinding(mistake, await commented(`${MISTAKES}/${mistake.name}`));
  if (options.mutants && solved) {
    const { mutantFindings } = await import("./mutants/findings.ts");
    yield* await mutantFindings(manifest, solved.results, options);
  }
}
