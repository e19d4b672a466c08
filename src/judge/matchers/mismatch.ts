import type { Prose } from "../../base/prose.ts";
import type { Value } from "../../base/value.ts";
import type { Matchers } from "../../manifest/manifest.ts";
import type { ReturnedValue } from "../../run/observation.ts";
import type { Failure } from "../failures/failure.ts";
import type { Path } from "../python.ts";

/** A thing that matchers apply to, and the words for it. */
export interface Subject {
  /** Starts a sentence that goes on with the value: "`f(2)` returned". */
  lead: Prose;
  /** The same without the actor, for symptoms: "returned". */
  verb: string;
  value: Value;
  /** For output and text files: the text without trailing white space. */
  text?: string;
  /** Names a part of the value: "`result[2]`". */
  nameOf(path: Path): Prose;
  /** What to call the value, where its type would say nothing: "a figure". */
  noun?: Prose;
  /** Whether the value is a list of rows. */
  isTable?: boolean;
  /** Whether the student's dictionaries have numbers or other keys that the view turns into text. */
  hasTypedKeys?: boolean;
  /** The names of a table's columns. */
  columns?: string[];
  /** What Python knew of the value beyond its view. */
  returned?: ReturnedValue;
}

export type Mismatch = Omit<Failure, "outcome">;

/** How one matcher is judged. `table.ts` lists them. `matchers` holds the modifiers beside it. */
export type Matcher<Expected> = (
  subject: Subject,
  expected: Expected,
  matchers: Matchers,
) => Mismatch | undefined | Promise<Mismatch | undefined>;
