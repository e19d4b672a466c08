// A failure among many inputs. Each input is judged as the `eval` check that it stands for.
import { type Message, msg } from "../../base/message.ts";
import { brief } from "../../base/prose.ts";
import type { EvalCheck, GivenCheck } from "../../manifest/checks.ts";
import { callsOf } from "../../manifest/recorded/examples.ts";
import { observationsOfInputs } from "../../run/kinds/given.ts";
import { notRun } from "../failures/failure.ts";
import { stopFailure } from "../failures/stop.ts";
import type { Feedback } from "../feedback.ts";
import { actorOf } from "../wording.ts";
import { judgeEval } from "./execution.ts";
import type { Judge } from "./kind.ts";

/** Judges one fork, which must have run every input. `check/given-verdict.ts` goes on where it has not. */
export const judgeGiven: Judge<GivenCheck> = async (check, observation, context) => {
  const observations = observationsOfInputs(observation);
  const [actor, { step }] = [actorOf(check, context.file), observation];
  for (const [index, call] of callsOf(check).entries()) {
    const seen = observations[index];
    if (!seen?.step) return { failure: step.stop ? stopFailure(actor, step.stop, step) : notRun(actor) };
    const { failure } = await judgeEval(call, { ...seen, step: seen.step }, context);
    if (failure) return { failure };
  }
  return observations.length > 0 ? {} : { failure: notRun(actor) };
};

export interface InputTally {
  failed: number;
  tried: number;
  total: number;
}

function tallyMessage(tally: InputTally): Message {
  const { failed, tried, total } = tally;
  if (tried < total) return msg(failed === 1 ? "given/smallest" : "given/at-least", tally);
  return msg(failed === 1 ? "given/only" : failed === total ? "given/all" : "given/some", tally);
}

const codeOf = ({ setup, expression }: EvalCheck): string =>
  `${setup?.trimEnd() ?? ""}\n${expression}`.trim();

const withBlock = (feedback: Feedback, title: Message, text: string): Feedback["blocks"] => [
  ...(feedback.blocks ?? []),
  { title, language: "python", text },
];

/** For the smallest failing input. A call too long for a sentence is also given whole, to be pasted. */
export function withTally(feedback: Feedback, call: EvalCheck, tally: InputTally): Feedback {
  const details = [...(feedback.details ?? []), tallyMessage(tally)];
  if (actorOf(call) === brief(call.expression, Number.POSITIVE_INFINITY)) return { ...feedback, details };
  return { ...feedback, details, blocks: withBlock(feedback, msg("given/whole-call"), codeOf(call)) };
}

/** The rule of a failure that earlier calls brought about. */
export const DEPENDS_ON_ORDER = "given/remembers";

/** For an input that passes alone. `earlier` is one call after which it fails, if there is one. */
export function withEarlierCall(feedback: Feedback, call: EvalCheck, earlier?: EvalCheck): Feedback {
  return {
    ...feedback,
    details: [msg("given/after-call", { earlier: earlier && actorOf(earlier) })],
    suggestion: msg(DEPENDS_ON_ORDER),
    rule: DEPENDS_ON_ORDER,
    blocks: earlier && withBlock(feedback, msg("given/both-calls"), `${codeOf(earlier)}\n${codeOf(call)}`),
    symptom: msg("symptom/after-call"),
  };
}
