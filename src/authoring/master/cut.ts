// Cuts the answers out of the text of a script or a cell.
import { markerOn, replaceRegions } from "../../base/markers.ts";

export type TextKind = "script" | "code cell" | "prose";

export const CODE_PROMPT = "# YOUR CODE HERE";
export const TEXT_PROMPT = "YOUR ANSWER HERE";
export const RAISE = "raise NotImplementedError()";

/** Otter's marks at the end of a line of code. */
const ANSWER_LINE = /^(\s*)([^\s#].*?)\s*# ?SOLUTION( NO PROMPT)?\s*$/;
const PROMPT_EDGE = /# (BEGIN|END) PROMPT\s*$/;
const TARGET = String.raw`[\w.]+(?:\[[^=]*\])*`;
const ASSIGNMENT = new RegExp(String.raw`^${TARGET}(?:\s*,\s*${TARGET})*\s*=(?!=)`);

export const isAnswerLine = (line: string): boolean => line.includes("SOLUTION") && ANSWER_LINE.test(line);

export const hasSolution = (lines: string[], kind: TextKind): boolean =>
  lines.some((line) => markerOn(line)?.kind === "SOLUTION" || (kind !== "prose" && isAnswerLine(line)));

const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? "";
const isStatement = (line: string): boolean => /^\s*[^\s#]/.test(line);

/** The code without its strings and comments, whose brackets and indentation mean nothing. */
const bareCode = (lines: string[]): string =>
  lines
    .join("\n")
    .replace(/("""|''')[\s\S]*?\1|(["'])(?:\\.|(?!\2)[^\\\n])*\2|#.*/g, (found) =>
      found[0] === "#" ? "" : "0",
    );

function isInBrackets(above: string[]): boolean {
  const code = bareCode(above);
  return code.split(/[([{]/).length > code.split(/[)\]}]/).length;
}

function isInFunction(above: string[], indent: string): boolean {
  let depth = indent.length;
  for (const line of bareCode(above).split("\n").reverse()) {
    if (!/^\s*\w/.test(line) || indentOf(line).length >= depth) continue;
    if (/^\s*(async +)?def /.test(line)) return true;
    depth = indentOf(line).length;
  }
  return false;
}

/** The marker may stand at column 0, so the answer's own first line gives the indentation. */
function stubFor(marker: string, answer: string[], above: string[], kind: TextKind): string[] {
  if (marker.includes("NO PROMPT")) return [];
  if (kind === "prose") return [TEXT_PROMPT];
  const indent = indentOf(answer.find(isStatement) ?? marker);
  if (isInBrackets(above)) return [indent + CODE_PROMPT];
  // One `#` is otter's spelling, and `...` is what its students know.
  if (/^\s*# BEGIN/.test(marker)) return [`${indent}...`];
  // A script that raises while it loads would fail every check, also those of the finished parts.
  const statements = kind === "code cell" || isInFunction(above, indent) ? [RAISE] : indent ? ["pass"] : [];
  return [CODE_PROMPT, ...statements].map((line) => indent + line);
}

function cutLine(line: string): string[] {
  if (PROMPT_EDGE.test(line)) return [];
  if (!isAnswerLine(line)) return [line];
  const [, indent, code = "", noPrompt] = ANSWER_LINE.exec(line) ?? [];
  const target = ASSIGNMENT.exec(code)?.[0];
  return noPrompt ? [] : [`${indent}${target ? `${target} ` : ""}...`];
}

/** Solutions become a prompt. Hidden tests and mark schemes leave no trace. */
export function cutAnswers(lines: string[], kind: TextKind): string[] {
  const cut = replaceRegions(lines, ({ kind: region, start }, inside) =>
    region === "SOLUTION"
      ? stubFor(lines[start] ?? "", inside, lines.slice(0, Math.max(start, 0)), kind)
      : [],
  );
  return kind === "prose" ? cut : cut.flatMap(cutLine);
}
