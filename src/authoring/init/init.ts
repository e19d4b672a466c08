import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { filesIn } from "../../base/files.ts";
import { isWithin, portablePath } from "../../base/paths.ts";
import { listed, listedUpTo } from "../../base/prose.ts";
import { writeAtomically } from "../../base/stored.ts";
import { quoted, shownPath } from "../../manifest/errors.ts";
import { readManifest } from "../../manifest/load.ts";
import { isCode, isTestCode, SOLUTION } from "../../manifest/manifest.ts";
import { recordedName } from "../../manifest/recorded/recordings.ts";
import { cutStarters } from "../master/master.ts";
import { isTaken, type NewFiles, writeNewFiles } from "../new-files.ts";
import { readCode } from "../notebook-file.ts";
import { formatRecordings, recordingOf } from "../recorded-file.ts";
import type { TrialOptions } from "../trial.ts";
import { type Draft, type DraftedCheck, draftedManifest, draftFrom } from "./draft.ts";
import { EXAMPLE_RECORDING, exampleExercise, readme } from "./example.ts";

const REQUIREMENTS = "requirements.txt";
const PACKAGING = /(^|\/)(setup|__init__)\.py$/;

export interface InitOptions extends TrialOptions {
  notebook?: boolean;
  /** A solved script or notebook, or a folder of them. By default `solution/`, or else the folder itself. */
  from?: string;
}

export interface Initialised {
  written: string[];
  /** What the instructor should look at before going on. */
  notes: string[];
  needsRecording: boolean;
}

