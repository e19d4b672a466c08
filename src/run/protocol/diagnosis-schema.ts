// The requests and replies of the diagnosis.
import type { Static } from "@sinclair/typebox";
import { Place } from "./evidence-schema.ts";
import { Raised } from "./exception-schema.ts";
import {
  Described,
  Fields,
  Flag,
  Integer,
  List,
  OneOf,
  Operation,
  Optional,
  Real,
  Text,
} from "./parts-schema.ts";

export const Grid = Described("A small table, as texts.", {
  columns: List(Text()),
  labels: List(Text(), "One for each row."),
  cells: List(List(Text())),
  marked: Optional(List(List(Integer()), "The row and column of each cell that differs.")),
});
export type Grid = Static<typeof Grid>;

export const Variable = Fields({ name: Text(), value: Text(), grid: Optional(Grid) });
export type Variable = Static<typeof Variable>;

export const TraceStep = Described(
  "One thing that the student's code did. `end` is a function's end without a `return`.",
  {
    ...Place.properties,
    event: OneOf(["call", "line", "true", "false", "pass", "loop-end", "return", "end", "raise", "gap"]),
    depth: Integer("How many calls are under way, apart from the outermost."),
    count: Optional(Integer("The number of a `pass`; the passes at a `loop-end`; the steps in a `gap`.")),
    variables: Optional(List(Variable, "Those that the step set or changed.")),
    read: Optional(List(Variable, "Those that it read and left as they were.")),
    scope: Optional(List(Variable, "The call's variables after the step, up to ten.")),
    stack: Optional(List(Text(), "The calls under way, outermost first, as they were made.")),
    value: Optional(Text("What a `return` gave, or the class at a `raise`.")),
    printed: Optional(Text()),
  },
);
export type TraceStep = Static<typeof TraceStep>;

export const LoopFact = Fields({
  place: Place,
  passes: Integer(),
  /** What a `for` loop goes over, as written, and how many items that had at the start. */
  over: Optional(Text()),
  items: Optional(Integer()),
  /** The loop's variables in its last pass. */
  variables: List(Variable),
});
export type LoopFact = Static<typeof LoopFact>;

/** All but the last are kinds of edit too. */
export const UNNOTICED_KINDS = [
  "compared-not-set",
  "text-and-number",
  "ordered-as-text",
  "chained-assignment",
  "column-as-attribute",
  "copy-dropped",
  "defined-again",
  "no-number",
] as const;

/** Something that may be a mistake, though Python raised no error. */
export const Unnoticed = Fields({
  kind: OneOf(UNNOTICED_KINDS),
  place: Place,
  /** The code or values that its message quotes. */
  parts: List(Text()),
  /** Right code often does the same, so only an edit that repairs the check shows a mistake. */
  mayBeMeant: Optional(Flag()),
  /** The class and first line of a warning from this statement. */
  warning: Optional(Text()),
});
export type Unnoticed = Static<typeof Unnoticed>;

/** An exception that the student's own `except` caught, and did not raise again. */
export const Swallowed = Fields({
  raised: Raised,
  handler: Place,
  /** Of the handler's body. */
  firstLine: Integer(),
  catchesAll: Flag(),
  /** The handler tries another way, and does not only report the error. */
  hasFallback: Flag(),
  /** The statement worked at another time, or reads what the check handed in. */
  dependsOnInput: Flag(),
  /** A variable that the `try` block would have set, and whose absence raised later. */
  unset: Optional(Text()),
});
export type Swallowed = Static<typeof Swallowed>;

/** A string in the code, or a part of an f-string. A `key` names a column or an entry that the line sets. */
export const FixedText = Fields({
  place: Place,
  text: Text(),
  role: OneOf(["text", "key"]),
  hasRun: Flag(),
  /** Among the trace's `workings`: that of the test which kept its line from running. */
  working: Optional(Integer()),
});
export type FixedText = Static<typeof FixedText>;

/** How a value, or what a `print` shows, came about. */
export const Working = Fields({
  /** The last line that calculated it or chose it. */
  start: Place,
  /** The line that returned, showed or tested it. */
  end: Place,
  /** If a loop built or printed it: the condition or loop that decided how often. */
  counter: Optional(Place),
  /** All that had a part in it. Absent if they are many. */
  lines: Optional(List(Place)),
});
export type Working = Static<typeof Working>;

