// What `release` and `import` print.

import { existsSync } from "node:fs";
import type { ImportOptions } from "../authoring/import/rehearsal.ts";
import type { ReleaseOptions } from "../authoring/release/release.ts";
import type { VerifyFinding } from "../authoring/verify-finding.ts";
import { UsageError } from "../base/errors.ts";
import { counted } from "../base/prose.ts";
import { shownPath } from "../manifest/errors.ts";
import { checksIn, isNotebook } from "../manifest/manifest.ts";
import { formatPoints, tidyPoints, total } from "../report/score.ts";
import { printFinding, withProgress } from "./run-authoring.ts";
import { indented, say, sayList, shown } from "./say.ts";

/** A line for each file, or one for a whole folder, so that a cohort's results do not bury the rest. */
function keptBack(withheld: Map<string, string>, written: string[]): string[] {
  const topOf = (file: string) => file.replace(/\/.*/s, "/");
  const reached = new Set(written.map(topOf));
  const lines = [...withheld].map(
    ([file, reason]) => `${reached.has(topOf(file)) ? file : topOf(file)}: ${reason}`,
  );
  return [...new Set(lines)].sort();
}

export interface ReleaseFlags extends Partial<ReleaseOptions> {
  update?: string[];
  push?: boolean;
  dryRun?: boolean;
}

export async function runRelease(folder: string, { update, out, ...options }: ReleaseFlags): Promise<void> {
  if (update) {
    process.exitCode = await (await import("./run-update.ts")).runUpdate(folder, update, options);
    return;
  }
  if (options.push || options.dryRun) throw new UsageError("--push and --dry-run need --update REPO.");
  if (!out)
    throw new UsageError(
      "Give --out DIR for a new template, or --update REPO for repositories that are released.",
    );
  const { release } = await import("../authoring/release/release.ts");
  const { WORKFLOW_PATH } = await import("../authoring/release/workflow.ts");
  const released = await release(folder, { ...options, out });
  const { written, answers, withheld, warnings, leftOver, uses, pythonVersion } = released;
  say(`Wrote in ${shown(out)}:`, ...indented(written));
  sayList(
    "Not overwritten, since they may hold a student's work (--reset-answers puts the starter back):",
    answers,
  );
  sayList(
    "Kept back (the manifest's `hand-out` releases a file that only looks like an answer):",
    keptBack(withheld, written),
  );
  for (const warning of warnings) say(`Warning: ${warning}`);
  sayList("Warning: these were there already, and are no part of this release:", leftOver);
  say(`The workflow runs ${uses} with Python ${pythonVersion}.`);
  if (options.openPullRequest)
    say(
      'Turn on "Allow GitHub Actions to create and approve pull requests" in the settings of the organization or of each repository.',
    );
  if (uses.startsWith("OWNER/"))
    say(`Replace OWNER in ${WORKFLOW_PATH} with the account that hosts the Action, or give --action.`);
}

function printTrial(findings: VerifyFinding[]): void {
  if (findings.length > 0) say("Tried:");
  findings.forEach(printFinding);
}

async function runClassroomImport(source: string, options: ImportOptions): Promise<void> {
  const { importClassroom } = await import("../authoring/import/import.ts");
  const { manifest, notes, findings } = await importClassroom(source, options);
  const points = checksIn(manifest).map((check) => check.points);
  say(
    `Wrote ${shownPath(manifest.path)}: ${counted(points.length, "check")}, worth ${formatPoints(total(points))} in all.`,
  );
  sayList("What differs from Classroom:", notes, "  - ");
  printTrial(findings);
  say("Next: put your solution in solution/ beside the manifest, then run `exercise-checker verify`.");
}

export interface ImportFlags extends ImportOptions {
  out?: string;
}

export async function runImport(path: string, { out, ...given }: ImportFlags): Promise<void> {
  const options = withProgress(given);
  const { isClassroom } = await import("../authoring/import/classroom.ts");
  if (!out && isClassroom(path)) return runClassroomImport(path, options);
  const { findSource } = await import("../authoring/import/notebooks/sources.ts");
  const source = findSource(path);
  if (!source && isClassroom(path))
    throw new UsageError("Classroom's tests become a manifest in their own repository. Leave out --out.");
  if (!source && !out && !isNotebook(path)) return runClassroomImport(path, options);
  if (!source) {
    const problem = existsSync(path)
      ? "has no notebook with the cells or tests of nbgrader, otter or OK. Tests for unittest or Gradescope need no import: name their files in a `pytest` check"
      : "does not exist";
    throw new UsageError(`${shown(path)} ${problem}.`);
  }
  if (!out)
    throw new UsageError(
      `${shown(path)} is an ${source.format} assignment. Name a new folder for the exercise with --out.`,
    );
  const { importNotebooks } = await import("../authoring/import/notebooks/import-notebooks.ts");
  const { manifest, written, notes, needsRecording, findings } = await importNotebooks(source, out, options);
  const manual = manifest.tasks.flatMap((task) => task.manual);
  const worth = (checks: { points: number }[]) =>
    formatPoints(tidyPoints(total(checks.map(({ points }) => points))));
  const byHand =
    manual.length > 0
      ? `, and ${counted(manual.length, "question")} to mark by hand, worth ${worth(manual)}`
      : "";
  say(
    `Wrote in ${shown(out)}:`,
    ...indented([...new Set(written.map((file) => file.replace(/^(?!solution\/)([^/]*\/).*/s, "$1")))]),
  );
  say(`It has ${counted(checksIn(manifest).length, "check")}, worth ${worth(checksIn(manifest))}${byHand}.`);
  sayList(`What differs from ${source.format}, or needs a look:`, notes, "  - ");
  printTrial(findings);
  say(`Next: run \`exercise-checker ${needsRecording ? "record" : "verify"} ${shown(out)}\`.`);
}
