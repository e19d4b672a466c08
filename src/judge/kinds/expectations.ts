// Holds code that ran to its end against `expect`.

import { type Gap, msg } from "../../base/message.ts";
import { brief } from "../../base/prose.ts";
import type { Output } from "../../manifest/expect/expected.ts";
import { type Check, type FileMatchers, hasExpression } from "../../manifest/manifest.ts";
import type { Observation } from "../../run/observation.ts";
import { MISPLACED_TEXT_RULES } from "../explain/misplaced-text.ts";
import { explainOutput, MESSAGE_RULES } from "../explain/output.ts";
import { explainWith } from "../explain/rule.ts";
import { type Explanation, type Failure, placeKey, wrong } from "../failures/failure.ts";
import { asksNothing, match } from "../matchers/matchers.ts";
import { mismatchOf } from "../matchers/mismatch.ts";
import { sealedFailure } from "../matchers/sealed.ts";
import { isClass, lastName } from "../python.ts";
import { unwritten } from "../subjects/file.ts";
import { subjectOf, textSubject } from "../subjects/subject.ts";
import { originOfValue } from "../subjects/value.ts";
import type { Context } from "../verdict.ts";
import { actorOf } from "../wording.ts";
import { plotsFailure } from "./plots.ts";

/** What a kind of check can add to the failure of each output. */
export interface OutputExplainers {
  value?: () => Explanation | undefined;
  stdout?: () => Explanation | undefined;
  /** The student's own Python sets the exit code. */
  isScript?: boolean;
}

function notRaised(check: Check, { returned }: Observation, actor: Gap): Failure {
  const { raises = "" } = check.expect;
  const message = returned
    ? mismatchOf(originOfValue(check, actor), brief(returned.shown), msg("noun/expected-raise", { raises }))
        .message
    : msg("mismatch/not-raised", { actor, raises });
  const advice = returned?.types.includes("BaseException") ? msg("mismatch/returned-exception") : undefined;
  return wrong(message, msg("symptom/not-raised", { raises }), advice);
}

function wrongExit(
  check: Check,
  { exit: found, step }: Observation,
  actor: Gap,
  { isScript }: OutputExplainers,
): Failure | undefined {
  const wanted = check.expect.exit ?? 0;
  if (hasExpression(check) || step?.raised || (wanted === "nonzero" ? found : found === wanted))
    return undefined;
  const expected = wanted === "nonzero" ? undefined : wanted;
  const text = step?.stderr.trim().split("\n").at(-1);
  const advice =
    isScript && found === 0 ? msg("mismatch/exit-advice", { call: `sys.exit(${expected ?? 1})` }) : undefined;
  return {
    ...wrong(msg("mismatch/exit", { actor, found, expected }), msg("symptom/exit", { found }), advice),
    details: text && found ? [msg("mismatch/last-message", { text })] : [],
  };
}

function wrongType(check: Check, { returned, step }: Observation, actor: Gap): Failure | undefined {
  const { type: wanted } = check.expect;
  const needsValue = wanted !== undefined || (hasExpression(check) && !step?.raised);
  if (!returned)
    return needsValue ? wrong(msg("mismatch/no-value", { actor }), msg("symptom/no-value")) : undefined;
  if (wanted === undefined || isClass(returned.types, wanted)) return undefined;
  const type = lastName(returned.types[0] ?? "object");
  const found = msg("noun/of-type", { type, value: brief(returned.shown.replace(/ at 0x\w+/g, "")) });
  const gist = msg("noun/of-type", { type, value: undefined });
  return {
    outcome: "wrong",
    ...mismatchOf(originOfValue(check, actor), found, msg("noun/type", { type: wanted }), gist),
  };
}

/** Every expectation that does not hold, the most basic first. */
export async function unmetExpectations(
  check: Check,
  observation: Observation,
  { file }: Context,
  advice: OutputExplainers,
): Promise<Failure[]> {
  const { expect } = check;
  const { callee, step } = observation;
  const actor = actorOf(check, file);

  async function mismatch(target: Output, matchers?: FileMatchers): Promise<Failure | undefined> {
    if (!matchers) return undefined;
    if (target.kind === "file" && asksNothing(matchers)) return unwritten(target.path, observation, actor);
    const subject = await subjectOf(check, target, matchers, observation, file);
    if (check.seal && !("outcome" in subject)) return sealedFailure(subject, check.seal, matchers);
    const failure = "outcome" in subject ? subject : await match(subject, matchers);
    // The same factor is the same mistake only when it comes from the same function.
    const cause =
      failure?.cause && callee && `${failure.cause}:${JSON.stringify(target)}:${placeKey(callee.place)}`;
    const compared = { output: target, actual: "outcome" in subject ? undefined : subject.value };
    const { equals: expected, contains: parts, numbers, tolerance } = matchers;
    return failure && { ...failure, cause, compared: { ...compared, expected, parts, numbers, tolerance } };
  }

  async function misplaced(stream: "stdout" | "stderr"): Promise<Explanation | undefined> {
    const [matchers = {}, other] = [expect[stream], stream === "stdout" ? "stderr" : "stdout"] as const;
    const isOnOther = Boolean(step?.[other].trim()) && !(await mismatch({ kind: other }, matchers));
    return explainWith(MISPLACED_TEXT_RULES, { stream, matchers, observation, isOnOther });
  }

  async function wrongMessage(): Promise<Failure | undefined> {
    const failure = await mismatch({ kind: "message" }, expect.message);
    if (!failure || !step?.raised) return failure;
    // Python adds the quotes around a `KeyError`'s text, so either spelling is right.
    const [, , bare] =
      (isClass(step.raised.bases, "KeyError") && /^(['"])(.*)\1$/s.exec(step.raised.message)) || [];
    const matchers = expect.message ?? {};
    const subject = bare === undefined ? failure : textSubject(bare, matchers, { actor, how: "message" });
    if (!("outcome" in subject) && !(await match(subject, matchers))) return undefined;
    return { ...failure, ...explainWith(MESSAGE_RULES, step.raised) };
  }

  const ending =
    expect.raises !== undefined && !step?.raised
      ? notRaised(check, observation, actor)
      : wrongExit(check, observation, actor, advice);
  const value = wrongType(check, observation, actor) ?? (await mismatch({ kind: "value" }, expect.value));
  const output = await mismatch({ kind: "stdout" }, expect.stdout);
  const errorOutput = await mismatch({ kind: "stderr" }, expect.stderr);
  const failures = [
    ending ?? (await wrongMessage()),
    value && { ...value, ...advice.value?.() },
    output && {
      ...output,
      ...advice.stdout?.(),
      ...explainOutput(observation),
      ...(await misplaced("stdout")),
    },
    errorOutput && { ...errorOutput, ...(await misplaced("stderr")) },
  ];
  for (const [path, matchers] of Object.entries(expect.files ?? {}))
    failures.push(await mismatch({ kind: "file", path }, matchers));
  const plots = await mismatch({ kind: "plots" }, expect.plots);
  failures.push(expect.plots && (await plotsFailure(expect.plots, plots, observation, actor)));
  return failures.filter((failure) => failure !== undefined);
}