/** The line that made the value on which a later line raised, or that left a variable without one. */
export const BadValue = Fields({
  kind: OneOf(["replaced", "key-lost", "misread", "path", "never-set", "emptied"]),
  place: Place,
  name: Optional(Text()),
  /** The old value's type, the key, or the table's first column. */
  part: Optional(Text()),
  /** The line does just what it says, so the mistake is more likely in the one that raised. */
  isMeant: Optional(Flag()),
});

export const Trace = Fields({
  /** What the check, or its failed assertion, looks at. */
  expression: Text(),
  unnoticed: List(Unnoticed),
  swallowed: List(Swallowed),
  /** Abridged. */
  steps: List(TraceStep),
  /** The line that last worked on the result, and the variable that it set. */
  origin: Optional(Fields({ place: Place, name: Optional(Text()) })),
  /** Of the value that the check looks at. */
  working: Optional(Working),
  /** The check called this method after the attribute was last set. `place` is the last line that it ran. */
  idleCall: Optional(Fields({ name: Text(), place: Place })),
  /** `prints` and `texts` have positions in this list, since a loop prints many times in the same way. */
  workings: List(Working),
  /** What the origin's variable held in earlier passes of its loop. */
  replaced: Optional(List(Variable)),
  /** The result is the `None` of a function that reached its end. `place` is its last line. */
  reachedEnd: Optional(Fields({ name: Text(), place: Place, loop: Optional(LoopFact) })),
  /** The lines from the origin back to the one that chose its columns, if it is a table. */
  tableMakers: Optional(List(Place)),
  /** The line that set the element which the tracer was asked to watch, and the variable that holds it. */
  elementWriter: Optional(Fields({ name: Text(), place: Place })),
  /** Every one in the code, unless they are too many. */
  texts: Optional(List(FixedText)),
  /** The code can get words that are neither in its texts nor in its input. */
  mayHaveOtherWords: Optional(Flag()),
  /** The run ended with this `if`. It took none of its branches, and printed nothing afterwards. */
  unhandled: Optional(Place),
  /** A function that was called has parameters, but its body is only `pass` or the `return` of a constant. */
  stub: Optional(Fields({ name: Text(), place: Place, value: Text() })),
  badValue: Optional(BadValue),
  /** The result is the `None` of a method such as `append`. */
  storedNone: Optional(Fields({ method: Text(), place: Place })),
  /** The result, or a value in the line that raised, is a function that this line did not call. */
  notCalled: Optional(Place),
  /** The loop or `if` after the origin whose body would have changed the result, had it run. */
  neverEntered: Optional(Place),
  /** A `return` or `break` left a loop in its first pass, and no way through the loop leads to a second. */
  firstPassExit: Optional(Fields({ place: Place, loop: LoopFact })),
  /** The line `place` changed the length of a list while a loop went over it. */
  changedInLoop: Optional(Fields({ place: Place, loop: LoopFact })),
  /** The last line that sorts or reverses, or gets items in no fixed order. */
  reordered: Optional(Place),
  /** For each output file, the last line that ran and has its name. With `isAgain`, it replaces what another wrote. */
  writers: List(Fields({ path: Text(), place: Place, isAgain: Flag() })),
  /** What the first steps printed, each with the lines that gave the values. */
  prints: List(
    Fields({
      place: Place,
      text: Text(),
      sources: List(Place),
      guard: Optional(Place),

      /** Of its variables. Absent if it calculates, or calls a function. */
      values: Optional(List(Text())),
      working: Integer(),
      /** The values that it was given, apart from plain inputs. */
      parts: List(Fields({ value: Text(), working: Integer() })),
    }),
  ),
});
export type Trace = Static<typeof Trace>;

/** Likeliest repairs first. */
export const EDIT_KINDS = [
  "compared-not-set",
  "text-and-number",
  "ordered-as-text",
  "chained-assignment",
  "column-as-attribute",
  "copy-dropped",
  "defined-again",
  "swallowed-error",
  "none-stored",
  "result-dropped",
  "print-for-return",
  "missing-self",
  "shared-value",
  "empty-test",
  "empty-case",
  "return-value",
  "missing-return",
  "missing-call",
  "mask-not-applied",
  "item-for-list",
  "overwritten",
  "copy",
  "comparison",
  "dedent",
  "indent",
  "missing-else",
  "move-before-loop",
  "move-into-loop",
  "exception-class",
  "argument",
  "print-space",
  "function",
  "brackets",
  "off-by-one",
  "old-value-lost",
  "operator",
  "logic",
  "variable",
  "constant",
  "keyword",
  "conversion",
  "operand-order",
  "statement-order",
  "surplus-part",
  "missing-update",
  "missing-break",
  "surplus-statement",
] as const;

