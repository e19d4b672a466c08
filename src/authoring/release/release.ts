import { existsSync, lstatSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { againIfFileGoes, filesIn } from "../../base/files.ts";
import { realLocation } from "../../base/paths.ts";
import { writeAtomically } from "../../base/stored.ts";
import { inTemporaryFolder } from "../../base/temporary-folder.ts";
import { makeLock } from "../../environment/requirements/lock.ts";
import { shownPath } from "../../manifest/errors.ts";
import type { Manifest } from "../../manifest/manifest.ts";
import { isTaken } from "../new-files.ts";
import { bytesAt, hasHash, isSameFile, readHandedOut } from "./handed-out.ts";
import { isStudents } from "./mentions.ts";
import { olderActionWarnings } from "./older-action.ts";
import {
  copyOut,
  filesBeside,
  type Pins,
  readForRelease,
  requireAllowedAction,
  requireBesideExercise,
  screenFiles,
  warningsOfLock,
} from "./prepare.ts";
import { stageFiles, stageManifest } from "./template.ts";
import type { Selection } from "./withheld.ts";
import { pinnedAction, pinsIn, studentWorkflow, WORKFLOW_PATH } from "./workflow.ts";

export interface ReleaseOptions extends Pins {
  out: string;
  force?: boolean;
  /** Also overwrite the files that may hold a student's work. */
  resetAnswers?: boolean;
}

export interface Released extends Pick<Selection, "withheld" | "warnings"> {
  written: string[];
  /** Files in `out` that may hold a student's work, and were not overwritten. */
  answers: string[];
  /** Files that were in `out` already, and are no part of this release. */
  leftOver: string[];
  uses: string;
  pythonVersion: string;
}

function requireRoom(manifest: Manifest, out: string, force = false): void {
  const shown = shownPath(out);
  requireBesideExercise(manifest, out, "--out");
  if (!existsSync(out)) return;
  if (!lstatSync(out).isDirectory()) throw new UsageError(`--out ${shown} is a file. Choose a folder.`);
  if (force || filesIn(out).length === 0) return;
  throw new UsageError(
    `${shown} is not empty. Choose a new folder, use --update for a student's repository, or add --force to overwrite the files in it.`,
  );
}

/** The files in `out` that are neither as they were handed out nor the instructor's alone. */
function answersIn(out: string, stage: string, manifest: Manifest): string[] {
  const { hashes, fixed } = readHandedOut(out);
  return filesIn(stage).filter((file) => {
    const path = join(out, file);
    const mayBeEdited = isStudents(manifest, file) || (hashes.has(file) && !fixed.has(file));
    return (
      mayBeEdited && isTaken(path) && !hasHash(path, hashes.get(file)) && !isSameFile(path, join(stage, file))
    );
  });
}

async function writeTemplate(folder: string, options: ReleaseOptions): Promise<Released> {
  const loaded = await readForRelease(folder);
  const { manifest } = loaded;
  const uses = pinnedAction(options.action);
  await requireAllowedAction(loaded, uses);
  const out = realLocation(options.out);
  requireRoom(manifest, out, options.force || options.resetAnswers);
  const { handedOut, withheld, warnings, pythonVersion } = await screenFiles(manifest, options.python);
  const lock = await makeLock(manifest, options);
  warnings.push(...warningsOfLock(lock));
  for (const [file, reason] of lock.contradicted ?? []) withheld.set(file, reason);

  return inTemporaryFolder(async (stage) => {
    stageFiles(manifest, filesBeside(lock, handedOut), stage);
    const manifestSha256 = await stageManifest(loaded, lock, stage);
    warnings.push(...olderActionWarnings(stage, uses));
    // Students may have copied the template that is overwritten.
    const { earlierManifests } = pinsIn(bytesAt(out, WORKFLOW_PATH)?.toString() ?? "");
    const facts = {
      ...options,
      uses,
      pythonVersion,
      manifestSha256,
      earlierManifests,
      deadline: manifest.deadline,
    };
    writeAtomically(join(stage, WORKFLOW_PATH), studentWorkflow(facts));
    const staged = filesIn(stage);
    const answers = options.resetAnswers ? [] : answersIn(out, stage, manifest);
    const written = staged.filter((file) => !answers.includes(file));
    for (const file of written) copyOut(stage, file, out);
    const leftOver = filesIn(out).filter((file) => !staged.includes(file));
    return { written, answers, withheld, warnings, leftOver, uses, pythonVersion };
  });
}

/** Writes the students' template repository. Nothing reaches `out` unless all of it is sound. */
export const release = (folder: string, options: ReleaseOptions): Promise<Released> =>
  againIfFileGoes(() => writeTemplate(folder, options));
