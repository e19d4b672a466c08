import type { Check } from "../manifest/manifest.ts";
import type { CellStep, Loading, Observation } from "../run/observation.ts";
import { budgetFailure } from "./budget/budget.ts";
import { exceptionFailure } from "./failures/exception.ts";
import { type Failure, feedbackOf, printsOf } from "./failures/failure.ts";
import { cellFailure, importFailure } from "./failures/loading.ts";
import { obstacleFailure } from "./failures/obstacle.ts";
import { stopFailure } from "./failures/stop.ts";
import type { Feedback } from "./feedback-schema.ts";
import { executionFailure } from "./kinds/execution.ts";
import { judgeTests } from "./kinds/pytest.ts";
import { sourceFailure } from "./kinds/source.ts";
import type { Context, Verdict } from "./verdict.ts";
import { actorOf } from "./wording.ts";

type Finding = { failure?: Failure } & Partial<Pick<Verdict, "credit" | "tests">>;

async function examine(check: Check, observation: Observation, context: Context): Promise<Finding> {
  const { obstacle, loading, step } = observation;
  const actor = actorOf(check, context.file);
  const earlier = obstacle ? obstacleFailure(obstacle, context) : loading && importFailure(loading, context);
  if (earlier) return { failure: earlier };
  if (!step)
    return { failure: { outcome: "crashed", message: `${actor} could not be run.`, symptom: "did not run" } };
  if (check.kind === "pytest") return judgeTests(check, observation, step, context);
  if (check.kind !== "source") {
    const failure = await executionFailure(check, observation, step, context);
    return {
      failure: failure
        ? { ...printsOf(step), ...failure }
        : budgetFailure(check, observation.measurements, context),
    };
  }
  if (step.stop) return { failure: stopFailure(`Reading ${actor}`, step.stop, step) };
  if (step.raised) return { failure: exceptionFailure(`Reading ${actor}`, step.raised, context) };
  return { failure: sourceFailure(check, observation.findings, context) };
}

/** A pass needs evidence for everything that the check expects; what was not observed fails. */
export async function judge(check: Check, observation: Observation, context: Context): Promise<Verdict> {
  const { failure, ...earned } = await examine(check, observation, context);
  if (!failure) return { outcome: "passed", credit: 1, ...earned };
  const identity = [
    context.file,
    check.name,
    "setup" in check && check.setup,
    "stdin" in check && check.stdin,
  ];
  return { outcome: failure.outcome, credit: 0, ...earned, feedback: feedbackOf(failure, identity) };
}

/** `undefined` for a cell that ran as it should. */
export function explainCell(cell: CellStep, loading: Loading, context: Context): Feedback | undefined {
  const failure = cellFailure(cell, loading, context);
  return failure && feedbackOf(failure, []);
}
