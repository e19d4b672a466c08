// The line that a budget was spent on, and what to do about it where that is clear.
import { type Message, msg } from "../../base/message.ts";
import { brief, type Quoted } from "../../base/prose.ts";
import type { Pattern, TracedAllocation, TracedLine } from "../../run/measure/measured-schema.ts";
import { placeOnly } from "../../run/protocol/step.ts";
import type { Explanation } from "../failures/failure.ts";

/** A pattern on a line that runs less often, or costs less, is not what broke the budget. */
const LEAST_HITS = 8;
const LEAST_SHARE = 0.25;

type RemedyKind = Exclude<Pattern["kind"], "huge-integers">;
const HIDDEN_LOOPS: RemedyKind[] = [
  "membership",
  "list-search",
  "list-remove",
  "list-front",
  "list-copy",
  "listed-keys",
  "array-copy",
];
const ITEM_BY_ITEM: RemedyKind[] = ["array-loop", "row-loop", "item-call"];
const SCANS: RemedyKind[] = [
  "rescan",
  "same-result",
  "table-filter",
  "list-slice",
  "array-delete",
  "membership",
];

function remedy(pattern: Pattern | undefined, fitting: RemedyKind[]): Message | undefined {
  const kind = fitting.find((each) => each === pattern?.kind);
  return pattern && kind && msg(`remedy/${kind}`, { name: pattern.name });
}

const sourceOf = ({ source }: TracedLine | TracedAllocation): Quoted => brief(source ?? "…");
function blaming(line: TracedLine | TracedAllocation, reason: Message, suggestion?: Message): Explanation {
  return { place: placeOnly(line), details: [reason], suggestion };
}

const isLoopHead = ({ source = "" }: TracedLine): boolean => /^(?:for|while)\b.*:\s*(?:#.*)?$/.test(source);

/** The base case runs most often, but the calls that lead to it are what must change. */
export function recursingLine(lines: TracedLine[] = []): Explanation | undefined {
  const most = Math.max(...lines.map(({ hits }) => hits));
  const line = lines.find(({ pattern, hits }) => pattern?.kind === "repeated-calls" && hits >= most / 8);
  if (!line) return undefined;
  const reason = msg("blame/repeated-calls", { source: sourceOf(line) });
  return blaming(line, reason, remedy(line.pattern, ["repeated-calls"]));
}

/** A loop's head runs once more than its body, but the body is what a student would look at. */
export function busiestLine(lines: TracedLine[] = []): Explanation {
  const most = Math.max(...lines.map(({ hits }) => hits));
  const [line] = lines
    .filter(({ hits }) => hits >= most / 2)
    .sort(
      (a, b) =>
        Number(isLoopHead(a)) - Number(isLoopHead(b)) || b.hits - a.hits || (a.line ?? 0) - (b.line ?? 0),
    );
  if (!line) return {};
  const advice = line.hits >= LEAST_HITS ? remedy(line.pattern, ITEM_BY_ITEM) : undefined;
  return blaming(line, msg("blame/busiest", { source: sourceOf(line) }), advice);
}

/** `n` is a size on a growth curve, which an array operation would lower but not flatten. */
export function slowestLine(lines: TracedLine[] = [], n?: number): Explanation {
  const [line] = lines;
  if (!line) return {};
  const fitting = n === undefined ? [...HIDDEN_LOOPS, ...ITEM_BY_ITEM] : HIDDEN_LOOPS;
  // An array that does not grow with n, or is new on each pass, may be read whole for good reason.
  const scans: RemedyKind[] =
    n !== undefined && line.scanned >= (line.hits * n) / 32 ? SCANS : ["same-result"];
  // A line with `apply` or `sum` runs once, and loops inside the call.
  const advice =
    line.hits >= LEAST_HITS
      ? (remedy(line.pattern, fitting) ?? remedy(line.scan, scans))
      : remedy(line.pattern, n === undefined ? ["row-loop", "item-call"] : []);
  const percent = Math.round(100 * line.share);
  const reason = msg("blame/slowest", { n: n ?? 0, source: sourceOf(line), percent });
  return blaming(line, reason, line.share >= LEAST_SHARE ? advice : undefined);
}

export function lineWithMostItems(how: "copied" | "scanned", lines: TracedLine[] = []): Explanation {
  const [line] = lines.toSorted((a, b) => b[how] - a[how]);
  if (!line?.[how]) return {};
  const advice =
    how === "copied"
      ? remedy(line.pattern, ["list-copy", "array-copy"])
      : (remedy(line.pattern, HIDDEN_LOOPS) ?? remedy(line.scan, SCANS));
  return blaming(line, msg("blame/most-items", { how, source: sourceOf(line) }), advice);
}

export function mostFillingLine([line]: TracedAllocation[] = []): Explanation {
  if (!line) return {};
  return blaming(line, msg("blame/most-memory", { source: sourceOf(line) }), msg("remedy/huge-result"));
}

export function largestAllocation(allocations: TracedAllocation[] = [], peak: number): Explanation {
  const [line] = allocations;
  if (!line) return {};
  const reason = msg("blame/allocates", { source: sourceOf(line), size: Math.min(line.bytes, peak) });
  const advice = remedy(line.pattern, ["throwaway-list", "whole-file"]);
  return blaming(line, reason, line.bytes >= LEAST_SHARE * peak ? advice : undefined);
}
