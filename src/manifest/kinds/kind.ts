// What a kind of check must say about itself. `table.ts` lists the kinds.

import type { CheckBase, EvalCheck } from "../checks.ts";
import type { Expect } from "../expect/expected.ts";
import type { Pending } from "../expect/pending.ts";
import type { Task } from "../manifest.ts";
import type { WrittenCheck } from "../manifest-schema.ts";
import type { Shaped } from "../yaml/entry.ts";

export type Written = Shaped<WrittenCheck>;

/** What `check.ts` reads for every kind. */
type Common =
  "origin" | "points" | "bonus" | "hint" | "hidden" | "hiddenFiles" | "limits" | "setup" | "after" | "before";

/** The part of a check that its kind reads. `name` is the default, made from what it runs. */
export type Action<C> = C extends unknown ? Omit<C, Common | "expect"> & { expect?: Expect } : never;

/** A piece of the instructor's Python, and the key that holds it. */
export interface Snippet {
  key: string;
  source: string;
  mode: "eval" | "exec";
}

export interface Kind<C extends CheckBase> {
  /** The keys that may stand beside the kind's own, apart from those that every check takes. */
  keys: readonly (keyof WrittenCheck)[];
  /** Whether the task's `file` must be a script or a notebook. */
  needsCodeFile: boolean;
  /** What the checker must install to run it. */
  packages?(check: C): string[];
  read(entry: Written, task: Task, pending: Pending): Action<C>;
  /** What it runs, as code to start a sentence with. */
  whatRuns(check: C, file: string): string;
  /** By default, it does. */
  seesHiddenFiles?(check: C, file: string): boolean;
  /** Its Python, apart from `setup`. */
  python?(check: C): Snippet[];
  /** Its other text, which may name files. */
  texts?(check: C): string[];
  /** The files and folders of tests that it runs. */
  testPaths?(check: C): string[];
  /** Folders with other versions of the student's files. Only the check itself lays them over the student's. */
  versionPaths?(check: C): string[];
  /** The instructor's files of settings, which students get and must not edit. */
  settingsPaths?(check: C): string[];
  /** All of the check that decides a recorded value. Stored files depend on this list: only add to its end. */
  recordedInputs?(check: C): unknown[];
  /** The plain calls that it stands for. They are the evidence for a diagnosis. */
  calls?(check: C): EvalCheck[];
}

export const commandLine = (...words: string[]): string =>
  words.map((word) => (/^\S+$/.test(word) ? word : JSON.stringify(word))).join(" ");

/** The entry under a kind's own key, which is there whenever that kind is asked to read. */
export const keyOf = <Key extends keyof WrittenCheck>(check: Written, key: Key) =>
  check.child(key) as Shaped<NonNullable<WrittenCheck[Key]>>;
