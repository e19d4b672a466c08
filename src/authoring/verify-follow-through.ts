// Tests that follow-through gives a task's points for that task's answer, and only for that.
import { counted } from "../base/prose.ts";
import { checksPassedWithout } from "../check/follow-through/guard.ts";
import { followsThrough, judgesResult } from "../check/follow-through/rules.ts";
import type { Checked } from "../check/submission.ts";
import { prepareEnvironment } from "../environment/prepare.ts";
import type { Check, Manifest } from "../manifest/manifest.ts";
import { hasPassed } from "../report/score.ts";
import { WorkerPool } from "../run/process/worker-pool.ts";
import type { RunOptions } from "../run/run.ts";
import { labelOf } from "./known-mistakes.ts";
import type { TrialOptions } from "./trial.ts";
import type { VerifyFinding } from "./verify-finding.ts";
import { takenAnswerFindings } from "./verify-taken-answers.ts";

const REMEDY = "Make each check depend on its task's `answer`, or set `follow-through: 0%` on that task.";

async function findingsOf(options: RunOptions, { unredacted }: Checked): Promise<VerifyFinding[]> {
  const unreachable = await takenAnswerFindings(options);
  const [byStarter, byNothing]: [string[], string[]] = [[], []];
  const { tasks } = options.manifest;
  for (const [position, task] of tasks.entries()) {
    const isLost = (check: Check, index: number): boolean => {
      const result = unredacted.tasks[position]?.checks[index];
      return check.points > 0 && judgesResult(check) && result !== undefined && !hasPassed(result);
    };
    const lost = task.checks.filter(isLost);
    if (!followsThrough(task) || lost.length === 0) continue;
    const withNothing = await checksPassedWithout(task, "nothing", options);
    const withStarter = await checksPassedWithout(task, "starter", options);
    for (const check of lost) {
      if (withStarter.includes(check)) byStarter.push(labelOf(task, check));
      else if (withNothing.includes(check)) byNothing.push(labelOf(task, check));
    }
  }
  const finding = (level: VerifyFinding["level"], labels: string[], summary: (checks: string) => string) =>
    labels.length > 0
      ? [{ level, summary: summary(counted(labels.length, "check")), details: [...labels, REMEDY] }]
      : [];
  const findings = [
    ...unreachable,
    ...finding("failure", byStarter, (checks) => `the starter would earn follow-through points in ${checks}`),
    ...finding(
      "warning",
      byNothing,
      (checks) => `an empty answer would earn follow-through points in ${checks}, so no one gets them there`,
    ),
  ];
  return findings.length > 0
    ? findings
    : [{ level: "ok", summary: "follow-through: no points without an answer", details: [] }];
}

/** `starter` is the result of the starter's ordinary run. */
export async function* followThroughFindings(
  manifest: Manifest,
  starter: Checked,
  options: TrialOptions,
): AsyncGenerator<VerifyFinding> {
  if (!manifest.tasks.some(followsThrough)) return;
  const answered = manifest.tasks.filter(({ answer }) => answer.length > 0);
  if (answered.length === 1) {
    const summary = "follow-through can give no points, since only one task has an `answer`";
    yield { level: "warning", summary, details: ["Give `answer` to the tasks that it builds on, too."] };
  }
  const environment = await prepareEnvironment({ ...options, manifest });
  const pool = new WorkerPool();
  const run = { folder: manifest.folder, manifest, environment, pool, signal: options.signal };
  yield* await findingsOf(run, starter).finally(() => pool.close());
}
