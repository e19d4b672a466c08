// The formats that a message can give an argument, as in `{name, code}`. None of them holds a word.
// Every case of a `select` is worked out, so each format must also take an argument that is absent.
import { ENGLISH } from "../../base/language.ts";
import {
  code as codeSpan,
  formatBytes,
  formatCount,
  formatSeconds,
  listed,
  type Prose,
  shorten,
} from "../../base/prose.ts";

export { formatSeconds as seconds };

/**
 * Outside English `1,500` can mean one and a half, and `1.500` does in Python. A space is clear everywhere.
 * Decimals keep their point in every language, since they stand beside Python's own.
 */
const grouped = (figure: string, language: string): Prose =>
  language === ENGLISH ? figure : figure.replaceAll(",", "\u00a0");

export const count = (amount: number, language: string): Prose => grouped(formatCount(amount), language);

export const bytes = (amount: number, language: string): Prose =>
  language === ENGLISH ? formatBytes(amount) : grouped(formatBytes(amount), language).replace(/bytes?$/, "B");

export const code = (text = ""): Prose => codeSpan(text);

/** `{source, brief, 80}` quotes at most 80 characters. */
export const brief = (text = "", _language = "", most = "120"): Prose => code(shorten(text, Number(most)));

/** Text that is not ours, such as an instructor's title. */
export const verbatim = (text: string): Prose => text;

/** For a noun that starts its sentence. */
export const capital = (noun: Prose): Prose =>
  String(noun).replace(/^\p{Ll}/u, (first) => first.toUpperCase());

/** `{part, after, de el=del}` puts "de" before a noun, and joins it with the article "el". The build writes these. */
export function after(noun: Prose = "", _language = "", rule = ""): Prose {
  const [word = "", ...forms] = rule.split(" ");
  const [article, ...rest] = String(noun).split(" ");
  const joined = forms.find((form) => form.startsWith(`${article}=`))?.split("=")[1];
  if (!joined) return `${word} ${noun}`;
  return [word === word.toLowerCase() ? joined : capital(joined), ...rest].join(" ");
}

/** A sentence without its full stop. */
export const unstopped = (sentence = ""): Prose => sentence.replace(/\.$/, "");

/** `{names, list, or}` gives "a, b or c". */
export const list = (items: Prose[] = [], _language = "", word = ""): Prose => listed(items, word);
