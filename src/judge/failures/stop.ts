// Code that a limit or a crash kept from ending.
import { code, formatBytes, formatCount, formatSeconds, type Prose } from "../../base/prose.ts";
import type { Step, Stop } from "../../run/observation.ts";
import { explainWith } from "../explain/rule.ts";
import { STOP_RULES } from "../explain/stopped.ts";
import { placeOnly } from "../wording.ts";
import type { Failure } from "./failure.ts";

function whatHappened(stop: Stop): [outcome: Failure["outcome"], clause: Prose] {
  switch (stop.reason) {
    case "time":
      return ["timeout", `was still running after ${formatSeconds(stop.limit)} and was stopped`];
    case "deadline":
      return [
        "timeout",
        `could not finish, because the ${formatSeconds(stop.limit)} allowed for all checks together ran out`,
      ];
    case "memory":
      return ["memory", `needed more than ${formatBytes(stop.limit)} of memory and was stopped`];
    case "output":
      return ["output-limit", `printed more than ${formatBytes(stop.limit)} and was stopped`];
    case "disk":
      return ["output-limit", `wrote more than ${formatBytes(stop.limit)} to files and was stopped`];
    case "processes":
      return ["crashed", `started more than ${formatCount(stop.limit)} processes and was stopped`];
    case "crash": {
      const { signal, exit, unavailable, probeError } = stop;
      if (unavailable) return ["skipped", `could not be run on this computer: ${unavailable}`];
      if (probeError)
        return ["error", `could not be checked, because the checker itself failed (${code(probeError)})`];
      const how = signal ? ` (signal ${code(signal)})` : exit === undefined ? "" : ` (exit code ${exit})`;
      return ["crashed", `did not finish, because Python itself ended abruptly${how}`];
    }
  }
}

function causeOf(stop: Stop): string | undefined {
  if (stop.reason === "crash" && stop.probeError) return "checker";
  return stop.reason === "deadline" ? "deadline" : undefined;
}

export function stopFailure(actor: Prose, stop: Stop, { raised, usage }: Step): Failure {
  const innermost = raised?.frames.at(-1);
  const place = stop.place ?? (innermost && placeOnly(innermost));
  const [outcome, clause] = whatHappened(stop);
  return {
    outcome,
    message: `${actor} ${clause}.`,
    place,
    frames: raised?.frames,
    symptom: clause,
    cause: causeOf(stop),
    ...explainWith(STOP_RULES, { stop: { ...stop, place }, raised, usage }),
  };
}
