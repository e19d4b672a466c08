import { msg } from "../../base/message.ts";
import { brief, shorten } from "../../base/prose.ts";
import type { AssertsCheck } from "../../manifest/checks.ts";
import { withoutMessage } from "../../manifest/kinds/asserts-text.ts";
import { kindOf } from "../../manifest/kinds/table.ts";
import { type Failure, printsOf, wrong } from "../failures/failure.ts";
import { assertionFailure } from "./assertion.ts";
import { interruptedLine, wrongLine } from "./asserts-line.ts";
import type { Judge } from "./kind.ts";

export const judgeAsserts: Judge<AssertsCheck> = async (check, observation, context) => {
  const { step } = observation;
  const { reachedEnd, statement, around, assertion = { text: "" } } = observation.asserted ?? {};
  if (reachedEnd && !step.stop && !step.raised) return {};
  const line = statement === undefined ? undefined : withoutMessage(statement);
  const blocks: Failure["blocks"] = around
    ? [{ title: msg("test/around"), language: "python", text: shorten(around, 1500) }]
    : [];
  const actor = line ?? kindOf(check).whatRuns(check, context.file ?? "");
  const interrupted = await interruptedLine(check, actor, observation, context);
  if (interrupted) return { failure: { ...interrupted, blocks: [...(interrupted.blocks ?? []), ...blocks] } };
  if (line === undefined)
    return {
      failure: wrong(msg("test/unfinished", { test: msg("noun/the-test") }), msg("symptom/unfinished-test")),
    };

  // Such a line only says that the test got there.
  const isBare = /^(?:raise\b|assert +(?:False|0)$|pytest\.fail\()/.test(line);
  const test = isBare ? msg("noun/the-test") : brief(line, 200);
  const setting = { name: line, check, callee: observation.callee, step, context };
  const found = await assertionFailure(assertion, setting, msg("symptom/test-failed", { test }));
  const failure = {
    ...found,
    ...printsOf(step),
    message: [msg("test/failed", { test }), found.message],
    blocks: [...(found.blocks ?? []), ...blocks],
  };
  return { failure: wrongLine(failure, check, line, observation, context) };
};
