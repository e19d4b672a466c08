// The building blocks of the probe's protocol. Import only types from here at run time.
import { type TProperties, Type } from "@sinclair/typebox";

export const {
  Array: List,
  Boolean: Flag,
  Integer,
  Literal,
  Number: Real,
  Object: Fields,
  Optional,
  String: Text,
  Union,
  Unknown,
} = Type;

export const OneOf = <const Word extends string>(words: readonly Word[]) =>
  Type.Unsafe<Word>({ type: "string", enum: words });

/** What any request may add. */
export const commonFields = {
  /** From the exercise folder. */
  cwd: Optional(Text()),
  stdin: Optional(Text()),
  /** Variables to set before anything runs. */
  env: Optional(Type.Record(Text(), Text())),
  /** The task's `before-load`. */
  beforeLoad: Optional(Text()),
  /** Write out what is still buffered in open files. */
  flush: Optional(Flag()),
  /** Describe the axes drawn so far. */
  plots: Optional(Flag()),
  /** Render the figures. As a file is opened, it means: keep them for that. */
  pictures: Optional(Flag()),
};

/**
 * One thing that the probe can be asked to do. `handler` is the Python function that does it, as a dotted
 * name within `src/probe`. A request never holds an expectation.
 */
export const Operation = <Op extends string, P extends TProperties>(op: Op, handler: string, fields: P) =>
  Fields({ op: Literal(op), ...commonFields, ...fields }, { handler });
