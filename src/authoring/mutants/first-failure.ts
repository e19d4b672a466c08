// Runs checks only until one fails, which is all that a mutant needs.

import { measuredVerdict } from "../../check/attempts.ts";
import type { FirstRun, Judged } from "../../check/given-verdict.ts";
import { pythonOf } from "../../manifest/kinds/table.ts";
import { type Check, checksIn, type Manifest, type Task } from "../../manifest/manifest.ts";
import type { Observation } from "../../run/observation.ts";
import { type RunOptions, SubmissionRun } from "../../run/run.ts";
import type { TrialResult } from "../trial.ts";

/** Many edits never end. They are stopped once they take this many times as long as the solution, or a second. */
const SLOWDOWN = 10;
const LEAST_SECONDS = 1;

const loadingSeconds = ({ loading }: Observation): number[] =>
  [...(loading?.import ? [loading.import] : []), ...(loading?.cells ?? [])].map(({ usage }) => usage.seconds);

/**
 * The manifest with a task for each check, so that checks can run in any order.
 * Its time limits are cut to what the solution needs.
 */
export function oneTaskPerCheck(manifest: Manifest, solved: Map<Check, TrialResult>): Manifest {
  const allowed = (limit: number, seconds: number) =>
    Math.min(limit, Math.max(LEAST_SECONDS, SLOWDOWN * seconds));
  const slowestLoading = Math.max(
    0,
    ...[...solved.values()].flatMap(({ observation }) => loadingSeconds(observation)),
  );
  const tasks = manifest.tasks.flatMap((task) =>
    task.checks.map((check): Task => {
      const seconds = solved.get(check)?.observation.step?.usage.seconds ?? check.limits.time;
      // Measuring for a budget is slower than the run that was timed.
      const time = check.budget ? check.limits.time : allowed(check.limits.time, seconds);
      const quick = { ...check, limits: { ...check.limits, time }, profile: check.budget && check.profile };
      const limits = { ...task.limits, time: allowed(task.limits.time, slowestLoading) };
      return { ...task, needs: [], limits, checks: [quick] };
    }),
  );
  return { ...manifest, tasks };
}

export type Failed = Judged & { task: Task };

/** `rerun` may be used until the visit ends. */
export type Visit = FirstRun & { task: Task };

/** Runs the one check of each task, for as long as `visit` returns true. */
export async function visitWhile(
  options: RunOptions,
  tasks: Task[],
  visit: (each: Visit) => Promise<boolean>,
) {
  if (tasks.length === 0) return;
  const { environment, manifest } = options;
  const run = new SubmissionRun(options);
  const expressions = checksIn(manifest)
    .flatMap(pythonOf)
    .map(({ source }) => source);
  const context = { paths: run.files.paths, packages: environment.packages, installed: true, expressions };
  let goesOn = true;
  await run.observe(tasks, {
    isWanted: () => goesOn,
    onPictures() {},
    async onObservation(task, _, seen, rerun) {
      goesOn = await visit({ task, seen, rerun, context: { ...context, file: task.file } });
    },
  });
}

export const judgeVisit = (visit: Visit) => measuredVerdict(visit.task.checks[0] as Check, visit);

export async function firstFailure(options: RunOptions, tasks: Task[]): Promise<Failed | undefined> {
  let failed: Failed | undefined;
  await visitWhile(options, tasks, async (visit) => {
    const judged = await judgeVisit(visit);
    if (judged.verdict.outcome !== "passed") failed = { ...judged, task: visit.task };
    return !failed;
  });
  return failed;
}
