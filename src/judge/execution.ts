// Judges `eval`, `run` and `command` checks.

import type { EvalCheck } from "../manifest/manifest.ts";
import type { Observation, Step } from "../run/observation.ts";
import type { Raised } from "../run/reply-schema.ts";
import { exceptionFailure, isMissingName } from "./exception.ts";
import { type ExpectingCheck, unmetExpectations } from "./expectations.ts";
import { failedChange, hasFailed, placeOfDefinition } from "./explain/notebook.ts";
import { explainStub } from "./explain/result.ts";
import { UNEXPECTED_NONE } from "./explain/runtime.ts";
import type { Failure } from "./failure.ts";
import { blamedOn, cellFailure, withNotebookStory } from "./loading.ts";
import { isClass, isIdentifier, namesIn } from "./python.ts";
import { stopFailure } from "./stop.ts";
import type { Context } from "./verdict.ts";
import { actorOf, brief } from "./wording.ts";

/** The check's own line tripped over an unfinished answer: no result, no `__init__` or no `self`. */
function isStumble(check: ExpectingCheck, { origin, message, lacksSelf }: Raised): boolean {
  if (origin !== "check" || check.kind !== "eval") return false;
  const passesNone = /\bNone\b/.test(`${check.expression} ${check.setup}`);
  return (
    lacksSelf === true ||
    /^\w+\(\) takes no arguments|'ellipsis'/.test(message) ||
    (message.includes("NoneType") && !passesNone)
  );
}

/** A function that was never written must not earn the points for raising. */
function isAskedFor(check: ExpectingCheck, raised: Raised): boolean {
  const { raises } = check.expect;
  if (
    raises === undefined ||
    raised.syntax ||
    isStumble(check, raised) ||
    !isClass(raised.bases, raises) ||
    isClass(raised.bases, "MemoryError")
  )
    return false;
  // The starter's placeholder is a `RuntimeError` too.
  if (
    isClass(raised.bases, "NotImplementedError") &&
    isClass(["RuntimeError", "Exception", "BaseException"], raises)
  )
    return false;
  if (!isMissingName(raised)) return true;
  const isBareName = check.kind === "eval" && isIdentifier(check.expression.trim());
  return isClass(["AttributeError"], raises) || (isBareName && isClass(["NameError"], raises));
}

/** Why the code did not run to its end, unless it raised what it should. */
function interruption(
  check: ExpectingCheck,
  observation: Observation,
  step: Step,
  context: Context,
): Failure | undefined {
  const { loading, inSetup } = observation;
  const { stop, raised } = step;
  if (!stop && (!raised || (!inSetup && isAskedFor(check, raised)))) return undefined;
  if (check.kind === "run" && loading) {
    const cell = loading.cells.find((cell) => (stop ? cell.stop : hasFailed(cell)));
    if (cell) return cellFailure(cell, loading, context);
  }
  const actor = actorOf(check, context.file);
  const doer = inSetup ? `The setup for ${actor}` : actor;
  if (stop || !raised) return stop && stopFailure(doer, stop, step);
  const failure = exceptionFailure(doer, raised, context);
  const { raises } = check.expect;
  if (raises !== undefined && !inSetup && failure.outcome === "error" && !raised.syntax) {
    const isByChance = isClass(raised.bases, raises) && isStumble(check, raised);
    const expected = isByChance
      ? "that is not the reason that this check is about"
      : `expected it to raise ${brief(raises)}`;
    failure.message = `${failure.message.slice(0, -1)}; ${expected}.`;
  }
  if (failure.suggestion === UNEXPECTED_NONE && check.kind === "eval" && /\bNone\b/.test(check.expression))
    failure.suggestion =
      "A value here is `None`, which this check passes in. See what the task says about that case.";
  return loading ? withNotebookStory(failure, step, loading, context) : failure;
}

/** The notebook's own names in a check: neither attributes nor keywords, nor what `setup` assigns. */
function namesUsedBy({ expression, setup = "" }: EvalCheck): string[] {
  const bare = `${expression}\n${setup}`.replace(/"[^"]*"|'[^']*'|\.\w+|(?<=[(,] ?)\w+=/g, " ");
  const assigned = new Set(setup.match(/^\w+(?= ?=)/gm));
  return [...namesIn(bare)].filter((name) => !assigned.has(name));
}

/** A wrong or missing result may be what a failed cell left half done. */
function withFailedCell(
  failure: Failure,
  check: ExpectingCheck,
  { loading, step }: Observation,
  context: Context,
): Failure {
  const isConsequence =
    failure.outcome === "wrong" ||
    (step?.raised?.origin === "check" && !step.stop && !isClass(step.raised.bases, "NameError"));
  if (check.kind !== "eval" || !loading || !isConsequence) return failure;
  const names = namesUsedBy(check);
  const cell = failedChange(names, loading.cells);
  if (!cell) return { ...failure, place: failure.place ?? placeOfDefinition(names, loading) };
  const story = blamedOn(cell, `${failure.message} That is probably because`, loading, context);
  return { ...story, outcome: failure.outcome, blocks: failure.blocks ?? story.blocks };
}

export async function executionFailure(
  check: ExpectingCheck,
  observation: Observation,
  step: Step,
  context: Context,
): Promise<Failure | undefined> {
  const { callee } = observation;
  const interrupted = interruption(check, observation, step, context);
  if (interrupted) {
    // An error without a line of the student's is a call that does not fit their `def`.
    const misfit = interrupted.outcome === "error" && !interrupted.place ? callee : undefined;
    const cause = misfit?.isStub ? explainStub(misfit).cause : interrupted.cause;
    const failure = { ...interrupted, place: interrupted.place ?? misfit?.place, cause };
    return withFailedCell(failure, check, observation, context);
  }
  const [first, ...others] = await unmetExpectations(check, observation, context);
  if (!first) return undefined;
  const failure = {
    ...first,
    details: [...(first.details ?? []), ...others.map(({ message }) => message)],
    place: callee?.place,
    ...(callee?.isStub && explainStub(callee)),
  };
  return withFailedCell(failure, check, observation, context);
}
