// Code that a limit or a crash kept from ending.
import { code, listed, type Prose } from "../../base/prose.ts";
import type { Stop } from "../../run/observation.ts";
import type { Place, Usage } from "../../run/protocol/evidence-schema.ts";
import type { Loop, Raised } from "../../run/protocol/exception-schema.ts";
import { capitalised } from "../wording.ts";
import { isInside, lineNumbers, quotedLine } from "./exceptions/evidence.ts";
import type { Advice, Rule, Rules } from "./rule.ts";

export interface Stopped {
  stop: Stop;
  /** The state in which it was interrupted. */
  raised?: Raised;
  usage?: Usage;
}

export const OUT_OF_MEMORY =
  "Look for a list or array that grows without end, or that is far larger than you meant.";

/** An endless loop reaches whichever of these limits comes first. */
const LOOP_LIMITS: Stop["reason"][] = ["time", "memory", "output", "disk"];

const ifLimit =
  (reason: Stop["reason"], advice: Prose): Rule<Stopped> =>
  ({ stop }) =>
    stop.reason === reason && advice;

const holds = (loop: Loop, place: Place): boolean =>
  loop.place.file === place.file && loop.place.cell === place.cell && isInside(loop, place);

/** Innermost first. An inner loop that the time was also spent outside of has ended many times. */
function unfinishedLoops({ stop, raised, usage }: Stopped): Loop[] {
  const loops = LOOP_LIMITS.includes(stop.reason) ? (raised?.runningLoops ?? []) : [];
  const hasEnded = (loop: Loop): boolean =>
    loops.some(
      (outer) =>
        holds(outer, loop.place) && usage?.hotLines.some((line) => holds(outer, line) && !holds(loop, line)),
    );
  return loops.filter((loop) => !hasEnded(loop)).reverse();
}

/** Advice for the first unfinished loop that `advice` speaks about, placed at that loop. */
const inLoop =
  (advice: (loop: Loop, stopped: Stopped) => Prose | false | undefined): Rule<Stopped> =>
  (stopped) =>
    unfinishedLoops(stopped)
      .map((loop): Advice => {
        const suggestion = advice(loop, stopped);
        return suggestion && { suggestion, place: loop.place };
      })
      .find(Boolean);

/** The changes of these names in the loop's own function. The probe describes only one function. */
function changesAround(loop: Loop, names: string[], { raised }: Stopped) {
  const { loops = [], changes = [] } = raised?.scope ?? {};
  const isDescribed = loops.some(
    ({ place }) => place.line === loop.place.line && place.source === loop.place.source,
  );
  return isDescribed ? changes.filter(({ name }) => names.includes(name)) : [];
}

/** Names a change right after the loop, which is often meant to be its last line. */
function changeAfter(loop: Loop, stopped: Stopped): Prose {
  const next = changesAround(loop, loop.reads, stopped).find(({ place }) => place.line === loop.lastLine + 1);
  return next
    ? ` ${capitalised(quotedLine(next.place))}, comes after the loop. To be part of it, it must be indented further.`
    : "";
}

function neverChanges(loop: Loop, stopped: Stopped): Prose | false {
  if (loop.progress !== "never") return false;
  if (loop.reads.length === 0) return "This `while` loop has no `break` or `return`, so it never ends.";
  return `No line in this \`while\` loop changes ${listed(loop.reads.map(code), "or")}, so its condition stays true.${changeAfter(loop, stopped)}`;
}

function sometimesChanges(loop: Loop, stopped: Stopped): Prose | false {
  const inside = changesAround(loop, loop.reads, stopped).filter(({ place }) => isInside(loop, place));
  return (
    loop.progress === "sometimes" &&
    stopped.stop.reason === "time" &&
    inside.length > 0 &&
    `This \`while\` loop was still running. What its condition reads changes only on ${lineNumbers(inside)}, and a pass can skip ${inside.length > 1 ? "those lines" : "that line"}.${changeAfter(loop, stopped) || " Check that every pass gets closer to the end."}`
  );
}

function stillRunning({ progress, reads }: Loop, { stop }: Stopped): Prose | false {
  if (!progress || stop.reason !== "time") return false;
  const test =
    reads.length > 0
      ? `print ${listed(reads.map(code))} in each pass, and see whether the condition gets closer to being false.`
      : "does it ever reach a `break` or `return`?";
  return `This \`while\` loop was still running. Check that it can end: ${test}`;
}

export const STOP_RULES: Rules<Stopped> = {
  "timeout/sleep": ({ stop }) =>
    stop.reason === "time" &&
    /\bsleep\(/.test(stop.place?.source ?? "") &&
    "It was waiting in `sleep`. Shorten or remove the pause.",
  "endless/nothing-changes": inLoop(neverChanges),
  "endless/list-grows": inLoop((loop, stopped) => {
    const { source = "", type } = loop.items ?? {};
    const growth = changesAround(loop, [source], stopped).find(
      ({ how, place }) =>
        isInside(loop, place) && (how === "grows" || place.source?.startsWith(`${source} +=`)),
    );
    return (
      type === "list" &&
      growth &&
      `This loop goes through ${code(source)} while ${quotedLine(growth.place)}, makes it longer, so it never gets to the end. Add the items to another list.`
    );
  }),
  "endless/change-skipped": inLoop(sometimesChanges),
  "endless/while": inLoop(stillRunning),
  "timeout/general": ifLimit(
    "time",
    "Look for a loop that never ends, or for work that is repeated far more often than needed.",
  ),
  "limit/deadline": ifLimit(
    "deadline",
    "Speed up the slowest parts of your code first; this part may well be right.",
  ),
  "limit/memory": ifLimit("memory", OUT_OF_MEMORY),
  "limit/output": ifLimit("output", "Look for a `print` inside a loop that runs very often or never ends."),
  "limit/disk": ifLimit("disk", "Look for a write inside a loop that runs very often or never ends."),
  "limit/processes": ifLimit("processes", "Use a pool with a few workers, and start it only once."),
  "checker/unavailable": ({ stop }) =>
    stop.reason === "crash" &&
    stop.unavailable &&
    "This is not a mistake in your work. Your instructor's run will check it.",
  "checker/failed": ({ stop }) =>
    stop.reason === "crash" &&
    stop.probeError &&
    "This is probably not your mistake, so show it to your instructor. It can also happen if your code replaces parts of Python or of a library.",
  "crash/segfault": ({ stop }) =>
    stop.reason === "crash" &&
    stop.signal === "SIGSEGV" &&
    "Very deep recursion or a fault inside a compiled library can cause this.",
  "crash/exit": ({ stop }) =>
    stop.reason === "crash" &&
    !stop.signal &&
    stop.exit !== undefined &&
    "Look for a call of `os._exit()`, which ends Python at once.",
};
