// Failures that began before a check did: in a module's import or in a notebook's cell.
import { code, type Prose } from "../base/prose.ts";
import type { CellStep, Loading, Step } from "../run/observation.ts";
import type { Raised } from "../run/reply-schema.ts";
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
  return failure && { ...failure, ...printsOf(step as Step), cause: failure.cause ?? `import:${file}` };
}

/** Tells `failure` as the consequence of a failed cell, whose cause it then shares. */
export function blamedOn(
  cell: CellStep,
  link: Prose,
  failure: Failure,
  loading: Loading,
  context: Context,
): Failure {
  const story = cellFailure(cell, loading, context);
  return story ? { ...story, outcome: failure.outcome, message: `${link} ${story.message}` } : failure;
}

/** Adds what the notebook says about an undefined name. `cells` ran before the code that raised. */
export function withNotebookStory(
  failure: Failure,
  raised: Raised,
  cells: CellStep[],
  loading: Loading,
  context: Context,
  current?: number,
): Failure {
  const name =
    isClass(raised.bases, "NameError") && !isClass(raised.bases, "UnboundLocalError")
      ? unknownName(raised)
      : undefined;
  if (name === undefined || loading.page.length === 0) return failure;
  const definition = failedDefinition(name, cells);
  if (definition) {
    const outcome = definition.stop ? failure.outcome : "error";
    const link = `${current ? `Cell ${current} needs ${code(name)}, which` : code(name)} was never defined, because cell ${definition.cell} failed.`;
    return blamedOn(definition, link, { ...failure, outcome }, loading, context);
  }
  const { suggestion = failure.suggestion, details } = explainRunOrder(
    name,
    loading,
    current ?? cells.at(-1)?.cell ?? 0,
  );
  return { ...failure, suggestion, details };
}

export function cellFailure(cell: CellStep, loading: Loading, context: Context): Failure | undefined {
  if (!hasFailed(cell)) return undefined;
  const actor = `Cell ${cell.cell}`;
  const own = cell.stop
    ? stopFailure(actor, cell.stop, cell)
    : exceptionFailure(actor, cell.raised as Raised, context);
  const failure = {
    ...own,
    ...printsOf(cell),
    place: own.place ?? { file: loading.file, cell: cell.cell },
    cause: own.cause ?? `cell:${loading.file}:${cell.cell}`,
  };
  if (cell.stop || !cell.raised) return failure;
  const earlier = loading.cells.filter((other) => other.cell < cell.cell);
  return withNotebookStory(failure, cell.raised, earlier, loading, context, cell.cell);
}
