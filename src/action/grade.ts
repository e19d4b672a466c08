import { lstatSync } from "node:fs";
import { info } from "@actions/core";
import { context } from "@actions/github";
import { UsageError } from "../base/errors.ts";
import { runGit } from "../base/git.ts";
import { code, formatBytes, type Prose } from "../base/prose.ts";
import { readText } from "../base/text.ts";
import { useLanguage, words } from "../report/messages/words.ts";
import { printable } from "../report/printable.ts";
import type { Report } from "../report/report-schema.ts";
import { cacheStore } from "./cache-store.ts";
import type { Inputs } from "./inputs.ts";

/** The comment names a pull request's head, but `actions/checkout` fetches a trial merge unless told not to. */
async function noteOnTrialMerge(folder: string): Promise<Prose[]> {
  const pull = context.payload.pull_request;
  if (!pull || pull.head?.sha === context.sha) return [];
  const checkedOut = await runGit(["rev-parse", "HEAD"], { cwd: folder }).catch(() => undefined);
  if (checkedOut?.stdout.trim() !== context.sha) return [];
  return [words("action/trial-merge", { branch: pull.base?.ref || undefined })];
}

/** The job that wrote this file ran student code, so it is validated like any untrusted input. */
async function readEarlierReport(path: string, inputs: Inputs): Promise<Report> {
  const { MAX_REPORT_BYTES, parseReport } = await import("../report/read.ts");
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (!found) {
    throw new UsageError(
      `There is no report at ${code(path)}. If the job that grades has failed, its log says why. Otherwise check the \`report\` input.`,
    );
  }
  if (!found.isFile() || found.size > MAX_REPORT_BYTES) {
    throw new UsageError(
      `The \`report\` input must name a plain file of at most ${formatBytes(MAX_REPORT_BYTES)}, which ${code(path)} is not.`,
    );
  }
  const report = parseReport(readText(path));
  await useLanguage(report.language);
  if (
    inputs.manifestSha256 &&
    ![inputs.manifestSha256, ...inputs.earlierManifests].includes(report.manifest.sha256)
  ) {
    throw new UsageError(
      "The report comes from another manifest than `manifest-sha256` allows. Restore the manifest, or update that input.",
    );
  }
  if (inputs.requireConfinement && report.confinement.level !== "full") {
    throw new UsageError(
      "The report comes from a run without the full confinement that `require-confinement` asks for.",
    );
  }
  return report;
}

/** The student's report. Throws `UsageError` or `CheckerError` when there is none. */
export async function grade(inputs: Inputs, signal: AbortSignal): Promise<Report> {
  const { folder, manifestPath, manifestSha256, python, install, requireConfinement } = inputs;
  if (inputs.errors.length > 0) throw new UsageError(inputs.errors.join("\n"));
  if (inputs.reportPath) return readEarlierReport(inputs.reportPath, inputs);
  const { check } = await import("../check/check.ts");
  const { report } = await check({
    folder,
    manifestPath,
    manifestSha256,
    earlierManifests: inputs.earlierManifests,
    python,
    install,
    requireConfinement,
    signal,
    store: inputs.cache ? cacheStore(signal) : undefined,
    onProgress: (line) => info(printable(line)),
  });
  const isOutdated = inputs.earlierManifests.includes(report.manifest.sha256);
  return {
    ...report,
    notes: [
      ...report.notes,
      ...(isOutdated ? [words("action/earlier-manifest")] : []),
      ...(await noteOnTrialMerge(folder)),
    ],
  };
}
