// Names for the cells that nbgrader named by itself, such as `cell-938593c4a215c6cc`.

import { withoutRegions } from "../../../base/markers.ts";
import { shorten } from "../../../base/prose.ts";
import type { StoredCell } from "../../../run/submission/notebook.ts";
import { cellText, nbgraderOf } from "../../notebook-file.ts";
import type { DraftTask } from "./draft.ts";

const GENERATED_ID = /^cell-[\da-f]+$/;
const LONGEST_HEADING = 50;

/** The last heading of a cell that students get as it is. */
function headingIn(cell: StoredCell): string | undefined {
  if (cell.cell_type !== "markdown" || nbgraderOf(cell).solution) return undefined;
  const text = withoutRegions(cellText(cell)).replace(/```[\s\S]*?```/g, "");
  const heading = [...text.matchAll(/^#{1,6} +(.+)/gm)].at(-1)?.[1];
  return (
    heading &&
    shorten(
      heading.replace(/<[^>]*>|[*`]|\([^)]*\bp(oin)?ts?\b[^)]*\)|[:#\s]+$/g, "").trim(),
      LONGEST_HEADING,
    )
  );
}

/** Titles such a task by the heading above it, since students read the title in their feedback. */
export function withTitles(tasks: DraftTask[], cells: StoredCell[]): DraftTask[] {
  const headings = new Map<string | undefined, string | undefined>();
  let current: string | undefined;
  for (const cell of cells) {
    current = headingIn(cell) || current;
    headings.set(nbgraderOf(cell).grade_id, current);
  }
  const counts = new Map<string, number>();
  return tasks.map((task) => {
    if (!GENERATED_ID.test(task.id)) return task;
    const [heading, kind] = [headings.get(task.id), task.checks[0]?.manual ? "question" : "test"];
    const stem = heading ? `${heading}, ${kind}` : kind;
    counts.set(stem, (counts.get(stem) ?? 0) + 1);
    const title = `${stem} ${counts.get(stem)}`;
    return {
      ...task,
      title,
      checks: task.checks.map((check) => (check.manual ? { name: title, ...check } : check)),
    };
  });
}
