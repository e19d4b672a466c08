import { brief, code, listedUpTo } from "../../base/prose.ts";
import { pointWords } from "../../report/document/wording.ts";
import { inEnglish } from "../../report/messages/words.ts";
import { formatPoints, samePoints } from "../../report/score.ts";
import { Markees } from "../group-marks.ts";
import {
  isCurrentItem,
  isEmptyMark,
  itemIdsOf,
  MARK_COLUMNS,
  MarkSet,
  markFromFile,
  pointsOfMark,
  rivalsAmong,
  rubricWith,
} from "../marking/marks.browser.js";
import type { MarkRow, MarkTarget, RubricItem } from "../marking/page-data.js";
import { markTargetsOf } from "../marking/targets.ts";
import type { Mark, Run } from "../records.ts";
import { Lookup } from "./lookup.ts";
import { Problems, parseAmount, readEntries, type Warn } from "./sheet.ts";

const REQUIRED: (typeof MARK_COLUMNS)[number][] = ["student", "task", "points"];
const COLUMNS = { required: REQUIRED, optional: MARK_COLUMNS.filter((name) => !REQUIRED.includes(name)) };

type MarkedClass = Pick<Run, "roster" | "tasks" | "platform" | "enrolled">;

interface FiledRow extends MarkRow {
  file: string;
  line: number;
  target: MarkTarget;
}

/** Ends the reading of one row. */
class RowError extends Error {}

function refuse(message: string): never {
  throw new RowError(message);
}

function targetAmong(targets: MarkTarget[], { check, points, rubric, answer }: MarkRow): MarkTarget {
  const task = code(targets[0]?.task ?? "");
  const labels = (some: MarkTarget[]): string =>
    listedUpTo(
      some.filter(({ position }) => position).map((each) => brief(each.check || each.name, 40)),
      8,
    );
  const target =
    (check ? new Lookup(targets, ({ aliases }) => aliases).one(check) : undefined) ??
    targets.find((each) => (check ? each.position && each.position === Number(check) : each.check === "")) ??
    refuse(`The task ${task} has no single check ${brief(check)}. It has ${labels(targets)}.`);
  if (target.points === undefined && (points || rubric))
    refuse(
      `The task ${task} has several manual checks. Name one under \`check\`: ${labels(targets.filter((each) => each.rubric))}.`,
    );
  // Without this, the mark of a question that was removed would replace the points of its whole task.
  if (target.position === undefined && answer && (points || rubric))
    refuse(`This is the mark of a written answer, but the task ${task} has no manual check.`);
  return target;
}

function pointsIn({ points: text, comment, answer, revision }: MarkRow, target: MarkTarget): string {
  if (!text) return "";
  const { name, points: most = 0 } = target;
  const points =
    parseAmount(text) ?? refuse(`${brief(text)} is not a number of points from 0, such as 2 or 2.5.`);
  // A decimal comma without quotes looks like this. The page writes none.
  if (/^\d+$/.test(text) && /^\d+$/.test(comment) && !answer && !revision)
    refuse(
      `The points are ${text} and the comment is ${comment}. If you mean ${text}.${comment}, write it with a point.`,
    );
  if (points > most && !samePoints(points, most))
    refuse(`${text} is above the maximum: ${brief(name)} is worth ${inEnglish(() => pointWords(most))}.`);
  return String(Math.min(points, most));
}

function pointsOfItemRow(row: MarkRow, { name, rubric }: MarkTarget): string {
  if (isEmptyMark(row)) return "";
  const amount = parseAmount(row.points.replace(/^[-−]/, ""));
  if (amount === undefined || !row.comment || itemIdsOf(row).length !== 1)
    refuse("A row without a `student` defines a rubric item. It needs `points`, a `comment` and one id.");
  if (!rubric) refuse(`${brief(name)} is not a manual check, so it has no rubric.`);
  return String(/^[-−]/.test(row.points) ? -amount : amount);
}

/** Gives a row the names that the run has for its student, task and check. Throws `RowError`. */
function rowReader(run: MarkedClass): (row: MarkRow) => MarkRow & { target: MarkTarget } {
  const markees = new Markees(run);
  const outlines = run.tasks.map((task) => ({ ...task, targets: markTargetsOf(task) }));
  const tasks = new Lookup(outlines, ({ id, title }) => [id, title]);
  const ids = run.tasks.map(({ id }) => code(id));
  return (row) => {
    if (!row.task || !(row.student || row.rubric)) refuse("The row needs both a `student` and a `task`.");
    const student = row.student && markees.nameOf(markees.find(row.student, refuse));
    const { targets } =
      tasks.one(row.task) ??
      refuse(
        `There is no task ${brief(row.task)}.${tasks.suggestion(row.task) || ` The tasks are ${listedUpTo(ids, 12)}.`}`,
      );
    const target = targetAmong(targets, row);
    const points = student ? pointsIn(row, target) : pointsOfItemRow(row, target);
    return {
      ...markFromFile({ ...row, student, task: target.task, check: target.check, points }, row.student),
      target,
    };
  };
}

