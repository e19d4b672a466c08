// The edits behind follow-through: a submission with answers of the solution, and the solution without one answer.
import type { Manifest, Task } from "../../manifest/manifest.ts";
import type { AskProbe, SubmissionRun } from "../../run/run.ts";
import { isCopyOf } from "../../run/submission/named-cells.ts";
import { isRunnable, type NotebookCell, notebookText } from "../../run/submission/notebook.ts";
import type { Source } from "../../run/submission/student-files.ts";
import { answerNamesIn, SolvedAnswers } from "./solution.ts";

export interface Swapping {
  solved: SolvedAnswers;
  ask: AskProbe;
  /** All that the manifest has. */
  tasks: Task[];
}

const solvedAnswers = new WeakMap<Manifest, Promise<SolvedAnswers>>();

/** Throws a `UsageError` for an `answer` that the solution does not have. */
export async function swappingFor(manifest: Manifest, ask: AskProbe): Promise<Swapping> {
  const solved = solvedAnswers.get(manifest) ?? SolvedAnswers.read(manifest, ask);
  solvedAnswers.set(manifest, solved);
  return { solved: await solved, ask, tasks: manifest.tasks };
}

/** Swapping for the sake of one task of one submission. */
type Swap = Swapping & { task: Task; run: SubmissionRun };