export const ListedEdit = Fields({
  kind: OneOf(EDIT_KINDS),
  /** Lower for a likelier mistake. */
  rank: Integer(),
  place: Place,
  /** The expression or statement that it is about. */
  part: Text(),
  /** `oldLines` start this far above `place`. */
  linesAbove: Integer(),
  oldLines: Text(),
  newLines: Text(),
});
export type ListedEdit = Static<typeof ListedEdit>;

/** An `if` of the traced run. */
export const ConditionFact = Fields({
  place: Place,
  /** Of its last branch. */
  lastLine: Integer(),
  /** Absent if it went both ways, or if a later call gave the result. */
  wasTrue: Optional(Flag()),
  variables: List(Variable),
  /** How many calls were under way. */
  depth: Integer(),
  working: Working,
});
export type ConditionFact = Static<typeof ConditionFact>;

/** Where the value that a check looks at comes from. */
export const Lineage = Fields({
  /** The student's variable or function. */
  name: Text(),
  isFunction: Flag(),
  /** At the top level of the file, in order. `cell` is 0 outside a notebook. */
  statements: List(Fields({ cell: Integer(), line: Integer(), lastLine: Integer(), isAssignment: Flag() })),
});
export type Lineage = Static<typeof Lineage>;

const Sources = List(Fields({ file: Text(), cell: Optional(Integer()), text: Text() }));

/** How a test went with an edited function in the place of the loaded one. */
export const SwappedEdit = Fields({
  id: Integer(),
  /** That of the test, `stopped`, or `not-swapped` for an edit that needs a trial of its own. */
  status: Text(),
  /** Whether the test, without the edit, runs a line that it changes. */
  isReached: Flag(),
  rounds: Integer(),
  compared: Text(),
  cost: Integer(),
});
export type SwappedEdit = Static<typeof SwappedEdit>;

/** What the tracer saw of one request. */
export const Traced = Fields({
  steps: Integer(),
  libraryCalls: Integer(),
  /** The assertions and examples that passed, each after more of the student's code ran. */
  rounds: Integer(),
  seconds: Real(),
  hasSeenHuge: Flag(),
  isStopped: Flag(),
  isKept: Flag(),
  /** With the last request of a trial that records. */
  trace: Optional(Trace),
  swapped: Optional(List(SwappedEdit)),
});

export const diagnosisRequests = [
  /** Blanks the magics that only measure or show, and with `uses` all that this Python does not depend on. */
  Operation("slice", "diagnosis.operations.slice_sources", { sources: List(Text()), uses: Optional(Text()) }),
  /** The lineage of each check's Python, in the file as it is up to `lastCell`. */
  Operation("follow", "diagnosis.operations.follow", {
    sources: Sources,
    checks: List(Fields({ python: Text(), lastCell: Integer() })),
  }),
  /** The edits of the code that the last trace ran, likeliest first. Those of `suspect` come before all. */
  Operation("list-edits", "diagnosis.operations.list_edits", {
    suspect: Optional(Place),
    most: Integer(),
    /** The task's file, or its cells, with nothing left out. */
    sources: Sources,
    /** The Python of the traced check, and of the file's other visible checks, where they see only names. */
    failing: Optional(Text()),
    others: List(Fields({ python: Text(), isRight: Flag() })),
    /** The `newLines` of the edits that repaired other checks. */
    repairs: List(Text()),
  }),
] as const;

export const diagnosisReply = {
  traced: Optional(Traced),
  slices: Optional(List(Text())),
  lineages: Optional(List(Lineage)),
  edits: Optional(List(ListedEdit)),
  /** Each edit makes its condition always go the way that it did not. */
  forced: Optional(List(Fields({ edit: ListedEdit, condition: ConditionFact }))),
  /** A trial of these edits takes milliseconds. */
  isSlow: Optional(Flag()),
  /** Of the largest array or table in the traced run. */
  mostItems: Optional(Integer()),
};
