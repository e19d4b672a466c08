import type { Prose } from "../../base/prose.ts";
import type { Observation } from "../../run/observation.ts";
import { inPlots } from "../compare/part-names.ts";
import type { Failure } from "../failures/failure.ts";
import { wrong } from "../failures/failure.ts";
import type { Subject } from "../matchers/mismatch.ts";
export function noPlot(actor: Prose): Failure {
  return wrong(`${actor} drew no plot with Matplotlib or turtle.`, "drew no plot");
}

export function drawnPlots({ plots }: Observation, actor: Prose): Subject | Failure {
  if (plots === undefined) return noPlot(actor);
  return { lead: `${actor} drew`, verb: "drew", value: plots, nameOf: inPlots, noun: "a figure" };
}