/** Comments, `pass`, `...` and `raise NotImplementedError` are no work. */
const hasWork = (source: string): boolean =>
  /^(?!\s*(#|$|pass\b|\.\.\.|raise NotImplementedError))/m.test(source);

const overlap = <Item>(some: Item[], others: Item[]): boolean => some.some((item) => others.includes(item));

const sourcesOf = (cells: NotebookCell[]): string[] => cells.filter(isRunnable).map(({ source }) => source);

const isBelow = (cells: NotebookCell[], others: NotebookCell[]): boolean =>
  cells.some(({ cell }) => others.some((other) => cell > other.cell));

/** Whether the solution's cells of `name` would do some of the task's work: they are its own too, or rework its results. */
function doesWorkOf(task: Task, name: string, solved: SolvedAnswers, alsoSets: string[] = []): boolean {
  const { file = "" } = task;
  const ownNames = answerNamesIn([task], file);
  const cells = solved.cellsNamed(file, name);
  const own = ownNames.flatMap((each) => solved.cellsNamed(file, each));
  const results = [...alsoSets, ...ownNames.flatMap((each) => solved.changedBy(file, each))];
  return overlap(cells, own) || (isBelow(cells, own) && overlap(solved.changedBy(file, name), results));
}

/** The answers that can be taken from the solution while the task's own code stays the student's, in its place. */
async function apartFrom(names: string[], { task, run, solved, ask }: Swap) {
  const { file = "" } = task;
  const ownNames = answerNamesIn([task], file);
  const own = ownNames.flatMap((name) => run.cellsNamed(file, name));
  const { changedNames = [] } = await ask({ op: "changed-names", sources: sourcesOf(own) });
  const isMoved = (name: string): boolean =>
    ownNames.some((ownName) => {
      const [cells, ownCells] = [run.cellsNamed(file, name), run.cellsNamed(file, ownName)];
      const belongsBelow = isBelow(solved.cellsNamed(file, name), solved.cellsNamed(file, ownName));
      return belongsBelow ? isBelow(ownCells, cells) : isBelow(cells, ownCells);
    });
  return names.filter(
    (name) =>
      !overlap(run.cellsNamed(file, name), own) &&
      !isMoved(name) &&
      !doesWorkOf(task, name, solved, changedNames.flat()),
  );
}

/**
 * The new text of each cell that is exchanged. Of the student's, the imports and functions stay, since their later
 * answers may use them. In the solution's, the helpers get private names, so that they stand in for no missing ones.
 */
async function exchangedTexts(file: string, names: string[], { task, run, solved, ask, tasks }: Swap) {
  const [{ cells = [] }, solution = []] = [run.files.read(file), solved.notebook(file)];
  const ofSolution = (answers: string[]) => answers.flatMap((name) => solved.cellsNamed(file, name));
  const replaced = names.flatMap((name) => run.cellsNamed(file, name)).filter(isRunnable);
  const taken = solution.filter((cell) => isRunnable(cell) && ofSolution(names).includes(cell));
  const own = answerNamesIn([task], file).flatMap((name) => run.cellsNamed(file, name));
  const answers = ofSolution(answerNamesIn(tasks, file));
  const given = sourcesOf(solution.filter((cell) => !answers.includes(cell)));
  const checked = tasks.filter((each) => overlap(answerNamesIn([each], file), names));
  const reply = await ask({
    op: "swap-cells",
    replaced: sourcesOf(replaced),
    above: sourcesOf(
      cells.filter((cell) => !replaced.includes(cell) && !own.includes(cell) && !isBelow([cell], own)),
    ),
    taken: sourcesOf(taken),
    beside: sourcesOf(solution.filter((cell) => !taken.includes(cell) && isBelow(taken, [cell]))),
    given: [
      ...names.map((name) => solved.starterCell(file, name)),
      ...sourcesOf(cells).filter((source) => given.includes(source)),
    ],
    checks: checked.flatMap((each) => solved.checkingCode(each, file)),
    ownChecks: solved.checkingCode(task, file),
    ownResults: answerNamesIn([task], file).flatMap((name) => solved.changedBy(file, name)),
  });
  const texts = [...(reply.tools ?? []), ...(reply.taken ?? [])];
  return new Map([...replaced, ...taken].map((cell, index) => [cell, texts[index]]));
}

/** A deleted answer returns above the next cell that the student still has. */
async function withSolvedCells(file: string, names: string[], swap: Swap): Promise<NotebookCell[]> {
  const { run, solved } = swap;
  const { cells = [] } = run.files.read(file);
  const replaced = new Set(names.flatMap((name) => run.cellsNamed(file, name)));
  const texts = await exchangedTexts(file, names, swap);
  const places = new Map<NotebookCell, NotebookCell | undefined>();
  for (const name of names) {
    const taken = solved.cellsNamed(file, name);
    const following = solved.notebook(file)?.slice(taken.at(-1)?.cell) ?? [];
    const copyOf = (given: NotebookCell) => cells.find((cell) => isCopyOf(cell, given));
    const place = run.cellsNamed(file, name)[0] ?? following.map(copyOf).find(Boolean);
    for (const cell of taken) places.set(cell, place);
  }
  const above = (place?: NotebookCell): NotebookCell[] =>
    [...places]
      .flatMap(([cell, its]) => (its === place ? { ...cell, source: texts.get(cell) ?? "" } : []))
      .sort((a, b) => a.cell - b.cell);
  const inPlaceOf = (cell: NotebookCell): NotebookCell[] => {
    if (!replaced.has(cell)) return [...above(cell), cell];
    const source = texts.get(cell);
    const kept = source ? [{ ...cell, source, id: undefined, gradeId: undefined, tags: [] }] : [];
    return [...kept, ...above(cell)];
  };
  return [...cells.flatMap(inPlaceOf), ...above()];
}

async function swappedFile(file: string, names: string[], swap: Swap) {
  const { task, run, solved, ask, tasks } = swap;
  if (solved.notebook(file)) {
    const taken = file === task.file ? await apartFrom(names, swap) : names;
    const canSwap = taken.length > 0 && run.files.read(file).cells;
    return canSwap ? notebookText(await withSolvedCells(file, taken, swap)) : undefined;
  }
  const { swapped } = await ask({
    op: "swap-answers",
    script: run.files.read(file).text ?? "",
    donor: solved.script(file) ?? "",
    answers: answerNamesIn(tasks, file),
    own: answerNamesIn([task], file),
    taken: names,
  });
  return swapped;
}

/** The submission with the answers of `others` from the solution. Empty if `task` has nothing to gain. */
export async function withSolvedAnswers(others: Task[], swap: Swap): Promise<Source[]> {
  const { task, run, solved } = swap;
  const { file: ownFile = "" } = task;
  const isBegun = (name: string) =>
    run.cellsNamed(ownFile, name).some((cell) => isRunnable(cell) && hasWork(cell.source));
  if (run.files.read(ownFile).obstacle) return [];
  if (solved.notebook(ownFile) && !answerNamesIn([task], ownFile).some(isBegun)) return [];
  return withAnswersOf(others, swap);
}

/** The submission with every answer from the solution, each taken as for another task's sake. */
export function withAllAnswers(swapping: Swapping, run: SubmissionRun): Promise<Source[]> {
  const { tasks } = swapping;
  const task = { ...(tasks[0] as Task), file: undefined, answer: [], checks: [] };
  const answered = tasks.filter(({ answer }) => answer.length > 0);
  return withAnswersOf(answered, { ...swapping, task, run });
}

async function withAnswersOf(others: Task[], swap: Swap): Promise<Source[]> {
  const edit: Source[] = [];
  for (const file of new Set(others.flatMap((other) => other.file ?? []))) {
    const text = await swappedFile(file, answerNamesIn(others, file), swap);
    if (text !== undefined) edit.push({ file, text });
  }
  return edit;
}

/** What stands in the place of an answer that the student did not write. */
export type StandIn = "nothing" | "starter";

/** The solution's file without the task's answer. Nothing if the starter has nothing there. */
export async function solutionWithout(
  task: Task,
  standIn: StandIn,
  { solved, ask, tasks }: Swapping,
): Promise<string | undefined> {
  const { file = "" } = task;
  const own = answerNamesIn([task], file);
  if (!solved.notebook(file)) {
    const starter = standIn === "starter" ? solved.starterScript(file) : "";
    if (standIn === "starter" && !hasWork(starter)) return undefined;
    const { swapped } = await ask({
      op: "swap-answers",
      script: solved.script(file) ?? "",
      donor: own.map((name) => `${name} = ...\n`).join("") + starter,
      answers: answerNamesIn(tasks, file),
      own: [],
      taken: own,
      goesOn: true,
    });
    return swapped;
  }
  const texts = new Map<NotebookCell | undefined, string>();
  for (const name of answerNamesIn(tasks, file).filter((each) => doesWorkOf(task, each, solved)))
    for (const cell of solved.cellsNamed(file, name)) texts.set(cell, "");
  if (standIn === "starter") {
    for (const name of own) texts.set(solved.cellsNamed(file, name)[0], solved.starterCell(file, name));
    if (![...texts.values()].some(hasWork)) return undefined;
  }
  return notebookText(
    solved.notebook(file)?.map((cell) => ({ ...cell, source: texts.get(cell) ?? cell.source })) ?? [],
  );
}
