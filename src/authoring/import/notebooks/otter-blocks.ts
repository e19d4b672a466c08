// Brings the ways in which otter's source notebooks mark their blocks to one form.
import type { StoredCell, StoredNotebook } from "../../../run/submission/notebook.ts";
import { allCells, cellText, linesOf, setLines } from "../../notebook-file.ts";

export type OtterBlock = "QUESTION" | "PROMPT" | "SOLUTION" | "TESTS";

/** A cell, or the edge of a block. `number` is the cell's position in the source. */
export type OtterPart = { number: number } & (
  | { cell: StoredCell }
  | { begins: OtterBlock | "CONFIG"; settings: string }
  | { ends: OtterBlock }
);

const EDGE = /^#\s+(?:(BEGIN|END)\s+(QUESTION|PROMPT|SOLUTION|TESTS)|ASSIGNMENT\s+CONFIG)/i;
const FENCED = /^[ \t]*```otter[ \t]*\n([\s\S]*?)\n[ \t]*```[ \t]*$/m;
/** Before otter 4, settings were a code block in the question's text, and the answer was the next cell. */
const OLD_SETTINGS = /^[ \t]*```\w*\s*BEGIN (QUESTION|ASSIGNMENT)[ \t]*\n([\s\S]*?)```/m;
const OLD_TEST = /^\s*#+\s*(HIDDEN\s+)?TEST\b[\s#]*$|#\s*BEGIN\s+TEST\s+CONFIG/i;

function edgeIn(text: string, number: number): OtterPart | undefined {
  const [found, edge, block] = EDGE.exec(text) ?? [];
  const kind = block?.toUpperCase() as OtterBlock;
  if (!found) return undefined;
  return edge?.toUpperCase() === "END"
    ? { number, ends: kind }
    : { number, begins: kind ?? "CONFIG", settings: text };
}

function withText(cell: StoredCell, text: string, suffix = ""): StoredCell {
  const copy = { ...cell, ...(cell.id && { id: cell.id + suffix }) };
  setLines(copy, text.trim().split("\n"));
  return copy;
}

function partsOfCell(cell: StoredCell, number: number): OtterPart[] {
  if (cell.cell_type === "raw") return [edgeIn(cellText(cell), number) ?? { number, cell }];
  const pieces = cellText(cell).split(FENCED);
  if (cell.cell_type !== "markdown" || pieces.length === 1) return [{ number, cell }];
  return pieces.flatMap((piece, index) => {
    if (index % 2 === 1) return edgeIn(piece, number) ?? [];
    return piece.trim() ? { number, cell: withText(cell, piece, index > 0 ? `-${index}` : "") } : [];
  });
}

function partsOfOldFormat(cells: StoredCell[]): OtterPart[] {
  const parts: OtterPart[] = [];
  let state: "outside" | "answer" | "tests" = "outside";
  const endQuestion = (number: number) => {
    if (state === "tests") parts.push({ number, ends: "TESTS" });
    if (state !== "outside") parts.push({ number, ends: "QUESTION" });
    state = "outside";
  };
  for (const [index, cell] of cells.entries()) {
    const number = index + 1;
    const [block, kind, settings = ""] =
      (cell.cell_type !== "code" && OLD_SETTINGS.exec(cellText(cell))) || [];
    const isTest = cell.cell_type === "code" && OLD_TEST.test(linesOf(cell)[0] ?? "");
    if (block) {
      endQuestion(number);
      parts.push({ number, begins: kind === "QUESTION" ? "QUESTION" : "CONFIG", settings });
      const rest = cellText(cell).replace(block, "");
      if (rest.trim()) parts.push({ number, cell: withText(cell, rest) });
      if (kind === "QUESTION") state = "answer";
    } else if (state === "answer") {
      const answer: OtterPart[] = [
        { number, begins: "SOLUTION", settings },
        { number, cell },
        { number, ends: "SOLUTION" },
      ];
      parts.push(
        ...(isTest ? [] : answer),
        { number, begins: "TESTS", settings },
        ...(isTest ? [{ number, cell }] : []),
      );
      state = "tests";
    } else {
      if (!isTest) endQuestion(number);
      parts.push({ number, cell });
    }
  }
  endQuestion(cells.length);
  return parts;
}

export function partsOf(notebook: StoredNotebook): OtterPart[] {
  const cells = allCells(notebook);
  const parts = cells.flatMap((cell, index) => partsOfCell(cell, index + 1));
  return parts.some((part) => "begins" in part) ? parts : partsOfOldFormat(cells);
}

export const isOtterSource = (notebook: StoredNotebook): boolean =>
  partsOf(notebook).some((part) => "begins" in part && part.begins === "QUESTION");
