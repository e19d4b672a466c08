// Comments such as `# Solution`, which may mark an answer or only keep a place for one.
import { ANSWER_WORD, findRegions, markerOn } from "../../base/markers.ts";
import { markOf, type TextKind } from "../master/cut.ts";
import { isPlaceholder } from "../master/placeholders.ts";
import { blockOf, indentOf, type SplitCode, splitCode } from "../master/statements.ts";
import { type Label, labelOn } from "./labels.ts";

/**
 * The lines of the solved file, or of each of its cells, to compare a starter with.
 * All that is left of a master is in the solution, so there is nothing to compare.
 */
export type Compared = string[][] | "cut from a master";

export interface NearMarker {
  /** Of the line, from 0. */
  index: number;
  words: string;
}

/** Lines `first` to `last`, which the comment on line `index` may mark. */
type Span = { index: number; first: number; last: number; label?: Label };

const NO_WORK = /^(((async )?def|class) .*:$|(import|from) |@|[a-zA-Z]?""$)/;
/** These may keep the place of an answer, but a finished answer often has them too. */
const IDLE = /^\s*(pass|(return |[\w., ]+= *)?None)\s*$/;
const CODE_IN_COMMENT = new RegExp(
  String.raw`^#+\s*((solution|${ANSWER_WORD})\s*:\s*)?(return [^\s.]|[\w.]+ *[-+*/]?= *[^\s.=?])`,
  "i",
);
/** In small letters and with a remark, it is most often the chemist's or the mathematician's word. */
const PLAIN_COMMENT = /^\P{L}*(?!.*S)\p{Ll}+[^\p{L}\d]+[\p{L}\d]/u;
/** Given code often says which value it gives, as in `# Answer: 3`. */
const DESCRIBES_RESULT = /^\P{L}*(Answer|Respuesta|Resposta): *([-\d"'[{]|True|False)/u;

/** Whether the comment on line `index`, or one right below it, holds code. */
function hasCodeInComments({ lines }: SplitCode, index: number): boolean {
  const end = lines.findIndex(({ code, comment }, at) => at >= index && (code.trim() || !comment));
  return lines
    .slice(index, end < 0 ? undefined : end)
    .some(({ comment }) => CODE_IN_COMMENT.test(comment) && !isPlaceholder(comment));
}

/** The code under a comment on its own line: up to the next blank line after the imports, with all of each block that starts there. */
function spanBelow(source: string[], { statements }: SplitCode, index: number): Span {
  const start = statements.findIndex(({ first, bare }) => first > index && bare);
  const depthAt = (line: number) => indentOf(source[line] ?? "").length;
  const depth = Math.max(depthAt(index), depthAt(statements[start]?.first ?? index));
  let [last, hasStarted] = [index, false];
  for (const [at, statement] of statements.entries()) {
    if (start < 0 || at < start || statement.first <= last) continue;
    if (statement.bare ? depthAt(statement.first) < depth : hasStarted && !source[statement.first]?.trim())
      break;
    hasStarted ||= !/^((import|from) |$)/.test(statement.bare);
    last = (blockOf(source, statements, at).at(-1) ?? statement).last;
  }
  return { index, first: index + 1, last };
}

/** A label of the instructor's own reaches to the one that ends it, or else as far as any comment. */
function labelledSpan(source: string[], split: SplitCode, { index, first, last }: Span): Span[] {
  const label = labelOn(split.lines[index]?.comment ?? "");
  if (!label || label.edge === "end") return [];
  if (split.lines.slice(first, last + 1).some(({ code }) => code.trim()))
    return label.standsAlone ? [{ index, first, last, label }] : [];
  const end = split.lines.findIndex(
    ({ comment }, at) => at > index && labelOn(comment)?.subject === label.subject,
  );
  if (labelOn(split.lines[end]?.comment ?? "")?.edge === "end")
    return [{ index, first: index + 1, last: end - 1, label }];
  return label.standsAlone ? [{ ...spanBelow(source, split, index), label }] : [];
}

function spansIn(source: string[], split: SplitCode, isMaster: boolean): Span[] {
  const { regions } = findRegions(source);
  return split.statements.flatMap(({ first, last, bare }) =>
    split.lines.slice(first, last + 1).flatMap((line, offset) => {
      const index = first + offset;
      const region = regions.find(({ start }) => start === index);
      if (region) return { index, first: index + 1, last: region.end - 1 };
      if (line.endsInString) return [];
      const [mark, marker] = [markOf(line), markerOn(line.comment)];
      if (!mark && !marker) return labelledSpan(source, split, { index, first, last });
      const isPlain =
        !isMaster &&
        mark === "unclear" &&
        [PLAIN_COMMENT, DESCRIBES_RESULT].some((form) => form.test(line.comment));
      if (!marker?.begins && (!mark || isPlain || marker)) return [];
      return bare ? { index, first, last } : spanBelow(source, split, index);
    }),
  );
}

/** A string that stands alone, such as `"*** Q1 SOLUTION ***"`, is a comment too. */
function withLabelsAsComments(source: string[]): string[] {
  const lines = [...source];
  for (const { first, last, bare } of splitCode(source).statements) {
    const line = source[first] ?? "";
    const comment = `# ${line.replace(/["']/g, "").trim()}`;
    // A docstring may well say "The solution."
    const label = first === last && bare === '""' && !line.includes(".") && labelOn(comment);
    if (label && (label.edge || label.standsAlone)) lines[first] = indentOf(line) + comment;
  }
  return lines;
}

/** The statements in a form that comments and layout leave alone. */
const codeOf = ({ lines, statements }: SplitCode) =>
  statements
    .filter(({ bare }) => bare && !/^[a-zA-Z]?""$/.test(bare))
    .map((statement) => {
      const own = lines.slice(statement.first, statement.last + 1);
      return { ...statement, text: own.map(({ code }) => code.replace(/\s/g, "")).join("") };
    });

/** The comments that look like a marker and stand at finished code, which the solution has in the same place. */
export function nearMarkersIn(written: string[], kind: TextKind, compared: Compared): NearMarker[] {
  if (kind === "prose") return [];
  const source = withLabelsAsComments(written);
  const split = splitCode(source);
  const code = codeOf(split);
  const isMaster = compared === "cut from a master";
  const joined = (texts: string[]) => `\n${texts.join("\n")}\n`;
  const isAnswer = ({ index, first, last, label }: Span): boolean => {
    if (isMaster && !label && hasCodeInComments(split, index)) return true;
    const own = code.filter((each) => each.first >= first && each.first <= last);
    if (label?.subject === "hidden tests" && !own.some(({ bare }) => /assert/.test(bare))) return false;
    // Courses that ask for "your code" give most of it, and leave a `None` to replace.
    if (label?.subject === "code" && own.some(({ bare }) => IDLE.test(bare))) return false;
    const isWaiting = split.lines
      .slice(first, last + 1)
      .some(
        (line) =>
          (isMaster || line.code.trim()) &&
          (line.code + line.comment).trim() &&
          !IDLE.test(line.code + line.comment) &&
          isPlaceholder(line.code + line.comment),
      );
    if (isWaiting || own.every(({ bare }) => NO_WORK.test(bare) || IDLE.test(bare))) return false;
    if (isMaster) return true;
    // With its neighbours, since the student may have to add lines above or below.
    const before = code.filter((each) => each.first < first).at(-1)?.text ?? "START";
    const after = code.find((each) => each.first > last)?.text ?? "END";
    const wanted = joined([before, ...own.map(({ text }) => text), after]);
    return compared.some((lines) =>
      joined(["START", ...codeOf(splitCode(lines)).map(({ text }) => text), "END"]).includes(wanted),
    );
  };
  return spansIn(source, split, isMaster)
    .filter(isAnswer)
    .map(({ index }) => ({
      index,
      words:
        (source[index] === written[index] && split.lines[index]?.comment.trim()) ||
        (written[index] ?? "").trim(),
    }));
}
