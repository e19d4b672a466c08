// The line that a budget was spent on, and what to do about it where that is plain.
import { formatBytes, formatCount, type Prose } from "../../base/prose.ts";
import type { Pattern, TracedAllocation, TracedLine } from "../../run/measure/measured-schema.ts";
import type { Explanation } from "../failure.ts";
import { brief, placeOnly } from "../wording.ts";

/** A habit on a line that runs less often, or costs less, is not what broke the budget. */
const LEAST_HITS = 8;
const LEAST_SHARE = 0.25;

const REMEDIES: Partial<Record<Pattern["kind"], (name: Prose) => Prose>> = {
  membership: (name) =>
    `\`in\` goes through ${name} item by item, every time. Keep those items in a \`set\`, which finds one in a single step.`,
  "list-search": (name) =>
    `\`count\` and \`index\` go through ${name} item by item, every time. Go through it once, and keep the counts or positions in a \`dict\`.`,
  "list-front": (name) =>
    `Adding or removing at the front of the list ${name} moves all its other items. Work at its end, or use a \`collections.deque\`.`,
  "list-copy": (name) =>
    `\`+\` copies the whole of ${name} every time. Use its \`append\` method; to add at the front, append and reverse it once at the end.`,
  "array-copy": (name) =>
    `This copies the whole of ${name} every time. Collect the pieces in a list, and join them once after the loop.`,
  "array-loop": (name) =>
    `The loop takes the array ${name} one item at a time. Use an array operation, so that NumPy works on all of it at once.`,
  "row-loop": (name) =>
    `This takes ${name} one row at a time. Calculate with whole columns, as in \`table["a"] * table["b"]\`, so that pandas works on all rows at once.`,
  "throwaway-list": (name) =>
    `This list is built only for ${name} to go through once. Use a generator or the \`range\` itself, which gives one item at a time.`,
};

function remedy(pattern: Pattern | undefined, fitting: Pattern["kind"][]): Prose | undefined {
  return pattern && fitting.includes(pattern.kind)
    ? REMEDIES[pattern.kind]?.(brief(pattern.name))
    : undefined;
}

const quoted = ({ source }: TracedLine | TracedAllocation): Prose => brief(source ?? "…");
const isLoopHead = ({ source = "" }: TracedLine): boolean => /^(?:for|while)\b.*:\s*(?:#.*)?$/.test(source);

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
    details: [`The busiest line is ${quoted(line)}.`],
    suggestion: line.hits >= LEAST_HITS ? remedy(line.pattern, ["array-loop", "row-loop"]) : undefined,
  };
}

/** `n` is a size on a growth curve, which an array operation would lower but not flatten. */
export function slowestLine(lines: TracedLine[] = [], n?: number): Explanation {
  const [line] = lines;
  if (!line) return {};
  const fitting: Pattern["kind"][] = ["membership", "list-search", "list-front", "list-copy", "array-copy"];
  if (n === undefined) fitting.push("array-loop", "row-loop");
  const size = n === undefined ? "" : `At n = ${formatCount(n)}, `;
  // A line with `apply` runs once, and loops inside pandas.
  const isRepeated = line.hits >= LEAST_HITS || line.pattern?.kind === "row-loop";
  const isPlain = isRepeated && line.share >= LEAST_SHARE;
  return {
    place: placeOnly(line),
    details: [`${size}${quoted(line)} takes ${Math.round(100 * line.share)} % of the time.`],
    suggestion: isPlain ? remedy(line.pattern, fitting) : undefined,
  };
}

export function mostCopyingLine(lines: TracedLine[] = []): Explanation {
  const [line] = lines.toSorted((a, b) => b.copied - a.copied);
  if (!line?.copied) return {};
  return {
    place: placeOnly(line),
    details: [`The line that copies most is ${quoted(line)}.`],
    suggestion: remedy(line.pattern, ["list-copy", "array-copy"]),
  };
}

export function hungriestLine(allocations: TracedAllocation[] = [], peak: number): Explanation {
  const [line] = allocations;
  if (!line) return {};
  return {
    place: placeOnly(line),
    details: [`${quoted(line)} allocates ${formatBytes(Math.min(line.bytes, peak))} of that.`],
    suggestion: line.bytes >= LEAST_SHARE * peak ? remedy(line.pattern, ["throwaway-list"]) : undefined,
  };
}
