import { existsSync, lstatSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { filesIn } from "../../base/files.ts";
import { isAtOrBelow } from "../../base/paths.ts";
import { listed } from "../../base/prose.ts";
import { decodeText } from "../../base/text.ts";
import { match } from "../../judge/matchers/matchers.ts";
import { subjectOf } from "../../judge/subjects/subject.ts";
import { quoted } from "../../manifest/errors.ts";
import {
  checksIn,
  expectedFiles,
  isCode,
  isNotebook,
  isProtected,
  type Manifest,
  MISTAKES,
  SOLUTION,
} from "../../manifest/manifest.ts";
import { planScratch } from "../../run/scratch/plan.ts";
import { starterFiles, unsolvedFiles } from "../exercise-files.ts";
import { readCode } from "../notebook-file.ts";
import { LIKE_THE_SOLUTION, leakedAnswers, NAMED_AS_SOLVED } from "./leaked-answers.ts";
import { hiddenInputs, pytestPaths, versionPaths } from "./mentions.ts";

export const IGNORED = "git ignores it";

export interface Selection {
  handedOut: string[];
  /** Each with the reason. */
  withheld: Map<string, string>;
  warnings: string[];
}

function hiddenTests(manifest: Manifest, files: string[]): string[] {
  const hidden = pytestPaths(checksIn(manifest).filter((check) => check.hidden));
  const shown = pytestPaths(checksIn(manifest).filter((check) => !check.hidden));
  const shared = hidden.find(
    (path) => shown.includes(path) || manifest.tasks.some(({ file }) => file === path),
  );
  if (shared) {
    throw new UsageError(
      `The tests of a hidden check lie in ${quoted(shared)}, which students get. Move them to a file or folder of their own.`,
    );
  }
  const { common, hidden: layouts } = planScratch(manifest.folder, manifest, []);
  const isAlsoPublic = (file: string) =>
    common.has(file) &&
    shown.some((path) => isAtOrBelow(file, path) || isAtOrBelow(path, posix.dirname(file)));
  return files.filter(
    (file) => [...layouts.values()].some((layout) => layout.has(file)) && !isAlsoPublic(file),
  );
}

const MAKE_IT_HIDDEN = "Use another version, or make that check `hidden: true`.";

const publicVersions = (manifest: Manifest): string[] =>
  versionPaths(checksIn(manifest).filter((check) => !check.hidden));

/** Files that already hold what a check wants written, as after a run of the solution. */
async function storedAnswers(manifest: Manifest, files: string[]): Promise<string[]> {
  const answers: string[] = [];
  for (const check of checksIn(manifest)) {
    for (const [file, matchers] of Object.entries(expectedFiles(check))) {
      if (!files.includes(file) || isProtected(manifest, file)) continue;
      const written = {
        [file]: { state: "written", bytes: readFileSync(join(manifest.folder, file)) },
      } as const;
      const subject = await subjectOf(check, { kind: "file", path: file }, matchers, { files: written });
      if (!("outcome" in subject) && !(await match(subject, matchers))) answers.push(file);
    }
  }
  return answers;
}

/** A script's or a notebook's code, whatever its layout. */
export const bareCode = (path: string): string =>
  (isNotebook(path) ? readCode(path).join("") : decodeText(readFileSync(path)).text).replace(/\s/g, "");

export function requireUnsolved(manifest: Manifest, handedOut: string[]): void {
  const { folder, tasks } = manifest;
  const versions = publicVersions(manifest);
  const secret = versions.find((path) => isAtOrBelow(path, SOLUTION) || isAtOrBelow(path, MISTAKES));
  if (secret)
    throw new UsageError(
      `A visible check runs tests against ${quoted(secret)}, which students never get. ${MAKE_IT_HIDDEN}`,
    );
  const code = (file: string) => bareCode(join(folder, file));
  const codes = new Map(
    handedOut
      .filter((file) => isCode(file) && lstatSync(join(folder, file)).isFile())
      .map((file) => [file, code(file)]),
  );
  const solved = (existsSync(join(folder, SOLUTION)) ? filesIn(folder, SOLUTION) : [])
    .filter((path) => isCode(path))
    .map((path) => ({ path, file: posix.relative(SOLUTION, path), answer: code(path) }));
  // A solution may repeat files that students need not change, but it cannot consist of them.
  const changed = solved.filter(
    ({ file, answer }) => codes.get(file) !== answer || tasks.some((task) => task.file === file),
  );
  for (const { path, file, answer } of changed.length > 0 ? changed : solved) {
    const twin = answer && [...codes].find(([, text]) => text === answer)?.[0];
    if (!twin) continue;
    const remedy =
      twin === file
        ? "Take them out of the starter; or, if students need not change this file, remove the solution's copy."
        : versions.some((path) => isAtOrBelow(twin, path))
          ? MAKE_IT_HIDDEN
          : "Move it out of the exercise's folder.";
    throw new UsageError(
      `${quoted(twin)} has the same code as ${quoted(path)}, so students would get the answers. ${remedy}`,
    );
  }
}

/** Data that hidden checks need and do not list would be absent in grading, or open to every check. */
function undeclaredWarning(inputs: string[]): string {
  return (
    `Only hidden checks name ${listed(inputs.map(quoted))}, so students do not get that. List it under those ` +
    "checks' `hidden-files`, which `grade` takes from your folder. If students should get it, name it in the README."
  );
}

/** Sorts the starter's files into those that students get and those that must not reach them. */
export async function selectFiles(manifest: Manifest): Promise<Selection> {
  const all = unsolvedFiles(manifest).filter((file) => !manifest.privateFiles.includes(file));
  const tracked = new Set(starterFiles(manifest));
  const starter = all.filter((file) => tracked.has(file));
  const [shownVersions, allVersions] = [publicVersions(manifest), versionPaths(checksIn(manifest))];
  const isIn = (folders: string[], file: string) => folders.some((folder) => isAtOrBelow(file, folder));
  const leaks = leakedAnswers(
    manifest,
    starter.filter((file) => !isIn(allVersions, file)),
  );
  const leaking = new Set(Object.values(leaks).flat());
  const files = starter.filter((file) => !leaking.has(file));
  const tests = [
    ...hiddenTests(manifest, files),
    ...files.filter((file) => isIn(allVersions, file) && !isIn(shownVersions, file)),
  ];
  const candidates = new Set([
    ...files.filter((file) => !isIn(shownVersions, file)),
    ...leaks[NAMED_AS_SOLVED],
    ...leaks[LIKE_THE_SOLUTION],
  ]);
  const inputs = hiddenInputs(manifest, [...candidates], files, tests);
  const reasons = {
    ...leaks,
    [IGNORED]: all.filter((file) => !tracked.has(file)),
    "holds what a check expects to be written": await storedAnswers(manifest, files),
    "only a hidden check names it": inputs,
    "holds hidden tests or data": tests,
    "belongs to your own automation": files.filter((file) => /^\.github\/(workflows|classroom)\//.test(file)),
  };
  const withheld = new Map(
    Object.entries(reasons).flatMap(([reason, paths]) => paths.map((path) => [path, reason])),
  );
  const handedOut = files.filter((file) => !withheld.has(file));
  return { handedOut, withheld, warnings: inputs.length > 0 ? [undeclaredWarning(inputs)] : [] };
}
