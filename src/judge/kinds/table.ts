import type { Check, CheckByKind, CommandCheck, KindName, PytestCheck } from "../../manifest/checks.ts";
import { judgeAsserts } from "./asserts.ts";
import { judgeDialogue } from "./dialogue.ts";
import { judgeDoctest } from "./doctest.ts";
import { judgeEval } from "./eval.ts";
import { executionFailure } from "./execution.ts";
import { judgeGiven } from "./given.ts";
import type { Judge } from "./kind.ts";
import { judgeLint } from "./lint.ts";
import { judgeTestRun } from "./pytest-run.ts";
import { judgeVersions } from "./pytest-versions.ts";
import { judgeRun } from "./run.ts";
import { judgeSource } from "./source.ts";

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
