// The building blocks of the probe's protocol. Import only types from here at run time.
import { type Static, type TProperties, type TSchema, Type } from "@sinclair/typebox";

export const { Literal, Object: Fields, Optional, Union, Unknown } = Type;

/** Only the parts that `schemas/report.schema.json` publishes have a description. */
export const about = (description?: string) => (description ? { description } : {});
export const Text = (description?: string) => Type.String(about(description));
export const Flag = (description?: string) => Type.Boolean(about(description));
export const Integer = (description?: string) => Type.Integer(about(description));
export const Real = (description?: string) => Type.Number(about(description));
export const List = <S extends TSchema>(item: S, description?: string) =>
  Type.Array(item, about(description));
export const Described = <P extends TProperties>(description: string, properties: P) =>
  Fields(properties, { description });

export const OneOf = <const Word extends string>(words: readonly Word[]) =>
  Type.Unsafe<Word>({ type: "string", enum: words });

/** Makes a request a part of a trial. The tracer counts the student's steps, and can stop or record them. */
export const Tracer = Fields({
  /** What the trial before changed in the process is put back first. */
  isFirst: Flag(),
  /** The check's own request, after those that load its file. */
  isLast: Flag(),
  mostSteps: Integer(),
  /** Of CPU time. */
  mostSeconds: Real(),
  /** Edited code gets little more memory than the process has already. */
  isEdited: Flag(),
  /** Without this, a huge number, text or list stops the trial. */
  allowsHuge: Flag(),
  /** With this, a large array or table gets no view, since it cannot be right. */
  expectsSmallValue: Flag(),
  /** Without this, an exception stops the trial. */
  mayRaise: Flag(),
  records: Optional(
    Fields({
      /** The paths under `expect.files`. */
      outputs: List(Text()),
      /** The JSON of the keys and positions that lead to a wrong element of the result. */
      element: Optional(Text()),
      /** The keys and positions that lead to the first wrong number, if it is not only the form that differs. */
      entry: Optional(List(Text())),
      /** The expressions of the file's visible checks that gave the right value. */
      passed: List(Text()),
      /** The innermost line of the error that the feedback tells of. */
      raisedAt: Optional(Fields({ cell: Optional(Integer()), line: Integer() })),
      /** For a doctest, the positions of the examples to show. */
      examples: Optional(Fields({ first: Integer(), last: Integer() })),
    }),
  ),
  /** A test runs once for each of these listed edits, until they have cost so much. */
  swaps: Optional(Fields({ ids: List(Integer()), mostCost: Integer() })),
  /** Before the request, the notebook is opened with the names in this slot, or they are copied to that one. */
  resumeFrom: Optional(Integer()),
  keepAs: Optional(Integer()),
});
export type Tracer = Static<typeof Tracer>;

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
  tracer: Optional(Tracer),
};

/**
 * One thing that the probe can be asked to do. `handler` is the Python function that does it, as a dotted
 * name within `src/probe`. A request never holds an expectation, apart from the names of units.
 */
export const Operation = <Op extends string, P extends TProperties>(op: Op, handler: string, fields: P) =>
  Fields({ op: Literal(op), ...commonFields, ...fields }, { handler });
