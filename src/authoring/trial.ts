import { code } from "../base/prose.ts";
import { inTemporaryFolder } from "../base/temporary-folder.ts";
import { type Checked, checkSubmission, type SubmissionOptions } from "../check/submission.ts";
import type { Environment } from "../environment/environment.ts";
import { type EnvironmentOptions, prepareEnvironment } from "../environment/prepare.ts";
import { type Check, checksIn, type Manifest } from "../manifest/manifest.ts";
import type { CheckReport } from "../report/report-schema.ts";
import { checksOf } from "../report/score.ts";
import type { Observation } from "../run/observation.ts";
import { layOut } from "./exercise-files.ts";

export type TrialOptions = Omit<EnvironmentOptions, "manifest">;

export interface TrialResult {
  report: Pick<CheckReport, "outcome" | "feedback">;
  /** Empty for a check that was skipped. */
  observation: Observation;
}

export type Tried = Checked & { results: Map<Check, TrialResult> };

/** Checks the starter with a sub-folder laid over it, or alone. There is no diagnosis unless it is asked for. */
export type Trial = (
  overlay?: string,
  options?: Partial<Pick<SubmissionOptions, "manifest" | "onObservation" | "diagnosis">>,
) => Promise<Tried>;

export async function prepareTrials(whole: Manifest, options: TrialOptions): Promise<Trial> {
  return trialsIn(await prepareEnvironment({ ...options, manifest: whole }), whole, options.signal);
}

export function trialsIn(environment: Environment, whole: Manifest, signal?: AbortSignal): Trial {
  return (overlay, { manifest = whole, onObservation, diagnosis = false } = {}) =>
    inTemporaryFolder(async (folder) => {
      layOut(whole, folder, overlay);
      const seen = new Map<Check, Observation>();
      const checked = await checkSubmission({
        folder,
        manifest,
        environment,
        diagnosis,
        signal,
        onObservation(check, observation) {
          seen.set(check, observation);
          onObservation?.(check, observation);
        },
      });
      const checks = checksIn(manifest);
      const results = checksOf(checked.unredacted).map((report, index): [Check, TrialResult] => {
        const check = checks[index] as Check;
        return [check, { report, observation: seen.get(check) ?? {} }];
      });
      return { ...checked, results: new Map(results) };
    });
}

/** The manifest with other checks, and without `needs`, so that each of them runs whatever the others do. */
export function withChecks(manifest: Manifest, replace: (check: Check) => Check[]): Manifest {
  const tasks = manifest.tasks.map((task) => ({
    ...task,
    needs: [],
    stopsAtFailure: false,
    followThrough: 0,
    checks: task.checks.flatMap(replace),
  }));
  return { ...manifest, tasks: tasks.filter(({ checks }) => checks.length > 0) };
}

export function whyFailed({ outcome, feedback }: TrialResult["report"]): string {
  return feedback ? `${outcome}: ${feedback.message}` : outcome;
}

/** Why the solution fails a check, in brackets, with the fix where that is known. */
export function whySolutionFailed({ report, observation: { step, inputResults = [] } }: TrialResult): string {
  const name = [step, ...inputResults].find((each) => each?.raised?.isCheckName)?.raised?.name;
  if (name === undefined) return `(${whyFailed(report)})`;
  return (
    `(${whyFailed(report)}) ${code(name)} belongs to the check, so the checked code cannot see it. ` +
    `To share it, declare it ${code(`global ${name}`)} in \`setup\`.`
  );
}
