import type { Message } from "../base/message.ts";
import type { Value } from "../base/value.ts";
import type { Measurements } from "./measure/measurements.ts";
import type { Screen } from "./output-marks.ts";
import type { PlotViews } from "./plot-views.ts";
import type { Profile } from "./protocol/evidence-schema.ts";
import type { Reply } from "./protocol/reply-schema.ts";
import type { Step, Stop } from "./protocol/step.ts";
import type { Returned } from "./protocol/value-schema.ts";

export type { Step, Stop };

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
  /** For a notebook: its text cells. */
  textCells: { cell: number; source: string }[];
}

/** Why nothing could be run. */
export type Obstacle =
  | { kind: "missing-file"; file: string }
  | { kind: "unusable-file"; file: string; reason: Message; advice?: Message; line?: number }
  | { kind: "missing-cell"; file: string; after: string; known: string[] };

/** `view` is `undefined` when nothing needed it, or when `unviewable` says why there is none. */
export type ReturnedValue = Omit<Returned, "view"> & { view?: Value };

export type WrittenFile =
  | { state: "written"; bytes: Buffer }
  /** `untouched`: it was in the submission, and nothing wrote to it. */
  | { state: "absent" | "untouched" }
  | { state: "unusable"; reason: Message };

/** The parts of a reply that an observation holds as they came. */
export type Replied = Omit<
  Reply,
  "raised" | "returned" | "plots" | "drew" | "pictures" | "measured" | "hotLines" | "notes"
>;

/** Everything seen of one check. It holds no expectation and no verdict. */
export interface Observation extends Replied, PlotViews {
  obstacle?: Obstacle;
  /** For the checks that load the task's file first. */
  loading?: Loading;
  /**
   * Absent after an obstacle or a failed import. For a notebook's `run` check it sums up the cells:
   * all their output, and the first `stop` or `raised` that was not allowed.
   */
  step?: Step;
  returned?: ReturnedValue;
  /** Each path under `expect.files`. */
  files?: Record<string, WrittenFile>;
  /** Every path that the check or the loading wrote. */
  written?: string[];
  screen?: Screen;
  /** For a check that runs one cell. */
  cellSource?: string;
  profile?: Profile;
  measurements?: Measurements;
}

/** Of a check whose own step has run. */
export type StepObservation = Observation & { step: Step };
