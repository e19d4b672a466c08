// Judges the kinds of check that run code and compare what it did with `expect`.

import { type Gap, type Message, msg } from "../../base/message.ts";
import { brief } from "../../base/prose.ts";
import type { EvalCheck } from "../../manifest/checks.ts";
import type { Expect } from "../../manifest/expect/expected.ts";
import { type Check, type ExpressionCheck, hasExpression, type Matchers } from "../../manifest/manifest.ts";
import type { Observation, Step, StepObservation } from "../../run/observation.ts";
import { budgetFailure } from "../budget/budget.ts";
import { failedChange, placeOfDefinition } from "../explain/notebook.ts";
import { explainResult, explainStub } from "../explain/result.ts";
import { exceptionFailure, exceptionText } from "../failures/exception.ts";
import { type Failure, printsOf } from "../failures/failure.ts";
import { blamedOn, withNotebookCause } from "../failures/loading.ts";
import { stopFailure } from "../failures/stop.ts";
import { isClass, namesIn, quotedValue } from "../python.ts";
import type { Context } from "../verdict.ts";
import { actorOf } from "../wording.ts";
import { type OutputExplainers, unmetExpectations } from "./expectations.ts";
import type { Judge } from "./kind.ts";
import { isAskedFor, isByChance } from "./raises.ts";

function matcherWords({ equals, contains, numbers }: Matchers = {}, isOutput = false): Gap | undefined {
  if (equals !== undefined)
    return isOutput ? msg("noun/expected-output", { value: quotedValue(equals) }) : quotedValue(equals);
  if (numbers) return msg("noun/expected-numbers", { isOutput, numbers: quotedValue(numbers) });
  const parts = contains?.slice(0, 3).map((text) => brief(text, 40));
  return parts && msg("noun/expected-parts", { isOutput, parts });
}

/** What a check expects, in a few words that can follow "expected". Schemas, files and plots are too long. */
function expectedWords({ value, raises, stdout, exit }: Expect): Message | undefined {
  const items = [
    matcherWords(value),
    raises ? msg("noun/expected-raise", { raises }) : undefined,
    matcherWords(stdout, true),
    exit ? msg("noun/exit-code", { exit: String(exit) }) : undefined,
  ].filter((item) => item !== undefined);
  return items.length > 0 ? msg("noun/list", { items }) : undefined;
}

/** Whether the code did not run to its end, other than by raising what it should. */
export function wasInterrupted(check: Check, { inSetup, callee, step }: StepObservation, context: Context) {
  const { stop, raised } = step;
  return Boolean(stop ?? (raised && (inSetup || !isAskedFor(check, raised, { ...context, callee }))));
}

function interruption(check: Check, observation: StepObservation, context: Context): Failure | undefined {
  const { loading, inSetup, callee, step } = observation;
  const { stop, raised } = step;
  if (!wasInterrupted(check, observation, context)) return undefined;
  const actor = actorOf(check, context.file);
  const subject = inSetup ? msg("noun/setup", { actor }) : actor;
  if (stop || !raised) return stop && stopFailure(subject, stop, step);
  const failure = exceptionFailure(subject, raised, context, hasExpression(check) ? check.expression : "");
  const { raises } = check.expect;
  if (raises !== undefined && !inSetup && failure.outcome === "error" && !raised.syntax) {
    const isChance = isClass(raised.bases, raises) && isByChance(check, raised, { ...context, callee });
    const seen = { actor, exception: exceptionText(raised), raises };
    failure.message = msg(isChance ? "exception/by-chance" : "exception/another", seen);
  }
  return loading ? withNotebookCause(failure, step, loading, context) : failure;
}

/** The notebook's own names in a check: neither attributes nor keywords, nor what `setup` assigns. */
function notebookNamesIn({ expression, setup = "" }: ExpressionCheck): string[] {
  const bare = `${expression}\n${setup}`.replace(/"[^"]*"|'[^']*'|\.\w+|(?<=[(,] ?)\w+=/g, " ");
  const assigned = new Set(setup.match(/^\w+(?= ?=)/gm));
  return [...namesIn(bare)].filter((name) => !assigned.has(name));
}

/** The check's own line raised. An absent name or column has been traced to its cell already. */
function failedOnValue({ raised, stop }: Step): boolean {
  if (!raised || stop || isClass(raised.bases, "NameError")) return false;
  return raised.origin === "check" || (raised.frames.length === 0 && !isClass(raised.bases, "KeyError"));
}

/** A wrong or missing result may be what a failed cell left half done. */
export function withFailedCell(
  failure: Failure,
  check: Check,
  { loading, step }: Observation,
  context: Context,
): Failure {
  const isConsequence = failure.outcome === "wrong" || (step && failedOnValue(step));
  if (!hasExpression(check) || !loading || !isConsequence) return failure;
  const names = notebookNamesIn(check);
  const cell = failedChange(names, loading.cells);
  if (!cell) return { ...failure, place: failure.place ?? placeOfDefinition(names, loading) };
  const blamed = blamedOn(cell, loading, context, (cells) => [
    failure.message,
    msg("failed-cell/half-done", cells),
  ]);
  return { ...blamed, outcome: failure.outcome, blocks: failure.blocks ?? blamed.blocks };
}

export async function executionFailure(
  check: Check,
  observation: StepObservation,
  context: Context,
  advice: OutputExplainers = {},
): Promise<Failure | undefined> {
  const { callee, step } = observation;
  const completed = (failure: Failure): Failure => ({
    ...printsOf(step),
    ...withFailedCell(failure, check, observation, context),
    expected: expectedWords(check.expect),
  });
  const interrupted = interruption(check, observation, context);
  if (interrupted) {
    // An error without a line of the student's is a call that does not fit their `def`.
    const wronglyCalled = interrupted.outcome === "error" && !interrupted.frames?.length ? callee : undefined;
    const cause = wronglyCalled?.isStub ? explainStub(wronglyCalled).cause : interrupted.cause;
    return completed({ ...interrupted, place: interrupted.place ?? wronglyCalled?.place, cause });
  }
  const [first, ...others] = await unmetExpectations(check, observation, context, advice);
  if (!first) return undefined;
  return completed({
    ...first,
    details: [...(first.details ?? []), ...others.map(({ message }) => message)],
    place: first.place ?? callee?.place,
    ...(callee?.isStub && explainStub(callee)),
  });
}

export const judgeEval: Judge<EvalCheck> = async (check, observation, context) => {
  const advice = { value: () => explainResult(check, observation, context.file) };
  const failure = await executionFailure(check, observation, context, advice);
  return { failure: failure ?? budgetFailure(check, observation.measurements, context) };
};
