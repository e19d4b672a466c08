// Reads a notebook as otter or OK hands it out: with its tests in its metadata, or in `tests/`.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { filesIn } from "../../../base/files.ts";
import { listed } from "../../../base/prose.ts";
import { readText } from "../../../base/text.ts";
import { isObject, type Value } from "../../../base/value.ts";
import type { StoredCell, StoredNotebook } from "../../../run/submission/notebook.ts";
import { hasSolution } from "../../master/cut.ts";
import { kindOfCell } from "../../master/master.ts";
import { allCells, cellText, codeCells, linesOf, setLines, tagsOf } from "../../notebook-file.ts";
import type { SourceNotebook } from "./analysis.ts";
import { addTag, type DraftTask, type NotebookDraft, type OkTest } from "./draft.ts";
import { balanceMarkers, marked } from "./markers.ts";
import { checkpointCell, tasksFor } from "./ok-tests.ts";
import { callsGrader, removeGrader, waitsForAnswer } from "./otter-cells.ts";

const TEST_FOLDERS = ["tests", "ok_tests"];
const TEST_FILE = /["']suites["']\s*:|@test_case\b/;
const CHECK_CALL = /^[^#]*\.(?:check|grade)\( *["'](?:[^"'\n]*\/)?([^"'\n]+?)(?:\.py)?["']/;

const metadataTests = (notebook: StoredNotebook) =>
  Object.entries((notebook.metadata?.otter as { tests?: object })?.tests ?? {});

/** The text of each test file beside a notebook, by path. */
export function testFilesIn(folder: string): Map<string, string> {
  const files = TEST_FOLDERS.flatMap((name) =>
    existsSync(join(folder, name, ".")) ? filesIn(folder, name) : [],
  );
  const texts = files
    .filter((file) => file.endsWith(".py"))
    .map((file) => [file, readText(join(folder, file))] as const);
  return new Map(texts.filter(([, text]) => TEST_FILE.test(text)));
}

export const isOkNotebook = (notebook: StoredNotebook, folder: string): boolean =>
  metadataTests(notebook).length > 0 ||
  (codeCells(notebook).some(callsGrader) && testFilesIn(folder).size > 0);

async function readTests({ source: notebook, file, folder, analyse }: SourceNotebook, notes: string[]) {
  // As in otter, files count before the metadata.
  const written = new Map<string, { place: string; test: unknown }>([
    ...metadataTests(notebook).map(([name, test]) => [name, { place: file, test }] as const),
    ...[...testFilesIn(folder)].map(([place, test]) => [parse(place).name, { place, test }] as const),
  ]);
  const sources = [...written.values()].flatMap(({ test }) => (typeof test === "string" ? test : []));
  const testIn = await analyse("testFile", sources);
  return [...written].flatMap(([name, { place, test }]): OkTest[] => {
    const read = (typeof test === "string" ? testIn(test) : test) as Partial<OkTest> & { error?: string };
    if (!isObject(read as Value) || !Array.isArray(read.suites)) {
      notes.push(`${place}: the test \`${name}\` is left out, since ${read?.error ?? "it has no `suites`"}.`);
      return [];
    }
    const suites = read.suites.map((suite) => ({
      ...suite,
      cases: (suite.cases ?? []).map((each) => ({ ...each, place })),
    }));
    if (suites.every(({ cases }) => cases.length === 0))
      notes.push(`${place}: \`${name}\` has no cases here, so it earns nothing.`);
    return [{ ...read, name, suites }];
  });
}

/** Puts a checkpoint in the place of each question's last `grader.check`, and takes out all other calls. */
function withCheckpoints(notebook: StoredNotebook, tests: OkTest[]) {
  const checkedBy = (cell: StoredCell): string[] => [
    ...linesOf(cell).flatMap((line) => (cell.cell_type === "code" && CHECK_CALL.exec(line)?.[1]) || []),
    ...((cell.metadata?.otter as { tests?: string[] })?.tests ?? []),
  ];
  const source = allCells(notebook);
  const places = new Map(source.flatMap((cell) => checkedBy(cell).map((name) => [name, cell] as const)));
  const checkpoints = new Map(
    tests.filter(({ name }) => places.has(name)).map(({ name }) => [name, checkpointCell(name, notebook)]),
  );
  const cells = source.flatMap((cell) => {
    const after = [...checkpoints].flatMap(([name, checkpoint]) =>
      places.get(name) === cell ? checkpoint : [],
    );
    return removeGrader(cell) ? [cell, ...after] : after;
  });
  return { cells, checkpoints };
}

/** As in `Points: 2`, `(2 points)`, `**2 pts**` or `worth 2 points`, and never as in `plot 100 points`. */
function statedPoints(text: string): number[] {
  const forms =
    /points:[_*]* *(\d+(?:\.\d+)?)|(?:[([*_]|worth) *(\d+(?:\.\d+)?) *(?:points?|pts?|marks?)(?=[ *_]*[)\].,:*_]|$)/gim;
  return [...text.matchAll(forms)].map(([, first, second]) => Number(first ?? second));
}

/** Otter puts the questions that a person marks between two comments. */
function manualTasks(cells: StoredCell[], file: string, notes: string[]): Map<StoredCell, DraftTask> {
  const tasks = new Map<StoredCell, DraftTask>();
  for (const [index, cell] of cells.entries()) {
    const [found, settings = ""] =
      (cell.cell_type === "markdown" &&
        /<!--\s*BEGIN QUESTION([\s\S]*?)-->(?![\s\S]*<!--\s*BEGIN QUESTION)/.exec(cellText(cell))) ||
      [];
    if (!found || (settings.trim() && !/manual: *true/i.test(settings))) continue;
    const below = cells.slice(index + 1);
    const end = below.findIndex((each) => /<!--\s*(END|BEGIN) QUESTION/.test(cellText(each)));
    const answers = below
      .slice(0, settings.trim() || end < 0 ? 1 : end)
      .filter((each) => each.metadata?.editable !== false);
    const id = /name: *(\S+)/.exec(settings)?.[1] ?? `written-${tasks.size + 1}`;
    const stated = statedPoints(/points:/.test(settings) ? settings : cellText(cell));
    const answer = answers.find((each) => /Type your answer here/.test(cellText(each))) ?? answers.at(-1);
    if (answer) addTag(answer, `${id}-answer`);
    const [points = 1] = stated;
    if (stated.length !== 1)
      notes.push(
        `${file}: the written question \`${id}\` names ${listed(stated.map(String)) || "no"} points, and is now worth ${points}.`,
      );
    tasks.set(cell, {
      id,
      checks: [{ manual: { cell: answer && `${id}-answer` }, points }],
    });
  }
  return tasks;
}

const isMarked = (cell: StoredCell): boolean => hasSolution(linesOf(cell), kindOfCell(cell));
const isTagged = (cell: StoredCell): boolean =>
  tagsOf(cell).some((tag) => /^otter_(answer|assign_solution)_cell$|-answer$/.test(String(tag)));

/** Marks the written answers of a solved notebook, and the cells of `code`. Returns the notes. */
function markAnswers(cells: StoredCell[], code: StoredCell[], file: string): string[] {
  return cells.flatMap((cell, index) => {
    const notes = balanceMarkers(cell, `solution/${file}, cell ${index + 1}`);
    const isWritten = cell.cell_type !== "code" && (isTagged(cell) || /^\W*SOLUTION\b/m.test(cellText(cell)));
    if ((isWritten || code.includes(cell)) && !isMarked(cell)) setLines(cell, marked(linesOf(cell)));
    if (cell.metadata?.tags)
      cell.metadata.tags = tagsOf(cell).filter((tag) => tag !== "otter_assign_solution_cell");
    return notes;
  });
}

/** Changes the draft if its notebook is solved, or lets it be changed if that depends on where students work. */
function findAnswers(draft: NotebookDraft, checkpoints: StoredCell[], file: string): void {
  const cells = allCells(draft.notebook);
  // An `END SOLUTION` alone is sometimes left in a notebook that students got.
  draft.isSolved = cells.some((cell) =>
    hasSolution(
      linesOf(cell).filter((line) => !line.includes("END SOLUTION")),
      kindOfCell(cell),
    ),
  );
  if (draft.isSolved) draft.notes.push(...markAnswers(cells, [], file));
  const code = cells.filter((cell) => cell.cell_type === "code" && cell.metadata?.editable !== false);
  if (draft.isSolved || code.some(waitsForAnswer)) return;
  const checked = checkpoints.flatMap(
    (each) => code.findLast((cell) => cells.indexOf(cell) < cells.indexOf(each)) ?? [],
  );
  const markAssumedAnswers = () => {
    draft.isSolved = true;
    return [
      ...markAnswers(cells, [...cells.filter(isTagged), ...checked], file),
      `${file} seems solved and marks no answers, so the cell above each check counts as one. Mark any others in solution/.`,
    ].join(" ");
  };
  if (code.some(isTagged)) draft.notes.push(markAssumedAnswers());
  else draft.markAssumedAnswers = markAssumedAnswers;
}

/** What `grader.export(files=[...])` packs, and what OK's own settings list under `src`. */
function submittedFiles(notebook: StoredNotebook, folder: string): string[] {
  const settings = readdirSync(folder).filter((name) => name.endsWith(".ok"));
  const text = [
    ...codeCells(notebook).map(cellText),
    ...settings.map((name) => readFileSync(join(folder, name), "utf8")),
  ];
  const lists = [...text.join("\n").matchAll(/(?:\.export\([^)]*\bfiles *=|"src" *:)\s*\[([^\]]*)\]/g)];
  return lists.flatMap(([, list = ""]) =>
    [...list.matchAll(/["']([^"']+)["']/g)].map(([, file = ""]) => file),
  );
}

export async function readOkNotebook(given: SourceNotebook): Promise<NotebookDraft> {
  const { source, file, folder, analyse } = given;
  const notes: string[] = [];
  const tests = await readTests(given, notes);
  const config = { submitted_files: submittedFiles(source, folder) };
  const { cells, checkpoints } = withCheckpoints(source, tests);
  const notebook = { ...source, cells, metadata: { ...source.metadata, otter: undefined } };
  const automatic = await tasksFor(tests, { analyse, notebook, placed: new Set(checkpoints.keys()), notes });
  const manual = manualTasks(cells, file, notes);
  const inPlace = cells.flatMap(
    (cell) => manual.get(cell) ?? automatic.filter(({ id }) => checkpoints.get(id) === cell),
  );
  const tasks = [...inPlace, ...automatic.filter(({ id }) => !checkpoints.has(id))];
  notes.push(
    `${file}: the calls to otter and OK are taken out. Change any text that tells students to use them.`,
  );
  const draft: NotebookDraft = { notebook, isSolved: false, tasks, notes, config };
  findAnswers(draft, [...checkpoints.values()], file);
  return draft;
}
