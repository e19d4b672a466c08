import type { EvalCheck } from "../../manifest/checks.ts";
import { budgetFailure } from "../budget/budget.ts";
import { explainResult } from "../explain/result.ts";
import { executionFailure } from "./execution.ts";
import type { Judge } from "./kind.ts";

export const judgeEval: Judge<EvalCheck> = async (check, observation, context) => {
  const advice = { value: () => explainResult(check, observation, context.file) };
  const failure = await executionFailure(check, observation, context, advice);
  return { failure: failure ?? budgetFailure(check, observation.measurements, context) };
};
