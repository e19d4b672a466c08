// Failures that began before a check did: in a module's import or in a notebook's cell.
import { msg, type Sentences } from "../../base/message.ts";
import { code, type Quoted } from "../../base/prose.ts";
import { type CellStep, cellFailed, type Loading, type Step } from "../../run/observation.ts";
import { NOTEBOOK_RULES, noteOnRunOrder } from "../explain/answer-cells.ts";
import { unknownName } from "../explain/names.ts";
import { failedAssignment, failedChange, failedDefinition } from "../explain/notebook.ts";
import { explainWith } from "../explain/rule.ts";
import { isClass, namesIn } from "../python.ts";
import type { Context } from "../verdict.ts";
import { sharedCause } from "./cause.ts";
import { type Failure, printsOf } from "./failure.ts";
import { stepFailure } from "./stop.ts";

export function importFailure({ file, import: step }: Loading, context: Context): Failure | undefined {
  const failure = stepFailure(msg("noun/importing", { file }), step, context);
  return (
    failure && { ...failure, ...printsOf(step as Step), cause: failure.cause ?? sharedCause("import", file) }
  );
}

function undefinedName({ stop, raised }: Step): string | undefined {
  const isUndefined =
    !stop && raised && isClass(raised.bases, "NameError") && !isClass(raised.bases, "UnboundLocalError");
  return isUndefined ? unknownName(raised) : undefined;
}

/** A column or key that is absent. Inside a function, the table need not be one of the notebook's. */
function absentKey({ stop, raised }: Step): string | undefined {
  if (stop || !raised || !isClass(raised.bases, "KeyError")) return undefined;
  const isTopLevel = raised.frames.every((frame) => frame.function === "<module>");
  return isTopLevel ? /^'([^']+)'$/.exec(raised.message)?.[1] : undefined;
}

/** The name or key that `step` lacks, quoted. */
function lackOf(step: Step): Quoted | undefined {
  const key = absentKey(step);
  const lack = undefinedName(step) ?? (key && `'${key}'`);
  return lack === undefined ? undefined : code(lack);
}

/** The failed cell that would have changed a value in the line that raised, such as a starter's `x = None`. */
function cellBehindLine({ stop, raised }: Step, earlier: CellStep[]): CellStep | undefined {
  const [frame] = stop || raised?.syntax ? [] : (raised?.frames ?? []);
  if (frame?.function !== "<module>" || !raised?.message.includes("NoneType")) return undefined;
  const used = (frame.source ?? "").replace(/^\s*\w+ *=(?!=)|"[^"]*"|'[^']*'|\.\w+/g, " ");
  return failedChange([...namesIn(used)], earlier);
}

/** The failed cell, among those before `cell`, that would have defined what `step` lacks. */
function causingCell(step: Step, { cells }: Loading, cell = Infinity): CellStep | undefined {
  const [name, key] = [undefinedName(step), absentKey(step)];
  const earlier = cells.filter((other) => other.cell < cell);
  if (name !== undefined) return failedDefinition(name, earlier);
  return key === undefined ? cellBehindLine(step, earlier) : failedAssignment(key, earlier);
}

/** Adds what the other cells say. `ran` is the last cell that had started. */
function withOtherCells(failure: Failure, step: Step, loading: Loading, ran: number): Failure {
  const { raised, stop } = step;
  if (!raised || stop) return failure;
  const [name, key] = [undefinedName(step), absentKey(step)];
  return {
    ...failure,
    ...(name !== undefined && { details: noteOnRunOrder(loading) }),
    ...explainWith(NOTEBOOK_RULES, { failure, raised, name, key, loading, ran }),
  };
}

function ownFailure(cell: CellStep, loading: Loading, context: Context): Failure {
  const failure = stepFailure(msg("noun/cell", { cell: cell.cell }), cell, context) as Failure;
  const explained = withOtherCells(failure, cell, loading, cell.cell);
  return {
    ...explained,
    ...printsOf(cell),
    place: explained.place ?? { file: loading.file, cell: cell.cell },
    cause: explained.cause ?? sharedCause("cell", loading.file, cell.cell),
  };
}

/** The first failure that led to this cell's, after an `opening` that names both cells. */
export function blamedOn(
  cell: CellStep,
  loading: Loading,
  context: Context,
  opening: (cells: { cell: number; root: number | undefined }) => Sentences,
): Failure {
  let root = cell;
  for (let next: CellStep | undefined = cell; next; next = causingCell(root, loading, root.cell)) root = next;
  const first = ownFailure(root, loading, context);
  const cells = { cell: cell.cell, root: root === cell ? undefined : root.cell };
  return { ...first, message: [opening(cells), first.message] };
}

/** Adds what the notebook says about a name that a check's `step` could not find. */
export function withNotebookCause(failure: Failure, step: Step, loading: Loading, context: Context): Failure {
  // The student's code cannot see a name of the check's, whichever cell failed.
  const name = step.raised?.meant ? undefined : lackOf(step);
  const cell = name && causingCell(step, loading);
  const ran = loading.cells.at(-1)?.cell ?? 0;
  if (!name || !cell) return withOtherCells(failure, step, loading, ran);
  // A key that the check's own line lacks is traced by the names in that line.
  if (absentKey(step) !== undefined && step.raised?.origin === "check") return failure;
  const first = blamedOn(cell, loading, context, (cells) =>
    msg("failed-cell/never-defined", { ...cells, name }),
  );
  return { ...first, outcome: cell.stop ? failure.outcome : "error" };
}

export function cellFailure(cell: CellStep, loading: Loading, context: Context): Failure | undefined {
  if (!cellFailed(cell)) return undefined;
  const earlier = causingCell(cell, loading, cell.cell);
  if (!earlier) return ownFailure(cell, loading, context);
  const [needing, name] = [cell.cell, lackOf(cell)];
  const first = blamedOn(earlier, loading, context, (cells) =>
    name
      ? msg("failed-cell/needed", { needing, name, ...cells })
      : msg("failed-cell/left-none", { needing, ...cells }),
  );
  return { ...first, outcome: "error" };
}
