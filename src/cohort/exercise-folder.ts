import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { isWithin, portablePath } from "../base/paths.ts";
import { code, type Prose } from "../base/prose.ts";
import type { Manifest } from "../manifest/manifest.ts";
import { isPassedOver } from "./roster.ts";

export interface Located {
  /** Absent if the submission has no such folder. */
  folder?: string;
  note?: Prose;
}

/** A link could lead to another student's work. */
function folderIn(root: string, path: string): string | undefined {
  const real = existsSync(join(root, path)) && realpathSync(join(root, path));
  return real && isWithin(root, real) && statSync(real).isDirectory() ? real : undefined;
}

/** The folder itself; the exercise's place in a copy of the course; the same inside an archive's wrapper. */
function* likelyFolders(root: string, manifest: Manifest): Generator<string | undefined> {
  yield root;
  const steps = manifest.folder.split(sep);
  for (const depth of [1, 2, 3]) yield folderIn(root, join(...steps.slice(-depth)));
  const [only, ...others] = readdirSync(root, { withFileTypes: true }).filter(
    ({ name }) => !isPassedOver(name),
  );
  if (only?.isDirectory() && others.length === 0) yield* likelyFolders(join(root, only.name), manifest);
}

/** The exercise within a submission: at `path`, or else in the first likely folder that has a task's file. */
export function locateExercise(root: string, manifest: Manifest, path?: string): Located {
  if (path !== undefined) {
    const folder = folderIn(root, path);
    return { folder, note: folder ? undefined : `The submission has no folder ${code(path)}.` };
  }
  for (const folder of likelyFolders(root, manifest)) {
    if (!folder || !manifest.tasks.some(({ file }) => file && existsSync(join(folder, file)))) continue;
    return {
      folder,
      note: folder === root ? undefined : `Graded the folder ${code(portablePath(root, folder))}.`,
    };
  }
  return {
    folder: root,
    note: readdirSync(root).every(isPassedOver) ? "The submission is empty." : undefined,
  };
}
