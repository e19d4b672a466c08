import { distance } from "fastest-levenshtein";

/** The cost of a distance is the product of the two lengths. */
const LONGEST_NAME = 200;

const simplified = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");

function editsBetween(a: string, b: string): number {
  if (Math.max(a.length, b.length) > LONGEST_NAME) return a === b ? 0 : Infinity;
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  // Two swapped letters count as one typo.
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  return a[at] === b[at + 1] && a[at + 1] === b[at] ? 1 : edits;
}

/** The candidate that `wanted` is most likely a misspelling of, or the other way round. */
export function nearMiss(wanted: string, candidates: Iterable<string>): string | undefined {
  const target = simplified(wanted);
  let best: string | undefined;
  let fewest = Math.min(Math.floor(target.length / 4), 3) + 1;
  for (const candidate of candidates) {
    const edits = candidate === wanted ? fewest : editsBetween(target, simplified(candidate));
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}

const digitsOf = (name: string): string => name.replace(/\D/g, "");
const wordsOf = (name: string): string[] =>
  name.match(/\d+|\p{Lu}+(?!\p{Ll})|\p{L}\p{Ll}*/gu)?.map((word) => word.toLowerCase()) ?? [];

/** Like `nearMiss`, but `row2` for `row1`, `min_size` for `max_size` and `total_a` for `total` are no typos. */
export function typoOf(wanted: string, candidates: string[]): string | undefined {
  const words = wordsOf(wanted);
  const isAlike = (others: string[]) =>
    others.length === words.length
      ? words.every((word, at) => editsBetween(word, others[at] ?? "") <= (word.length + 1) / 2.5)
      : !words.every((word) => others.includes(word)) && !others.every((word) => words.includes(word));
  return nearMiss(
    wanted,
    candidates.filter((each) => digitsOf(each) === digitsOf(wanted) && isAlike(wordsOf(each))),
  );
}
