import type { Environment } from "../environment/environment.ts";
import type { Check, Manifest } from "../manifest/manifest.ts";
import type { Exhibits } from "../report/exhibits.ts";
import type { Report } from "../report/report-schema.ts";
import type { Observation } from "../run/observation.ts";

export interface SubmissionOptions {
  /** The student's exercise folder. It is only read. */
  folder: string;
  manifest: Manifest;
  environment: Environment;
  /** Only these tasks, and the ones they need. */
  taskIds?: string[];
  /** Fail with a `CheckerError` unless confinement is full. */
  requireConfinement?: boolean;
  /** Collect `exhibits` for the HTML page. */
  exhibits?: boolean;
  /** Stops the run, cleans up and rejects with the signal's reason. */
  signal?: AbortSignal;
  onObservation?: (check: Check, observation: Observation) => void;
}

export interface Checked {
  /** Safe to show the student. */
  report: Report;
  /** With the hidden checks in full. For the instructor only. */
  unredacted: Report;
  exhibits: Exhibits;
}

export declare function checkSubmission(options: SubmissionOptions): Promise<Checked>;
