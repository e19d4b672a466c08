// Failures that began before a check did: in a module's import or in a notebook's cell.

import { code, type Prose } from "../base/prose.ts";
import type { CellStep, Loading, Step } from "../run/observation.ts";
import type { Raised } from "../run/reply-schema.ts";
import { sharedCause } from "./cause.ts";
import { exceptionFailure } from "./exception.ts";
import { unknownName } from "./explain/names.ts";
import { explainRunOrder, failedDefinition, hasFailed } from "./explain/notebook.ts";
import { type Failure, printsOf } from "./failure.ts";
import { isClass } from "./python.ts";
import { stopFailure } from "./stop.ts";
import type { Context } from "./verdict.ts";
import { brief } from "./wording.ts";

export function importFailure({ file, import: step }: Loading, context: Context): Failure | undefined {
  const actor = `Importing ${brief(file)}`;
  const failure = step?.stop
    ? stopFailure(actor, step.stop, step)
    : step?.raised && exceptionFailure(actor, step.raised, context, true);
  return (
    failure && { ...failure, ...printsOf(step as Step), cause: failure.cause ?? sharedCause("import", file) }
  );
}

function undefinedName({ stop, raised }: Step): string | undefined {
  const isUndefined =
    !stop && raised && isClass(raised.bases, "NameError") && !isClass(raised.bases, "UnboundLocalError");
  return isUndefined ? unknownName(raised) : undefined;
}

/** The failed cell, among those before `cell`, that would have defined the name which `step` lacks. */
function causingCell(step: Step, { cells }: Loading, cell = Infinity): CellStep | undefined {
  const name = undefinedName(step);
  return name === undefined
    ? undefined
    : failedDefinition(
        name,
        cells.filter((other) => other.cell < cell),
      );
}

/** Adds what the order of the cells says about an undefined name. `ran` is the last cell that had started. */
function withRunOrder(failure: Failure, step: Step, loading: Loading, ran: number): Failure {
  const name = undefinedName(step);
  return name === undefined ? failure : { ...failure, ...explainRunOrder(name, loading, ran) };
}

function ownFailure(cell: CellStep, loading: Loading, context: Context): Failure {
  const actor = `Cell ${cell.cell}`;
  const failure = cell.stop
    ? stopFailure(actor, cell.stop, cell)
    : exceptionFailure(actor, cell.raised as Raised, context);
  return {
    ...withRunOrder(failure, cell, loading, cell.cell),
    ...printsOf(cell),
    place: failure.place ?? { file: loading.file, cell: cell.cell },
    cause: failure.cause ?? sharedCause("cell", loading.file, cell.cell),
  };
}

/** The story of the first failure that led to this cell's, after an `opening` that ends in "because". */
export function blamedOn(cell: CellStep, opening: Prose, loading: Loading, context: Context): Failure {
  let root = cell;
  for (let next: CellStep | undefined = cell; next; next = causingCell(root, loading, root.cell)) root = next;
  const story = ownFailure(root, loading, context);
  const chain = root === cell ? "" : `, which goes back to cell ${root.cell}`;
  return { ...story, message: `${opening} cell ${cell.cell} failed${chain}. ${story.message}` };
}

/** Adds what the notebook says about a name that a check's `step` could not find. */
export function withNotebookStory(failure: Failure, step: Step, loading: Loading, context: Context): Failure {
  const cell = causingCell(step, loading);
  if (!cell) return withRunOrder(failure, step, loading, loading.cells.at(-1)?.cell ?? 0);
  const story = blamedOn(
    cell,
    `${code(undefinedName(step) ?? "")} was never defined, because`,
    loading,
    context,
  );
  return { ...story, outcome: cell.stop ? failure.outcome : "error" };
}

export function cellFailure(cell: CellStep, loading: Loading, context: Context): Failure | undefined {
  if (!hasFailed(cell)) return undefined;
  const earlier = causingCell(cell, loading, cell.cell);
  if (!earlier) return ownFailure(cell, loading, context);
  const opening = `Cell ${cell.cell} needs ${code(undefinedName(cell) ?? "")}, which was never defined, because`;
  return { ...blamedOn(earlier, opening, loading, context), outcome: "error" };
}
