// Reads a source notebook of otter, as `otter assign` takes it.

import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { UsageError } from "../../../base/errors.ts";
import { listed } from "../../../base/prose.ts";
import { quoted, shownPath } from "../../../manifest/errors.ts";
import { formatPoints, samePoints, total } from "../../../report/score.ts";
import type { StoredCell, StoredNotebook } from "../../../run/submission/notebook.ts";
import { hasSolution } from "../../master/cut.ts";
import { kindOfCell } from "../../master/master.ts";
import { cellText, codeCells, linesOf, setLines, tagsOf } from "../../notebook-file.ts";
import type { SourceNotebook } from "./analysis.ts";
import { addTag, type DraftTask, type NotebookDraft, type OkTest, type OtterConfig } from "./draft.ts";
import { balanceMarkers, marked, withoutMarkers } from "./markers.ts";
import { checkpointCell, tasksFor } from "./ok-tests.ts";
import { type OtterBlock, type OtterPart, partsOf } from "./otter-blocks.ts";
import { readCases, readSettings, type TestCell } from "./otter-cases.ts";
import { removeGrader, removePlugins, waitsForAnswer } from "./otter-cells.ts";

interface OtterQuestion extends Omit<OkTest, "suites"> {
  manual?: boolean;
  place: string;
  /** The cells in none of its blocks. */
  given: StoredCell[];
  prompts: StoredCell[];
  solutions: StoredCell[];
  tests: TestCell[];
}

const CARRIED_OVER =
  /^(name|requirements|(student_|autograder_)?files|seed|seed_variable|tests|generate|points_possible|score_threshold|init_cell|run_tests)$/;
const WRITTEN_SOLUTION = /^\W*(<\w[^>]*>\s*)*(\*\*|<strong>)SOLUTION\b/im;

/** Builds the master notebook's cells, and collects the questions. */
class SourceReader {
  readonly cells: StoredCell[] = [];
  readonly questions: OtterQuestion[] = [];
  readonly notes: string[] = [];
  config: Record<string, unknown> = {};
  readonly #open: { block: OtterBlock; place: string }[] = [];

  readonly #notebook: StoredNotebook;

  constructor(notebook: StoredNotebook, file: string) {
    this.#notebook = notebook;
    for (const part of partsOf(notebook)) this.#take(part, `${file}, cell ${part.number}`);
    const [unended] = this.#open.slice(-1);
    if (unended)
      throw new UsageError(
        `${unended.place}: \`BEGIN ${unended.block}\` has no \`END ${unended.block}\` after it. Add that cell.`,
      );
  }

  #take(part: OtterPart, place: string): void {
    const inside = this.#open.at(-1)?.block;
    const misplaced = (edge: string) =>
      new UsageError(
        `${place}: \`${edge}\` is ${inside ? `inside a ${inside} block. End that first` : "outside any question. Add `BEGIN QUESTION` above it"}.`,
      );
    if ("cell" in part) this.#takeCell(part.cell, place);
    else if ("ends" in part) {
      if (inside !== part.ends) throw misplaced(`END ${part.ends}`);
      this.#open.pop();
      const question = this.questions.at(-1);
      if (part.ends === "QUESTION" && question?.tests.length)
        this.cells.push(checkpointCell(question.name, this.#notebook));
    } else if (part.begins === "CONFIG")
      this.config = { ...this.config, ...readSettings(part.settings, place) };
    else {
      if (inside !== (part.begins === "QUESTION" ? undefined : "QUESTION"))
        throw misplaced(`BEGIN ${part.begins}`);
      this.#open.push({ block: part.begins, place });
      if (part.begins === "QUESTION") this.#beginQuestion(readSettings(part.settings, place), place);
    }
  }

  #beginQuestion(settings: Record<string, unknown>, place: string): void {
    const name = String(settings.name ?? "");
    if (!name || this.questions.some((other) => other.name === name))
      throw new UsageError(`${place}: This question needs a \`name\` that no other has.`);
    this.questions.push({ ...settings, name, place, given: [], prompts: [], solutions: [], tests: [] });
  }

