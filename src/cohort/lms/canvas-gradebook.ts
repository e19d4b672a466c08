// The gradebook that Canvas exports. See `lib/gradebook_exporter.rb` and `lib/gradebook_importer.rb` there.
import { UsageError } from "../../base/errors.ts";
import { brief, listedUpTo } from "../../base/prose.ts";
import { present } from "../../report/document/document.ts";
import { samePoints } from "../../report/score.ts";
import type { PlatformExport } from "../records.ts";
import { type Cell, findRows, headingKey, trimmed } from "../sheets/sheet.ts";
import {
  cellWith,
  type ExerciseFacts,
  type GradeSheet,
  nameLetters,
  nameWords,
  type Participant,
  parseMaximum,
  withLocalPart,
} from "./lms.ts";

const ASSIGNMENT = /^(.*?)\s*\((\d+)\)$/s;
/** Canvas ignores a column with these words in its heading, even an assignment's. */
const TOTAL = /(Current|Final|Override) (Score|Points|Grade|Status)/g;
/** A total for a grading period, such as `Current Score (2027)`, is headed like an assignment. */
const ENDS_IN_TOTAL = new RegExp(`${TOTAL.source}$`, "i");
const LOGINS = ["SIS User ID", "SIS Login ID", "Integration ID"];
/** Canvas imports these only in this order, and under these headings. */
const STUDENT_COLUMNS = ["Student", "LastName", "FirstName", "ID", ...LOGINS, "Root Account", "Section"];
const POINTS_ROW = "    Points Possible";
const LOCKS = new Map([
  ["EX", "excused"],
  ["N/A", "not assigned"],
]);

interface Assignment {
  column: number;
  heading: string;
  title: string;
  id: string;
  maximum: string;
  hasGrades: boolean;
}

const isSameTitle = (one: string, other: string): boolean =>
  nameWords(one).length > 0 && nameWords(one).join(" ") === nameWords(other).join(" ");

/** Why the only assignment of an export may not be ours, as when ours is not published yet. */
function doubtAboutSole(only: Assignment, { title = "", maxScore }: ExerciseFacts): string | undefined {
  const [ours = [], theirs = []] = [title, only.title].map((text) => text.match(/\d+/g)?.map(Number) ?? []);
  const hasOtherNumber = ours.length > 0 && theirs.length > 0 && !ours.some((each) => theirs.includes(each));
  if (title && (hasOtherNumber || only.hasGrades)) return `the exercise is called ${brief(title)}`;
  const hasOtherPoints = only.maximum && !samePoints(parseMaximum(only.maximum), maxScore);
  return only.hasGrades && hasOtherPoints ? "that has grades already, and another maximum" : undefined;
}

function chooseAssignment(
  all: Assignment[],
  { path, column }: PlatformExport,
  exercise: ExerciseFacts,
): Assignment {
  const [first] = all;
  if (!first)
    throw new UsageError(`${path} has no assignment. Publish it in Canvas, and export the gradebook again.`);
  const named = all.filter(({ heading, title, id }) =>
    (column ? [heading, title, id] : [title]).some((name) =>
      isSameTitle(column ?? exercise.title ?? "", name),
    ),
  );
  if (named.length === 1 && named[0]) return named[0];
  if (!column && all.length === 1) {
    const doubt = doubtAboutSole(first, exercise);
    if (!doubt) return first;
    throw new UsageError(
      `The only assignment in ${path} is ${brief(first.heading)}, but ${doubt}. If the grades belong there, ` +
        `give --canvas-column ${first.id}. Otherwise publish the assignment in Canvas, and export the gradebook again.`,
    );
  }
  const cause = column
    ? `has no single assignment ${brief(column)}`
    : "has several assignments, and the exercise's `title` does not single one out";
  const choices = (named.length > 1 ? named : all).map(({ heading }) => brief(heading));
  throw new UsageError(
    `${path} ${cause}. Choose one with --canvas-column, by its title or number: ${listedUpTo(choices, 30)}.`,
  );
}

