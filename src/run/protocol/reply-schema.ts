// What the probe answers. Student code shares its process, so every reply is validated against this.
import { type Static, Type } from "@sinclair/typebox";
import { Measured } from "../measure/measured-schema.ts";
import { diagnosisReply } from "./diagnosis-schema.ts";
import { HotLine, Picture, Place } from "./evidence-schema.ts";
import { Callee, Raised } from "./exception-schema.ts";
import { givenReply } from "./given-schema.ts";
import { lintReply } from "./lint-schema.ts";
import { Fields, Flag, Integer, List, OneOf, Optional, Text } from "./parts-schema.ts";
import { ProbeNote } from "./remark-schema.ts";
import { testReply } from "./tests-schema.ts";
import { Returned } from "./value-schema.ts";

export const SourceFindings = Fields({
  /** The function or class named by `in`, or the file; absent when it does not exist. */
  scope: Optional(Place),
  /** It is a function with nothing but a placeholder in it. */
  isStub: Optional(Flag()),
  /** The functions and classes that do exist. */
  candidates: List(Text()),
  /** Each construct asked about, with where it is used. */
  uses: Type.Record(Text(), List(Place)),
});
export type SourceFindings = Static<typeof SourceFindings>;

export const Reply = Fields({
  raised: Optional(Raised),
  /** The exception came from the check's `setup`, not from its expression. */
  inSetup: Optional(Flag()),
  returned: Optional(Returned),
  callee: Optional(Callee),
  /** Of a script, notebook or command that ended by itself without raising. */
  exit: Optional(Integer()),
  /** The tagged JSON view of the axes drawn. */
  plots: Optional(Type.Unknown()),
  /** Whether this step made axes, or only the steps before it did. */
  drew: Optional(OneOf(["now", "earlier"])),
  pictures: Optional(List(Picture)),
  ...testReply,
  ...givenReply,
  ...diagnosisReply,
  ...lintReply,
  findings: Optional(SourceFindings),
  /** For each source, the variables that it sets or changes. */
  changedNames: Optional(List(List(Text()))),
  /** For each source, its imports, definitions and constants, as code. */
  tools: Optional(List(Text())),
  /** The solution's cells, with private names for their helpers. */
  taken: Optional(List(Text())),
  /** A script with answers from another. */
  swapped: Optional(Text()),
  /** The library modules that a profiled expression imported. */
  libraries: Optional(List(Text())),
  measured: Optional(Measured),
  /** The texts that `input()` was called with. They are not part of the output. */
  prompts: Optional(List(Text())),
  hotLines: Optional(List(HotLine)),
  /** Sentences on what was passed over, such as a `breakpoint()`. */
  notes: Optional(List(ProbeNote)),
});
export type Reply = Static<typeof Reply>;
