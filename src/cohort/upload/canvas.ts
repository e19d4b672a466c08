// The gradebook that Canvas exports. See `lib/gradebook_exporter.rb` and `lib/gradebook_importer.rb` there.
import { UsageError } from "../../base/errors.ts";
import { brief, listedUpTo } from "../../base/prose.ts";
import { samePoints } from "../../report/score.ts";
import type { PlatformExport, Run } from "../records.ts";
import { findRows, trimmed } from "../sheets/sheet.ts";
import { type GradeSheet, type Participant, parseMaximum, withLocalPart } from "./grade-sheet.ts";

const ASSIGNMENT = /^(.*) \((\d+)\)$/s;
const TOTAL = /(Current|Final|Override) (Score|Points|Grade)/;
const LOGINS = ["SIS User ID", "SIS Login ID", "Integration ID"];
const LOCKS = new Map([
  ["EX", "excused"],
  ["N/A", "not assigned"],
]);

interface Assignment {
  column: number;
  heading: string;
  maximum: string;
  isUngraded: boolean;
}

const simplified = (text = ""): string =>
  text
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

function chooseAssignment(
  all: Assignment[],
  { path, column }: PlatformExport,
  run: Pick<Run, "title" | "maxScore">,
): Assignment {
  const named = (name?: string): Assignment[] =>
    all.filter(({ heading }) => name && ASSIGNMENT.exec(heading)?.map(simplified).includes(simplified(name)));
  const awaiting = all.filter(({ isUngraded }) => isUngraded);
  const fitting = awaiting.filter(
    ({ maximum }) => awaiting.length === 1 && samePoints(parseMaximum(maximum), run.maxScore),
  );
  const [only] =
    (column ? [named(column)] : [all, named(run.title), fitting]).find(({ length }) => length === 1) ?? [];
  if (only) return only;
  if (all.length === 0)
    throw new UsageError(`${path} has no assignment. Publish it in Canvas, and export the gradebook again.`);
  throw new UsageError(
    `${column ? `${path} has no single assignment ${brief(column)}` : `${path} has several assignments`}. ` +
      `Choose one with --canvas-column, by its title or number: ${listedUpTo(
        all.map(({ heading }) => brief(heading)),
        30,
      )}.`,
  );
}

export function readCanvasGradebook(
  exported: PlatformExport,
  run: Pick<Run, "title" | "maxScore">,
): GradeSheet {
  const found = findRows(
    exported.path,
    exported.text,
    (cells) => /^(Student|LastName)$/.test(cells[0] ?? "") && cells.includes("ID"),
  );
  if (!found)
    throw new UsageError(
      `--canvas ${exported.path} is not a Canvas gradebook: it has no columns \`Student\` and \`ID\`. In Canvas, choose Grades, then Export.`,
    );
  const { rows, at, separator } = found;
  const headings = rows[at]?.cells.map(trimmed) ?? [];
  const idColumn = headings.indexOf("ID");
  const body = rows.slice(at + 1).map((row) => ({ row, texts: row.cells.map(trimmed) }));
  const points = body.find(({ texts }) => texts[0]?.includes("Points Possible"))?.texts;
  const students = body.filter(({ texts }) => texts[idColumn]);
  const assignments = headings.flatMap((heading, column): Assignment[] => {
    if (!ASSIGNMENT.test(heading) || TOTAL.test(heading)) return [];
    const isUngraded = students.every(({ texts }) => !texts[column] || LOCKS.has(texts[column]));
    return [{ column, heading, maximum: points?.[column] ?? "", isUngraded }];
  });
  const { column, heading, maximum } = chooseAssignment(assignments, exported, run);
  const participants = students.map(({ row, texts }): Participant => {
    const [label, id = ""] = [texts.slice(0, idColumn).join(", "), texts[idColumn]];
    const logins = LOGINS.flatMap((login) => withLocalPart(texts[headings.indexOf(login)] ?? ""));
    const aliases = [label, label.split(", ").reverse().join(" "), id, ...logins];
    return { row, name: label, label, id, aliases, lockedBy: LOCKS.get(texts[column]?.toUpperCase() ?? "") };
  });
  return { rows, separator, column, heading, maximum, participants };
}
