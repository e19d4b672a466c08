// What the cells of otter's source notebooks and of its students' notebooks have in common.
import { type Cell, linesOf, setLines } from "../../notebook-file.ts";

/** A whole statement that starts otter or OK, or calls it. */
const GRADER_LINE =
  /^(import otter\b|from (otter|client\.api)\b|(grader|ok) *=.*\)\s*(#.*)?$|[^\s#].*\b(grader|ok)\.\w+\(.*[)\]];?\s*(#.*)?$|(grader|ok)\.\w+\(.*\);?\s*(#.*)?$|[!%]pip install .*\b(otter-grader|okpy)\b)/;
const PLACEHOLDER = /(^|[=(,]|\breturn)\s*\.\.\.\s*($|[#,)])|YOUR CODE HERE|raise NotImplementedError/im;

export const callsGrader = (cell: Cell): boolean => linesOf(cell).some((line) => GRADER_LINE.test(line));

export const waitsForAnswer = (cell: Cell): boolean => PLACEHOLDER.test(linesOf(cell).join("\n"));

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

/** Takes otter and OK out of the cell, in place. Returns false if that leaves only comments of it. */
export function removeGrader(cell: Cell): boolean {
  const lines = withoutOtterLines(linesOf(cell));
  const kept = cell.cell_type === "code" ? lines.filter((line) => !GRADER_LINE.test(line)) : lines;
  setLines(cell, kept);
  delete cell.metadata?.otter;
  // A locked cell is put back before grading, and the answer would be lost.
  if (waitsForAnswer(cell)) delete cell.metadata?.editable;
  return kept.length === lines.length || kept.some((line) => !/^\s*(#|$)/.test(line));
}
