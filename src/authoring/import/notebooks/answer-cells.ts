// Fills in `answer`. In nbgrader, otter and OK, a test follows the cells that it is about.
import type { StoredCell } from "../../../run/submission/notebook.ts";
import { hasSolution } from "../../master/cut.ts";
import { allCells, linesOf, nbgraderOf, tagsOf } from "../../notebook-file.ts";
import { addTag, type NotebookDraft } from "./draft.ts";
import { waitsForAnswer } from "./otter-cells.ts";

const isNamed = (cell: StoredCell, name?: string): boolean =>
  name !== undefined && (nbgraderOf(cell).grade_id === name || tagsOf(cell).includes(name));

function isAnswer(cell: StoredCell): boolean {
  const { solution, grade, locked } = nbgraderOf(cell);
  if (cell.cell_type !== "code" || solution) return cell.cell_type === "code";
  const isGiven = grade || locked || cell.metadata?.editable === false;
  return !isGiven && (hasSolution(linesOf(cell), "code cell") || waitsForAnswer(cell));
}

/** Tests with no answer between them share the one above. Tags the cells that have no name. */
export function nameAnswers({ notebook, tasks }: NotebookDraft): void {
  const cells = allCells(notebook);
  const marked = tasks.flatMap(({ checks }) => checks.map(({ manual }) => manual?.cell));
  let above: StoredCell[] = [];
  let names: string[] = [];
  for (const cell of cells) {
    if (isAnswer(cell)) above.push(cell);
    for (const task of tasks.filter(({ checks }) =>
      checks.some(({ before, after }) => isNamed(cell, before ?? after)),
    )) {
      const unmarked = above.filter((each) => !marked.some((name) => isNamed(each, name)));
      if (above.length > 0) {
        names = (unmarked.length > 0 ? unmarked : above).map((each, index, all) => {
          const name = nbgraderOf(each).grade_id ?? `${task.id}-code${all.length > 1 ? `-${index + 1}` : ""}`;
          if (!isNamed(each, name)) addTag(each, name);
          return name;
        });
      }
      above = [];
      task.answer = names.length > 1 ? [...names] : names[0];
    }
  }
}
