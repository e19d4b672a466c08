import { accessSync, constants, mkdirSync } from "node:fs";
import { join } from "node:path";
import { messageOf, UsageError } from "../base/errors.ts";
import { writeOutput } from "../base/stored.ts";
import type { CallGraph } from "../check/submission.ts";
import { pstatsFile } from "../run/measure/pstats.ts";

/** Before the run, so that a wrong path does not cost its result. */
export function requireProfileFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new UsageError(`--profile-out cannot write to ${folder}: ${messageOf(error)}`);
  }
}

/** Writes `TASK-POSITION.prof` for each graph, and returns a sentence on what was saved. */
export function writeProfiles(folder: string, graphs: CallGraph[]): string {
  const paths = graphs.map(({ task, position, functions }) => {
    const safe = task.replace(/[^\p{L}\p{N}_.-]/gu, (sign) => `%${Buffer.from(sign).toString("hex")}`);
    const path = join(folder, `${safe}-${position}.prof`);
    writeOutput(path, pstatsFile(functions));
    return path;
  });
  return paths.length > 0
    ? `Saved ${paths.join(", ")}.`
    : "No profile was saved. It takes a visible check with `profile: true` or a `budget` that runs to its end.";
}
