import { isAtOrBelow } from "../base/paths.ts";
import type { Check, Limits, ManualCheck, TextReader } from "./checks.ts";
import type { FileMatchers, Matchers } from "./expect/expected.ts";
import type { WithheldChecks } from "./settings/hidden-checks-note.ts";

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
  /** The code of a catalogue of messages. */
  language: string;
  python: {
    version?: string;
    /** A list, or the path of a requirements file or `pyproject.toml`. Absent when there is none. */
    requirements?: string[] | string;
    /** Whether the manifest itself gives the requirements. If not, the project's files are looked for. */
    isListed?: boolean;
  };
  /** Seconds for one submission as a whole. */
  deadline: number;
  seed: number;
  network: boolean;
  protected: string[];
  /** Files and folders that `release` hands out, although they look like an answer. */
  handOut?: string[];
  /** For a student's notebook, the path of the instructor's copy, whose locked cells are put back. */
  originals: Record<string, string>;
  /** Files that hold expectations and never reach student code: the manifest, recordings, schemas. */
  privateFiles: string[];
  /** In a released manifest, the hidden checks that were left out. */
  withheldChecks?: WithheldChecks;
  tasks: Task[];
}

export interface Task {
  id: string;
  title?: string;
  file?: string;
  /** Set if the instructor's `file` is a notebook that is kept as text. */
  reader?: TextReader;
  cwd?: string;
  /** Ids of earlier or later tasks, without cycles. */
  needs: string[];
  /** For loading the file: a module's import, and each cell of a notebook. */
  limits: Limits;
  /** Variables for student code: those at the top of the manifest, and the task's own. */
  env: Record<string, string>;
  /** Python that runs before the file is loaded. */
  beforeLoad?: { source: string; origin: string };
  diagnosis: DiagnosisLevel;
  /** Its later checks are skipped once one fails. */
  stopsAtFailure: boolean;
  /** `bonus` stands on the task, and so on each of its checks. */
  isBonus: boolean;
  /** The task's own code in `file`. */
  answer: AnswerName[];
  /** The share of its points, from 0 to 1, that a check earns if it fails only through other tasks' answers. */
  followThrough: number;
  /** The checks that run. */
  checks: Check[];
  /** The questions that a person marks. */
  manual: ManualCheck[];
}

/** A notebook's cell, or a top-level name of a script. `origin` is its `FILE:LINE` in the manifest. */
export interface AnswerName {
  name: string;
  origin: string;
}

export type DiagnosisLevel = "line" | "fix" | "off";

export type { Check, FileMatchers, Matchers, TextReader };

/** Whether the manifest may name cells of the file. */
export const hasCells = ({ file = "", reader }: Pick<Task, "file" | "reader">): boolean =>
  isNotebook(file) || reader !== undefined;

/** In Jupyter's own format. */
export function isNotebook(file: string): boolean {
  return file.toLowerCase().endsWith(".ipynb");
}

export function checksIn({ tasks }: Manifest): Check[] {
  return tasks.flatMap((task) => task.checks);
}

export const visibleChecksIn = (manifest: Manifest) => checksIn(manifest).filter(({ hidden }) => !hidden);

/** The file or folder of a pytest target, without its `::TEST`. */
export function pathOfTarget(target: string): string {
  return target.split("::")[0] ?? "";
}

export function expectedFiles(check: Check): Record<string, FileMatchers> {
  return check.expect.files ?? {};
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

/** A check that judges the value of an expression. */
export type ExpressionCheck = Extract<Check, { expression: string }>;

export function hasExpression(check: Check): check is ExpressionCheck {
  return check.expression !== undefined;
}
