// Reads a source notebook of nbgrader.

import { existsSync } from "node:fs";
import { CELL_MAGIC } from "../../../base/magics.ts";
import { withoutRegions } from "../../../base/markers.ts";
import { shorten } from "../../../base/prose.ts";
import { shownPath } from "../../../manifest/errors.ts";
import { statementsIn } from "../../../manifest/kinds/asserts-text.ts";
import type { StoredCell, StoredNotebook } from "../../../run/submission/notebook.ts";
import { hasPlaceholder, isUnanswered } from "../../master/placeholders.ts";
import { allCells, cellText, linesOf, nbgraderOf, readStoredNotebook } from "../../notebook-file.ts";
import { type Analysed, asEval, type CellFacts, onlyComparison, type SourceNotebook } from "./analysis.ts";
import { autotestChecks, hasAutotest } from "./autotest.ts";
import { allOrNothing, type DraftCheck, type DraftTask } from "./draft.ts";
import { balanceMarkers, textInside, translateDelimiters, withoutMarkers } from "./markers.ts";
import type { NbgraderCourse } from "./nbgrader-config.ts";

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
function withTitles(tasks: DraftTask[], cells: StoredCell[]): DraftTask[] {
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

export const isNbgraderCell = (cell: StoredCell): boolean => {
  const { grade, solution, task } = nbgraderOf(cell);
  return Boolean(grade || solution || task);
};

function isTest(cell: StoredCell): boolean {
  const { grade, solution } = nbgraderOf(cell);
  return Boolean(grade && !solution && cell.cell_type === "code");
}

const publicText = (cell: StoredCell): string => withoutRegions(cellText(cell)).trimEnd();
const wholeText = (cell: StoredCell): string => withoutMarkers(linesOf(cell)).join("\n").trimEnd();
const pointsOf = (cell: StoredCell): number => Math.max(Number(nbgraderOf(cell).points) || 0, 0);

/** Whether there is more than comments and a docstring. */
const hasCode = (source: string): boolean =>
  statementsIn(source).some(({ text }) => !/^[ru]?("""|'''|"|')(?:(?!\1)[\s\S])*\1$/.test(text));

function manualTask(cell: StoredCell, id: string): DraftTask {
  const lines = linesOf(cell);
  const isAnswer = nbgraderOf(cell).solution;
  const answer = isAnswer && !isUnanswered(cell) ? textInside(lines, "SOLUTION") || publicText(cell) : "";
  const guide = [textInside(lines, "MARK SCHEME").trim(), answer.trim() && `Model answer:\n${answer}`];
  const manual = { cell: isAnswer ? id : undefined, guide: guide.filter(Boolean).join("\n\n") || undefined };
  return { id, checks: [{ manual, points: pointsOf(cell) }] };
}

/** `imports` are those of earlier hidden tests that the cell needs. */
function assertsCheck(
  source: string,
  { shared, lastValue }: CellFacts,
  points: number,
  imports: Definition[] = [],
): DraftCheck {
  const lines = source.split("\n");
  const names = new Set([...shared, ...imports.flatMap(({ binds }) => binds)]);
  if (lastValue && points > 0) {
    names.add("last_value");
    lines[lastValue.line] = `last_value = ${lines[lastValue.line]}`;
    lines.push(
      "if isinstance(last_value, __import__('numbers').Real) and not isinstance(last_value, bool):",
      `    assert not 0 <= last_value < ${points}, "The test did not give all of its points."`,
    );
  }
  const start = [
    ...(names.size > 0 ? [`global ${[...names].join(", ")}`] : []),
    ...imports.map(({ text }) => text),
  ];
  // A cell magic must stay on the first line.
  lines.splice(source.startsWith(CELL_MAGIC) ? 1 : 0, 0, ...start);
  return { asserts: `${lines.join("\n")}\n` };
}

/** Comparisons come first, as they explain more. The cell itself then decides, exactly as it did. */
function publicChecks(source: string, facts: CellFacts, points: number, imports: Definition[]): DraftCheck[] {
  if (imports.length > 0) return [assertsCheck(source, facts, points, imports)];
  const only = onlyComparison(facts);
  if (only) return [only];
  const comparisons = facts.comparisons.map((each) => asEval(each, each.loose));
  return [...comparisons, assertsCheck(source, facts, points)];
}

type Definition = CellFacts["definitions"][number];

/** The statements of earlier hidden tests whose names this test reads. They run only for hidden checks. */
const leftoversFor = (needs: string[], hidden: Definition[]): Definition[] =>
  hidden.filter(({ binds }) => binds.some((name) => needs.includes(name)));

const isSecret = ({ text }: Definition): boolean => !/^(import|from) /.test(text);

/** The checks of the part that students see, and a hidden one for the whole cell if that has more. */
function cellChecks(
  cell: StoredCell,
  facts: CellFacts,
  openFacts: Analysed<CellFacts>,
  leftovers: Definition[],
): DraftCheck[] {
  const [whole, open, points] = [wholeText(cell), publicText(cell), pointsOf(cell)];
  const above = leftoversFor(facts.needs, leftovers);
  if (whole === open && !above.some(isSecret)) return publicChecks(whole, facts, points, above);
  const hidden = { ...(onlyComparison(facts) ?? assertsCheck(whole, facts, points)), hidden: true } as const;
  if (openFacts.error !== undefined || !hasCode(open)) return [hidden];
  const aboveOpen = leftoversFor(openFacts.needs, leftovers);
  return aboveOpen.some(isSecret) ? [hidden] : [...publicChecks(open, openFacts, 0, aboveOpen), hidden];
}

/** Gives each graded cell a name of its own, and balanced markers. */
function repairCells(cells: StoredCell[], file: string): string[] {
  const taken = new Set<string>();
  return cells.flatMap((cell, index) => {
    const place = `${file}, cell ${index + 1}`;
    const notes = balanceMarkers(cell, place);
    const flags = nbgraderOf(cell);
    if (!isTest(cell) && textInside(linesOf(cell), "HIDDEN TESTS").trim())
      notes.push(`${place}: it has hidden tests and is no test cell, so they stay back and earn nothing.`);
    if (!isNbgraderCell(cell)) return notes;
    if (!flags.grade_id || taken.has(flags.grade_id)) {
      flags.grade_id = `cell-${index + 1}`;
      notes.push(`${place}: its \`grade_id\` was missing or used twice, and is now \`${flags.grade_id}\`.`);
    }
    taken.add(flags.grade_id);
    return notes;
  });
}

/** nbgrader puts the cells of the course's header and footer around each notebook that it hands out. */
function withHeaderAndFooter(notebook: StoredNotebook, { header, footer }: NbgraderCourse, notes: string[]) {
  const own = new Set(allCells(notebook).map((cell) => cellText(cell)));
  const cellsOf = (path: string | undefined, name: string): StoredCell[] => {
    if (path && !existsSync(path))
      notes.push(`The course's ${name}, ${shownPath(path)}, does not exist, and is left out.`);
    const cells = path && existsSync(path) ? allCells(readStoredNotebook(path)) : [];
    // The copy that students got has them already.
    if (cells.every((cell) => own.has(cellText(cell)))) return [];
    const hasIds = (notebook.nbformat_minor ?? 0) >= 5;
    return cells.map((cell, index) => ({ ...cell, id: hasIds ? `${name}-${index + 1}` : undefined }));
  };
  if (!notebook.cells) return notebook;
  return {
    ...notebook,
    cells: [...cellsOf(header, "header"), ...notebook.cells, ...cellsOf(footer, "footer")],
  };
}

export async function readNbgrader({ source, file, analyse }: SourceNotebook, course: NbgraderCourse) {
  const notes: string[] = [];
  const notebook = withHeaderAndFooter(source, course, notes);
  const cells = allCells(notebook);
  for (const cell of cells) translateDelimiters(cell, course.delimiters);
  notes.push(...repairCells(cells, file));
  const code = cells.filter((cell) => cell.cell_type === "code");
  const program = code.filter((cell) => !isTest(cell)).map(wholeText);
  const texts = code.flatMap((cell) => [wholeText(cell), publicText(cell)]);
  const factsOf = await analyse("cell", texts, program);
  let leftovers: Definition[] = [];

  function testTask(cell: StoredCell, id: string, place: string): DraftTask[] {
    const [whole, open, points] = [wholeText(cell), publicText(cell), pointsOf(cell)];
    const [facts, openFacts] = [factsOf(whole), factsOf(open)];
    const leaveOut = (reason: string) => {
      notes.push(`${place}: the test \`${id}\`, worth ${points}, is left out, since ${reason}.`);
      return [];
    };
    if (facts.error !== undefined) return leaveOut(facts.error);
    let checks: DraftCheck[] | undefined;
    if (hasAutotest(whole)) {
      checks = autotestChecks(linesOf(cell), facts.shared);
      if (!checks) return leaveOut("it has `AUTOTEST` inside a block");
      notes.push(
        `${place}: \`AUTOTEST\` became recorded values and types, with numbers to within 0.005. autotests.yml is not read.`,
      );
    } else if (!hasCode(whole)) {
      checks = [{ asserts: "pass" }];
      notes.push(`${place}: the test \`${id}\` has no code, so every student gets its points, as before.`);
    } else {
      checks = cellChecks(cell, facts, openFacts, leftovers);
      if (whole === open && checks[0]?.hidden)
        notes.push(
          `${place}: the test \`${id}\` uses names from an earlier hidden test, so it is now hidden too.`,
        );
    }
    if (facts.lastValue && points > 0)
      notes.push(
        `${place}: if \`${facts.lastValue.text.split("\n")[0]}\` is a number, nbgrader took it for partial credit. Here it must reach ${points}.`,
      );
    const placed = checks.map((check) => ({ ...check, before: id }));
    return [allOrNothing(id, placed, points)];
  }

  /** A name that a cell of the notebook binds again no longer comes from a hidden test. */
  function noteLeftovers(cell: StoredCell): void {
    const definitionsIn = (source: string) => (factsOf(source) as Partial<CellFacts>).definitions ?? [];
    const all = definitionsIn(wholeText(cell));
    const open = isTest(cell) ? definitionsIn(publicText(cell)) : all;
    const rebound = open.flatMap(({ binds }) => binds);
    leftovers = leftovers.map((each) => ({
      ...each,
      binds: each.binds.filter((name) => !rebound.includes(name)),
    }));
    leftovers.push(...all.filter(({ text }) => !open.some((each) => each.text === text)));
  }

  const tasks = cells.flatMap((cell, index) => {
    const { grade, task, grade_id: id = "" } = nbgraderOf(cell);
    const made = isTest(cell)
      ? testTask(cell, id, `${file}, cell ${index + 1}`)
      : grade || task
        ? [manualTask(cell, id)]
        : [];
    if (cell.cell_type === "code") noteLeftovers(cell);
    return made;
  });
  const answers = cells.filter((cell) => nbgraderOf(cell).solution);
  const hasRegions = cells.some((cell) => wholeText(cell) !== publicText(cell));
  const isSolved = hasRegions || !answers.every(hasPlaceholder);
  if (!isSolved && answers.length > 0)
    notes.push(
      `${file} looks like the copy that students got, which has no hidden tests. Import the one in source/ if you have it.`,
    );
  return { notebook, isSolved, tasks: withTitles(tasks, cells), notes };
}
