// Code that a limit or a crash kept from ending.
import { code, formatBytes, formatCount, formatSeconds, type Prose } from "../../base/prose.ts";
import type { Step, Stop } from "../../run/observation.ts";
import { placeOnly } from "../wording.ts";
import type { Failure } from "./failure.ts";

type Telling = { outcome: Failure["outcome"]; clause: Prose; suggestion?: Prose };

function crash({ signal, exit }: Extract<Stop, { reason: "crash" }>): Telling {
  const how = signal ? ` (signal ${code(signal)})` : exit === undefined ? "" : ` (exit code ${exit})`;
  const suggestion =
    signal === "SIGSEGV"
      ? "Very deep recursion or a fault inside a compiled library can cause this."
      : !signal && exit !== undefined
        ? "Look for a call of `os._exit()`, which ends Python at once."
        : undefined;
  return {
    outcome: "crashed",
    clause: `did not finish, because Python itself ended abruptly${how}`,
    suggestion,
  };
}

export const OUT_OF_MEMORY =
  "Look for a list or array that grows without end, or that is far larger than you meant.";

function tellingOf(stop: Stop, lines: string): Telling {
  switch (stop.reason) {
    case "time":
      return {
        outcome: "timeout",
        clause: `was still running after ${formatSeconds(stop.limit)} and was stopped`,
        suggestion: /\bsleep\(/.test(lines)
          ? "It was waiting in `sleep`. Shorten or remove the pause."
          : /^\s*while\b/m.test(lines)
            ? "Check that this `while` loop can end: does its condition ever become false?"
            : "Look for a loop that never ends, or for work that is repeated far more often than needed.",
      };
    case "deadline":
      return {
        outcome: "timeout",
        clause: `could not finish, because the ${formatSeconds(stop.limit)} allowed for all checks together ran out`,
        suggestion: "Speed up the slowest parts of your code first; this part may well be right.",
      };
    case "memory":
      return {
        outcome: "memory",
        clause: `needed more than ${formatBytes(stop.limit)} of memory and was stopped`,
        suggestion: OUT_OF_MEMORY,
      };
    case "output":
      return {
        outcome: "output-limit",
        clause: `printed more than ${formatBytes(stop.limit)} and was stopped`,
        suggestion: "Look for a `print` inside a loop that runs very often or never ends.",
      };
    case "disk":
      return {
        outcome: "output-limit",
        clause: `wrote more than ${formatBytes(stop.limit)} to files and was stopped`,
        suggestion: "Look for a write inside a loop that runs very often or never ends.",
      };
    case "processes":
      return {
        outcome: "crashed",
        clause: `started more than ${formatCount(stop.limit)} processes and was stopped`,
        suggestion: "Use a pool with a few workers, and start it only once.",
      };
    case "crash":
      return crash(stop);
  }
}

export function stopFailure(actor: Prose, stop: Stop, { raised }: Step): Failure {
  const innermost = raised?.frames.at(-1);
  const place = stop.place ?? (innermost && placeOnly(innermost));
  const { outcome, clause, suggestion } = tellingOf(stop, place?.source ?? "");
  return {
    outcome,
    message: `${actor} ${clause}.`,
    suggestion,
    place,
    frames: raised?.frames,
    symptom: clause,
    cause: stop.reason === "deadline" ? "deadline" : undefined,
  };
}
