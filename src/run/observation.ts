import type { Value } from "../base/value.ts";
import type { Measurements } from "./measure/measurements.ts";
import type { Place, Profile, Usage } from "./protocol/evidence-schema.ts";
import type { Callee, Raised, SourceFindings, TestResult } from "./protocol/reply-schema.ts";

/** Why code did not reach its end. It outranks whatever the code itself reported. */
export type Stop = { place?: Place } & (
  | { reason: "time" | "memory" | "output" | "disk" | "processes"; limit: number }
  /** The whole run's deadline, in seconds, passed before or during this step. */
  | { reason: "deadline"; limit: number }
  /** The interpreter died, or answered nonsense. */
  | { reason: "crash"; signal?: string; exit?: number }
);

/** One piece of student code that ran: an import, a cell, an expression, a script or a command. */
export interface Step {
  stop?: Stop;
  /** With a `stop`, this holds the frames at the moment it was interrupted, if any. */
  raised?: Raised;
  stdout: string;
  stderr: string;
  usage: Usage;
  notes: string[];
}

export interface CellStep extends Step {
  /** Position on the page, from 1, text cells included. */
  cell: number;
  source: string;
  /** The run order saved in the notebook. */
  executionCount?: number;
  /** Tagged `raises-exception`. */
  mayRaise: boolean;
}

export const cellFailed = (cell: CellStep): boolean => Boolean(cell.stop ?? (cell.raised && !cell.mayRaise));

/** How a file's loading went, up to the point where a check looked at it. */
export interface Loading {
  file: string;
  /** For a `.py` file. If it failed, the check did not run. */
  import?: Step;
  /** For a notebook: the cells that ran before the check, failed ones too. */
  cells: CellStep[];
  /** For a notebook: every code cell on the page, whether it ran or not. */
  page: { cell: number; source: string; executionCount?: number }[];
}

/** Why nothing could be run. */
export type Obstacle =
  | { kind: "missing-file"; file: string }
  /** `reason` is a clause: "it is a link that leads outside the exercise". */
  | { kind: "unusable-file"; file: string; reason: string; advice?: string; line?: number }
  | { kind: "missing-cell"; file: string; after: string; known: string[] };

export interface ReturnedValue {
  types: string[];
  shown: string;
  /** `undefined` when nothing needed it, or when `unviewable` says why there is none. */
  view?: Value;
  unviewable?: string;
  shape?: number[];
  columns?: string[];
}

export type WrittenFile =
  | { state: "written"; bytes: Buffer }
  /** `untouched`: it was in the submission, and nothing wrote to it. */
  | { state: "absent" | "untouched" }
  | { state: "unusable"; reason: string };

/** Everything seen of one check. It holds no expectation and no verdict. */
export interface Observation {
  obstacle?: Obstacle;
  /** For `eval` checks, and for `run` checks of a notebook. */
  loading?: Loading;
  /**
   * Absent after an obstacle or a failed import. For a notebook's `run` check it sums up the cells:
   * all their output, and the first `stop` or `raised` that was not allowed.
   */
  step?: Step;
  inSetup?: boolean;
  returned?: ReturnedValue;
  callee?: Callee;
  /** Of a script, notebook or command that ended by itself without raising. */
  exit?: number;
  /** Each path under `expect.files`. */
  files?: Record<string, WrittenFile>;
  /** Every path that the check or the loading wrote. */
  written?: string[];
  plots?: Value;
  /** For `pytest`: every collected test. A failed collection is in `step.raised`. */
  tests?: TestResult[];
  /** For `source`. A syntax error is in `step.raised`. */
  findings?: SourceFindings;
  /** The library modules that a profiled expression imported. */
  libraries?: string[];
  profile?: Profile;
  measurements?: Measurements;
}
