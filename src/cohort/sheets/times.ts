// Times as spreadsheets and Moodle write them, in many languages.
import { type DayPart, readIsoTime } from "../deadline.ts";

const CLOCK =
  /(?<![\d:])(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?\s?m\.?|uhr|h)?\s*(z|utc|gmt)?\s*([+-]\d\d(?::?\d\d)?)?$/;
const AFTERNOON = /下午|午後|오후/;
const MORNING = /上午|午前|오전/;
const LANGUAGES = "en de fr es pt it nl ca gl sv da nb fi et lv lt pl cs sk sl hu ro el tr ru uk bg he id";

let months: Map<string, number> | undefined;

const wordsOf = (text: string): string[] =>
  text
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{M}]{3,}/gu) ?? [];

/** Long and short names, alone and as they stand in a date. A word with two meanings counts as month 0. */
function monthNames(): Map<string, number> {
  const names = new Map([["sept", 9]]);
  for (const language of LANGUAGES.split(" ")) {
    for (const month of ["long", "short"] as const) {
      for (const day of ["numeric", undefined] as const) {
        const format = new Intl.DateTimeFormat(language, { month, day });
        for (let number = 1; number <= 12; number++) {
          const part = format
            .formatToParts(new Date(2001, number - 1, 15))
            .find(({ type }) => type === "month");
          const name = wordsOf(part?.value ?? "").at(-1) ?? "";
          names.set(name, (names.get(name) ?? number) === number ? number : 0);
        }
      }
    }
  }
  return names;
}

/** Which of `3/5/2027` is the month. */
type Order = "day first" | "month first";

const SLASHED = /^(\d{1,2})[/-](\d{1,2})[/-]\d{2,4}\b/;

/** One date such as `25/3/2027` settles the order for its whole file. */
function orderOf(texts: string[]): Order | undefined {
  const pairs = texts.map((text) => SLASHED.exec(text)?.slice(1).map(Number) ?? []);
  const [isDayFirst, isMonthFirst] = [0, 1].map((at) => pairs.some((pair) => (pair[at] ?? 0) > 12));
  if (isDayFirst === isMonthFirst) return undefined;
  return isDayFirst ? "day first" : "month first";
}

/** Year, month and day. */
function dateOf(text: string, order: Order | undefined): (string | number | undefined)[] {
  const numbers = text.match(/\d+/g) ?? [];
  const [first = "", second = "", third] = numbers;
  if (numbers.length === 2) {
    months ??= monthNames();
    const [month, ...others] = new Set(wordsOf(text).flatMap((word) => months?.get(word) || []));
    if (others.length > 0) return [];
    return first.length === 4 ? [first, month, second] : [second, month, first];
  }
  if (numbers.length !== 3) return [];
  if (first.length === 4) return numbers;
  if (/\d\. ?\d+\. ?\d/.test(text) || order === "day first" || Number(first) === Number(second))
    return [third, second, first];
  return order && SLASHED.test(text) ? [third, first, second] : [];
}

function readTime(written: string, dayPart: DayPart, order?: Order): string | undefined {
  const text = written.toLowerCase().replace(/\s+/g, " ");
  const [clock = "", hours, minutes, seconds = "00", letter, utc, offset] = CLOCK.exec(text) ?? [];
  const date = text.slice(0, text.length - clock.length);
  if (date.includes(":")) return undefined;
  const [year, month, day] = dateOf(date, order);
  if (!year || !month || !day) return undefined;
  const two = (part: string | number): string => String(part).padStart(2, "0");
  const iso = `${String(year).length === 2 ? `20${year}` : year}-${two(month)}-${two(day)}`;
  if (!clock) return readIsoTime(iso, dayPart);
  const half = letter ?? (AFTERNOON.test(date) ? "p" : MORNING.test(date) && "a");
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  return readIsoTime(`${iso}T${two(hour)}:${minutes}:${seconds}${offset ?? (utc ? "Z" : "")}`, dayPart);
}

/** Reads the times of one file as UTC, given all of them. Those without an offset are local. */
export function timeReader(texts: string[]): (text: string, dayPart: DayPart) => string | undefined {
  const order = orderOf(texts);
  return (text, dayPart) => readTime(text, dayPart, order);
}

export function whyNoTime(text: string): string {
  const cause = SLASHED.test(text) ? "does not show which is the day and which the month" : "is not a time";
  return `${cause}. Write it like 2027-03-05 23:59.`;
}

/** Whether the time means the same on every machine. */
export function hasOffset(text: string): boolean {
  return CLOCK.exec(text.toLowerCase())?.slice(5).some(Boolean) ?? false;
}

export function localTimeNote(file: string): string {
  return `Times in ${file} are read as ${new Intl.DateTimeFormat().resolvedOptions().timeZone}. Set TZ to change that.`;
}
