import type { Check, Matchers, Task } from "../manifest.ts";
import type { Entry } from "../yaml/entry.ts";

/** The output that a set of matchers applies to. */
export type Output =
  | { kind: "value" | "message" | "stdout" | "stderr" | "plots" }
  | { kind: "file"; path: string }
  /** What a dialogue shows after `turn` lines were typed. */
  | { kind: "sees"; turn: number };

export interface OpenMatcher {
  entry: Entry;
  matchers: Matchers;
  output: Output;
}

/** An `equals: {$recorded: true}`. */
export interface RecordedMatcher extends OpenMatcher {
  task: Task;
  check: Check;
}

/** Matchers that can only be completed from other files, once the manifest itself has been read. */
export interface Pending {
  schemas: OpenMatcher[];
  recorded: OpenMatcher[];
}
