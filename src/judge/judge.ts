import { msg } from "../base/message.ts";
import { shorten } from "../base/prose.ts";
import type { Check } from "../manifest/manifest.ts";
import type { CellStep, Loading, Observation } from "../run/observation.ts";
import { isCausedBy } from "./failures/cause.ts";
import { feedbackOf, notRun } from "./failures/failure.ts";
import { cellFailure, importFailure } from "./failures/loading.ts";
import { obstacleFailure } from "./failures/obstacle.ts";
import type { Feedback } from "./feedback.ts";
import type { KindVerdict } from "./kinds/kind.ts";
import { judgeOf } from "./kinds/table.ts";
import { withValueSealed } from "./matchers/sealed.ts";
import type { Context, Verdict } from "./verdict.ts";
import { actorOf } from "./wording.ts";

const LONGEST_INPUT = 1000;

async function examine(check: Check, observation: Observation, context: Context): Promise<KindVerdict> {
  const { obstacle, loading, step } = observation;
  const actor = actorOf(check, context.file);
  const earlier = obstacle ? obstacleFailure(obstacle, context) : loading && importFailure(loading, context);
  if (earlier) return { failure: earlier };
  if (!step) return { failure: notRun(actor) };
  return judgeOf(check)(check, { ...observation, step }, context);
}

/** Without the input, a student cannot repeat the run. The report drops all feedback of a hidden check. */
function withInput(feedback: Feedback, { stdin }: Check, { step }: Observation): Feedback {
  if (!stdin?.trim() || !step || isCausedBy(feedback, "syntax", "stub", "missing")) return feedback;
  const text = shorten(stdin.replace(/\r?\n$/, ""), LONGEST_INPUT);
  const block = { title: msg("failure/input"), language: "text", text } as const;
  return { ...feedback, blocks: [block, ...(feedback.blocks ?? [])] };
}

/** A pass needs evidence for everything that the check expects; what was not observed fails. */
export async function judge(check: Check, observation: Observation, context: Context): Promise<Verdict> {
  const { failure, ...earned } = await examine(withValueSealed(check), observation, context);
  if (!failure) return { outcome: "passed", credit: 1, ...earned };
  const identity = [context.file, check.name, check.setup, check.stdin];
  const feedback = withInput(feedbackOf(failure, identity), check, observation);
  return { outcome: failure.outcome, credit: 0, ...earned, feedback };
}

/** `undefined` for a cell that ran as it should. */
export function explainCell(cell: CellStep, loading: Loading, context: Context): Feedback | undefined {
  const failure = cellFailure(cell, loading, context);
  return failure && feedbackOf(failure, []);
}
