// What the probe can be asked to do. Import only types from here at run time.
import type { Static } from "@sinclair/typebox";
import { diagnosisRequests } from "./diagnosis-schema.ts";
import { givenRequests } from "./given-schema.ts";
import { lintRequests } from "./lint-schema.ts";
import {
  Fields,
  Flag,
  Integer,
  List,
  OneOf,
  Operation,
  Optional,
  Real,
  Text,
  Union,
} from "./parts-schema.ts";
import { testRequests } from "./tests-schema.ts";

export const CellSource = Fields({ cell: Integer(), source: Text() });

const expression = {
  setup: Optional(Text()),
  expression: Text(),
  n: Optional(Integer()),
  ownNames: Optional(List(Text())),
  /** A speedup's `over`, which reads the names of `setup` too. */
  baseline: Optional(Text()),
};

export const Request = Union([
  Operation("import", "operations.programs.import_file", { file: Text() }),
  Operation("open-notebook", "notebook.cells.open_notebook", { file: Text(), setup: Optional(Text()) }),
  Operation("cell", "notebook.cells.run_cell", {
    ...CellSource.properties,
    setup: Optional(Text()),
    /** Further cells of the same answer. They run until one fails. */
    following: Optional(List(CellSource)),
  }),
  Operation("eval", "operations.evaluation.evaluate", {
    ...expression,
    view: Flag(),
    /** A quantity in the view is also given in these units. */
    units: Optional(List(Text())),
    listLibraries: Optional(Flag()),
  }),
  Operation("measure", "measure.operation.measure", {
    ...expression,
    what: OneOf(["time", "peak", "steps", "lines", "allocations"]),
    /** Imported beforehand, so that they are not charged to the call. */
    libraries: List(Text()),
    /** Of CPU time. Like `mostSteps`, it says where to stop and is not the budget. */
    mostSeconds: Real(),
    mostSteps: Optional(Integer()),
    isBaseline: Optional(Flag()),
    /** Spend some milliseconds on a finer timing. */
    warm: Optional(Flag()),
  }),
  Operation("script", "operations.programs.run_script", {
    file: Text(),
    args: List(Text()),
    setup: Optional(Text()),
    /** Run this in place of the file, as `python -m` does. */
    module: Optional(Text()),
    /** The lines of a dialogue. Prompts are then printed, and each question is marked in the output. */
    typed: Optional(List(Text())),
    /** The dialogue ends with the program waiting for more. */
    waits: Optional(Flag()),
  }),
  Operation("command", "operations.command.run_command", { line: Text(), seed: Integer() }),
  Operation("source", "source.search.find_constructs", {
    file: Text(),
    cells: Optional(List(CellSource)),
    in: Optional(Text()),
    require: List(Text()),
    forbid: List(Text()),
  }),
  Operation("changed-names", "source.answers.changed_names", { sources: List(Text()) }),
  Operation("swap-cells", "source.answer_cells.swap_cells", {
    /** The student's cells that go, and those that stay above the task's own answer. */
    replaced: List(Text()),
    above: List(Text()),
    /** The solution's cells that come, and its others up to the last of them. */
    taken: List(Text()),
    beside: List(Text()),
    /** Code that the student was handed. */
    given: List(Text()),
    /** The code of the checks of the replaced answers. */
    checks: List(Text()),
    /** That of the task's own checks, and the names that its own answer must set. */
    ownChecks: List(Text()),
    ownResults: List(Text()),
  }),
  Operation("swap-answers", "source.answers.swap_answers", {
    script: Text(),
    /** The script from which the code of the `taken` names comes. */
    donor: Text(),
    taken: List(Text()),
    /** The names whose code must stay as `script` has it. */
    own: List(Text()),
    /** The names of every task's answer in this file. */
    answers: List(Text()),
    /** As in a notebook, a statement that raises does not stop those below it. */
    goesOn: Optional(Flag()),
  }),
  /** Runs nothing, for the sake of what any request may observe. */
  Operation("look", "operations.programs.do_nothing", {}),
  ...lintRequests,
  ...testRequests,
  ...givenRequests,
  ...diagnosisRequests,
]);
export type Request = Static<typeof Request>;
export type RequestOf<Op extends Request["op"]> = Extract<Request, { op: Op }>;
