// Which files the exercise names, and whether students can see that.

import { existsSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { isAtOrBelow } from "../../base/paths.ts";
import { readText } from "../../base/text.ts";
import { kindOf, pythonOf, textsOf } from "../../manifest/kinds/table.ts";
import {
  type Check,
  checksIn,
  isNotebook,
  isTestCode,
  type Manifest,
  SOLUTION,
} from "../../manifest/manifest.ts";
import { cutStarters } from "../master/master.ts";
import { readCleanNotebook } from "../notebook-file.ts";

/** Whether students are to work in this file. */
export const isStudents = ({ folder, tasks }: Manifest, file: string): boolean =>
  tasks.some((task) => task.file === file || task.manual.some((check) => check.file === file)) ||
  existsSync(join(folder, SOLUTION, file));

export const isToHandOut = ({ handOut = [] }: Manifest, file: string): boolean =>
  handOut.some((path) => isAtOrBelow(file, path));

export const pytestPaths = (checks: Check[]): string[] =>
  checks.flatMap((check) => kindOf(check).testPaths?.(check) ?? []);

/** With `.` as a path, pytest looks everywhere, but only at files that are named like tests. */
export const isInTests = (paths: string[], file: string): boolean =>
  paths.some((path) => (path === "." ? isTestCode(file) : isAtOrBelow(file, path)));

/** The folders with the versions of a program that a student's own tests are run against. */
export const versionPaths = (checks: Check[]): string[] =>
  checks.flatMap((check) => kindOf(check).versionPaths?.(check) ?? []);

export const textRun = (check: Check): (string | undefined)[] => [
  ...pythonOf(check).map(({ source }) => source),
  ...textsOf(check),
  check.stdin,
];

/** The text of the hidden or of the public checks, and of the code and prose among `files`. */
export function textOf(manifest: Manifest, hidden: boolean, files: string[]): string {
  const texts = files
    .filter((file) => /\.(py|ipynb|md)$/i.test(file))
    .map((file) => join(manifest.folder, file))
    .filter((path) => existsSync(path))
    .map((path) => (isNotebook(path) ? JSON.stringify(readCleanNotebook(path)) : readText(path)));
  const checks = checksIn(manifest).filter((check) => check.hidden === hidden);
  const starters = hidden ? [] : cutStarters(manifest).values();
  return [...checks.flatMap(textRun), ...texts, ...starters].join("\n");
}

/** Whether `text` has a file's name, and not only as a part of a longer one. A plain word counts only in quotes or a link. */
export function mentions(text: string, name: string): boolean {
  const escaped = name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const pattern = /[./]/.test(name) ? `(?<![\\w.-])${escaped}(?!\\.?\\w)` : `["'\`(/]${escaped}[\\\\"'\`)]`;
  return new RegExp(pattern).test(text) || (name.includes(" ") && text.includes(encodeURI(name)));
}

/** Whether `text` imports `file`, or quotes it as a module. */
export function importsModule(text: string, file: string): boolean {
  const name = /(?:^|\/)(\w+)\.py$/.exec(file)?.[1];
  return (
    name !== undefined &&
    new RegExp(`(\\b(import|from) ([\\w.]+, *)*[\\w.]*|\`)\\b${name}\\b(?!\\.py|/)`).test(text)
  );
}

/** The `candidates` that a hidden check or test names, and nothing among the `shown` files does. */
export function hiddenInputs(
  manifest: Manifest,
  candidates: string[],
  shown: string[],
  hiddenTests: string[],
): string[] {
  const secret = textOf(manifest, true, hiddenTests);
  const words = [...new Set(secret.match(/[\p{L}\p{N}_./-]+/gu)?.map((word) => posix.normalize(word)))];
  const isNamed = (file: string) =>
    (file.includes(".") && words.some((word) => `/${file}`.endsWith(`/${word}`))) ||
    (/\s/.test(file) && secret.includes(file)) ||
    importsModule(secret, file);
  const named = candidates.filter(
    (file) =>
      isNamed(file) &&
      !hiddenTests.includes(file) &&
      !isStudents(manifest, file) &&
      !isToHandOut(manifest, file),
  );
  if (named.length === 0) return [];
  const read = shown.filter((file) => !named.includes(file) && !hiddenTests.includes(file));
  const open = textOf(manifest, false, read);
  return named.filter((file) => !open.includes(basename(file)) && !importsModule(open, file));
}
