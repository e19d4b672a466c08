// What the probe reports about an exception, and about the function that a check calls.
import type { Static } from "@sinclair/typebox";
import { Frame, Place } from "./evidence-schema.ts";
import { Fields, Flag, Integer, List, OneOf, Optional, Text } from "./parts-schema.ts";

/** The name of a call that does its work and gives `None`, such as `sort` or `print`. */
const noneFrom = Optional(Text());

/** A piece of code. The other fields describe its value, if that could be found without running anything. */
export const Operand = Fields({
  source: Text(),
  /** The class name; `function` for all functions and methods. */
  type: Optional(Text()),
  shown: Optional(Text()),
  length: Optional(Integer()),
  shape: Optional(List(Integer())),
  noneFrom,
});
export type Operand = Static<typeof Operand>;

/** The operands start with what is indexed or called, or with the owner of the attribute or method. */
export const FailedExpression = Fields({
  kind: OneOf(["index", "attribute", "method", "call", "operator", "loop"]),
  /** Of the attribute, method or function; or the operator's sign. */
  name: Text(),
  source: Text(),
  operands: List(Operand),
});
export type FailedExpression = Static<typeof FailedExpression>;

/** A line that changes a variable. `updates` is for `x += 1` and `x[0] = 1`. */
export const Change = Fields({
  name: Text(),
  how: OneOf(["assigns", "updates", "shrinks", "grows"]),
  place: Place,
  /** The code on the right of `=`. */
  value: Optional(Text()),
  noneFrom,
});
export type Change = Static<typeof Change>;

export const Loop = Fields({
  place: Place,
  lastLine: Integer(),
  /** The names after `for`. */
  variables: List(Text()),
  /** The names after `in`, or in the condition. */
  reads: List(Text()),
  /** What a `for` loop goes through, without `enumerate`. */
  items: Optional(Operand),
  /** Which passes of a `while` loop can leave it, or change what its condition reads. */
  progress: Optional(OneOf(["never", "sometimes", "unknown"])),
});
export type Loop = Static<typeof Loop>;

/** A comparison with `[]` or `()`. */
export const EmptyTest = Fields({ tested: Operand, against: Text(), place: Place });

/** The function, cell or file that holds the student's failing line, or the loop that was interrupted. */
export const Scope = Fields({
  /** What raised. Python 3.10 cannot say which part of the line did, so there all parts are listed. */
  expressions: List(FailedExpression),
  parameters: List(Text()),
  /** The parameters and loop variables that are never read. */
  unused: List(Text()),
  changes: List(Change),
  loops: List(Loop),
  emptyTests: List(EmptyTest),
});
export type Scope = Static<typeof Scope>;

/** For a name of the check's: the parameters that received its value, or the import that gives it. */
export const Meant = Fields({ parameters: Optional(List(Text())), importLine: Optional(Text()) });

/** A line that gives a name its value. It may be in a test file. */
export const Binding = Fields({
  name: Text(),
  place: Place,
  kind: OneOf(["definition", "variable", "parameter", "attribute"]),
  /** The function or class that the line is in. */
  owner: Optional(Fields({ name: Text(), isFunction: Flag() })),
  /** Absent if at most the top level of its own file uses the name. */
  usedIn: Optional(OneOf(["function", "other-file"])),
});
export type Binding = Static<typeof Binding>;

export const Raised = Fields({
  type: Text(),
  /** The class and its bases, nearest first. */
  bases: List(Text()),
  message: Text(),
  /** The student's frames only, outermost first. */
  frames: List(Frame),
  /** Whose Python line was innermost. Built-in functions count as their caller's line. */
  origin: OneOf(["check", "student", "library"]),
  /** It was raised while a file of the student's was being imported. */
  atImport: Optional(Flag()),
  /** The code had been given at least one line of input. */
  hadInput: Optional(Flag()),
  /** The unknown name, attribute or module, or the file of an `OSError`. */
  name: Optional(Text()),
  /** What lacked the attribute: a class name or a module's dotted name. */
  owner: Optional(Fields({ name: Text(), isModule: Flag(), isStudents: Flag() })),
  /** The names or attributes that do exist there. */
  candidates: Optional(List(Text())),
  /** The unknown name is one of the check's own, which the student's code cannot see. */
  isCheckName: Optional(Flag()),
  meant: Optional(Meant),
  /** For a call that does not fit, an unknown name, or an unknown part of the student's module or class. */
  bindings: Optional(List(Binding)),
  /** The name that had no value in a function also exists outside it. */
  isAlsoGlobal: Optional(Flag()),
  /** The unknown name is an attribute of `self`. */
  onSelf: Optional(Flag()),
  /** A base class whose `__init__` sets the unknown attribute, and which the subclass's own never calls. */
  skippedInit: Optional(Text()),
  /** The method that got too many arguments has no `self` parameter. */
  lacksSelf: Optional(Flag()),
  /** The message names a function that the student's code does not define. */
  isLibraryCall: Optional(Flag()),
  /** Where a syntax error lies. */
  syntax: Optional(Fields({ place: Place, column: Optional(Integer()) })),
  /** Built-in names and library modules that the student's own names or files hide. */
  shadowed: Optional(List(Fields({ name: Text(), file: Optional(Text()), type: Optional(Text()) }))),
  scope: Optional(Scope),
  /** For code that was interrupted: the loops that it was in, outermost first, across all its frames. */
  runningLoops: Optional(List(Loop)),
  /** Set if the network is blocked: `used` if that is what raised, `unused` for any other `OSError`. */
  blockedNetwork: Optional(OneOf(["used", "unused"])),
});
export type Raised = Static<typeof Raised>;

/** A way to give `None`: the function's `end`, a `return` or `variable` of `None`, or a `call` without result. */
export const NoneSource = Fields({
  kind: OneOf(["end", "return", "variable", "call", "unknown"]),
  place: Place,
  noneFrom,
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
  noneSources: Optional(List(NoneSource)),
  /** A parameter without a default that is never read. */
  unusedParameter: Optional(Text()),
  /** With an unused parameter: a variable outside the function that it reads. */
  globalRead: Optional(Fields({ name: Text(), place: Place })),
});
export type Callee = Static<typeof Callee>;
