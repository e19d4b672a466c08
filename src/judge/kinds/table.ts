import type {
  Check,
  CheckByKind,
  CommandCheck,
  KindName,
  PytestCheck,
  RunCheck,
} from "../../manifest/checks.ts";
import { cellFailed } from "../../run/observation.ts";
import { explainProgramOutput } from "../explain/output.ts";
import { printsOf } from "../failures/failure.ts";
import { cellFailure } from "../failures/loading.ts";
import { judgeAsserts } from "./asserts.ts";
import { judgeDialogue } from "./dialogue.ts";
import { judgeDoctest } from "./doctest.ts";
import { judgeEval } from "./eval.ts";
import { executionFailure, wasInterrupted } from "./execution.ts";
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

const judgePytest: Judge<PytestCheck> = (check, observation, context) =>
  check.against ? judgeVersions(check, observation, context) : judgeTestRun(check, observation, context);

const judgeCommand: Judge<CommandCheck> = async (check, observation, context) => ({
  failure: await executionFailure(check, observation, context),
});

const JUDGES: { [Name in KindName]: Judge<CheckByKind[Name]> } = {
  eval: judgeEval,
  given: judgeGiven,
  run: judgeRun,
  dialogue: judgeDialogue,
  asserts: judgeAsserts,
  doctest: judgeDoctest,
  source: judgeSource,
  pytest: judgePytest,
  lint: judgeLint,
  command: judgeCommand,
};

export const judgeOf = (check: Check) => JUDGES[check.kind] as Judge<Check>;
