// What `release` and `import` print.

import type { ReleaseOptions } from "../authoring/release/release.ts";
import { counted } from "../base/prose.ts";
import { shownPath } from "../manifest/errors.ts";
import { checksIn } from "../manifest/manifest.ts";
import { formatPoints, total } from "../report/score.ts";
import { indented, say, shown } from "./say.ts";

/** A line for each file, or one for a whole folder, so that a cohort's results do not bury the rest. */
function keptBack(withheld: Map<string, string>, written: string[]): string[] {
  const topOf = (file: string) => file.replace(/\/.*/s, "/");
  const reached = new Set(written.map(topOf));
  const lines = [...withheld].map(
    ([file, reason]) => `${reached.has(topOf(file)) ? file : topOf(file)}: ${reason}`,
  );
  return [...new Set(lines)].sort();
}

export async function runRelease(folder: string, options: ReleaseOptions): Promise<void> {
  const { release } = await import("../authoring/release/release.ts");
  const { WORKFLOW_PATH } = await import("../authoring/release/workflow.ts");
  const { written, withheld, warnings, leftOver, uses, pythonVersion } = await release(folder, options);
  say(`Wrote in ${shown(options.out)}:`, ...indented(written));
  if (withheld.size > 0) say("Kept back:", ...indented(keptBack(withheld, written)));
  for (const warning of warnings) say(`Warning: ${warning}`);
  if (leftOver.length > 0)
    say("Warning: these were there already, and are no part of this release:", ...indented(leftOver));
  say(`The workflow runs ${uses} with Python ${pythonVersion}.`);
  if (uses.startsWith("OWNER/"))
    say(`Replace OWNER in ${WORKFLOW_PATH} with the account that hosts the Action, or give --action.`);
}

export async function runImport(source: string): Promise<void> {
  const { importClassroom } = await import("../authoring/import/import.ts");
  const { manifest, notes } = await importClassroom(source);
  const points = checksIn(manifest).map((check) => check.points);
  say(
    `Wrote ${shownPath(manifest.path)}: ${counted(points.length, "check")}, worth ${formatPoints(total(points))} in all.`,
  );
  if (notes.length > 0) say("What differs from Classroom:", ...indented(notes, "  - "));
  say("Next: put your solution in solution/ beside the manifest, then run `exercise-checker verify`.");
}
