// What each reader makes of one notebook.

import { readExamples } from "../../../manifest/kinds/doctest-examples.ts";
import type { StoredCell, StoredNotebook } from "../../../run/submission/notebook.ts";
import { tagsOf } from "../../notebook-file.ts";

/** A check as the manifest writes it. */
export interface DraftCheck {
  name?: string;
  setup?: string;
  eval?: string;
  asserts?: string;
  doctest?: string;
  manual?: { cell?: string; guide?: string };
  run?: object;
  expect?: object;
  hint?: string;
  before?: string;
  after?: string;
  hidden?: true;
  "hidden-files"?: string[];
  points?: number;
}

export interface DraftTask {
  id: string;
  title?: string;
  answer?: string | string[];
  "stop-at-failure"?: true;
  checks: DraftCheck[];
}

export interface NotebookDraft {
  notebook: StoredNotebook;
  /** Whether it has the answers, and so is a master file and no starter. */
  isSolved: boolean;
  tasks: DraftTask[];
  /** What was not carried over, or not exactly. */
  notes: string[];
  /** From otter's assignment config. */
  config?: OtterConfig;
  /** For a notebook that neither marks answers nor waits for any. Makes it a master file, and returns a note. */
  markAssumedAnswers?: () => string;
}

export interface OtterConfig {
  requirements?: string | string[];
  files?: string[];
  student_files?: string[];
  autograder_files?: string[];
  /** No setting of otter's: the files that `export_cell`, `grader.export` or OK's `src` has students hand in. */
  submitted_files?: string[];
  export_cell?: { files?: string[] } | boolean;
  seed?: { variable?: string; autograder_value?: number; student_value?: number };
  generate?:
    | { seed?: number; seed_variable?: string; points_possible?: number; score_threshold?: number }
    | boolean;
  tests?: { ok_format?: boolean };
}

export interface OkCase {
  /** Doctest examples, or else the `statements` of a test function. */
  code?: string;
  statements?: string;
  hidden?: boolean;
  /** OK has replaced the expected output by its hash. */
  locked?: boolean;
  points?: number | null;
  failure_message?: string | null;
  /** Where it was written, for notes. */
  place?: string;
}

/** One question's tests, in the format that otter shares with OK. */
export interface OkTest {
  name: string;
  points?: number | (number | null)[] | { each?: number } | null;
  all_or_nothing?: boolean;
  suites: { cases: OkCase[]; type?: string; setup?: string }[];
}

/** In the order of the manifest's checks. */
export const automaticChecks = (drafts: NotebookDraft[]): DraftCheck[] =>
  drafts.flatMap(({ tasks }) => tasks.flatMap(({ checks }) => checks.filter(({ manual }) => !manual)));

export function codeOfCheck({ setup, eval: expression, asserts, doctest = "" }: DraftCheck): string {
  const examples = readExamples(doctest).examples.map(({ source }) => source);
  return [setup, expression, asserts, ...examples].filter(Boolean).join("\n");
}

export function addTag(cell: StoredCell, tag: string): void {
  cell.metadata = { ...cell.metadata, tags: [...new Set([...tagsOf(cell), tag])] };
}

/** With the points on the last check, a task is all or nothing. */
export function allOrNothing(id: string, checks: DraftCheck[], points: number): DraftTask {
  const ordered = [...checks.filter(({ hidden }) => !hidden), ...checks.filter(({ hidden }) => hidden)];
  return {
    id,
    "stop-at-failure": checks.length > 1 || undefined,
    checks: ordered.map((check, index) => ({ ...check, points: index === checks.length - 1 ? points : 0 })),
  };
}
