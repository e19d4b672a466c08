// What a first release and an update have in common: deciding what students may get.

import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { filesIn } from "../../base/files.ts";
import { isWithin } from "../../base/paths.ts";
import { choosePython } from "../../environment/python/choose-python.ts";
import type { Lock } from "../../environment/requirements/lock.ts";
import { quoted, shownPath } from "../../manifest/errors.ts";
import { type LoadedManifest, readManifest } from "../../manifest/load.ts";
import { isCode, type Manifest, SOLUTION } from "../../manifest/manifest.ts";
import { releaseRange } from "../../manifest/settings/pins.ts";
import { cutStarters } from "../master/master.ts";
import { sealedAnswerWarnings } from "../sealed-answers.ts";
import { screenArchives } from "./archives.ts";
import { requireNoMarkedAnswers } from "./marked-answers.ts";
import { importsModule, isStudents, textOf } from "./mentions.ts";
import { requireUnsolved, type Selection, selectFiles } from "./withheld.ts";

export interface Pins {
  action?: string;
  python?: string;
  openPullRequest?: boolean;
}

export async function readForRelease(folder: string): Promise<LoadedManifest> {
  const loaded = await readManifest({ folder });
  const { manifest, root } = loaded;
  if (
    manifest.tasks.every(({ checks, manual }) => manual.length === 0 && checks.every(({ hidden }) => hidden))
  ) {
    root.get("tasks").refuse("Every check is hidden, so students would get no feedback. Make one public.");
  }
  root.origin.errors.throwIfAny();
  return loaded;
}

export async function allowsAction({ root }: LoadedManifest, uses: string): Promise<boolean> {
  const version = /@v(\d+\.\d+\.\d.*)$/.exec(uses)?.[1];
  const allowed = root.get("checker");
  return !version || !allowed || Boolean((await releaseRange(allowed))?.test(version));
}

export async function requireAllowedAction(loaded: LoadedManifest, uses: string): Promise<void> {
  if (!(await allowsAction(loaded, uses)))
    loaded.root.get("checker")?.refuse(`This line does not allow ${quoted(uses)}. Change it, or --action.`);
  loaded.root.origin.errors.throwIfAny();
}

export function requireBesideExercise({ folder }: Manifest, target: string, flag: string): void {
  if (!isWithin(folder, target) && !isWithin(target, folder)) return;
  throw new UsageError(
    `${flag} ${shownPath(target)} overlaps the exercise's own folder. Choose a folder beside it.`,
  );
}

/** Throws if a file that students need holds a line of an answer or a hidden check. What is in doubt gets a warning. */
export function warningsOfLeaks({ leaks }: Selection): string[] {
  const findings = (isCertain: boolean) =>
    [...leaks].flatMap(([file, leak]) =>
      leak.isCertain === isCertain ? `${file}${leak.place} ${leak.what}` : [],
    );
  const certain = findings(true);
  if (certain.length > 0)
    throw new UsageError(
      [
        "Students need these files, and would get what is meant only for you, so nothing was released:",
        ...certain.map((finding) => `  ${finding}`),
        "If that is a leak, take it out of the file. If students are meant to have it, as a hint or as given code, list the file under `hand-out` in the manifest.",
      ].join("\n"),
    );
  return findings(false).map(
    (finding) => `${finding}. Students get this file. If they are meant to, list it under \`hand-out\`.`,
  );
}

/** A solved module without markers gives no starter, and the students' code may still import it. */
function missingStarters(manifest: Manifest, handedOut: string[]): string[] {
  const solution = join(manifest.folder, SOLUTION);
  const missing = (existsSync(solution) ? filesIn(solution) : []).filter(
    (file) => !handedOut.includes(file) && !cutStarters(manifest).has(file),
  );
  const text =
    missing.length > 0
      ? textOf(
          manifest,
          false,
          handedOut.filter((file) => isCode(file) && isStudents(manifest, file)),
        )
      : "";
  return missing
    .filter((file) => importsModule(text, file))
    .map(
      (file) =>
        `The exercise imports ${quoted(file)}, which is only in ${SOLUTION}/, so students must make that file. To give them a start, add a starter or mark its answers.`,
    );
}

/** Throws if an answer would go out. */
export async function screenFiles(
  manifest: Manifest,
  python?: string,
): Promise<Selection & { python: string; pythonVersion: string }> {
  const selection = await selectFiles(manifest);
  requireNoMarkedAnswers(manifest, selection.handedOut);
  requireUnsolved(manifest, selection.handedOut);
  const { interpreter, notes } = await choosePython(manifest, { python });
  const namesPatch = /\d+\.\d+\.\d/.test(manifest.python.version ?? "");
  const pythonVersion = interpreter.version.split(".", namesPatch ? 3 : 2).join(".");
  const screened = await screenArchives(manifest, selection, interpreter.python);
  return {
    ...screened,
    warnings: [
      ...notes,
      ...screened.warnings,
      ...warningsOfLeaks(screened),
      ...sealedAnswerWarnings(manifest),
      ...missingStarters(manifest, screened.handedOut),
    ],
    python: interpreter.python,
    pythonVersion,
  };
}

/** What the instructor must know of a lock. */
export const warningsOfLock = ({ warning, notes = [], contradicted = [] }: Lock): string[] => [
  ...(warning ? [warning] : []),
  ...notes,
  ...contradicted.map(
    ([file, reason]) => `Students do not get ${quoted(file)}: ${reason}. Make the two agree to hand it out.`,
  ),
];

export const filesBeside = ({ contradicted = [] }: Lock, handedOut: string[]): string[] =>
  handedOut.filter((file) => !contradicted.some(([lock]) => lock === file));

export function copyOut(stage: string, file: string, folder: string): void {
  rmSync(join(folder, file), { force: true });
  cpSync(join(stage, file), join(folder, file), { verbatimSymlinks: true });
}
