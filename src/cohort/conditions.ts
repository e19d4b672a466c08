import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { contentDigest } from "../base/content-digest.ts";
import { filesIn } from "../base/files.ts";
import { ENGLISH } from "../base/language.ts";
import { digestOf } from "../base/stored.ts";
import { checkerDigest, copyDigest, manifestDigest } from "../check/digests.ts";
import { followsThrough, hasSolutionFolder } from "../check/follow-through/rules.ts";
import type { SubmissionOptions } from "../check/submission.ts";
import { checksIn, hasCells, isCode, type Manifest, SOLUTION } from "../manifest/manifest.ts";
import { storedLanguage } from "../report/messages/words.ts";
import { answerCellOf } from "../run/schedule.ts";
import { instructorsNotebook } from "../run/submission/named-cells.ts";
import type { Conditions } from "./records.ts";

export type Checking = Omit<SubmissionOptions, "folder">;

/** Stored outputs decide nothing, so running a notebook again regrades no one. */
function solutionDigest(manifest: Manifest): string | undefined {
  const { folder, tasks, originals } = manifest;
  const isFollowed = tasks.some(followsThrough) && hasSolutionFolder(manifest);
  if (!isFollowed && !checksIn(manifest).some((check) => answerCellOf(check) !== undefined)) return undefined;
  const files = tasks.flatMap(({ file, reader }) =>
    file && (isFollowed || hasCells({ file, reader })) ? file : [],
  );
  const solved = isFollowed
    ? filesIn(join(folder, SOLUTION)).filter((file) => isCode(file) || files.includes(file))
    : files;
  const paths = [...files, ...Object.values(originals), ...solved.map((file) => `${SOLUTION}/${file}`)];
  return digestOf(
    [...new Set(paths)].map((path) => [
      path,
      instructorsNotebook(manifest, path)?.map(({ executionCount, ...cell }) => cell) ??
        (existsSync(join(folder, path)) && contentDigest(realpathSync(join(folder, path)))),
    ]),
  );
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
