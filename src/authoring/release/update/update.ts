// Brings repositories that were released earlier up to date, without losing a student's work.
import { existsSync, lstatSync } from "node:fs";
import { join } from "node:path";
import { CheckerError, messageOf, UsageError } from "../../../base/errors.ts";
import { filesIn } from "../../../base/files.ts";
import { checkerVersion } from "../../../base/locations.ts";
import { realLocation } from "../../../base/paths.ts";
import { inTemporaryFolder } from "../../../base/temporary-folder.ts";
import { LOCK_FILES } from "../../../environment/declared/project-files.ts";
import { fits } from "../../../environment/python/versions.ts";
import { type Lock, makeLock } from "../../../environment/requirements/lock.ts";
import { quoted, shownPath } from "../../../manifest/errors.ts";
import type { LoadedManifest } from "../../../manifest/load.ts";
import type { Manifest } from "../../../manifest/manifest.ts";
import { bytesAt, hasHash, LOCK, MANIFEST, readHandedOut } from "../handed-out.ts";
import {
  allowsAction,
  filesBeside,
  type Pins,
  readForRelease,
  requireAllowedAction,
  requireBesideExercise,
  screenFiles,
  warningsOfLock,
} from "../prepare.ts";
import { stageFiles, stageManifest } from "../template.ts";
import { IGNORED } from "../withheld.ts";
import { pinnedAction, pinsIn, pinsManifest, updatedWorkflow, type WorkflowFacts } from "../workflow.ts";
import { changesOfFiles, type FileChange, writing } from "./changes.ts";
import { Clone } from "./clone.ts";
import { EarlierStarters, type RepositoryHistory } from "./earlier-starter.ts";
import { pushUpdate } from "./push.ts";

export interface UpdateOptions extends Pins {
  push?: boolean;
  dryRun?: boolean;
  onProgress?(done: number): void;
}

export interface Updated {
  repository: string;
  changes: FileChange[];
  /** Why it was not updated. */
  failure?: string;
}

const WORKFLOWS = ".github/workflows";
/** Classroom 50 writes it into each student's repository, and not into the template. */
const CLASSROOM_50 = ".classroom50.yaml";
const AT_ONCE = 4;

const textAt = (folder: string, file: string): string => bytesAt(folder, file)?.toString() ?? "";

/** The text of each workflow that pins the manifest, by path. */
function workflowsIn(folder: string): Map<string, string> {
  const isFolder = [".github", WORKFLOWS].every((path) =>
    lstatSync(join(folder, path), { throwIfNoEntry: false })?.isDirectory(),
  );
  const paths = isFolder ? filesIn(folder, WORKFLOWS) : [];
  return new Map(
    paths.map((path) => [path, textAt(folder, path)] as const).filter(([, text]) => pinsManifest(text)),
  );
}

const actionsIn = (folder: string): string[] =>
  [...workflowsIn(folder).values()].flatMap((text) => pinsIn(text).uses ?? []);

/** Why `folder` is no repository of this exercise, if it is none. */
function whyForeign({ tasks }: Manifest, folder: string): string | undefined {
  if (!existsSync(join(folder, MANIFEST)))
    return `has no ${MANIFEST}. Name the top folder of a released repository.`;
  const { taskNames } = readHandedOut(folder);
  const isRelated = tasks.some(({ id, file }) => taskNames.some((name) => name === id || name === file));
  return taskNames.length > 0 && !isRelated
    ? "holds another exercise: none of its tasks or files is in this one."
    : undefined;
}

const lockIn = (folder: string): string =>
  bytesAt(folder, LOCK) && hasHash(join(folder, LOCK), readHandedOut(folder).hashes.get(LOCK))
    ? textAt(folder, LOCK).replaceAll("\r\n", "\n")
    : "";

/** The Action and Python stay as the repository has them, unless they are asked for or no longer allowed. */
async function changesOfWorkflows(
  folder: string,
  facts: WorkflowFacts,
  options: Pins,
  range?: string,
): Promise<FileChange[]> {
  const workflows = workflowsIn(folder);
  const changes: FileChange[] =
    workflows.size === 0
      ? [{ line: `no workflow in ${WORKFLOWS} has \`manifest-sha256\`, so none was updated` }]
      : [];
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
    const moved = [
      pins.uses !== old.uses && `, now with ${pins.uses}`,
      pins.pythonVersion !== old.pythonVersion && `, now on Python ${pins.pythonVersion}`,
    ];
    changes.push(writing(folder, file, updated, `updated: ${file}${moved.filter(Boolean).join("")}`));
  }
  return changes;
}

