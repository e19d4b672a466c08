// Cuts the answers out of the text of a script or a cell.
import { ANSWER_WORD, findRegions, replaceRegions, spellsSolution } from "../../base/markers.ts";
import { blockOf, type CodeLine, indentOf, type StatementSpan, splitCode } from "./statements.ts";

// Otter's `# SOLUTION` in a comment, and the ways in which people nearly write it.

/**
 * - `exact`: the word in capitals, whatever follows it.
 * - `recased`: the word alone, in other letters. Or another word for it alone, in capitals, such as `# SOLN`.
 * - `unclear`: the rest, such as `# answer` or `# solution (mL)`, which a chemist may mean as it stands.
 */
export type AnswerMark = "exact" | "recased" | "unclear";

const FIRST_WORD =
  /^[^\p{L}\d]*(?:(?:model|sample|reference|example|possible|suggested|alternat(?:iv)?e|an|another|a|one|my|the|our) ){0,2}(\p{L}+)(.*)$/iu;
const NOTHING_MORE = /^[\s_-]*(no[\s_-]prompt)?[^\p{L}\d]*$/iu;
const REMARK =
  /^\s*([^\s\p{L}']|aqu[ií]|(here|below|goes|starts|follows|line|using|[a-z]\W*$)\b|((for|to|of) )?(the )?(part|question|task|exercise|problem|step|q?\d))/iu;
/** As in `# Solución del ejercicio 2` and `# Resposta da questão 2`. */
const TRANSLATED_REMARK =
  /^\s*((d?el?|d[ao]|al?|ao|à|para) )?((la|el|[ao]) )?(parte|apartado|inciso|pregunta|pergunta|quest[aã]o|ejercicio|exerc[ií]cio|problema|taref?a)/iu;
const LAST_WORD = /[,;:)-]\s*SOLUTION\W*$/;
const OTHER_WORD = new RegExp(`^${ANSWER_WORD}$`, "i");

function markOfOtherWord(word: string, rest: string): AnswerMark | undefined {
  if (NOTHING_MORE.test(rest)) return word === word.toUpperCase() ? "recased" : "unclear";
  const standsOut = /^SOL\p{Lu}+$/u.test(word) && /^\s*\p{Ll}/u.test(rest);
  if (standsOut || TRANSLATED_REMARK.test(rest)) return "unclear";
  // In `# Answer the question below`, the word is a verb.
  return REMARK.test(rest) && !/^\s*the /i.test(rest) ? "unclear" : undefined;
}

/** `comment` starts with `#`. Each further `#` starts a comment of its own, as in `# noqa # SOLUTION`. */
function answerMarkOn(comment: string): AnswerMark | undefined {
  const marks = comment
    .normalize()
    .split("#")
    .slice(1)
    .map((part): AnswerMark | undefined => {
      const [, word = "", rest = ""] = FIRST_WORD.exec(part) ?? [];
      if (!spellsSolution(word) && OTHER_WORD.test(word)) return markOfOtherWord(word, rest);
      if (!spellsSolution(word)) return LAST_WORD.test(part) ? "unclear" : undefined;
      if (word === word.toUpperCase()) return "exact";
      if (NOTHING_MORE.test(rest)) return "recased";
      return REMARK.test(rest) ? "unclear" : undefined;
    });
  return (["exact", "recased", "unclear"] as const).find((mark) => marks.includes(mark));
}

export type TextKind = "script" | "code cell" | "prose";

export const CODE_PROMPT = "# YOUR CODE HERE";
export const TEXT_PROMPT = "YOUR ANSWER HERE";
export const RAISE = "raise NotImplementedError()";

const NO_PROMPT = /\bNO[\s_-]PROMPT\b/i;
const PROMPT_EDGE = /# (BEGIN|END) PROMPT\s*$/;
const TARGET = String.raw`[\p{L}\p{M}\d_.]+(?:\[[^=]*\])*`;
const ASSIGNMENT = new RegExp(String.raw`^${TARGET}(?:\s*,\s*${TARGET})*\s*=(?!=)`, "u");
/** A mark right after the quotes that open a long string is about all of it. */
const MARKED_OPENING = /\S\s*[a-zA-Z]?("""|''')\s*#/;

/** What stays of a block's heading, so that the lines below it still belong somewhere. */
const HEADINGS: [RegExp, string][] = [
  [/^(if|elif|while|match)\b.*:/, "$1 ...:"],
  [/^((?:async )?for [^:]+? in)\b.*:/, "$1 ...:"],
  [/^((?:async )?with)\b.*?( as \w+)?\s*:/, "$1 ...$2:"],
  [/^(else|try|finally)\s*:/, "$1:"],
  [/^(except\*?).*?( as \w+)?\s*:/, "$1 Exception$2:"],
  [/^case\b.*:/, 'case "...":'],
];
const DEFINITION = /^((async )?def|class) /;
const FENCE = /^\s*(```|~~~)/;
/** Opens a code cell of MyST or Quarto. */
const CELL_FENCE = /^\s*(`{3,}|~{3,}|:{3,})\s*\{(code-cell|python)\b/;
const PERCENT_TEXT_CELL = /\[(markdown|md)\]/;
const MARIMO_TEXT_CELL = /^mo\.md\(/;

/** A line inside a long string counts too, since that may be code in another language. */
export const markOf = ({ code, comment, endsInString }: CodeLine) =>
  answerMarkOn(endsInString ? code.replace(/^[^#]*/, "") : comment);

const isCutMark = (line: CodeLine): boolean =>
  markOf(line) === "exact" || (markOf(line) === "recased" && !line.endsInString);

/** Only marks in capitals count: a `# solution` in a solved file does not ask for the rest to be handed out. */
export const hasSolution = (lines: string[], kind: TextKind): boolean =>
  findRegions(lines).regions.some((region) => region.kind === "SOLUTION") ||
  splitCode(kind === "prose" ? linesInCells(lines) : lines).lines.some(
    (line) => isStatement(line.code) && markOf(line) === "exact",
  );

/** Which lines open or close code. Colons do so only for a cell, since they also fence notes. */
function codeFencesIn(lines: string[]): boolean[] {
  let isInCell = false;
  return lines.map((line) => {
    const isFence = FENCE.test(line) || CELL_FENCE.test(line) || (isInCell && /^\s*:{3,}\s*$/.test(line));
    if (isFence) isInCell = CELL_FENCE.test(line);
    return isFence;
  });
}

function linesInCells(lines: string[]): string[] {
  const fences = codeFencesIn(lines);
  let isInCell = false;
  return lines.filter((line, at) => {
    if (fences[at]) isInCell = CELL_FENCE.test(line);
    return isInCell && !fences[at];
  });
}

const isStatement = (line: string): boolean => /^\s*[^\s#]/.test(line);

function isInFunction(above: string[], indent: string): boolean {
  let depth = indent.length;
  for (const { first, bare } of splitCode(above).statements.reverse()) {
    const own = indentOf(above[first] ?? "").length;
    if (!bare || own >= depth) continue;
    if (/^(async +)?def /.test(bare)) return true;
    depth = own;
  }
  return false;
}

/** The marker may stand at column 0, so the answer's own first line gives the indentation. */
function stubFor(marker: string, answer: string[], above: string[], kind: TextKind): string[] {
  if (NO_PROMPT.test(marker)) return [];
  if (kind === "prose") {
    const fence = codeFencesIn(above).lastIndexOf(true);
    const isInCell = CELL_FENCE.test(above[fence] ?? "");
    return isInCell ? stubFor(marker, answer, above.slice(fence + 1), "code cell") : [TEXT_PROMPT];
  }
  const indent = indentOf(answer.find(isStatement) ?? marker);
  const { isOpen, statements: before } = splitCode(above);
  // A text cell is a comment in a percent script, where a student's bare words would be a syntax error.
  if (PERCENT_TEXT_CELL.test(above.findLast((line) => /^# ?%%/.test(line)) ?? ""))
    return [`# ${TEXT_PROMPT}`];
  if (isOpen && MARIMO_TEXT_CELL.test(before.at(-1)?.bare ?? "")) return [indent + TEXT_PROMPT];
  if (isOpen) return [indent + CODE_PROMPT];
  // One `#` is otter's spelling, and `...` is what its students know.
  if (/^\s*# BEGIN/.test(marker)) return [`${indent}...`];
  // A script that raises while it loads would fail every check, also those of the finished parts.
  const statements = kind === "code cell" || isInFunction(above, indent) ? [RAISE] : indent ? ["pass"] : [];
  return [CODE_PROMPT, ...statements].map((line) => indent + line);
}

/** What takes the place of one marked statement. */
function blankFor({ bare }: StatementSpan, own: CodeLine[]): string[] {
  const start = own[0]?.code ?? "";
  const [indent, isHeading] = [indentOf(start), bare.endsWith(":")];
  if (isHeading && DEFINITION.test(bare)) return own.map(({ code }) => code.trimEnd());
  const target = ASSIGNMENT.exec(start.trim())?.[0];
  const [pattern, kept = ""] = (!target && HEADINGS.find(([each]) => each.test(bare))) || [];
  if (pattern)
    return [indent + (pattern.exec(bare)?.[0].replace(pattern, kept) ?? "") + (isHeading ? "" : " ...")];
  if (own.some(({ comment }) => NO_PROMPT.test(comment)) || bare.startsWith("@")) return [];
  return [`${indent}${target ? `${target} ` : ""}...`];
}

/** A mark on any line takes the whole statement. One on a heading takes its block too, unless that has marks of its own. */
function cutStatements(source: string[]): string[] {
  const { lines, statements } = splitCode(source);
  const linesOf = ({ first, last }: StatementSpan) => lines.slice(first, last + 1);
  const isMarked = (each: StatementSpan) =>
    each.bare !== "" &&
    linesOf(each).some((line) => (!line.endsInString || MARKED_OPENING.test(line.code)) && isCutMark(line));
  let next = 0;
  return statements.flatMap((statement, index) => {
    if (statement.first < next) return [];
    const own = linesOf(statement);
    if (!isMarked(statement)) return own.flatMap(cutSingleLine);
    const block = blockOf(source, statements, index);
    const body = block.find(({ bare }) => bare);
    const isSilent = own.some(({ comment }) => NO_PROMPT.test(comment));
    const takesBlock = body && !block.some(isMarked);
    const goesWhole = body && isSilent && (takesBlock || block.every((each) => !each.bare || isMarked(each)));
    if (takesBlock || goesWhole) next = (block.at(-1)?.last ?? 0) + 1;
    if (goesWhole) return [];
    return [...blankFor(statement, own), ...(takesBlock ? [`${indentOf(source[body.first] ?? "")}...`] : [])];
  });
}

/** For a marked line that is no Python statement: a comment, a line of a long string, or prose. */
function cutSingleLine(line: CodeLine): string[] {
  const text = line.code + line.comment;
  if (markOf(line) !== "exact") return [text];
  // The heading stays, so that `release` can see whether an answer stands below it.
  if (/^\s*#+\s*SOLUTION/.test(text)) return [`${indentOf(text)}# SOLUTION`];
  if (!isStatement(text) || NO_PROMPT.test(text)) return [];
  const target = ASSIGNMENT.exec(text.trim())?.[0];
  const opening = /^.*?("""|''')/.exec(text)?.[0];
  return [opening ? `${opening}...` : `${indentOf(text)}${target ? `${target} ` : ""}...`];
}

/** Code is cut in prose too: by statement between fences, and by line elsewhere. */
function cutCodeInProse(lines: string[]): string[] {
  const kept: string[] = [];
  let code: string[] | undefined;
  const fences = codeFencesIn(lines);
  for (const [at, line] of lines.entries()) {
    if (fences[at]) {
      kept.push(...cutStatements(code ?? []), line);
      code = code && !CELL_FENCE.test(line) ? undefined : [];
    } else if (code) code.push(line);
    else if (!isStatement(line) || line.includes("`")) kept.push(line);
    else kept.push(...cutSingleLine({ code: line, comment: "", endsInString: true }));
  }
  return [...kept, ...cutStatements(code ?? [])];
}

/** Solutions become a prompt. Hidden tests and mark schemes leave no trace. */
export function cutAnswers(lines: string[], kind: TextKind): string[] {
  const cut = replaceRegions(lines, ({ kind: region, start }, inside) =>
    region === "SOLUTION"
      ? stubFor(lines[start] ?? "", inside, lines.slice(0, Math.max(start, 0)), kind)
      : [],
  );
  return kind === "prose"
    ? cutCodeInProse(cut)
    : cutStatements(cut).filter((line) => !PROMPT_EDGE.test(line));
}
