// Brings repositories that were released earlier up to date, without changing a student's work.
import { existsSync, lstatSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { filesIn } from "../../base/files.ts";
import { checkerVersion } from "../../base/locations.ts";
import { realLocation } from "../../base/paths.ts";
import { writeAtomically } from "../../base/stored.ts";
import { fits } from "../../environment/python/versions.ts";
import { type Lock, makeLock } from "../../environment/requirements/lock.ts";
import { quoted, shownPath } from "../../manifest/errors.ts";
import type { Manifest } from "../../manifest/manifest.ts";
import { isTaken } from "../new-files.ts";
import { inTemporaryFolder } from "../temporary-folder.ts";
import { type HandedOut, hasHash, isSameFile, LOCK, MANIFEST, readHandedOut } from "./handed-out.ts";
import { isStudents } from "./mentions.ts";
import {
  copyOut,
  liesInside,
  type Pins,
  readForRelease,
  requireAllowedAction,
  requireApart,
  screenFiles,
} from "./prepare.ts";
import { stageFiles, stageManifest } from "./template.ts";
import { pinnedAction, pinsIn, pinsManifest, updatedWorkflow, type WorkflowFacts } from "./workflow.ts";

export interface Updated {
  repository: string;
  /** A line for each file that changed, or that was left as it is although the release has another. */
  changes: string[];
}

const WORKFLOWS = ".github/workflows";

interface Repository {
  given: string;
  folder: string;
  earlier: HandedOut;
  /** The text of each workflow that pins the manifest, by path. */
  workflows: Map<string, string>;
}

const textAt = (folder: string, file: string): string =>
  liesInside(folder, file) && lstatSync(join(folder, file), { throwIfNoEntry: false })?.isFile()
    ? readFileSync(join(folder, file), "utf8")
    : "";

function readRepository(manifest: Manifest, given: string): Repository {
  const folder = realLocation(given);
  requireApart(manifest, folder, "--update");
  const refuse = (reason: string): never => {
    throw new UsageError(`--update ${shownPath(folder)} ${reason} No repository was changed.`);
  };
  if (!existsSync(join(folder, MANIFEST)))
    refuse(`has no ${MANIFEST}. Name the top folder of a released repository.`);
  const earlier = readHandedOut(folder);
  const isRelated = manifest.tasks.some(({ id, file }) =>
    earlier.taskNames.some((name) => name === id || name === file),
  );
  if (earlier.taskNames.length > 0 && !isRelated)
    refuse("holds another exercise: none of its tasks or files is in this one.");
  const paths = existsSync(join(folder, WORKFLOWS)) ? filesIn(folder, WORKFLOWS) : [];
  const workflows = new Map(
    paths.map((path) => [path, textAt(folder, path)] as const).filter(([, text]) => pinsManifest(text)),
  );
  return { given, folder, earlier, workflows };
}

/** Decides about one file of the new release, and returns the line to report. */
function updateFile(
  manifest: Manifest,
  { folder, earlier }: Repository,
  stage: string,
  file: string,
  fixed: Set<string>,
) {
  const [path, staged, hash] = [join(folder, file), join(stage, file), earlier.hashes.get(file)];
  const copy = (line: string) => {
    copyOut(stage, file, folder);
    return line;
  };
  if (!liesInside(folder, file) || lstatSync(path, { throwIfNoEntry: false })?.isDirectory())
    return `not updated: ${file}, since a link or a folder is in its way`;
  if (!isTaken(path)) return hasHash(staged, hash) && !fixed.has(file) ? undefined : copy(`added: ${file}`);
  if (isSameFile(path, staged)) return undefined;
  if (file === MANIFEST) return copy(`updated: ${file}`);
  if (isStudents(manifest, file)) {
    if (!hash)
      return `not updated: ${file}, the student's own file; if you changed the starter, tell your students`;
    return hasHash(staged, hash)
      ? undefined
      : `not updated: ${file}, whose starter has changed; tell your students what to change`;
  }
  if (hasHash(path, hash)) return copy(`updated: ${file}`);
  if (earlier.fixed.has(file))
    return `not updated: ${file}, which was edited; the checks stop until it is deleted and you update again`;
  if (fixed.has(file)) {
    // Its new checksum would stop every check.
    let aside = `${path}.before-update`;
    while (isTaken(aside)) aside += "_";
    renameSync(path, aside);
    return copy(
      `updated: ${file}, which is now protected; the earlier one is kept as ${file}${aside.slice(path.length)}`,
    );
  }
  return hasHash(staged, hash)
    ? undefined
    : `not updated: ${file}, which the student may have edited; list it under \`protected\` to replace it`;
}

function updateFiles(manifest: Manifest, repository: Repository, stage: string): string[] {
  const { folder, earlier } = repository;
  const staged = filesIn(stage);
  const { fixed } = readHandedOut(stage);
  // The manifest comes last: an update that is cut short can then be run again.
  const changes = staged
    .filter((file) => file !== MANIFEST)
    .flatMap((file) => updateFile(manifest, repository, stage, file, fixed) ?? []);
  const present = new Set(filesIn(folder));
  for (const file of earlier.fixed) {
    if (staged.includes(file) || !present.has(file) || isStudents(manifest, file)) continue;
    if (!hasHash(join(folder, file), earlier.hashes.get(file))) continue;
    rmSync(join(folder, file));
    changes.push(`removed: ${file}`);
  }
  return [updateFile(manifest, repository, stage, MANIFEST, fixed) ?? [], changes].flat();
}

/** The Action and Python stay as the repository has them, unless they are asked for or no longer allowed. */
async function updateWorkflows(
  { folder, workflows }: Repository,
  facts: WorkflowFacts,
  options: Pins,
  range?: string,
) {
  const changes =
    workflows.size === 0 ? [`no workflow in ${WORKFLOWS} has \`manifest-sha256\`, so none was updated`] : [];
  for (const [file, text] of workflows) {
    const old = pinsIn(text);
    const keepsPython =
      !options.python && old.pythonVersion && (!range || (await fits(old.pythonVersion, range)));
    const pins = {
      uses: (!options.action && old.uses) || facts.uses,
      pythonVersion: (keepsPython && old.pythonVersion) || facts.pythonVersion,
    };
    const updated = updatedWorkflow(text, { ...facts, ...pins });
    if (updated === text) continue;
    writeAtomically(join(folder, file), updated);
    const moved = [
      pins.uses !== old.uses && `, now with ${pins.uses}`,
      pins.pythonVersion !== old.pythonVersion && `, now on Python ${pins.pythonVersion}`,
    ];
    changes.push(`updated: ${file}${moved.filter(Boolean).join("")}`);
  }
  return changes;
}

/** Every repository is looked at before any is changed. */
export async function update(
  folder: string,
  paths: string[],
  options: Pins,
): Promise<{ updated: Updated[]; warnings: string[] }> {
  const loaded = await readForRelease(folder);
  const { manifest } = loaded;
  const uses = pinnedAction(options.action);
  const repositories = paths.map((path) => readRepository(manifest, path));
  const kept = repositories.flatMap(({ workflows }) =>
    [...workflows.values()].flatMap((text) => pinsIn(text).uses ?? []),
  );
  const actions = new Set(options.action ? [uses] : kept);
  for (const action of actions) await requireAllowedAction(loaded, action);
  const { handedOut, warnings, pythonVersion } = await screenFiles(manifest, options.python);
  for (const action of actions) {
    if (/@v\d/.test(action) && !action.endsWith(`@v${checkerVersion}`))
      warnings.push(
        `The workflow runs ${quoted(action)}, and this is ${checkerVersion}. If the manifest has keys that only ${checkerVersion} knows, update again with --action.`,
      );
  }

  // A cohort usually shares one lock, whose versions stay wherever the requirements still allow them.
  const lockOf = ({ folder, earlier }: Repository) =>
    hasHash(join(folder, LOCK), earlier.hashes.get(LOCK))
      ? textAt(folder, LOCK).replaceAll("\r\n", "\n")
      : "";
  const earlierLocks = repositories.map(lockOf);
  const locks = new Map<string, Lock>();
  for (const text of new Set(earlierLocks))
    locks.set(text, await makeLock(manifest, { ...options, keep: text || earlierLocks.find(Boolean) }));

  const changes = new Map<Repository, string[]>();
  for (const [text, lock] of locks) {
    if (lock.warning) warnings.push(lock.warning);
    await inTemporaryFolder(async (stage) => {
      stageFiles(manifest, handedOut, stage);
      const manifestSha256 = await stageManifest(loaded, lock, stage);
      const facts = { ...options, uses, pythonVersion, manifestSha256, deadline: manifest.deadline };
      const range = lock.pythonRange ?? manifest.python.version;
      for (const repository of repositories.filter((_, index) => earlierLocks[index] === text)) {
        const files = updateFiles(manifest, repository, stage);
        changes.set(repository, [...files, ...(await updateWorkflows(repository, facts, options, range))]);
      }
    });
  }
  const updated = repositories.map((each) => ({ repository: each.given, changes: changes.get(each) ?? [] }));
  return { updated, warnings: [...new Set(warnings)] };
}
