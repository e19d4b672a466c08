import type { ErrorObject } from "ajv";
import { isAtOrBelow } from "../base/paths.ts";
import type { Value } from "../base/value.ts";

/** The instructor's folders beside the manifest. */
export const SOLUTION = "solution";
export const MISTAKES = "mistakes";

/** A manifest after validation: defaults filled in, units converted, schemas compiled. */
export interface Manifest {
  /** Absolute, with links resolved; so is `folder`. Every other path is relative, with forward slashes. */
  path: string;
  folder: string;
  sha256: string;
  title?: string;
  python: {
    version?: string;
    /** A list, or the path of a requirements file or `pyproject.toml`. Absent when there is none. */
    requirements?: string[] | string;
  };
  /** Seconds for one submission as a whole. */
  deadline: number;
  seed: number;
  network: boolean;
  protected: string[];
  /** Files that hold expectations and never reach student code: the manifest, recordings, schemas. */
  privateFiles: string[];
  tasks: Task[];
}

/** Seconds and bytes. */
export interface Limits {
  time: number;
  memory: number;
  output: number;
  disk: number;
  processes: number;
}

export interface Task {
  id: string;
  title?: string;
  file?: string;
  cwd?: string;
  /** Ids of earlier or later tasks, without cycles. */
  needs: string[];
  /** For loading the file: a module's import, and each cell of a notebook. */
  limits: Limits;
  checks: Check[];
}

interface CheckBase {
  /** The instructor's name for it, or one made from what it runs. */
  name: string;
  /** `FILE:LINE`, for errors that only Python can find. */
  origin: string;
  points: number;
  hint?: string;
  hidden: boolean;
  /** From the manifest's folder, and only there while this check runs. */
  hiddenFiles: string[];
  limits: Limits;
}

export interface EvalCheck extends CheckBase {
  kind: "eval";
  expression: string;
  setup?: string;
  stdin?: string;
  after?: string;
  expect: Expect;
  profile: boolean;
  budget?: Budget;
}

export interface RunCheck extends CheckBase {
  kind: "run";
  args: string[];
  stdin?: string;
  expect: Expect;
}

export interface SourceCheck extends CheckBase {
  kind: "source";
  in?: string;
  require: string[];
  forbid: string[];
}

export interface PytestCheck extends CheckBase {
  kind: "pytest";
  /** A file or folder, optionally followed by `::TEST`. */
  target: string;
  /** Further arguments for pytest, such as `-k`. */
  args: string[];
  /** `false` gives the points only when every test passes. */
  partial: boolean;
}

export interface CommandCheck extends CheckBase {
  kind: "command";
  line: string;
  stdin?: string;
  expect: Expect;
}

export type Check = EvalCheck | RunCheck | SourceCheck | PytestCheck | CommandCheck;

export interface Expect {
  /** The matchers at the top of `expect`; absent when there are none. */
  value?: Matchers;
  type?: string;
  raises?: string;
  stdout?: Matchers;
  exit?: number;
  /** By path from the exercise folder. */
  files?: Record<string, FileMatchers>;
  plots?: Matchers;
}

export interface Matchers {
  /** `null` expects `None`; only `undefined` expects nothing. */
  equals?: Value;
  /** Present only when the manifest gives one. A bare number is `{ absolute, relative: 0 }`. */
  tolerance?: { relative: number; absolute?: number };
  unordered?: boolean;
  /** Takes plain JSON and returns every violation, with ajv's `verbose` fields. */
  schema?: (json: unknown, firstOnly?: boolean) => ErrorObject[];
  contains?: string[];
  regex?: { written: string; pattern: RegExp };
  numbers?: (number | bigint)[];
  /** For `stdout`: white space at the start of the output does not count either. */
  trim?: boolean;
}

export interface FileMatchers extends Matchers {
  sheet?: string;
  header?: boolean;
}

export type GrowthClass = "1" | "log n" | "n" | "n log n" | "n^2" | "n^3";

export interface Budget {
  steps?: number;
  memory?: number;
  speedup?: { over: string; atLeast: number };
  growth?: { sizes: number[]; atMost: GrowthClass };
}

export function isNotebook(file: string): boolean {
  return file.toLowerCase().endsWith(".ipynb");
}

export function checksIn({ tasks }: Manifest): Check[] {
  return tasks.flatMap((task) => task.checks);
}

/** The file or folder of a pytest target, without its `::TEST`. */
export function pathOfTarget(target: string): string {
  return target.split("::")[0] ?? "";
}

export function expectedFiles(check: Check): Record<string, FileMatchers> {
  return ("expect" in check && check.expect.files) || {};
}

export function isCode(file: string): boolean {
  return /\.(py|ipynb)$/i.test(file);
}

/** By pytest's naming rules. */
export function isTestCode(file: string): boolean {
  return /(^|\/)(test_[^/]*|[^/]*_test|conftest)\.py$/.test(file);
}

export function isProtected(manifest: Manifest, file: string): boolean {
  return manifest.protected.some((path) => isAtOrBelow(file, path));
}
