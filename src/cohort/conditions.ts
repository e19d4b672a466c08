import { join } from "node:path";
import { filesIn } from "../base/files.ts";
import { ENGLISH } from "../base/language.ts";
import { realLocation } from "../base/paths.ts";
import { digestOf } from "../base/stored.ts";
import { checkerDigest, copyDigest, instructorsContent, manifestDigest } from "../check/digests.ts";
import { followsThrough, hasSolutionFolder } from "../check/follow-through/rules.ts";
import type { SubmissionOptions } from "../check/submission.ts";
import { checksIn, hasCells, type Manifest, SOLUTION } from "../manifest/manifest.ts";
import { storedLanguage } from "../report/messages/words.ts";
import { answerCellOf } from "../run/schedule.ts";
import type { Conditions } from "./records.ts";

export type Checking = Omit<SubmissionOptions, "folder">;

function solutionDigest(manifest: Manifest): string | undefined {
  const { folder, tasks } = manifest;
  const isFollowed = tasks.some(followsThrough) && hasSolutionFolder(manifest);
  if (!isFollowed && !checksIn(manifest).some((check) => answerCellOf(check) !== undefined)) return undefined;
  const files = tasks.flatMap(({ file, reader }) =>
    file && (isFollowed || hasCells({ file, reader })) ? file : [],
  );
  const solved = isFollowed ? filesIn(join(folder, SOLUTION)) : files;
  const paths = [...files, ...solved.map((file) => `${SOLUTION}/${file}`)];
  return digestOf([...new Set(paths)].map((path) => [path, instructorsContent(manifest, path)]));
}

/** `sheets` are the instructor's roster and marks, which may lie beside the manifest and change often. */
export function guardDigestOf({ manifest, keepOut = [] }: Checking, sheets: string[]): string | undefined {
  if (!manifest.tasks.some(followsThrough) || !hasSolutionFolder(manifest)) return undefined;
  return copyDigest(manifest.folder, { manifest, keepOut: [...keepOut, ...sheets.map(realLocation)] });
}

export function conditionsOf(checking: Checking, emptyFolder: string): Conditions {
  const { manifest, environment } = checking;
  return {
    checker: checkerDigest(),
    manifest: manifestDigest(manifest),
    protected: copyDigest(emptyFolder, checking, manifest.folder),
    solution: solutionDigest(manifest),
    python: environment.version,
    packages: environment.packages,
    requirements: environment.requirements,
    language: storedLanguage(),
  };
}

const NAMES: Record<Exclude<keyof Conditions, "packages">, string> = {
  checker: "the checker",
  manifest: "the manifest or a file of its expectations",
  protected: "the protected files or tests",
  solution: "the solution or the starter",
  python: "Python",
  requirements: "the requirements",
  language: "the language",
  before: "--before",
  path: "--path",
  due: "--due",
  latePenalty: "--late-penalty",
};
const HASHED = ["manifest", "protected", "solution", "requirements"];

/** What differs between two runs, as phrases. */
export function changedConditions(first: Conditions, second: Conditions): string[] {
  const withLanguage = (each: Conditions): Conditions => ({ ...each, language: each.language ?? ENGLISH });
  const [one, other] = [withLanguage(first), withLanguage(second)];
  const pair = (a: string | number = "none", b: string | number = "none"): string => ` (${a}, not ${b})`;
  const settings = (Object.keys(NAMES) as (keyof typeof NAMES)[])
    .filter((key) => one[key] !== other[key])
    .map((key) => NAMES[key] + (HASHED.includes(key) ? "" : pair(one[key], other[key])));
  const packages = Object.keys({ ...one.packages, ...other.packages })
    .filter((name) => one.packages[name] !== other.packages[name])
    .map((name) => name + pair(one.packages[name], other.packages[name]));
  return [...settings, ...packages];
}