export function readCanvasGradebook(exported: PlatformExport, exercise: ExerciseFacts): GradeSheet {
  const found = findRows(exported.path, exported.text, (cells) => {
    const keys = cells.map(headingKey);
    return keys.includes("id") && (keys.includes("student") || keys.includes("lastname"));
  });
  if (!found)
    throw new UsageError(
      `--canvas ${exported.path} is not a Canvas gradebook: it has no columns \`Student\` and \`ID\`. In Canvas, choose Grades, then Export.`,
    );
  const [header, ...rest] = found.rows.slice(found.at);
  const headings = header?.cells.map(trimmed) ?? [];
  const placeOf = (heading: string): number => headings.map(headingKey).indexOf(headingKey(heading));
  const body = rest.map((row) => {
    const texts = row.cells.map(trimmed);
    return { row, texts, under: (heading: string) => texts[placeOf(heading)] ?? "" };
  });
  const points = body.find(({ texts }) => texts.map(headingKey).includes(headingKey(POINTS_ROW)));
  const students = body.filter(({ under }) => /\d/.test(under("ID")));

  const assignments = headings.flatMap((heading, column): Assignment[] => {
    const [, title = "", id] = ASSIGNMENT.exec(heading) ?? [];
    const maximum = points?.texts[column]?.normalize("NFKC") ?? "";
    // The points of a total are `(read only)`, in the user's language, or blank.
    if (!id || (maximum ? !/\d/.test(maximum) : ENDS_IN_TOTAL.test(title))) return [];
    const hasGrades = students.some(({ texts }) => texts[column] && !LOCKS.has(texts[column].toUpperCase()));
    return [{ column, heading, title, id, maximum, hasGrades }];
  });
  const { column, heading, maximum, title, id } = chooseAssignment(assignments, exported, exercise);

  const participants = students.map(({ row, texts, under }): Participant => {
    const name = under("Student") || [under("LastName"), under("FirstName")].join(", ");
    const id = under("ID").replace(/[.,]0+$/, "");
    const logins = LOGINS.flatMap((login) => withLocalPart(under(login)));
    const aliases = [name, name.split(/,\s*/).reverse().join(" "), id, ...logins];
    return { row, name, label: name, id, aliases, lockedBy: LOCKS.get(texts[column]?.toUpperCase() ?? "") };
  });

  const kept = STUDENT_COLUMNS.filter((each) => placeOf(each) >= 0 || each === "Section");
  // Canvas finds an assignment by its number, so a copy of an ignored column can carry the grades.
  const gradeHeadings = [...new Set([title, title.replace(TOTAL, "$1-$2")])].map((each) => `${each} (${id})`);
  const rowOf = (cells: Cell[], grade: string, texts: Record<string, string>): Cell[] => [
    ...kept.map((each) => cellWith(texts[each] ?? cells[placeOf(each)]?.text ?? "", cells[placeOf(each)])),
    ...gradeHeadings.map((each) => cellWith(texts[each] ?? grade, cells[column])),
  ];
  const headingTexts = Object.fromEntries([...kept, ...gradeHeadings].map((each) => [each, each]));
  const isUnnamed = !exported.column && !isSameTitle(exercise.title ?? "", title);
  const advice = present(
    isUnnamed &&
      `It was taken only because the export has no other assignment. Make sure that it is the right one; --canvas-column ${id} confirms it.`,
    !maximum &&
      "The export has no `Points Possible` for it, so the grades are not scaled. Compare its maximum in Canvas.",
  );
  return {
    heading,
    maximum,
    participants,
    separator: found.separator === ";" ? ";" : ",",
    // The number is always a user's. A group's file has the group's name and the number of one member.
    rowsOf(name, id) {
      const rows = participants.filter((each) => each.id === id);
      const [other] = rows.filter((each) => nameLetters(each.name) !== nameLetters(name));
      return { rows, doubt: other && `Canvas calls the student with that number ${brief(other.name)}` };
    },
    // Canvas takes each cell that differs from its own as a change, a blank one too. So no other cell is sent.
    upload: (grades) => ({
      advice,
      rows: [
        rowOf(header?.cells ?? [], "", headingTexts),
        ...(points ? [rowOf([], maximum, { [kept[0] ?? ""]: POINTS_ROW })] : []),
        ...participants.flatMap((each) => {
          const grade = grades.get(each);
          return grade === undefined ? [] : [rowOf(each.row.cells, grade, { ID: each.id })];
        }),
      ],
    }),
  };
}
