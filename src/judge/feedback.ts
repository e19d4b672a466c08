// Why a check failed, as data. `report/feedback-schema.ts` describes each field as the report holds it.
import type { Sentences } from "../base/message.ts";
import type { Value } from "../base/value.ts";
import type { Matchers, Output } from "../manifest/expect/expected.ts";
import type { Grid, TraceStep } from "../run/protocol/diagnosis-schema.ts";
import type { Frame, Place } from "../run/protocol/evidence-schema.ts";

export const OUTCOMES = [
  "passed",
  "wrong",
  "error",
  "missing",
  "timeout",
  "memory",
  "output-limit",
  "crashed",
  "over-budget",
  "skipped",
] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface VerbatimBlock {
  title: Sentences;
  language: "text" | "diff" | "python";
  text: string;
}

export interface Feedback {
  message: Sentences;
  details?: Sentences[];
  suggestion?: Sentences;
  diagnosis?: Sentences;
  expected?: Sentences;
  symptom: Sentences;
  blocks?: VerbatimBlock[];
  table?: Grid;
  /** The output that did not fit, for the diagnosis. The report leaves it out. */
  compared?: {
    output: Output;
    actual?: Value;
    expected?: Value;
    /** The texts that it should contain. */
    parts?: string[];
    numbers?: Matchers["numbers"];
    tolerance?: Matchers["tolerance"];
  };
  /** The class of the exception that ended the code. */
  raised?: string;
  place?: Place;
  findings?: { place: Place; rule: string; message: Sentences }[];
  frames?: Frame[];
  fix?: string;
  trace?: TraceStep[];
  stdout?: string;
  stderr?: string;
  rule?: string;
  cause: string;
  follows?: { name: string; source: string; cause: string };
}

export interface TestVerdict {
  name: string;
  passed: boolean;
  hidden?: boolean;
  weight?: number;
  score?: number;
  feedback?: Feedback;
}
