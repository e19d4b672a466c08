// Python's spellings that YAML reads as something else, which would fail every right answer.
import { quoted } from "../errors.ts";
import type { Entry } from "./entry.ts";

export interface MayBeText {
  /** Single words, such as `None`. */
  wordsMayBeText?: boolean;
  /** Whole tuples and calls, such as `(1, 2)`, which is also what `str` gives for a point. */
  callsMayBeText?: boolean;
}

export const TUPLE_ADVICE = "YAML has no tuples. Write them with square brackets, as in `[[1, 2], [3, 4]]`";

const LITERAL = /'[^']*'|"[^"]*"|\b(?:True|False|None)\b|[-+]?\.?\d[\d.]*(?:e[-+]?\d+)?/g;

function wordSpelling(text: string): string | undefined {
  if (text === "None") return "null";
  const special = /^(-?)(?:(?:np|numpy|math)\.|float\(["'](-?))?(nan|inf)(?:["']\))?$/.exec(text);
  if (special) return `${special[1]}${special[2] ?? ""}.${special[3]}`;
  return /^-?\d{1,3}(_\d{3})+(\.\d+)?$/.test(text) ? text.replaceAll("_", "") : undefined;
}

/** For a tuple of literals, an array of them, or the empty set. */
function callSpelling(text: string): string | undefined {
  if (text === "set()") return "[]";
  const inner = /^(?:np\.|numpy\.)?array\((\[.*\])\)$/s.exec(text)?.[1];
  // `(1,2)` and `(1,000)` are as likely to be text.
  const isTuple = /^\(.*,[\s)].*(?<=\))$/s.test(text) || /^\(\d+,\d{1,2}(,\d+)*\)$/.test(text);
  const source = inner ?? (isTuple ? text : undefined);
  if (source === undefined || !/^[\s,()[\]]*$/.test(source.replace(LITERAL, ""))) return undefined;
  return source.replace(/'[^']*'|"[^"]*"|\(|,?\)|None/g, (token) => {
    if (/^['"]/.test(token)) return token;
    return token === "None" ? "null" : token === "(" ? "[" : "]";
  });
}

const depthOf = (text: string): number => text.split("(").length - text.split(")").length;

/** Between `[ ]` or `{ }`, YAML cuts `(1, 2)` at its comma. Returns the pieces joined again. */
function cutTuple(pieces: string[]): string | undefined {
  const start = pieces.findIndex((piece) => /^[\w.]*\(+[^()]/.test(piece) && depthOf(piece) > 0);
  if (start < 0) return undefined;
  let depth = 0;
  for (let end = start; end < pieces.length; end++) {
    depth += depthOf(pieces[end] as string);
    if (depth <= 0) return pieces.slice(start, end + 1).join(", ");
  }
  return undefined;
}

const plainText = (entry: Entry): string => (entry.isPlain ? entry.text : "");
const isAbsent = ({ content }: Entry): boolean => "scalar" in content && content.isAbsent === true;

function containerError(entry: Entry): string | undefined {
  const bare = entry.fields.filter(([, field]) => isAbsent(field)).map(([key]) => key);
  const pieces = entry.fields.flatMap(([key, field]) => (isAbsent(field) ? [key] : [key, plainText(field)]));
  const tuple = cutTuple(bare.length > 0 ? pieces : entry.items.map(plainText));
  if (tuple) {
    const asText = quoted(JSON.stringify(tuple));
    const asList = callSpelling(tuple.replace(", )", ",)"));
    const isKey = bare.some((key) => tuple.startsWith(key)) && bare.length < entry.fields.length;
    const fix = isKey
      ? `As a key, it needs quotes: ${asText}`
      : asList
        ? `Write ${quoted(asList)} for the tuple, or ${asText} for the text`
        : `${TUPLE_ADVICE}, or write ${asText} for the text`;
    return `YAML cuts ${quoted(tuple)} into pieces at each comma. ${fix}.`;
  }
  if (bare.length === 0) return undefined;
  if (bare.length < entry.fields.length)
    return `YAML reads ${quoted(bare[0] as string)} as a key without a value. Put \`: \` and a value after it, or put quotes around text that has a comma.`;
  if (bare.some((key) => key.includes(":")))
    return `YAML reads ${quoted(bare.find((key) => key.includes(":")) as string)} as one key. Put a space after the colon.`;
  const sorted = bare.toSorted((a, b) => Number(a) - Number(b) || (a < b ? -1 : 1));
  return `YAML reads ${quoted(`{${bare.join(", ")}}`)} as keys without values. Write a set as a sorted list: ${quoted(`[${sorted.join(", ")}]`)}.`;
}

export function refusePythonSpellings(entry: Entry, mayBeText: MayBeText): void {
  const text = plainText(entry);
  const meant =
    (!mayBeText.wordsMayBeText && wordSpelling(text)) || (!mayBeText.callsMayBeText && callSpelling(text));
  const error = meant
    ? `YAML reads ${quoted(text)} as text. Write ${quoted(meant)} for Python's ${quoted(text)}, or ${quoted(JSON.stringify(text))} for the text.`
    : containerError(entry);
  if (error) entry.refuse(error);
  else for (const part of entry.parts) refusePythonSpellings(part, mayBeText);
}
