import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { cutStarters } from "../authoring/master/master.ts";
import { UsageError } from "../base/errors.ts";
import { writeAtomically } from "../base/stored.ts";
import type { Manifest } from "../manifest/manifest.ts";

/** The folders that hold what students were given: the exercise's, and `target` for what is cut from master files. */
export function starterFolders(manifest: Manifest, target: string): string[] {
  mkdirSync(target);
  try {
    for (const [file, text] of cutStarters(manifest)) writeAtomically(join(target, file), text);
  } catch (error) {
    // No score depends on the starter, so a wrong marker in the solution must not stop the grading.
    if (!(error instanceof UsageError)) throw error;
  }
  return [manifest.folder, target];
}