async function writeExample(folder: string, asNotebook: boolean): Promise<Initialised> {
  const files = exampleExercise(asNotebook);
  if (existsSync(join(folder, "README.md"))) delete files["README.md"];
  const written = writeNewFiles(folder, files);
  const { manifest, recorded } = await readManifest({ folder }, { unrecorded: true });
  const recordings = recorded.map((matcher) => ({
    ...recordingOf(matcher, manifest),
    value: EXAMPLE_RECORDING,
  }));
  const name = recordedName(manifest.path);
  writeAtomically(join(folder, name), formatRecordings(recordings, {}));
  return { written: [...written, name].sort(), notes: [], needsRecording: false };
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

function answersIn(folder: string): [string, string][] {
  return (isFolder(folder) ? filesIn(folder) : [])
    .filter((file) => isCode(file) && !isTestCode(file) && !PACKAGING.test(file))
    .map((file) => [file, join(folder, file)]);
}

/** Where each solved file is now, by its path in the exercise. */
function solvedFiles(folder: string, from?: string): Map<string, string> {
  const solution = join(folder, SOLUTION);
  if (from === undefined) {
    const solved = answersIn(solution);
    // Code further down is more likely that of other exercises.
    return new Map(solved.length > 0 ? solved : answersIn(folder).filter(([file]) => !file.includes("/")));
  }
  const path = resolve(from);
  if (isFolder(path)) {
    const solved = answersIn(path);
    if (solved.length > 0) return new Map(solved);
    throw new UsageError(`--from ${shownPath(path)} holds no .py file and no notebook.`);
  }
  if (!existsSync(path)) throw new UsageError(`--from ${shownPath(path)} does not exist.`);
  if (!isCode(path))
    throw new UsageError(`--from takes a .py file, a notebook or a folder, not ${shownPath(path)}.`);
  const parent = [solution, folder].find((each) => isWithin(each, path));
  return new Map([[parent ? portablePath(parent, path) : basename(path), path]]);
}

/** Data is only named, since a file that the solution reads looks like one with answers that it wrote. */
function dataNote(solved: Map<string, string>, folder: string): string[] {
  const text = [...solved.values()].flatMap(readCode).join("\n");
  const quotedPaths = [...text.matchAll(/(?<=["'])[\p{L}\p{N}_.][^"'\n\0]{0,200}(?=["'])/gu)].map(
    ([path]) => path,
  );
  const places = [...solved].flatMap(([file, path]) => [dirname(path), path.slice(0, -file.length)]);
  const data = [...new Set(quotedPaths)].filter(
    (path) =>
      /\w/.test(path) &&
      !solved.has(path) &&
      [folder, ...places].some((place) => existsSync(join(place, path))),
  );
  if (data.length === 0) return [];
  return [
    `The solution names ${listedUpTo(data, 10)}. Put what it reads beside exercise.yml, and list that under \`protected\`.`,
  ];
}

function notesOnChecks(drafts: Draft[]): string[] {
  const tasks = drafts.flatMap((draft) => draft.tasks);
  const idsWith = (has: (check: DraftedCheck, isGuessed: boolean) => unknown) =>
    listed(
      tasks.flatMap(({ id, checks, isGuessed }) => (checks.some((check) => has(check, isGuessed)) ? id : [])),
    );
  const guessed = idsWith(({ problem }, isGuessed) => isGuessed && !problem);
  const generated = idsWith(({ problem, versions }) => !problem && "given" in (versions[0] ?? {}));
  const failed = idsWith(({ problem }) => problem);
  return [
    guessed && `The arguments for ${guessed} are a guess. Choose your own in exercise.yml.`,
    generated &&
      `Inputs are generated for ${generated}. See that each \`given\` allows only what the task does.`,
    failed &&
      `A check of ${failed} could not be recorded. exercise.yml has it as a comment, with the reason.`,
  ].filter(Boolean);
}

async function writeDraft(
  folder: string,
  solved: Map<string, string>,
  options: InitOptions,
): Promise<Initialised> {
  const { from, python } = options;
  const files: NewFiles = {};
  const pinned = from && join(from, REQUIREMENTS);
  if (pinned && existsSync(pinned) && !isTaken(join(folder, REQUIREMENTS)))
    files[REQUIREMENTS] = readFileSync(pinned);
  const notes: string[] = [];
  const drafts: Draft[] = [];
  for (const [file, path] of solved) {
    const isCopied = path !== join(folder, SOLUTION, file);
    const draft = await draftFrom(path, file, isCopied, python);
    drafts.push(draft);
    if (isCopied) files[`${SOLUTION}/${file}`] = draft.named ?? readFileSync(path);
    if (path === join(folder, file))
      notes.push(`${file} still holds the answers. Take them out; ${SOLUTION}/ has a copy.`);
  }
  notes.push(...dataNote(solved, folder));
  const title = basename(folder);
  const present = existsSync(folder) ? filesIn(folder) : [];
  const ownFiles = [...present, ...Object.keys(files), ...solved.keys()];
  const manifestText = () => draftedManifest(title, drafts, ownFiles);
  files["exercise.yml"] = manifestText();
  if (!present.includes("README.md"))
    files["README.md"] = readme(title, `Complete ${listed([...solved.keys()].map(quoted))}.`);
  const written = writeNewFiles(folder, files);
  const cut = cutStarters({ folder });
  for (const { file, starter } of drafts.filter(({ file }) => !isTaken(join(folder, file)))) {
    if (cut.has(file)) notes.push(`The starter is cut from ${SOLUTION}/${file}, at its solution markers.`);
    else {
      writeAtomically(join(folder, file), starter);
      written.push(file);
      notes.push(
        `Read the starter ${file}: it keeps the solution's imports, constants, docstrings and text.`,
      );
    }
  }
  const { tryDrafts } = await import("./try-drafts.ts");
  notes.push(...(await tryDrafts(folder, drafts, manifestText, options)), ...notesOnChecks(drafts));
  const { recorded } = await readManifest({ folder }, { unrecorded: true });
  return { written: written.sort(), notes, needsRecording: recorded.length > 0 };
}

export async function init(target: string, options: InitOptions): Promise<Initialised> {
  const { notebook = false, from } = options;
  const folder = resolve(target);
  if (isCode(folder) && !isFolder(folder))
    throw new UsageError(
      `Name the exercise's folder, and the solution after --from: \`exercise-checker init FOLDER --from ${shownPath(folder)}\`.`,
    );
  const { findSource } = await import("../import/notebooks/sources.ts");
  const source = findSource(from ?? folder, { mayBeBelow: false });
  if (source) {
    const { importNotebooks } = await import("../import/notebooks/import-notebooks.ts");
    const { findings, notes, ...imported } = await importNotebooks(source, folder, options);
    const problems = findings.filter(({ level }) => level !== "ok");
    return { ...imported, notes: [...notes, ...problems.map(({ summary }) => `Warning: ${summary}`)] };
  }
  const solved = solvedFiles(folder, from);
  return solved.size > 0 ? writeDraft(folder, solved, options) : writeExample(folder, notebook);
}
