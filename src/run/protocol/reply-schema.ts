// What the probe answers. Student code shares its process, so every reply is validated against this.
import { type Static, Type } from "@sinclair/typebox";
import { Measured } from "../measure/measured-schema.ts";
import { Frame, HotLine, Place } from "./evidence-schema.ts";

const { Array: List, Boolean: Flag, Integer, Literal, Object: Fields, Optional, String: Text, Union } = Type;

export const Raised = Fields({
  type: Text(),
  /** The class and its bases, nearest first. */
  bases: List(Text()),
  message: Text(),
  /** The student's frames only, outermost first. */
  frames: List(Frame),
  /** Whose Python line was innermost. Built-in functions count as their caller's line. */
  origin: Union([Literal("check"), Literal("student"), Literal("library")]),
  /** The unknown name, attribute or module, or the file of an `OSError`. */
  name: Optional(Text()),
  /** What lacked the attribute: a class name or a module's dotted name. */
  owner: Optional(Fields({ name: Text(), isModule: Flag(), isStudents: Flag() })),
  /** The names or attributes that do exist there. */
  candidates: Optional(List(Text())),
  /** The unknown name is an attribute of `self`. */
  onSelf: Optional(Flag()),
  /** The method that got too many arguments has no `self` parameter. */
  lacksSelf: Optional(Flag()),
  /** Where a syntax error lies. */
  syntax: Optional(Fields({ place: Place, column: Optional(Integer()) })),
  /** Built-in names and library modules that the student's own names or files hide. */
  shadowed: Optional(List(Fields({ name: Text(), file: Optional(Text()), type: Optional(Text()) }))),
});
export type Raised = Static<typeof Raised>;

const Returned = Fields({
  /** The value's class and its bases, nearest first. */
  types: List(Text()),
  /** A bounded `repr`. */
  shown: Text(),
  /** The tagged JSON view, when it was asked for and exists. */
  view: Optional(Type.Unknown()),
  /** Why there is no view, as a clause: "it contains itself". */
  unviewable: Optional(Text()),
  shape: Optional(List(Integer())),
  columns: Optional(List(Text())),
});

/** The student's function or class that a check's expression calls last. */
export const Callee = Fields({
  name: Text(),
  place: Place,
  /** Its body is only a docstring, `pass`, `...`, `return None` or `raise NotImplementedError`. */
  isStub: Flag(),
  /** It has a `return` or `yield` with a value. */
  returnsValue: Flag(),
  /** How many of its parameters stand after `*`. */
  keywordOnly: Integer(),
});
export type Callee = Static<typeof Callee>;

export const TestResult = Fields({
  name: Text(),
  status: Union([Literal("passed"), Literal("failed"), Literal("skipped"), Literal("not-run")]),
  /** The failed assertion in plain words, or the reason for a skip. */
  message: Optional(Text()),
  /** The test's own failing line. */
  place: Optional(Place),
  /** The limit or the crash that ended it. */
  stoppedBy: Optional(Text()),
  /** Anything raised other than a failed assertion. */
  raised: Optional(Raised),
  /** The student's function that the test called last. */
  callee: Optional(Callee),
  stdout: Optional(Text()),
});
export type TestResult = Static<typeof TestResult>;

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
  exit: Optional(Integer()),
  /** The tagged JSON view of the axes drawn. */
  plots: Optional(Type.Unknown()),
  /** Whether this step made axes, or only the steps before it did. */
  drew: Optional(Union([Literal("now"), Literal("earlier")])),
  /** Base64 PNGs of the figures drawn. */
  pictures: Optional(List(Text({ pattern: "^[A-Za-z0-9+/=]*$" }))),
  tests: Optional(List(TestResult)),
  findings: Optional(SourceFindings),
  libraries: Optional(List(Text())),
  measured: Optional(Measured),
  hotLines: Optional(List(HotLine)),
  /** Sentences on what was passed over, such as a `breakpoint()`. */
  notes: Optional(List(Text())),
});
export type Reply = Static<typeof Reply>;
