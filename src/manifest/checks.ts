// Every kind of check after validation, by its key in the manifest. `kinds/` reads them.

import type { Message } from "../base/message.ts";
import type { Expect, Matchers, Output } from "./expect/expected.ts";
import type { DoctestExample } from "./kinds/doctest-examples.ts";

/** Seconds and bytes. */
export interface Limits {
  time: number;
  memory: number;
  output: number;
  disk: number;
  processes: number;
}

/** What every kind of check has. A key that its kind does not take is absent, or has its default. */
export interface CheckBase {
  /** The instructor's name for it, or one made from what it runs. Marks and comments refer to it. */
  name: string;
  /** A `name` of ours that has words in it, for students who read another language. */
  title?: Message;
  /** `FILE:LINE`, for errors that only Python can find. */
  origin: string;
  points: number;
  /** Its points count in the score, and not in the maximum. */
  bonus: boolean;
  hint?: string;
  hidden: boolean;
  /** From the manifest's folder, and only there while this check runs. */
  hiddenFiles: string[];
  limits: Limits;
  /** The Python expression whose value is judged, for the kinds that have one. */
  expression?: string;
  setup?: string;
  stdin?: string;
  /** The tag or id of the last notebook cell that runs before the check. */
  after?: string;
  /** The tag or id of the first notebook cell that does not run before the check. */
  before?: string;
  expect: Expect;
  profile?: boolean;
  budget?: Budget;
  /** Students must not learn the value of `equals`. */
  seal?: Seal;
}

export interface Seal {
  /** The significant digits to which numbers are rounded. */
  digits?: number;
  /** `SALT:HASH`, which a released manifest has in place of `equals`. */
  hash?: string;
}

export type GrowthClass = "1" | "log n" | "n" | "n log n" | "n^2" | "n^3";

export interface Budget {
  steps?: number;
  memory?: number;
  speedup?: { over: string; atLeast: number };
  growth?: { sizes: number[]; atMost: GrowthClass };
}

export interface EvalCheck extends CheckBase {
  kind: "eval";
  expression: string;
  /** Names that `setup` binds and the student's code never sees: the inputs of a `given` check. */
  ownNames?: string[];
}

export interface GivenCheck extends CheckBase {
  kind: "given";
  expression: string;
  /** The Hypothesis strategy of each name, in the order of the manifest. */
  strategies: [name: string, source: string][];
  /** How many inputs `record` draws. */
  examples: number;
  /** The outputs that have `{$recorded: true}`. Each input has its own value for them. */
  recordedOutputs: { matchers: Matchers; output: Output }[];
  /** Once the recorded file has been read, `equals` holds the `Examples`. */
  recording: Pick<Matchers, "equals">;
}

export interface RunCheck extends CheckBase {
  kind: "run";
  args: string[];
  /** Run this module as `python -m` does, in place of the task's file. */
  module?: string;
  /** Run only the notebook cell with this tag or id. */
  cell?: string;
}

export interface DialogueCheck extends CheckBase {
  kind: "dialogue";
  /** The lines that are typed, in order. */
  typed: string[];
  /** What must be on the screen. `turn` counts the lines typed before it. */
  sees: { turn: number; matchers: Matchers }[];
  /** Whether the program must ask again after the last line, rather than end. */
  waits: boolean;
}

export interface AssertsCheck extends CheckBase {
  kind: "asserts";
  statements: string;
  /** In a notebook, the statements may use IPython's syntax. */
  allowsMagics: boolean;
}

export interface DoctestCheck extends CheckBase {
  kind: "doctest";
  /** The instructor's examples; empty with `own`. */
  examples: DoctestExample[];
  /** Run the examples in the student's docstrings: of one function or class, or of the whole file. */
  own?: { in?: string; atLeast: number };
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
  /** `false` gives the points only when every test passes, or every wrong version is caught. */
  partial: boolean;
  /** The tests are the student's work, so the instructor's copy never replaces them. */
  isOwn: boolean;
  /** Folders beside the manifest, each laid over the student's files for one run of the tests. */
  against?: { right: string[]; wrong: string[] };
  /** For the diagnosis, which makes a check of each test of the `whole`. */
  single?: {
    whole: PytestCheck;
    name: string;
    /** pytest's ids of the tests to run. Only the last one is judged. */
    ids: string[];
    /** Those of the visible tests before it in its file. */
    earlier: string[];
    hasHidden: boolean;
  };
}

export interface CommandCheck extends CheckBase {
  kind: "command";
  line: string;
}

export interface LintCheck extends CheckBase {
  kind: "lint";
  tool: "ruff" | "mypy";
  /** Files and folders of the student's. */
  paths: string[];
  /** Ruff's rules, each with its `FILE:LINE`. */
  select: { rule: string; origin: string }[];
  /** The instructor's file of settings. */
  config?: { path: string; text: string; origin: string };
  /** What one finding costs. Without it, one costs all the points. */
  each?: number;
  allowIgnore: boolean;
}

export interface RubricItem {
  id: string;
  text: string;
  /** Negative for a deduction. */
  points: number;
}

export interface ManualCheck {
  name: string;
  /** Among all the checks of its task as they are written, from 1. */
  position: number;
  points: number;
  bonus?: boolean;
  /** The file that holds the answer: its own, or else the task's. */
  file?: string;
  reader?: TextReader;
  /** The tag or id of the answer's cell. */
  cell?: string;
  /** For the marker only. */
  guide?: string;
  rubric?: RubricItem[];
}

export interface CheckByKind {
  eval: EvalCheck;
  given: GivenCheck;
  run: RunCheck;
  dialogue: DialogueCheck;
  asserts: AssertsCheck;
  doctest: DoctestCheck;
  source: SourceCheck;
  pytest: PytestCheck;
  command: CommandCheck;
  lint: LintCheck;
}

export type KindName = keyof CheckByKind;

export type Check = CheckByKind[KindName];

/** The package that divides a text notebook into cells. */
export type TextReader = "jupytext" | "marimo";
