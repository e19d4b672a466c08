interface TestProgress {
  /** The file in the home folder that takes each test's result. */
  journal: string;
  /** Tests that an earlier process has dealt with. */
  done: string[];
  /** Seconds to divide among the others. */
  ration?: number;
}

/** What the probe can be asked to do; `probe/operations.py` is the other end. It never holds an expectation. */
export type Operation =
  | { op: "import"; file: string }
  | { op: "open-notebook"; file: string }
  | { op: "cell"; cell: number; source: string }
  | { op: "eval"; setup?: string; expression: string; view: boolean; n?: number; listLibraries: boolean }
  | Measuring
  | { op: "script"; file: string; args: string[] }
  | { op: "command"; line: string; seed: number }
  | {
      op: "source";
      file: string;
      cells?: { cell: number; source: string }[];
      in?: string;
      require: string[];
      forbid: string[];
    }
  | {
      op: "pytest";
      target: string;
      args: string[];
      file?: string;
      protected: string[];
      progress?: TestProgress;
    }
  /** Runs nothing, for the sake of the observations below. */
  | { op: "look" };

/** One measurement of an expression; `probe/measure/` is the other end. */
export interface Measuring {
  op: "measure";
  what: "time" | "peak" | "steps" | "lines" | "allocations";
  setup?: string;
  expression: string;
  n?: number;
  /** Imported beforehand, so that they are not charged to the call. */
  libraries: string[];
  /** Of CPU time. Like `mostSteps`, it says where to stop and is not the budget. */
  mostSeconds: number;
  mostSteps?: number;
  isBaseline?: boolean;
  /** Spend some milliseconds on a finer timing. */
  warm?: boolean;
}

export type Request = Operation & {
  /** From the exercise folder. */
  cwd?: string;
  stdin?: string;
  /** Write out what is still buffered in open files. */
  flush?: boolean;
  /** Describe the axes drawn so far. */
  plots?: boolean;
  /** Render the figures. As a file is opened, it means: keep them for that. */
  pictures?: boolean;
};
