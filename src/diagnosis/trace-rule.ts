// What a rule of the diagnosis knows, and what it finds.
import type { Sentences } from "../base/message.ts";
import type { Feedback } from "../judge/feedback.ts";
import type { Context } from "../judge/verdict.ts";
import type { Check } from "../manifest/manifest.ts";
import type { Trace } from "../run/protocol/diagnosis-schema.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";
import type { Repair, Search } from "./search.ts";

export interface TraceFinding {
  place: Place;
  text: Sentences;
  /** The kinds of edit that it explains better than their own advice does. */
  explains?: Repair["kind"][];
  /** It is why the result is what it is, wherever the repair lies. */
  isCertain?: boolean;
  /** The judge's advice is about a consequence of it. */
  replacesAdvice?: boolean;
  /** It says only where to start looking, which need not be where the mistake is. */
  isLead?: boolean;
  /** No small edit can repair it. */
  needsNoSearch?: boolean;
  /** For a problem that several lines share. */
  cause?: string;
}

/** What else is known of the failure. */
export interface FailureFacts {
  check: Check;
  file: string;
  /** Those of a notebook that ran before the check. */
  cells: { cell: number; source: string }[];
  feedback: Feedback;
  context: Context;
  /** It is about the value or an exception, and not about output, files or plots. */
  isAboutValue: boolean;
  search: Search;
  /** All the text that the code was given. */
  input: string;
  /** The column or key that the check asked for, and that is not there. */
  absentKey?: string;
  /** What the task's passing checks printed. Absent if none passes. */
  rightOutput?: string;
}

export interface TraceRule {
  /** For the instructor's page. */
  title: string;
  find(trace: Trace, known: FailureFacts): TraceFinding | undefined;
}
