// What the probe tells of an exception, and of the function that a check calls.
import type { Static } from "@sinclair/typebox";
import { Frame, Place } from "./evidence-schema.ts";
import { Fields, Flag, Integer, List, Literal, Optional, Text, Union } from "./parts-schema.ts";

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
  /** The unknown name is one of the check's own, which the student's code cannot see. */
  isCheckName: Optional(Flag()),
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
