import { stringify } from "csv-stringify/sync";
import type { Result, Run } from "./results.ts";

const BYTE_ORDER_MARK = "\ufeff";
const FIRST = ["student", "score", "max_score"];
const LAST = ["status", "note", "commit"];

/** Spreadsheets in many countries start a cell at a semicolon too, whatever the quotes say. */
const FORMULA_START = /(?<=^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

function line(cells: (string | number | undefined)[]): string {
  return stringify([cells], {
    record_delimiter: "windows",
    quoted_match: /[;\t\r\n]/,
    cast: {
      string: (text) => text.normalize().replace(FORMULA_START, "'"),
      number: (points) => String(Number(points.toFixed(6))),
    },
  });
}

/** The lines of `grades.csv`. A student with a fault has empty points, never zeros. */
export function* gradebook(run: Run, results: Iterable<Result>): Generator<string> {
  const tasks = run.tasks.map(({ id }) => ([...FIRST, ...LAST].includes(id) ? `task ${id}` : id));
  // Without the mark, Excel reads the file in a legacy code page.
  yield BYTE_ORDER_MARK + line([...FIRST, ...tasks, ...LAST]);
  for (const { student, report, note, commit } of results) {
    const points = run.tasks.map((_, index) => report?.tasks[index]?.score);
    yield line([student, report?.score, run.maxScore, ...points, report ? "graded" : "fault", note, commit]);
  }
}
