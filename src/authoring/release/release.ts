import { cpSync, existsSync, lstatSync, rmSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { filesIn } from "../../base/files.ts";
import { isWithin, realLocation } from "../../base/paths.ts";
import { writeAtomically } from "../../base/stored.ts";
import { findPython } from "../../environment/python/find-python.ts";
import { lockRequirements } from "../../environment/requirements/lock.ts";
import { quoted, shownPath } from "../../manifest/errors.ts";
import { readManifest } from "../../manifest/load.ts";
import { checksIn, type Manifest } from "../../manifest/manifest.ts";
import { releaseRange } from "../../manifest/settings/pins.ts";
import { inTemporaryFolder } from "../temporary-folder.ts";
import { screenArchives } from "./archives.ts";
import { copyForStudents, stageManifest } from "./template.ts";
import { requireUnsolved, type Selection, selectFiles } from "./withheld.ts";
import { pinnedAction, studentWorkflow, WORKFLOW_PATH } from "./workflow.ts";

export interface ReleaseOptions {
  out: string;
  action?: string;
  python?: string;
  force?: boolean;
}

export interface Released extends Omit<Selection, "handedOut"> {
  written: string[];
  /** Files that were in `out` already, and are no part of this release. */
  leftOver: string[];
  uses: string;
  pythonVersion: string;
}

function requireRoom({ folder }: Manifest, out: string, force = false): void {
  const shown = shownPath(out);
  if (isWithin(folder, out) || isWithin(out, folder)) {
    throw new UsageError(`--out ${shown} overlaps the exercise's own folder. Choose a folder beside it.`);
  }
  if (!existsSync(out)) return;
  if (!lstatSync(out).isDirectory()) throw new UsageError(`--out ${shown} is a file. Choose a folder.`);
  if (force || filesIn(out).length === 0) return;
  throw new UsageError(
    `${shown} is not empty. Choose a new folder, or add --force to overwrite the files in it.`,
  );
}

/** Writes the students' template repository. Nothing reaches `out` unless all of it is sound. */
export async function release(folder: string, options: ReleaseOptions): Promise<Released> {
  const loaded = await readManifest({ folder });
  const { manifest, root } = loaded;
  const { uses, version } = pinnedAction(options.action);
  const allowed = root.get("checker");
  if (version && allowed && !(await releaseRange(allowed))?.test(version)) {
    allowed.refuse(`This line does not allow ${quoted(uses)}. Change it, or --action.`);
  }
  if (checksIn(manifest).every((check) => check.hidden)) {
    root.get("tasks").refuse("Every check is hidden, so students would get no feedback. Make one public.");
  }
  root.origin.errors.throwIfAny();
  const out = realLocation(options.out);
  requireRoom(manifest, out, options.force);

  const selection = await selectFiles(manifest);
  requireUnsolved(manifest, selection.handedOut);
  const python = await findPython(manifest.python.version, options.python);
  const { handedOut, withheld, warnings } = await screenArchives(manifest, selection, python.python);
  const namesPatch = /\d+\.\d+\.\d/.test(manifest.python.version ?? "");
  const pythonVersion = python.version.split(".", namesPatch ? 3 : 2).join(".");
  const lock = await lockRequirements(manifest, options);

  return inTemporaryFolder(async (stage) => {
    for (const file of handedOut) copyForStudents(manifest, file, handedOut, stage);
    const manifestSha256 = await stageManifest(loaded, lock, stage);
    const facts = { uses, pythonVersion, manifestSha256, deadline: manifest.deadline };
    writeAtomically(join(stage, WORKFLOW_PATH), studentWorkflow(facts));
    const written = filesIn(stage);
    for (const file of written) {
      rmSync(join(out, file), { force: true });
      cpSync(join(stage, file), join(out, file), { verbatimSymlinks: true });
    }
    const leftOver = filesIn(out).filter((file) => !written.includes(file));
    return { written, withheld, warnings, leftOver, uses, pythonVersion };
  });
}
