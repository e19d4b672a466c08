// The texts that can be read out of a file's bytes. The file's name plays no part.
import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { decodeHTML } from "entities";
import { decodeText } from "../../../base/text.ts";

export interface Reading {
  text: string;
  /** The number of the line at which `text` starts. Absent where the file has no such lines. */
  firstLine?: number;
  /** Of a PDF. */
  page?: number;
  isBinary?: boolean;
}

const CHUNK = 2 ** 24;
/** So that a line that crosses the end of a chunk is whole in the next. */
const OVERLAP = 2 ** 16;
/** Stands for a line end that the file only spells out, so that its own lines keep their numbers. */
const BREAK = "\v";

/** By the names that LaTeX and Pygments give them. */
const TEX_SIGNS: Record<string, string> = Object.fromEntries(
  "less< lt< greater> gt> asciicircum^ ca^ asciitilde~ ti~ bar| am& pc% hy- at@ lb[ rb] us_ underscore_"
    .split(" ")
    .map((pair) => [pair.slice(0, -1), pair.slice(-1)]),
);

const lineEndsIn = (text: string): string => text.replace(/[^\n]+/g, "");
const character = (hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));

/** As JSON, a `repr` and a terminal's log write text, also one inside the other. */
const unescaped = (text: string): string =>
  text
    .replace(/(?<!\\)\\+(?:u([\da-f]{4})|x([\da-f]{2})|[nrt])/gi, (all, long, short) =>
      long || short ? character(long ?? short) : /[nrt]$/.test(all) ? BREAK : all,
    )
    .replace(/\p{Cc}\[[\d;]*m/gu, "");

const withoutMarkup = (text: string): string =>
  decodeHTML(
    text.replace(
      /<\/?([a-z][\w:-]*)(\s[^<>]*)?\/?>/gi,
      (tag, name) =>
        lineEndsIn(tag) + (/^(\w+:)?(span|[abirt]|rPr|em|strong|font|mark)$/.test(name) ? "" : BREAK),
    ),
  );

/** LaTeX and RTF. The search skips the braces that are left. */
const withoutCommands = (text: string): string =>
  text
    .replace(/\\PYG?\{[\w+]*\}/g, "")
    .replace(/\\(?:PYG?Z|text)?([a-zA-Z]+)(?:-?\d+)?/g, (_, name) => TEX_SIGNS[name] ?? " ");

const withoutPercents = (text: string): string =>
  text.replace(/(?:%[\dA-F]{2})+/g, (run) =>
    Buffer.from(run.replaceAll("%", ""), "hex").toString().replaceAll("\n", BREAK),
  );

/** The text itself, and what each way of writing text inside another may have hidden in it. */
export function* unwrapped(text: string): Generator<string> {
  yield text;
  const plain = text.includes("\\") || text.includes("\x1b") ? unescaped(text) : text;
  if (plain !== text) yield plain;
  if (/<\/|<br|&#?\w+;/i.test(plain)) {
    yield withoutMarkup(plain);
    if (plain !== text) yield withoutMarkup(text);
  }
  if (/\\[a-zA-Z]{2}/.test(text)) yield withoutCommands(text);
  if (/%(20|0A)/.test(text)) {
    yield withoutPercents(text);
    // A form, and so a link to Python Tutor, writes a space as a plus sign.
    if (text.includes("+")) yield withoutPercents(text.replaceAll("+", " "));
  }
  // The added lines of a patch.
  if (/^@@ /m.test(text)) yield text.replace(/^[-+]/gm, "");
}

/** Texts in base64, as in a `data:` address or a saved mail. Pictures and other binary data are left out. */
function embeddedIn(text: string): string[] {
  const runs = text.match(/(?<![\w+/])[\w+/]{40}[\w+/\r\n]*/g) ?? [];
  return runs
    .filter((run) => isUtf8(Buffer.from(run.slice(0, 12), "base64").map((byte) => (byte < 9 ? 255 : byte))))
    .map((run) => Buffer.from(run, "base64").toString());
}

function* readingsOfChunk(bytes: Buffer, firstLine: number): Generator<Reading> {
  const { text, encoding } = decodeText(bytes.subarray(0, 2 ** 12));
  if (text.includes("\0")) {
    // Without its zero bytes, UTF-16 or UTF-32 is read wherever it starts.
    yield { text: bytes.toString().replaceAll("\0", ""), isBinary: true };
    return;
  }
  const isPlain = encoding === "utf-8" && isUtf8(bytes);
  for (const decoded of isPlain
    ? [bytes.toString()]
    : [decodeText(bytes).text, bytes.toString().replaceAll("\0", "")]) {
    for (const each of unwrapped(decoded)) yield { text: each, firstLine };
    for (const each of unwrapped(embeddedIn(decoded).join("\n"))) yield { text: each };
  }
}

function* readingsOfBytes(path: string): Generator<Reading> {
  const [file, buffer] = [openSync(path, "r"), Buffer.allocUnsafe(CHUNK + OVERLAP)];
  try {
    for (let start = 0, line = 1, size = buffer.length; size === buffer.length; start += CHUNK) {
      size = readSync(file, buffer, 0, buffer.length, start);
      const bytes = buffer.subarray(0, size);
      yield* readingsOfChunk(bytes, line);
      for (let at = bytes.indexOf(10); at >= 0 && at < CHUNK; at = bytes.indexOf(10, at + 1)) line++;
    }
  } finally {
    closeSync(file);
  }
}

/** The first bytes of a file, as Latin-1. */
export function startOf(path: string): string {
  const [file, buffer] = [openSync(path, "r"), Buffer.alloc(1024)];
  try {
    return buffer.toString("latin1", 0, readSync(file, buffer));
  } finally {
    closeSync(file);
  }
}

/** A PDF that is damaged, or that has a password, gives no pages. */
async function pagesOf(path: string): Promise<string[]> {
  const { extractText, getDocumentProxy } = await import("unpdf");
  try {
    const document = await getDocumentProxy(new Uint8Array(readFileSync(path)), { verbosity: 0 });
    return (await extractText(document).finally(() => document.destroy())).text;
  } catch {
    return [];
  }
}

export async function* readingsOf(path: string): AsyncGenerator<Reading> {
  if (startOf(path).startsWith("%PDF-")) {
    const pages = await pagesOf(path);
    // Typesetting has signs of its own for these, and a function may go on over the next page.
    const plain = pages.map((page) => page.normalize("NFKC").replace(/[−–]/g, "-").replaceAll("∗", "*"));
    yield* plain.map((text, index) => ({ text, page: index + 1 }));
    yield { text: plain.join("\n") };
  }
  yield* readingsOfBytes(path);
}
