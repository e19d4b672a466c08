// The line that a budget was spent on, and what to do about it where that is clear.
import { brief, formatBytes, formatCount, type Prose } from "../../base/prose.ts";
import type { Pattern, TracedAllocation, TracedLine } from "../../run/measure/measured-schema.ts";
import type { Explanation } from "../failures/failure.ts";
import { placeOnly } from "../wording.ts";

/** A pattern on a line that runs less often, or costs less, is not what broke the budget. */
const LEAST_HITS = 8;
const LEAST_SHARE = 0.25;

type Kind = Pattern["kind"];
const HIDDEN_LOOPS: Kind[] = [
  "membership",
  "list-search",
  "list-remove",
  "list-front",
  "list-copy",
  "listed-keys",
  "array-copy",
];
const ITEM_BY_ITEM: Kind[] = ["array-loop", "row-loop", "item-call"];
const SCANS: Kind[] = ["rescan", "same-result", "table-filter", "list-slice", "array-delete", "membership"];

const REMEDIES: Partial<Record<Kind, (name: Prose) => Prose>> = {
  membership: (name) =>
    `\`in\` goes through ${name} item by item, every time. Keep those items in a \`set\`, which finds one in a single step.`,
  "list-search": (name) =>
    `\`count\` and \`index\` go through ${name} item by item, every time. Go through it once, and keep the counts or positions in a \`dict\`.`,
  "list-remove": (name) =>
    `\`remove\` searches ${name} and moves its later items, every time. Build a new list of the items to keep.`,
  "list-slice": (name) =>
    `A slice of the list ${name} is a copy, made again every time. Keep the list whole, and work with a position in it.`,
  "list-front": (name) =>
    `Adding or removing at the front of the list ${name} moves all its other items. Work at its end, or use a \`collections.deque\`.`,
  "list-copy": (name) =>
    `\`+\` copies the whole of ${name} every time. Use its \`append\` or \`extend\` method; to add at the front, append and reverse it once at the end.`,
  "array-copy": (name) =>
    `This copies the whole of ${name} every time. Collect the pieces in a list, and join them once after the loop.`,
  "array-delete": (name) =>
    `Taking out one item copies the whole of ${name} every time. Select the items to keep all at once, as in \`a[a > 0]\`.`,
  "listed-keys": (name) =>
    `This makes a list from ${name} and goes through it, every time. Use \`in\` on the dictionary itself, which finds a key in a single step.`,
  "repeated-calls": (name) =>
    `${name} calculates the same results again and again. Keep them, with \`@functools.cache\` or a \`dict\`, or build them up in a loop.`,
  "array-loop": (name) =>
    `The loop takes the array ${name} one item at a time. Use an array operation, so that NumPy works on all of it at once.`,
  "row-loop": (name) =>
    `This takes ${name} one row at a time. Calculate with whole columns, as in \`table["a"] * table["b"]\`, so that pandas works on all rows at once.`,
  "item-call": (name) =>
    `Python's own \`sum\`, \`min\`, \`max\` and \`map\` take the array ${name} one item at a time, and so does \`np.vectorize\`. Calculate with the whole array, as in \`a * 2\` or \`a.sum()\`.`,
  rescan: (name) =>
    `This looks like one step, but goes through all of ${name} every time. Carry a running result from one pass to the next, or sort or select once, outside the loop.`,
  "same-result": (name) =>
    `${name} goes through all the items on every pass, and gives the same result each time. Calculate it once, before the loop.`,
  "table-filter": (name) =>
    `This compares all of ${name} for each value that you look for. \`groupby\` or \`merge\` handles all the values at once.`,
  "whole-file": (name) =>
    `${name} holds the whole file at once. Loop over the open file itself, as in \`for line in file:\`, which reads one line at a time.`,
  "throwaway-list": (name) =>
    `This list is built only for ${name} to go through once. Use a generator or the \`range\` itself, which gives one item at a time.`,
};

function remedy(pattern: Pattern | undefined, fitting: Kind[]): Prose | undefined {
  return pattern && fitting.includes(pattern.kind)
    ? REMEDIES[pattern.kind]?.(brief(pattern.name))
    : undefined;
}

