// The lines that mark what students must not get, as master files, nbgrader and otter write them.

export type RegionKind = "SOLUTION" | "HIDDEN TESTS" | "MARK SCHEME";

export interface Marker {
  kind: RegionKind;
  begins: boolean;
}

/** Lines `start` and `end` are the markers. They count from 0. */
export interface Region {
  kind: RegionKind;
  start: number;
  end: number;
}

const WORDS = String.raw`(BEGIN|END)[\s_]*(SOLUTION|HIDDEN[\s_]*TEST|MARK[\s_]*SCHEME)S?\b`;
const SPELLINGS = [
  // Alone on its line, between any punctuation but the quotes of prose or a string.
  new RegExp(`^[^\\w\`"']*${WORDS}(?: NO PROMPT)?[^\\w\`"']*$`, "i"),
  // In a comment that has more words, or that follows code.
  new RegExp(`^[^\`#]*(?<!["'])#[#\\s]*${WORDS}[^\`]*$`),
];
const KINDS: Record<string, RegionKind> = { S: "SOLUTION", H: "HIDDEN TESTS", M: "MARK SCHEME" };

export function markerOn(line: string): Marker | undefined {
  if (!/begin|end/i.test(line)) return undefined;
  const [, edge = "", words = ""] = SPELLINGS.map((spelling) => spelling.exec(line)).find(Boolean) ?? [];
  const kind = KINDS[words.charAt(0).toUpperCase()];
  return kind && { kind, begins: edge.toUpperCase() === "BEGIN" };
}

/** A marker without its partner. `line` counts from 1. */
export interface Unbalanced {
  line: number;
  problem: string;
}

/**
 * The marked regions of a text. Around an unbalanced marker they are as wide as may have been meant,
 * so that a caller who goes on hides too much rather than too little.
 */
export function findRegions(lines: string[]): { regions: Region[]; unbalanced: Unbalanced[] } {
  const regions: Region[] = [];
  const unbalanced: Unbalanced[] = [];
  let open: Region | undefined;
  const leftOpen = ({ kind, start }: Region) =>
    unbalanced.push({ line: start + 1, problem: `\`BEGIN ${kind}\` has no \`END ${kind}\` after it` });
  for (const [index, line] of lines.entries()) {
    const marker = markerOn(line);
    if (!marker) continue;
    const { kind, begins } = marker;
    if (open && kind !== open.kind) continue;
    if (begins && open) leftOpen(open);
    else if (begins) {
      open = { kind, start: index, end: lines.length };
      regions.push(open);
    } else if (open) {
      open.end = index;
      open = undefined;
    } else {
      unbalanced.push({ line: index + 1, problem: `\`END ${kind}\` has no \`BEGIN ${kind}\` before it` });
      const last = regions.at(-1);
      if (last?.kind === kind) last.end = index;
      else regions.push({ kind, start: last ? last.end : -1, end: index });
    }
  }
  if (open) leftOpen(open);
  return { regions, unbalanced };
}

/** The lines with each region, and its markers, replaced by what `replace` gives for it. */
export function replaceRegions(
  lines: string[],
  replace: (region: Region, inside: string[]) => string[],
): string[] {
  const kept: string[] = [];
  let next = 0;
  for (const region of findRegions(lines).regions) {
    kept.push(...lines.slice(next, Math.max(next, region.start)));
    kept.push(...replace(region, lines.slice(region.start + 1, region.end)));
    next = region.end + 1;
  }
  return [...kept, ...lines.slice(next)];
}

export const withoutRegions = (text: string): string => replaceRegions(text.split("\n"), () => []).join("\n");
