// Takes from an observation the things that matchers apply to.
import type { Output } from "../../manifest/expect/pending.ts";
import type { Check, FileMatchers } from "../../manifest/manifest.ts";
import type { Observation } from "../../run/observation.ts";
import type { Failure } from "../failures/failure.ts";
import type { Subject } from "../matchers/mismatch.ts";
import { actorOf } from "../wording.ts";
import { writtenFile } from "./file.ts";
import { drawnPlots } from "./plots.ts";
import { textSubject } from "./text.ts";
import { returnedValue } from "./value.ts";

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
  const { step } = observation;
  switch (output.kind) {
    case "value":
      return returnedValue(check, observation, actor);
    case "stdout":
      return textSubject(step?.stdout, matchers, actor, "printed");
    case "stderr":
      return textSubject(step?.stderr, matchers, actor, "wrote to standard error");
    case "message":
      return textSubject(step?.raised?.message, matchers, actor, "raised its exception with the message");
    case "sees":
      return textSubject(observation.screen?.turns[output.turn], matchers, actor, "showed");
    case "plots":
      return drawnPlots(observation, actor);
    case "file":
      return writtenFile(output.path, matchers, observation, actor);
  }
}
