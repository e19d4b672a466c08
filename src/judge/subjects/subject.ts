// Takes from an observation the things that matchers apply to.
import { type Gap, msg } from "../../base/message.ts";
import type { Value } from "../../base/value.ts";
import type { Output } from "../../manifest/expect/expected.ts";
import type { Check, FileMatchers } from "../../manifest/manifest.ts";
import type { Observation } from "../../run/observation.ts";
import { inPlots, subscripted } from "../compare/part-names.ts";
import { type Failure, wrong } from "../failures/failure.ts";
import { mismatchOf, type Subject, type ValueOrigin } from "../matchers/mismatch.ts";
import { textValue, tidyText } from "../read/text.ts";
import { Unreadable } from "../read/unreadable.ts";
import { actorOf } from "../wording.ts";
import { writtenFile } from "./file.ts";
import { returnedValue } from "./value.ts";

export const noPlot = (actor: Gap): Failure =>
  wrong(msg("mismatch/no-plot", { actor }), msg("symptom/no-plot"));

export const drawnPlots = (value: Value, actor: Gap): Subject => ({
  actor,
  how: "drew",
  value,
  nameOf: (path) => inPlots(path, value),
});

/**
 * The thing at `output`, whose `value` is what `equals` is compared with, or a `Failure` that says
 * why there is none. To record a value, pass the matchers without `equals`.
 */
export async function subjectOf(
  check: Check,
  output: Output,
  matchers: FileMatchers,
  observation: Observation,
  file?: string,
): Promise<Subject | Failure> {
  const actor = actorOf(check, file);
  const { step, plots } = observation;
  switch (output.kind) {
    case "value":
      return returnedValue(check, observation, actor);
    case "stdout":
      return textSubject(step?.stdout, matchers, { actor, how: "printed" });
    case "stderr":
      return textSubject(step?.stderr, matchers, { actor, how: "stderr" });
    case "message":
      return textSubject(step?.raised?.message, matchers, { actor, how: "message" });
    case "sees":
      return textSubject(observation.screen?.turns[output.turn], matchers, { actor, how: "showed" });
    case "plots":
      return plots === undefined ? noPlot(actor) : drawnPlots(plots, actor);
    case "file":
      return writtenFile(output.path, matchers, observation, actor);
  }
}

export function textSubject(
  whole: string | undefined,
  matchers: FileMatchers,
  origin: ValueOrigin,
): Subject | Failure {
  if (whole === undefined) return wrong(msg("mismatch/not-run", origin), msg("symptom/not-run"));
  const text = tidyText(matchers.trim ? whole.trimStart() : whole);
  try {
    return { ...origin, text, value: textValue(text, matchers), nameOf: subscripted("output") };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    if (!text) return { outcome: "wrong", ...mismatchOf(origin, msg("noun/nothing"), msg("noun/json")) };
    return wrong(
      msg("mismatch/not-json", { ...origin, reason: error.reason }),
      mismatchOf(origin, msg("noun/not-json")).symptom,
      error.advice ?? msg("mismatch/json-advice"),
    );
  }
}
