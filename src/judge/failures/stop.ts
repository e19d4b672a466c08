// Code that a limit or a crash kept from ending.
import { type Gap, msg } from "../../base/message.ts";
import type { Step, Stop } from "../../run/observation.ts";
import { placeOnly } from "../../run/protocol/step.ts";
import { explainWith } from "../explain/rule.ts";
import { STOP_RULES } from "../explain/stopped.ts";
import type { Context } from "../verdict.ts";
import { exceptionFailure } from "./exception.ts";
import type { Failure } from "./failure.ts";

const OUTCOME_OF_LIMIT = {
  time: "timeout",
  deadline: "timeout",
  memory: "memory",
  output: "output-limit",
  disk: "output-limit",
  processes: "crashed",
} as const;

function whatHappened(actor: Gap, stop: Stop): Failure {
  if (stop.reason !== "crash") {
    const { reason, limit } = stop;
    return {
      outcome: OUTCOME_OF_LIMIT[reason],
      message: msg(`stopped/${reason}`, { actor, limit }),
      symptom: msg(`symptom/${reason}`, { limit }),
      cause: reason === "deadline" ? reason : undefined,
    };
  }
  const { signal, exit, probeError: error } = stop;
  if (stop.lacksBash) {
    const reason = msg("reason/no-bash");
    const message = msg("stopped/unavailable", { actor, reason });
    return { outcome: "skipped", message, symptom: msg("symptom/unavailable", { reason }) };
  }
  if (error) {
    const message = msg("stopped/checker", { actor, error });
    return { outcome: "error", message, symptom: msg("symptom/checker", { error }), cause: "checker" };
  }
  const exitCode = exit === undefined ? undefined : msg("noun/exit-code", { exit: String(exit) });
  const ending = signal ? msg("noun/signal", { signal }) : exitCode;
  const message = msg("stopped/crash", { actor, ending });
  return { outcome: "crashed", message, symptom: msg("symptom/crash", { ending }) };
}

export function stopFailure(actor: Gap, stop: Stop, { raised, usage, asksEndlessly }: Step): Failure {
  const innermost = raised?.frames.at(-1);
  const place = stop.place ?? (innermost && placeOnly(innermost));
  return {
    ...whatHappened(actor, stop),
    place,
    frames: raised?.frames,
    ...explainWith(STOP_RULES, { stop: { ...stop, place }, raised, usage, asksEndlessly }),
  };
}

/** For a step that was stopped or that raised. */
export function stepFailure(actor: Gap, step: Step | undefined, context: Context): Failure | undefined {
  if (step?.stop) return stopFailure(actor, step.stop, step);
  return step?.raised && exceptionFailure(actor, step.raised, context);
}
