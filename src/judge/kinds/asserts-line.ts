// Explains one failed assert or doctest example in the way that a failed `eval` check is explained.
import type { CheckBase, EvalCheck } from "../../manifest/checks.ts";
import type { Expect } from "../../manifest/expect/expected.ts";
import type { Observation, StepObservation } from "../../run/observation.ts";
import { hasFailed } from "../../run/protocol/step.ts";
import { explainTest } from "../explain/result.ts";
import type { Failure } from "../failures/failure.ts";
import type { Context } from "../verdict.ts";
import { executionFailure, withFailedCell } from "./execution.ts";

export function lineAsEvalCheck(check: CheckBase, expression: string, expect: Expect = {}): EvalCheck {
  return { ...check, kind: "eval", expression, expect };
}

/** For a line that raised, or that a limit stopped. */
export function interruptedLine(check: CheckBase, line: string, seen: StepObservation, context: Context) {
  return hasFailed(seen.step) ? executionFailure(lineAsEvalCheck(check, line), seen, context) : undefined;
}

/** Adds the student's function, and what is known about it, to a line that gave a wrong result. */
export function wrongLine(
  failure: Failure,
  check: CheckBase,
  line: string,
  observation: Observation,
  context: Context,
): Failure {
  const { callee, step } = observation;
  const advice = explainTest({ callee, assertion: observation.asserted?.assertion, stdout: step?.stdout });
  const explained = { place: callee?.place, ...failure, ...advice };
  return withFailedCell(explained, lineAsEvalCheck(check, line), observation, context);
}