const sourceOf = ({ source }: TracedLine | TracedAllocation): Prose => brief(source ?? "…");
const isLoopHead = ({ source = "" }: TracedLine): boolean => /^(?:for|while)\b.*:\s*(?:#.*)?$/.test(source);

/** The base case runs most often, but the calls that lead to it are what must change. */
export function recursingLine(lines: TracedLine[] = []): Explanation | undefined {
  const most = Math.max(...lines.map(({ hits }) => hits));
  const line = lines.find(({ pattern, hits }) => pattern?.kind === "repeated-calls" && hits >= most / 8);
  return (
    line && {
      place: placeOnly(line),
      details: [`${sourceOf(line)} repeats calls that were made before.`],
      suggestion: remedy(line.pattern, ["repeated-calls"]),
    }
  );
}

/** A loop's head runs once more than its body, but the body is what a student would look at. */
export function busiestLine(lines: TracedLine[] = []): Explanation {
  const most = Math.max(...lines.map(({ hits }) => hits));
  const busiest = lines
    .filter(({ hits }) => hits >= most / 2)
    .sort(
      (a, b) =>
        Number(isLoopHead(a)) - Number(isLoopHead(b)) || b.hits - a.hits || (a.line ?? 0) - (b.line ?? 0),
    );
  const [line] = busiest;
  if (!line) return {};
  return {
    place: placeOnly(line),
    details: [`The busiest line is ${sourceOf(line)}.`],
    suggestion: line.hits >= LEAST_HITS ? remedy(line.pattern, ITEM_BY_ITEM) : undefined,
  };
}

/** `n` is a size on a growth curve, which an array operation would lower but not flatten. */
export function slowestLine(lines: TracedLine[] = [], n?: number): Explanation {
  const [line] = lines;
  if (!line) return {};
  const fitting = n === undefined ? [...HIDDEN_LOOPS, ...ITEM_BY_ITEM] : HIDDEN_LOOPS;
  // An array that does not grow with n, or is new on each pass, may be read whole for good reason.
  const scans: Kind[] = n !== undefined && line.scanned >= (line.hits * n) / 32 ? SCANS : ["same-result"];
  const size = n === undefined ? "" : `At n = ${formatCount(n)}, `;
  // A line with `apply` or `sum` runs once, and loops inside the call.
  const advice =
    line.hits >= LEAST_HITS
      ? (remedy(line.pattern, fitting) ?? remedy(line.scan, scans))
      : remedy(line.pattern, n === undefined ? ["row-loop", "item-call"] : []);
  return {
    place: placeOnly(line),
    details: [`${size}${sourceOf(line)} takes ${Math.round(100 * line.share)} % of the time.`],
    suggestion: line.share >= LEAST_SHARE ? advice : undefined,
  };
}

export function mostCopyingLine(lines: TracedLine[] = []): Explanation {
  const [line] = lines.toSorted((a, b) => b.copied - a.copied);
  if (!line?.copied) return {};
  return {
    place: placeOnly(line),
    details: [`The line that copies the most items is ${sourceOf(line)}.`],
    suggestion: remedy(line.pattern, ["list-copy", "array-copy"]),
  };
}

export function mostScanningLine(lines: TracedLine[] = []): Explanation {
  const [line] = lines.toSorted((a, b) => b.scanned - a.scanned);
  if (!line?.scanned) return {};
  return {
    place: placeOnly(line),
    details: [`The line that reads the most items is ${sourceOf(line)}.`],
    suggestion: remedy(line.pattern, HIDDEN_LOOPS) ?? remedy(line.scan, SCANS),
  };
}

export function mostFillingLine([line]: TracedAllocation[] = []): Explanation {
  if (!line) return {};
  return {
    place: placeOnly(line),
    details: [`The line that uses the most memory is ${sourceOf(line)}.`],
    suggestion:
      "This builds something far larger than its input, such as a table of every pair of items. Find a way that does not need it.",
  };
}

export function largestAllocation(allocations: TracedAllocation[] = [], peak: number): Explanation {
  const [line] = allocations;
  if (!line) return {};
  return {
    place: placeOnly(line),
    details: [`${sourceOf(line)} allocates ${formatBytes(Math.min(line.bytes, peak))} of that.`],
    suggestion:
      line.bytes >= LEAST_SHARE * peak ? remedy(line.pattern, ["throwaway-list", "whole-file"]) : undefined,
  };
}
