// Splits Python text into statements, without parsing them.

import { MAGIC_LINE } from "../../base/magics.ts";
import { msg } from "../../base/message.ts";
import { shorten } from "../../base/prose.ts";
import type { CheckBase } from "../checks.ts";

export interface Statement {
  /** Without its indentation and comments. */
  text: string;
  indent: string;
  /** A line for IPython, such as `%timeit f()` or `files = !ls`. */
  isMagic: boolean;
}

const MAGIC = new RegExp(MAGIC_LINE, "y");
const TOKEN = /("""|'''|"|')(?:\\.|(?!\1)[^\\])*\1|#[^\n]*|\\\n|\w+|./gsy;

/** Python's logical lines. Text that is not valid Python gives some statements, and never an error. */
export function statementsIn(source: string): Statement[] {
  const statements: Statement[] = [];
  for (let at = 0; at < source.length; ) {
    const indent = /^[ \t]*/.exec(source.slice(at, at + 200))?.[0] ?? "";
    MAGIC.lastIndex = TOKEN.lastIndex = at + indent.length;
    const magic = MAGIC.exec(source)?.[0];
    let [text, depth] = [magic ?? "", 0];
    at += indent.length + text.length;
    while (at < source.length) {
      TOKEN.lastIndex = at;
      const token = TOKEN.exec(source)?.[0] ?? "\n";
      at += token.length;
      if (token === "\n" && depth <= 0) break;
      if (/^[([{]$/.test(token)) depth++;
      else if (/^[)\]}]$/.test(token)) depth--;
      if (!token.startsWith("#")) text += token;
    }
    if (text.trim()) statements.push({ text: text.trim(), indent, isMagic: magic !== undefined });
  }
  return statements;
}

/** `text` with the insides of its strings and brackets blanked out, so that a search finds only the top level. */
export function topLevelOf(text: string): string {
  let depth = 0;
  TOKEN.lastIndex = 0;
  return text.replace(TOKEN, (token) => {
    if (/^[)\]}]$/.test(token)) depth--;
    const isHidden = depth > 0 || /^["']/.test(token);
    if (/^[([{]$/.test(token)) depth++;
    return isHidden ? "_".repeat(token.length) : token;
  });
}

/** `assert x == 1, "why"` without its message. */
export function withoutMessage(statement: string): string {
  const comma = statement.startsWith("assert") ? topLevelOf(statement).indexOf(",") : -1;
  return comma < 0 ? statement : statement.slice(0, comma);
}

/** A check's default name: its first test, and how many follow. */
export function nameAfter([first = "", ...others]: string[]): DefaultName {
  const start = first.replace(/\s*\\?\n\s*/g, " ");
  if (others.length === 0) return { name: start, code: start };
  return {
    name: `${start} (and ${others.length} more)`,
    title: msg("title/statements", { first: shorten(start, 105), count: others.length }),
    code: `${start} …`,
  };
}

export interface DefaultName extends Pick<CheckBase, "name" | "title"> {
  /** Without words, since it is quoted in every language. */
  code: string;
}
