/**
 * Plain text in which only CommonMark code spans have a meaning. Renderers escape every part, so
 * prose is safe whatever it quotes.
 */
export type Prose = string;

/** One code span, which is the same in every language. */
export type Quoted = Prose & { readonly isQuoted: true };

/** More backticks than `text` has in a row, and at least `least`. */
export function fenceFor(text: string, least = 1): string {
  const runs = text.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}

/** Quotes code, a value or a name inside prose. */
export function code(text: string): Quoted {
  const line = text.replace(/\s+/g, (gap) => (/[\r\n]/.test(gap) ? " " : gap)) || " ";
  const fence = fenceFor(line);
  const wouldLoseSpaces = line.startsWith(" ") && line.endsWith(" ") && /[^ ]/.test(line);
  const pad = wouldLoseSpaces || /^`|`$/.test(line) ? " " : "";
  return `${fence}${pad}${line}${pad}${fence}` as Quoted;
}

/** Cuts the middle out of a long text, since both of its ends tend to matter. */
export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  const head = Math.ceil((most - 1) * 0.7);
  const start = text.slice(0, head).replace(/[\ud800-\udbff]$/, "");
  const end = text.slice(text.length - (most - 1 - head)).replace(/^[\udc00-\udfff]/, "");
  return `${start}…${end}`;
}

/** Such a text may have had more lines, so they must not be counted. */
export const mayBeShortened = (text: string): boolean => text.includes("…");

/** Quotes text of any length that came from outside. */
export function brief(text: string, most = 120): Quoted {
  return code(shorten(text, most));
}

/** `1,234,567`, without loading locale data. */
export function formatCount(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `1 check`, `2 checks`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** `a, b and c`. */
export function listed(items: readonly string[], word = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}`;
}

/** `a, b and 3 more`: a list of at most `most` parts, of which the count is one. */
export function listedUpTo(items: readonly string[], most: number): string {
  if (items.length <= most) return listed(items);
  return listed([...items.slice(0, most - 1), `${formatCount(items.length - most + 1)} more`]);
}

const threeDigits = (amount: number): number => Number(amount.toPrecision(amount < 1000 ? 3 : 21));

export function formatSeconds(seconds: number): string {
  if (seconds >= 1 || seconds === 0)
    return `${threeDigits(seconds >= 100 ? Math.round(seconds) : seconds)} s`;
  return seconds >= 0.001 ? `${threeDigits(seconds * 1e3)} ms` : `${threeDigits(seconds * 1e6)} µs`;
}

export function formatBytes(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), 4);
  if (power === 0) return counted(bytes, "byte");
  const amount = bytes / 1024 ** power;
  return `${amount < 100 ? threeDigits(amount) : Math.round(amount)} ${"KMGT"[power - 1]}iB`;
}
