import type { Check, CheckByKind, KindName, RunCheck } from "../../manifest/checks.ts";
import { cellFailed } from "../../run/observation.ts";
import { explainProgramOutput } from "../explain/output.ts";
import { printsOf } from "../failures/failure.ts";
import { cellFailure } from "../failures/loading.ts";
import { judgeAsserts } from "./asserts.ts";
import { judgeDialogue } from "./dialogue.ts";
import { judgeDoctest } from "./doctest.ts";
import { executionFailure, judgeEval, wasInterrupted } from "./execution.ts";
import { judgeGiven } from "./given.ts";
import type { Judge } from "./kind.ts";
import { judgeLint } from "./lint.ts";
import { judgeTestRun } from "./pytest-run.ts";
import { judgeVersions } from "./pytest-versions.ts";
import { judgeSource } from "./source.ts";

const judgeRun: Judge<RunCheck> = async (check, observation, context) => {
  const { loading, step } = observation;
  const cells = check.cell === undefined ? loading?.cells : [];
  const cell = cells?.find((each) => (step.stop ? each.stop : cellFailed(each)));
  const inCell =
    loading && cell && wasInterrupted(check, observation, context) && cellFailure(cell, loading, context);
  if (inCell) return { failure: { ...printsOf(step), ...inCell } };
  const advice = { stdout: () => explainProgramOutput(check, observation, context.file), isScript: !loading };
  return { failure: await executionFailure(check, observation, context, advice) };
};

const JUDGES: { [Name in KindName]: Judge<CheckByKind[Name]> } = {
  eval: judgeEval,
  given: judgeGiven,
  run: judgeRun,
  dialogue: judgeDialogue,
  asserts: judgeAsserts,
  doctest: judgeDoctest,
  source: judgeSource,
  pytest: (check, ...evidence) => (check.against ? judgeVersions : judgeTestRun)(check, ...evidence),
  lint: judgeLint,
  command: async (...evidence) => ({ failure: await executionFailure(...evidence) }),
};

export const judgeOf = (check: Check) => JUDGES[check.kind] as Judge<Check>;
