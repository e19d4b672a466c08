import { isAtOrBelow } from "../base/paths.ts";
import { counted, listedUpTo } from "../base/prose.ts";
import type { Checked } from "../check/submission.ts";
import { quoted } from "../manifest/errors.ts";
import { checksIn, isProtected, isTestCode, type Manifest, SOLUTION } from "../manifest/manifest.ts";
import { bonusOf, formatScore, hasPassed, samePoints } from "../report/score.ts";
import { starterFiles } from "./exercise-files.ts";
import { labelOf } from "./known-mistakes.ts";
import { pytestPaths } from "./release/mentions.ts";
import type { TrialOptions } from "./trial.ts";

export interface VerifyFinding {
  level: "ok" | "warning" | "failure";
  summary: string;
  details: string[];
}

export function findingOf(
  level: VerifyFinding["level"],
  summary: string,
  details: string[] = [],
): VerifyFinding {
  return { level, summary, details };
}

/** Nothing, if there are no `details`. */
export const warningAbout = (details: string[], summary: string): VerifyFinding[] =>
  details.length > 0 ? [findingOf("warning", summary, details)] : [];

export interface VerifyOptions extends TrialOptions {
  /** A folder for the comments that the starter and the mistakes get. */
  comments?: string;
  /** Also try small edits of the solution. */
  mutants?: boolean;
  onCount?: (done: number, total: number) => void;
}

export function resultsOf({ unredacted }: Checked) {
  return unredacted.tasks.flatMap((task) =>
    task.checks.map((check) => ({ label: labelOf(task, check), check })),
  );
}

/** A protected module is graded in the place of the student's, which explains a starter that earns everything. */
function protectedModules(manifest: Manifest): string[] {
  const tests = pytestPaths(checksIn(manifest));
  const isTest = (file: string) =>
    isTestCode(file) || tests.some((path) => path !== "." && isAtOrBelow(file, path));
  const modules = starterFiles(manifest).filter(
    (file) => file.endsWith(".py") && isProtected(manifest, file) && !isTest(file),
  );
  if (modules.length === 0) return [];
  return [
    `If students are to write ${listedUpTo(modules.map(quoted), 5)}, take that out of \`protected\`, and move the solved copy to ${SOLUTION}/.`,
  ];
}

export function starterFinding(manifest: Manifest, checked: Checked, name = "starter"): VerifyFinding {
  const { score, maxScore } = checked.unredacted;
  const results = resultsOf(checked);
  const passed = results.filter(
    ({ check }) => hasPassed(check) || check.score > (check.followThroughPoints ?? 0),
  );
  const earning = passed.filter(({ check }) => check.maxScore > 0);
  const labelsOf = (some: typeof results) =>
    some.map(({ label, check }) => (hasPassed(check) ? label : `${label} (in part)`));
  const summary = `${name}: ${formatScore(checked.unredacted)}`;
  const required = score - bonusOf(checked.unredacted.tasks).score;
  if (maxScore > 0 ? samePoints(required, maxScore) : passed.length === results.length) {
    const details = [...labelsOf(passed), ...protectedModules(manifest)];
    return findingOf("failure", `${summary}, full marks for no work`, details);
  }
  if (earning.length === 0) return findingOf("ok", summary);
  return findingOf(
    "warning",
    `${summary}; it already passes ${counted(earning.length, "check")}`,
    labelsOf(earning),
  );
}
