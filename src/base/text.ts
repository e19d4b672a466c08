import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

export interface DecodedText {
  text: string;
  /** `windows-1252` is a guess, made for bytes that fit no Unicode encoding. */
  encoding: "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
}

function encodingOf(bytes: Uint8Array): DecodedText["encoding"] {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first && second === 0 && third && fourth === 0) return "utf-16le";
  if (first === 0 && second && third === 0 && fourth) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

/** Decodes a file as editors save it, dropping any byte-order mark. Line ends stay as they are. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = encodingOf(bytes);
  // Streaming avoids a shortcut in some Node releases that reads windows-1252 as Latin-1.
  const decoder = new TextDecoder(encoding);
  const text = decoder.decode(bytes, { stream: encoding === "windows-1252" });
  return { text, encoding };
}

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\\": "\\\\" };

/** As Python writes the character in a string literal. */
export function escapeCharacter(character: string): string {
  const point = character.codePointAt(0) ?? 0;
  const [letter, width] = point < 0x100 ? ["x", 2] : point < 0x10000 ? ["u", 4] : ["U", 8];
  return ESCAPES[character] ?? `\\${letter}${point.toString(16).padStart(width, "0")}`;
}

export const readText = (path: string): string => decodeText(readFileSync(path)).text;
