// What the cells of otter's source notebooks and of its students' notebooks have in common.

import { UsageError } from "../../../base/errors.ts";
import type { StoredCell } from "../../../run/submission/notebook.ts";
import { splitCode } from "../../master/statements.ts";
import { cellText, linesOf, setLines } from "../../notebook-file.ts";

/** A whole statement that starts otter or OK, or calls it. */
const GRADER_LINE =
  /^(import otter\b|from (otter|client\.api)\b|(grader|ok) *= *[\w.]*Notebook\(.*\)\s*(#.*)?$|[^\s#].*\b(grader|ok)\.\w+\(.*[)\]];?\s*(#.*)?$|(grader|ok)\.\w+\(.*\);?\s*(#.*)?$|[!%]pip install .*\b(otter-grader|okpy)\b)/;
const PLACEHOLDER = /(^|[=(,]|\breturn)\s*\.\.\.\s*($|[#,)])|YOUR CODE HERE|raise NotImplementedError/im;

export const callsGrader = (cell: StoredCell): boolean =>
  linesOf(cell).some((line) => GRADER_LINE.test(line));

export const waitsForAnswer = (cell: StoredCell): boolean => PLACEHOLDER.test(cellText(cell));

/** A call may go on over several lines, as `grader.export(` often does. */
function withoutGraderLines(lines: string[]): string[] {
  const calls = splitCode(lines).statements.filter(({ first, last }) => {
    const text = lines.slice(first, last + 1).join(" ");
    return (first === last || /^(\w+ *= *)?(grader|ok|otter)\./.test(text)) && GRADER_LINE.test(text);
  });
  return lines.filter((_, index) => !calls.some(({ first, last }) => first <= index && index <= last));
}

/** Otter's own marks that a master file does not have. */
function withoutOtterLines(lines: string[]): string[] {
  let isIgnored = false;
  return lines.flatMap((line) => {
    if (/^\s*#\s*BEGIN\s*IGNORE/i.test(line)) isIgnored = true;
    const isKept = !isIgnored && !/# IGNORE\s*$/.test(line);
    if (/# END IGNORE\s*$/.test(line)) isIgnored = false;
    return isKept ? line.replace(/# SEED\s*$/, "# SOLUTION NO PROMPT") : [];
  });
}

/** Otter turns each such block into a call of a plugin. Returns the settings of those that it took out. */
export function removePlugins(cell: StoredCell, place: string): string[] {
  const blocks: string[] = [];
  const text = linesOf(cell)
    .join("\n")
    .replace(
      /^.*# BEGIN PLUGIN(?: EXPORT)?[ \t]*\n([\s\S]*?)^.*# END PLUGIN[ \t]*(?:\n|$)/gm,
      (_, settings) => {
        blocks.push(settings);
        return "";
      },
    );
  if (/# (BEGIN|END) PLUGIN( EXPORT)?[ \t]*$/m.test(text))
    throw new UsageError(
      `${place}: \`BEGIN PLUGIN\` and \`END PLUGIN\` must come in pairs. Add the one that is missing.`,
    );
  if (blocks.length > 0) setLines(cell, text.trimEnd().split("\n"));
  return blocks;
}

/** Takes otter and OK out of the cell, in place. Returns false if that leaves only comments of it. */
export function removeGrader(cell: StoredCell): boolean {
  const lines = withoutOtterLines(linesOf(cell));
  const kept = cell.cell_type === "code" ? withoutGraderLines(lines) : lines;
  setLines(cell, kept);
  delete cell.metadata?.otter;
  // A locked cell is put back before grading, and the answer would be lost.
  if (waitsForAnswer(cell)) delete cell.metadata?.editable;
  return kept.length === lines.length || kept.some((line) => !/^\s*(#|$)/.test(line));
}
