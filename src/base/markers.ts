// The lines that mark what students must not get, as master files, nbgrader and otter write them.
import { distance } from "fastest-levenshtein";

export type RegionKind = "SOLUTION" | "HIDDEN TESTS" | "MARK SCHEME";

export interface Marker {
  kind: RegionKind;
  begins: boolean;
  /** Spelt so freely that it may be a plain comment. It counts only together with a partner. */
  isLoose: boolean;
}

/** Lines `start` and `end` are the markers. They count from 0. */
export interface Region {
  kind: RegionKind;
  start: number;
  end: number;
}

/** A longer line is data, on which the patterns would take long. */
const LONGEST_MARKER_LINE = 2000;
const WORDS = String.raw`(BEGIN|END)[\s_]*(SOLUTION|HIDDEN[\s_]*TEST|MARK[\s_]*SCHEME)S?\b`;
const SPELLINGS = [
  // Alone on its line, between any punctuation but the quotes of prose or a string.
  new RegExp(`^[^\\w\`"']*${WORDS}(?: NO PROMPT)?[^\\w\`"']*$`, "i"),
  // In a comment that has more words, or that follows code.
  new RegExp(`^[^\`#]*(?<!["'])#[#\\s]*${WORDS}[^\`]*$`),
  // In a string that is all of its line.
  new RegExp(
    `^\\s*(?=["'][^"']*["']\\s*$|"{3}[^"]*"{3}\\s*$|'{3}[^']*'{3}\\s*$)\\W*${WORDS}(?: NO PROMPT)?\\W*$`,
    "i",
  ),
];
const KINDS: Record<string, RegionKind> = { S: "SOLUTION", H: "HIDDEN TESTS", M: "MARK SCHEME" };

/** What courses write in place of "solution", in English, Spanish and Portuguese. */
export const ANSWER_WORD =
  "(?:solns?|answers?|soluci[oó]n(?:es)?|solu[cç](?:[aã]o|[oõ]es)|respuestas?|respostas?)";
const OPENING = "begin(?:ning)?s?|starts?|in[ií]cio|comienzo|come[cç]o";
const CLOSING = "ends?|stop|fi[nm]";
const EDGE = `(?<edge>${OPENING}|${CLOSING})`;
const CLOSES = new RegExp(`^(${CLOSING}|/)`, "i");
const MAY_MARK = new RegExp(`${OPENING}|${CLOSING}|</?[ars]`, "i");
const SUBJECT = String.raw`(?<subject>(?<answer>${ANSWER_WORD})|s\p{L}{5,9}|hidden(?:[\s_-]*tests?)?|mark(?:ing)?[\s_-]*scheme)(?!\p{L})`;
const COMMENT = String.raw`^(?:[^\w\x60"']*|[^\x60#]*(?<!["'])#[^\w\x60"']*)`;
/** Any other word makes it a sentence, as in `# start hidden layers` or `# solution starts at pH 7`. */
const REMARK = String.raw`\s*(?:$|[^\s\p{L}]|(?:here|aqu[ií]|below|above|code|block|no prompt|part|question|task|exercise|step|for|to|q?\d+\w?|[b-z]|a$)(?!\p{L}))`;
const LOOSE_SPELLINGS = [
  String.raw`${COMMENT}${EDGE}[\s_:-]*(?:(?:of|d[ae])\s+)?(?:(?:the|model|your|la)\s+)?${SUBJECT}${REMARK}`,
  String.raw`${COMMENT}${SUBJECT}[\s_:-]*${EDGE}(?!\p{L})${REMARK}`,
  String.raw`^[^\w\x60"']*<(?<edge>/?)${SUBJECT}>\W*$`,
].map((spelling) => new RegExp(spelling, "iu"));

/** Whether a word is "solution" in any case, with at most one slip of the keyboard. */
export function spellsSolution(word: string): boolean {
  const letters = word.toLowerCase().replace(/s$/, "");
  const isSwapped = distance(letters, "solution") === 2 && [...letters].sort().join("") === "ilnoostu";
  return distance(letters, "solution") <= 1 || isSwapped;
}

function looseMarkerOn(line: string): Marker | undefined {
  for (const spelling of LOOSE_SPELLINGS) {
    const { edge = "", subject = "", answer } = spelling.exec(line)?.groups ?? {};
    const kind = answer ? "SOLUTION" : KINDS[subject.charAt(0).toUpperCase()];
    if (kind && (kind !== "SOLUTION" || answer || spellsSolution(subject)))
      return { kind, begins: !CLOSES.test(edge), isLoose: true };
  }
  return undefined;
}

export function markerOn(line: string): Marker | undefined {
  if (line.length > LONGEST_MARKER_LINE || !MAY_MARK.test(line)) return undefined;
  const [, edge = "", words = ""] = SPELLINGS.map((spelling) => spelling.exec(line)).find(Boolean) ?? [];
  const kind = KINDS[words.charAt(0).toUpperCase()];
  return kind
    ? { kind, begins: edge.toUpperCase() === "BEGIN", isLoose: false }
    : looseMarkerOn(line.normalize());
}

/** The marker of each line, without the loose ones that have no partner. */
function markersIn(lines: string[]): (Marker | undefined)[] {
  const markers = lines.map(markerOn);
  const open = new Map<RegionKind, Marker>();
  return markers.map((marker, index) => {
    if (!marker) return undefined;
    const { kind, begins, isLoose } = marker;
    if (isLoose) {
      const later = markers.slice(index + 1).filter((other) => other?.kind === kind);
      const nextExact = later.find((other) => !other?.isLoose);
      const opener = open.get(kind);
      const isPartOfPair = begins
        ? !opener && later.some((other) => !other?.begins) && (later[0] !== nextExact || !nextExact?.begins)
        : opener && (opener.isLoose || nextExact?.begins !== false);
      if (!isPartOfPair) return undefined;
    }
    if (begins) open.set(kind, marker);
    else open.delete(kind);
    return marker;
  });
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
  for (const [index, marker] of markersIn(lines).entries()) {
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