  #takeCell(cell: StoredCell, place: string): void {
    const [inside, question] = [this.#open.at(-1)?.block, this.questions.at(-1)];
    if (/^(##\s*ignore\s*##|#\s*ignore)/i.test(linesOf(cell)[0] ?? "")) return;
    if (inside === "TESTS") {
      if (cell.cell_type === "code") question?.tests.push({ cell, place });
      else this.notes.push(`${place}: this text is among the tests, and is left out.`);
      return;
    }
    const plugins = removePlugins(cell, place);
    for (const settings of plugins)
      this.notes.push(
        `${place}: the call of the plugin ${quoted(/plugin: *(\S+)/.exec(settings)?.[1] ?? "")} is left out.`,
      );
    if (!removeGrader(cell) || (plugins.length > 0 && !linesOf(cell).join("").trim())) return;
    this.notes.push(...balanceMarkers(cell, place));
    if (inside === "PROMPT") question?.prompts.push(cell);
    else if (inside === "SOLUTION" && !tagsOf(cell).includes("otter_include")) question?.solutions.push(cell);
    else if (cell.cell_type !== "code" && WRITTEN_SOLUTION.test(cellText(cell)))
      setLines(cell, marked(linesOf(cell)));
    else if (inside === "QUESTION") question?.given.push(cell);
    if (tagsOf(cell).includes("otter_ignore")) addTag(cell, "skip-execution");
    this.cells.push(cell);
  }
}

/** A written solution is cut out. Unless the question has a prompt, the first leaves a place for the answer. */
function markWrittenSolutions({ manual, prompts, solutions }: OtterQuestion): StoredCell[] {
  const written = solutions.filter((cell) => cell.cell_type !== "code");
  const kept = manual && prompts.length === 0 ? written[0] : undefined;
  for (const cell of written)
    setLines(cell, marked(withoutMarkers(linesOf(cell)), "SOLUTION", cell === kept ? "" : " NO PROMPT"));
  return [...prompts, ...solutions.filter((cell) => cell === kept || cell.cell_type === "code")];
}

/** Where a question has no block for the answer, students work in its other cells. */
function lockGivenCells({ given, prompts, solutions }: OtterQuestion): void {
  for (const cell of prompts.length + solutions.length > 0 ? given : []) {
    if (!waitsForAnswer(cell) && !hasSolution(linesOf(cell), kindOfCell(cell)))
      cell.metadata = { ...cell.metadata, editable: false };
  }
}

function manualTask(question: OtterQuestion, answers: StoredCell[], notes: string[]): DraftTask {
  const { name, place, points, tests, solutions } = question;
  const [only] = answers.length === 1 ? answers : [];
  if (only) addTag(only, `${name}-answer`);
  if (tests.length > 0)
    notes.push(`${place}: \`${name}\` is marked by hand and has tests. The tests have its points.`);
  else if (typeof points !== "number")
    notes.push(`${place}: \`${name}\` names no points, and is now worth 1.`);
  const model = solutions
    .flatMap((cell) => withoutMarkers(linesOf(cell)))
    .join("\n")
    .trim();
  const manual = { cell: only && `${name}-answer`, guide: model ? `Model answer:\n${model}` : undefined };
  return {
    id: name,
    checks: [{ manual, points: tests.length > 0 ? 0 : typeof points === "number" ? points : 1 }],
  };
}

/** Students see another seed than the one that grades. */
function writeStudentSeed(notebook: StoredNotebook, { seed }: OtterConfig): void {
  const { variable, student_value: value } = seed ?? {};
  if (!variable || value === undefined) return;
  const setsSeed = (line: string) => line.replace(/\s/g, "").startsWith(`${variable}=`);
  const reseeded = (line: string) => (setsSeed(line) ? line.replace(/=.*/, `= ${value}`) : line);
  for (const cell of codeCells(notebook)) setLines(cell, linesOf(cell).map(reseeded));
}

/** Otter scales the tests' points to `points_possible`. Returns the notes. */
function applyTotal(tasks: DraftTask[], { generate }: OtterConfig, file: string): string[] {
  const { points_possible: wanted, score_threshold: threshold } =
    (typeof generate === "object" && generate) || {};
  const notes: string[] = [];
  const checks = tasks.flatMap((task) => task.checks).filter(({ manual }) => !manual);
  const sum = total(checks.map(({ points = 1 }) => points));
  if (typeof wanted === "number" && sum > 0 && !samePoints(sum, wanted)) {
    for (const check of checks) check.points = ((check.points ?? 1) * wanted) / sum;
    notes.push(
      `${file}: the tests' points are scaled from ${formatPoints(sum)} to the ${wanted} of \`points_possible\`.`,
    );
  }
  if (typeof threshold === "number")
    notes.push(
      `${file}: under \`score_threshold\`, otter gave all points from ${formatPoints(threshold * 100)}% on, and none below. Here each student keeps the points earned.`,
    );
  return notes;
}

function unusedSettings(config: Record<string, unknown>): string[] {
  const settings = { ...config, ...(typeof config.generate === "object" && config.generate) };
  return Object.entries(settings).flatMap(([key, value]) =>
    value && !CARRIED_OVER.test(key) ? quoted(key) : [],
  );
}

/** The notebook's own settings override those of its `config_file`. */
function withConfigFile({ config_file: name, ...own }: Record<string, unknown>, folder: string) {
  if (!name) return own;
  const path = resolve(folder, String(name));
  if (!existsSync(path))
    throw new UsageError(`The notebook's \`config_file\`, ${shownPath(path)}, does not exist.`);
  return { ...readSettings(readFileSync(path, "utf8"), shownPath(path)), ...own };
}

export async function readOtter({ source, file, folder, analyse }: SourceNotebook): Promise<NotebookDraft> {
  const { cells, questions, notes, config: written } = new SourceReader(source, file);
  const settings = withConfigFile(written, folder);
  const { export_cell: exported }: OtterConfig = settings;
  const config: OtterConfig = {
    ...settings,
    submitted_files: typeof exported === "object" ? exported?.files : [],
  };
  const notebook = { ...source, cells };
  writeStudentSeed(notebook, config);
  const testCells = questions.flatMap(({ tests }) => tests);
  const caseOf = await readCases(testCells, analyse, notes, config.tests?.ok_format);
  const tested = questions.filter(({ tests }) => tests.length > 0);
  const automatic = await tasksFor(
    tested.map((question) => ({ ...question, suites: [{ cases: question.tests.map(caseOf) }] })),
    { analyse, notebook, placed: new Set(tested.map(({ name }) => name)), notes },
  );
  const tasks = questions.flatMap((question) => {
    const { name, place, manual, tests } = question;
    lockGivenCells(question);
    const answers = markWrittenSolutions(question);
    if (!manual && tests.length === 0)
      notes.push(
        `${place}: \`${name}\` has no tests and is not marked by hand, so it earns nothing, as before.`,
      );
    return [
      ...automatic.filter(({ id }) => id === name),
      ...(manual ? [manualTask(question, answers, notes)] : []),
    ];
  });
  notes.push(...applyTotal(tasks, config, file));
  const unused = unusedSettings(settings);
  if (unused.length > 0)
    notes.push(`${file}: of the assignment's settings, these are not carried over: ${listed(unused)}.`);
  return { notebook, isSolved: true, tasks, notes, config };
}
