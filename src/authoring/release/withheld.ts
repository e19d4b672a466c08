import { lstatSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { againIfFileGoes } from "../../base/files.ts";
import { isAtOrBelow } from "../../base/paths.ts";
import { listed } from "../../base/prose.ts";
import { readText } from "../../base/text.ts";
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
  visibleChecksIn,
} from "../../manifest/manifest.ts";
import { planScratch } from "../../run/scratch/plan.ts";
import { solutionFiles, starterFiles, unsolvedFiles } from "../exercise-files.ts";
import { splitCode } from "../master/statements.ts";
import { readCode } from "../notebook-file.ts";
import {
  ANOTHER_VERSION,
  FEEDBACK,
  feedbackIn,
  isTakenFromInstructor,
  namedAmong,
  suspectsByName,
} from "./leaked-answers.ts";
import { fingerprint, type Leak, leakFinder } from "./leaks/find-leak.ts";
import { type Passage, secretsOf } from "./leaks/secrets.ts";
import { hiddenInputs, isInTests, isStudents, isToHandOut, pytestPaths, versionPaths } from "./mentions.ts";

export const IGNORED = "git ignores it";

export interface Selection {
  handedOut: string[];
  /** Each with the reason. */
  withheld: Map<string, string>;
  warnings: string[];
  /** What was found in files that are handed out because the exercise uses them. */
  leaks: Map<string, Leak>;
  secrets: Passage[];
}

function hiddenTests(manifest: Manifest, files: string[]): string[] {
  const hidden = pytestPaths(checksIn(manifest).filter((check) => check.hidden));
  const shown = pytestPaths(visibleChecksIn(manifest));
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

const publicVersions = (manifest: Manifest): string[] => versionPaths(visibleChecksIn(manifest));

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
function bareCode(path: string, keepsComments: boolean): string {
  const texts = isNotebook(path) ? readCode(path) : [readText(path)];
  const lines = texts.flatMap((text) => splitCode(text.split(/\r\n?|\n/)).lines);
  return lines
    .map(({ code, comment }) => code + (keepsComments ? comment : ""))
    .join("")
    .replace(/\s/g, "");
}

export function requireUnsolved(manifest: Manifest, handedOut: string[]): void {
  const { folder, tasks } = manifest;
  const versions = publicVersions(manifest);
  const secret = versions.find((path) => isAtOrBelow(path, SOLUTION) || isAtOrBelow(path, MISTAKES));
  if (secret)
    throw new UsageError(
      `A visible check runs tests against ${quoted(secret)}, which students never get. ${MAKE_IT_HIDDEN}`,
    );
  // Only a person can mark an answer that is a comment.
  const keepsComments = tasks.some(({ manual }) => manual.length > 0);
  const code = (file: string) => bareCode(join(folder, file), keepsComments);
  const codes = new Map(
    handedOut
      .filter((file) => isCode(file) && lstatSync(join(folder, file)).isFile())
      .map((file) => [file, code(file)]),
  );
  const solved = solutionFiles(manifest)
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

/** A reason to keep a file back, such as "line 3 has a line of solution/lab.py:7". */
export const reasonOf = ({ place, what }: Leak): string =>
  `${place.replace(/^:/, "line ").replace(/^(, |\/)/, "") || "it"} ${what}`;

/** The solution's and the hidden checks' files, but not those that only repeat what students work with. */
function secretFiles(manifest: Manifest, hidden: string[], given: string[]): string[] {
  const { folder } = manifest;
  const open = new Set(given.map((file) => fingerprint(join(folder, file))));
  return [...solutionFiles(manifest), ...hidden].filter((file) => !open.has(fingerprint(join(folder, file))));
}

async function leaksAmong(manifest: Manifest, files: string[], hidden: string[]) {
  const shown = pytestPaths(visibleChecksIn(manifest));
  // Hidden tests may include a visible file. A copy of one under another name is a slip.
  const hiddenNames = new Map(
    hidden.map((file) => [fingerprint(join(manifest.folder, file)), posix.basename(file)]),
  );
  const isStray = (file: string) => {
    const name = hiddenNames.get(fingerprint(join(manifest.folder, file)));
    return name !== undefined && name !== posix.basename(file) && !shown.includes(file);
  };
  const tests = files.filter(
    (file) => (shown.includes(file) || (isCode(file) && isInTests(shown, file))) && !isStray(file),
  );
  const secrets = secretsOf(manifest, files, hidden, tests);
  const given = [...tests, ...files.filter((file) => isStudents(manifest, file))];
  const findLeak = leakFinder(manifest, secrets, secretFiles(manifest, hidden, given));
  const leaks = new Map<string, Leak>();
  for (const file of files.filter((each) => !isToHandOut(manifest, each))) {
    const leak = await findLeak(join(manifest.folder, file));
    if (leak) leaks.set(file, leak);
  }
  return { leaks, secrets };
}

async function sortFiles(manifest: Manifest): Promise<Selection> {
  const all = unsolvedFiles(manifest).filter((file) => !manifest.privateFiles.includes(file));
  const tracked = new Set(starterFiles(manifest));
  const withheld = new Map<string, string>();
  const keepBack = (files: string[], reason: string) => {
    for (const file of files) withheld.set(file, reason);
  };
  const left = () => all.filter((file) => !withheld.has(file));
  const [shownVersions, allVersions] = [publicVersions(manifest), versionPaths(checksIn(manifest))];
  const isIn = (folders: string[], file: string) => folders.some((folder) => isAtOrBelow(file, folder));
  const unversioned = () => left().filter((file) => !isIn(shownVersions, file));

  const tests = hiddenTests(manifest, all);
  const versions = all.filter((file) => isIn(allVersions, file) && !isIn(shownVersions, file));
  keepBack([...tests, ...versions], "holds hidden tests or data");
  for (const file of all) if (!tracked.has(file)) withheld.set(file, IGNORED);
  const automation = left().filter((file) => /^\.github\/(workflows|classroom)\//.test(file));
  keepBack(automation, "belongs to your own automation");
  keepBack(feedbackIn(manifest, unversioned(), manifest.folder), FEEDBACK);

  const files = unversioned();
  const { leaks, secrets } = await leaksAmong(manifest, files, tests);
  const byName = suspectsByName(manifest, files);
  const suspects = new Map([...byName, ...[...leaks].map(([file, leak]) => [file, reasonOf(leak)] as const)]);
  const named = namedAmong(manifest, [...suspects.keys()], files);
  for (const [file, reason] of suspects)
    if (!named.has(file) && !isTakenFromInstructor(manifest, file)) withheld.set(file, reason);

  const candidates = files.filter((file) => byName.get(file) !== ANOTHER_VERSION);
  const inputs = hiddenInputs(manifest, candidates, left(), [...tests, ...versions]);
  const screened = left().filter((file) => !isToHandOut(manifest, file));
  keepBack(await storedAnswers(manifest, screened), "holds what a check expects to be written");
  keepBack(inputs, "only a hidden check names it");
  const warnings = inputs.length > 0 ? [undeclaredWarning(inputs)] : [];
  const open = new Map([...leaks].filter(([file]) => !withheld.has(file)));
  return { handedOut: left(), withheld, warnings, leaks: open, secrets };
}

/** Sorts the starter's files into those that students get and those that must not reach them. */
export const selectFiles = (manifest: Manifest): Promise<Selection> =>
  againIfFileGoes(() => sortFiles(manifest));