/** Returns a function that says what is to change in a folder. The new release is staged below `stages`. */
async function planner(
  loaded: LoadedManifest,
  folders: string[],
  stages: string,
  options: Pins,
  warnings: Set<string>,
) {
  const { manifest } = loaded;
  const screened = await screenFiles(manifest, options.python);
  const { handedOut, withheld, pythonVersion, python } = screened;
  for (const warning of screened.warnings) warnings.add(warning);
  const secret = new Set([...withheld].flatMap(([file, reason]) => (reason === IGNORED ? [] : file)));
  const starters = new EarlierStarters(folders);

  // A cohort usually shares one lock, whose versions stay wherever the requirements still allow them.
  const usualLock = lockIn(folders.find(lockIn) ?? stages);
  const staged = new Map<string, Promise<{ stage: string; lock: Lock; manifestSha256: string }>>();
  const stageFor = (keep: string) => {
    const stage = join(stages, String(staged.size));
    const making =
      staged.get(keep) ??
      makeLock(manifest, { ...options, keep: keep || undefined }).then(async (lock) => {
        for (const warning of warningsOfLock(lock)) warnings.add(warning);
        stageFiles(manifest, filesBeside(lock, handedOut), stage);
        return { stage, lock, manifestSha256: await stageManifest(loaded, lock, stage) };
      });
    staged.set(keep, making);
    return making;
  };
  // What is wrong with the exercise itself stops the whole update.
  const paths = [...filesIn((await stageFor(usualLock)).stage), ...secret];

  async function plan(folder: string, history?: RepositoryHistory): Promise<FileChange[]> {
    const foreign = whyForeign(manifest, folder);
    if (foreign) throw new CheckerError(`It ${foreign}`);
    for (const action of options.action ? [pinnedAction(options.action)] : actionsIn(folder)) {
      if (!(await allowsAction(loaded, action)))
        throw new CheckerError(
          `The manifest's \`checker\` does not allow its ${quoted(action)}. Give --action.`,
        );
      if (/@v\d/.test(action) && !action.endsWith(`@v${checkerVersion}`))
        warnings.add(
          `The workflow runs ${quoted(action)}, and this is ${checkerVersion}. If the manifest has keys that only ${checkerVersion} knows, update again with --action.`,
        );
      if (/@v1\.[01]\./.test(action) && existsSync(join(folder, CLASSROOM_50)))
        warnings.add(
          `With ${quoted(action)}, a student who runs \`gh student submit\` before \`git pull\` gets no feedback. Update again with --action and version 1.2.0 or later.`,
        );
    }
    const { stage, lock, manifestSha256 } = await stageFor(lockIn(folder) || usualLock);
    const earlier = readHandedOut(folder);
    const outdated = (lock.contradicted ?? []).map(([file]) => file);
    const findStarter = (file: string) => starters.find(folder, file, earlier.hashes.get(file), history);
    const facts = {
      ...options,
      uses: pinnedAction(options.action),
      pythonVersion,
      manifestSha256,
      deadline: manifest.deadline,
    };
    return [
      ...(await changesOfFiles({ manifest, python, stage, secret, outdated, folder, earlier, findStarter })),
      ...(await changesOfWorkflows(folder, facts, options, lock.pythonRange ?? manifest.python.version)),
    ];
  }
  return { plan, paths: [...paths, LOCK, ...LOCK_FILES, WORKFLOWS, ".exercise/", CLASSROOM_50] };
}

type UpdatePlanner = Awaited<ReturnType<typeof planner>>["plan"];

/** Without a history that can be read, a starter may still be found in another repository. */
function updateInPlace(folder: string, plan: UpdatePlanner, dryRun?: boolean): Promise<FileChange[]> {
  return inTemporaryFolder(async (scratch) => {
    const clone = new Clone(folder, scratch);
    const commit = await clone.open(true).catch(() => "");
    const changes = await plan(folder, commit ? { clone, commit } : undefined);
    if (!dryRun) for (const { apply } of changes) apply?.();
    return changes;
  });
}

/** Without `--push`, every folder is looked at before any is changed. With it, what the student has pushed counts. */
async function requireFitting(
  loaded: LoadedManifest,
  folders: string[],
  options: UpdateOptions,
): Promise<void> {
  for (const folder of folders) {
    requireBesideExercise(loaded.manifest, folder, "--update");
    const foreign = !options.push && whyForeign(loaded.manifest, folder);
    if (foreign) throw new UsageError(`--update ${shownPath(folder)} ${foreign} No repository was changed.`);
  }
  const actions = options.action
    ? [pinnedAction(options.action)]
    : options.push
      ? []
      : folders.flatMap(actionsIn);
  for (const action of new Set(actions)) await requireAllowedAction(loaded, action);
}

export async function update(
  exercise: string,
  given: string[],
  options: UpdateOptions,
): Promise<{ updated: Updated[]; warnings: string[] }> {
  const loaded = await readForRelease(exercise);
  const names = new Map(given.map((path) => [realLocation(path), path]));
  const cohort = [...names.keys()];
  await requireFitting(loaded, cohort, options);
  const warnings = new Set<string>();
  const results = new Map<string, Updated>();
  const isAssigned = (folder: string) => existsSync(join(folder, CLASSROOM_50));
  if (cohort.every(isAssigned))
    warnings.add(
      "`gh student submit` takes the workflow from the template, and none is among these repositories. Until you update the template too, a student who pulls and submits gets no feedback.",
    );

  await inTemporaryFolder(async (stages) => {
    const { plan, paths } = await planner(loaded, cohort, stages, options, warnings);
    const pathsIn = (folder: string) => [...paths, ...readHandedOut(folder).fixed];
    const { push, dryRun } = options;
    const updateOne = (folder: string): Promise<Pick<Updated, "changes" | "failure">> =>
      (push ? pushUpdate({ folder, cohort, dryRun, pathsIn, plan }) : updateInPlace(folder, plan, dryRun))
        .then((changes) => ({ changes }))
        .catch((error) => ({ changes: [], failure: messageOf(error) }));
    // A template goes first, so that its workflow knows the new manifest before any student has that.
    for (const waiting of [cohort.filter((each) => !isAssigned(each)), cohort.filter(isAssigned)]) {
      const work = async () => {
        for (let folder = waiting.shift(); folder; folder = waiting.shift()) {
          results.set(folder, { repository: names.get(folder) ?? folder, ...(await updateOne(folder)) });
          options.onProgress?.(results.size);
        }
      };
      await Promise.all(Array.from({ length: AT_ONCE }, work));
    }
  });
  return { updated: cohort.flatMap((folder) => results.get(folder) ?? []), warnings: [...warnings] };
}
