import { type EnvironmentOptions, prepareEnvironment } from "../environment/prepare.ts";
import { loadExercise, type ManifestOptions } from "../manifest/load.ts";
import { translated, useLanguage } from "../report/messages/words.ts";
import { type Checked, checkSubmission, requireKnownTasks, type SubmissionOptions } from "./submission.ts";

export interface CheckOptions
  extends Omit<SubmissionOptions, "manifest" | "environment">,
    Omit<EnvironmentOptions, "manifest">,
    ManifestOptions {
  /** In place of the manifest's. */
  language?: string;
}

/** Runs every stage: manifest, environment, run, judge, diagnosis. Throws `UsageError` or `CheckerError`. */
export async function check(options: CheckOptions): Promise<Checked> {
  const manifest = await loadExercise(options);
  await useLanguage(options.language ?? manifest.language);
  requireKnownTasks(manifest, options.taskIds);
  const environment = await prepareEnvironment({
    ...options,
    manifest,
    onProgress: (line, message) => options.onProgress?.(translated(message) ?? line),
  });
  return checkSubmission({ ...options, manifest, environment });
}
