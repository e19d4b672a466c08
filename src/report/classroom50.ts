import { UsageError } from "../base/errors.ts";
import { listed } from "../base/prose.ts";
import { nameWithBonus, plainLine } from "./check-text.ts";
import { manualWords } from "./document/marks.ts";
import type { CheckReport, Report } from "./report-schema.ts";
import { checksOf, hasPassed, isEarned, requiredOf, roundDown, samePoints, total } from "./score.ts";

type RunnerVariables = Record<string, string | undefined>;

const REQUIRED = ["CLASSROOM", "ASSIGNMENT", "OWNER", "SUBMISSION_TAG", "COMMIT_URL", "RELEASE_URL"];
const LARGEST_FACTOR = 100;

/** Whose submission this is. Throws a `UsageError` outside Classroom 50's runner. */
export function classroom50Identity(env: RunnerVariables) {
  const absent = REQUIRED.filter((name) => !env[name]);
  if (absent.length > 0) {
    throw new UsageError(
      `--classroom50 needs ${listed(absent)} in the environment. Classroom 50 sets them when it runs autograder.py.`,
    );
  }
  return {
    classroom: env.CLASSROOM,
    assignment: env.ASSIGNMENT,
    assignment_type: env.ASSIGNMENT_TYPE || "individual",
    owner: env.OWNER,
    submission: env.SUBMISSION_TAG,
    commit: env.COMMIT_URL,
    release: env.RELEASE_URL,
    review: env.REVIEW_URL || env.COMMIT_URL,
  };
}

/** The smallest factor that makes every maximum whole. It depends on the manifest alone, so a cohort shares it. */
function factorFor(checks: CheckReport[]): number {
  const isWhole = (points: number) => samePoints(points, Math.round(points));
  let factor = 1;
  while (factor < LARGEST_FACTOR && !checks.every(({ maxScore }) => isWhole(maxScore * factor))) factor++;
  return factor;
}

function wholePoints(check: CheckReport, factor: number) {
  const most = check.maxScore > 0 ? Math.max(Math.round(check.maxScore * factor), 1) : 0;
  const part = Math.min(roundDown(check.score * factor), Math.max(most - 1, 0));
  return {
    score: isEarned(check) ? most : part,
    "max-score": most,
  };
}

/** Classroom 50's `result.json`, in whole points. */
export function renderClassroom50(report: Report, env: RunnerVariables): string {
  const factor = factorFor(checksOf(report));
  const tests = report.tasks.flatMap((task) => [
    ...task.checks.map((check) => ({
      "test-name": nameWithBonus(task, check),
      passed: hasPassed(check) || check.bonus === true,
      ...wholePoints(check, factor),
    })),
    // The format knows only passed and failed, and a manual check must not fail the run.
    ...(task.manual ?? []).map((check) => ({
      "test-name": `${plainLine(task.title ?? task.id)}: ${plainLine(check.name)} (${manualWords(check)})`,
      passed: true,
      score: 0,
      "max-score": 0,
    })),
  ]);
  const most = total(requiredOf(checksOf(report)).map((check) => wholePoints(check, factor)["max-score"]));
  const result = {
    schema: "classroom50/result/v1",
    ...classroom50Identity(env),
    // The runner replaces this with the date of the commit.
    datetime: new Date().toISOString().replace(/\.\d+Z$/, "Z"),
    // The runner refuses a score above the maximum, so a bonus can only make up for lost points.
    score: Math.min(total(tests.map((test) => test.score)), most),
    "max-score": most,
    tests,
  };
  return `${JSON.stringify(result, null, 2)}\n`;
}
