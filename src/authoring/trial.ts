import { type Checked, checkSubmission, type SubmissionOptions } from "../check/submission.ts";
import { type EnvironmentOptions, prepareEnvironment } from "../environment/prepare.ts";
import type { Manifest } from "../manifest/manifest.ts";
import type { CheckReport } from "../report/report-schema.ts";
import { layOut } from "./exercise-files.ts";
import { inTemporaryFolder } from "./temporary-folder.ts";

export type TrialOptions = Omit<EnvironmentOptions, "manifest">;

/** Checks the starter with a sub-folder laid over it, or alone. */
export type Trial = (
  overlay?: string,
  options?: Partial<Pick<SubmissionOptions, "manifest" | "onObservation">>,
) => Promise<Checked>;

export async function prepareTrials(manifest: Manifest, options: TrialOptions): Promise<Trial> {
  const environment = await prepareEnvironment({ ...options, manifest });
  return (overlay, further) =>
    inTemporaryFolder((folder) => {
      layOut(manifest, folder, overlay);
      return checkSubmission({ folder, manifest, environment, signal: options.signal, ...further });
    });
}

export function whyFailed({ outcome, feedback }: CheckReport): string {
  return feedback ? `${outcome}: ${feedback.message}` : outcome;
}