function readRows(paths: string[], run: MarkedClass, problems: Problems, warn?: Warn): FiledRow[] {
  const read = rowReader(run);
  return paths.flatMap((file) =>
    readEntries(file, "--marks", COLUMNS, warn).flatMap(({ line, values, others }) => {
      if (!values.points && !values.comment && !values.rubric && !values.revision) return [];
      try {
        return { ...read(values), file, line, others: Object.keys(others).length > 0 ? others : undefined };
      } catch (error) {
        if (!(error instanceof RowError)) throw error;
        // A mark that was taken back changes no grade.
        if (!isEmptyMark(values)) problems.add(line, error.message, file);
        return [];
      }
    }),
  );
}

function conflictBetween(first: FiledRow, other: FiledRow): string {
  const says = ({ points, rubric, comment, marker }: MarkRow): string =>
    [points && `points ${points}`, rubric && brief(rubric), comment && brief(comment, 40)]
      .filter(Boolean)
      .join(", ") + (marker && ` by ${brief(marker, 40)}`);
  const what = first.student
    ? `gives ${brief(first.student)} another mark for ${brief(first.target.name)}`
    : `defines the item ${brief(first.rubric)} in another way`;
  return `${first.file}:${first.line} already ${what}: ${says(first)}. This row has ${says(other)}. Keep one, or choose in the marking page.`;
}

/** The student reads each item, with its points unless the marker gave others. */
function commentWithItems(row: MarkRow, rubric: Map<string, RubricItem>): string | undefined {
  const ids = itemIdsOf(row);
  const lines = [...rubric.values()]
    .filter(({ id }) => ids.includes(id))
    .map(({ text, points }) =>
      row.points || points === 0
        ? text
        : `${text} (${points > 0 ? "+" : "−"}${formatPoints(Math.abs(points))})`,
    );
  return [...lines, row.comment].filter(Boolean).join("\n") || undefined;
}

function marksOf(joined: MarkSet<FiledRow>, problems: Problems, warn?: Warn): Mark[] {
  const rows = joined.all;
  const items = rows.filter((row) => !row.student && !isEmptyMark(row));
  for (const item of items.filter((row) => !isCurrentItem(row, row.target.rubric ?? [])))
    warn?.(
      `${item.file}:${item.line}: the manifest has the item ${brief(item.rubric)}, so its version counts.`,
    );
  const ignored = new Set<string>();
  const marks = rows.flatMap((row): Mark[] => {
    const { student, task, target, file, line } = row;
    if (!student || isEmptyMark(row)) return [];
    const own = items.filter((item) => item.target === target);
    const rubric = rubricWith(target.rubric ?? [], own);
    for (const id of itemIdsOf(row).filter((each) => !rubric.has(each))) {
      // An instructor's own column may be called `rubric` too.
      if (row.points || (row.comment && rubric.size === 0 && row.isTyped)) ignored.add(brief(id, 40));
      else problems.add(line, `${brief(target.name)} has no rubric item ${brief(id)}.`, file);
    }
    const [points, comment] = [pointsOfMark(row, rubric, target.points ?? 0), commentWithItems(row, rubric)];
    const answers = joined.at(row).flatMap((each) => (!isEmptyMark(each) && each.answer) || []);
    const answer = [...new Set(answers)].sort().join(" ");
    return [{ student, task, position: target.position, points, comment, answer: answer || undefined }];
  });
  if (ignored.size > 0) warn?.(`Not in the rubric, so left out of feedback: ${listedUpTo([...ignored], 8)}.`);
  return marks;
}

/** Reads and joins the files of `--marks`. Every row must name a student and a task of the run. */
export function readMarksFiles(
  paths: string[],
  run: MarkedClass,
  warn?: Warn,
): Required<Pick<Run, "marks" | "markRows">> {
  const problems = new Problems("--marks");
  const joined = new MarkSet(readRows(paths, run, problems, warn));
  for (const [first, ...others] of joined.places.map(rivalsAmong))
    for (const other of others)
      if (first) problems.add(other.line, conflictBetween(first, other), other.file);
  const marks = marksOf(joined, problems, warn);
  problems.throwIfAny();
  const markees = new Markees(run);
  const ofMembers = markees.forEachMember(
    marks.map((mark) => ({ ...mark, student: markees.find(mark.student, refuse) })),
  );
  const overridden = ofMembers.filter(({ points, ofGroup }) => (ofGroup?.points ?? points) !== points);
  const members = [...new Set(overridden.map(({ student }) => student))];
  if (members.length > 0) warn?.(`Points of their own replace their group's for ${listedUpTo(members, 8)}.`);
  return { marks: ofMembers, markRows: joined.all.map(({ line, target, ...row }) => row) };
}
