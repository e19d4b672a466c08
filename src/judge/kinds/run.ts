import type { RunCheck } from "../../manifest/checks.ts";
import { cellFailed } from "../../run/observation.ts";
import { explainProgramOutput } from "../explain/output.ts";
import { printsOf } from "../failures/failure.ts";
import { cellFailure } from "../failures/loading.ts";
import { executionFailure, wasInterrupted } from "./execution.ts";
import type { Judge } from "./kind.ts";

export const judgeRun: Judge<RunCheck> = async (check, observation, context) => {
  const { loading, step } = observation;
  const cells = check.cell === undefined ? loading?.cells : [];
  const cell = cells?.find((each) => (step.stop ? each.stop : cellFailed(each)));
  const inCell =
    loading && cell && wasInterrupted(check, observation, context) && cellFailure(cell, loading, context);
  if (inCell) return { failure: { ...printsOf(step), ...inCell } };
  const advice = { stdout: () => explainProgramOutput(check, observation, context.file), isScript: !loading };
  return { failure: await executionFailure(check, observation, context, advice) };
};
