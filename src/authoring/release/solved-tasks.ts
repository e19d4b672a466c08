// Grades the starter. An answer that was left in it earns points, however it is marked.
import { join, posix } from "node:path";
import { isForeseen, messageOf, UsageError } from "../../base/errors.ts";
import { listed } from "../../base/prose.ts";
import { readText } from "../../base/text.ts";
import { environmentAtHand } from "../../environment/prepare.ts";
import { quoted } from "../../manifest/errors.ts";
import { isCode, isNotebook, type Manifest, SOLUTION, type Task } from "../../manifest/manifest.ts";
import { solutionFiles, unsolvedFiles } from "../exercise-files.ts";
import { cutStarters } from "../master/master.ts";
import { blockOf, indentOf, splitCode } from "../master/statements.ts";
import { codeCells, linesOf, notebookIn, readCleanNotebook } from "../notebook-file.ts";
import { type Tried, trialsIn, withChecks } from "../trial.ts";
import { isInTests, pytestPaths, textRun } from "./mentions.ts";

/** By name, the code at the top level that defines or changes it. */
type Definitions = Map<string, string>;

const DEFINED = /^(?:(?:async )?def |class )([\p{L}\d_]+)|^([\p{L}\d_]+)(?:[.[].*?)?\s*[-+*/]?=(?!=)/u;

const namesIn = (code: string): string[] => code.match(/[\p{L}\d_]+/gu) ?? [];

function definitionsIn(texts: string[][]): Definitions {
  const found: Definitions = new Map();
  for (const source of texts) {
    const { lines, statements } = splitCode(source);
    for (const [index, statement] of statements.entries()) {
      const [, defined, name = defined] = DEFINED.exec(statement.bare) ?? [];
      if (!name || indentOf(source[statement.first] ?? "")) continue;
      const code = [statement, ...(defined ? blockOf(source, statements, index) : [])]
        .filter(({ bare }) => !/^[a-zA-Z]?""$/.test(bare))
        .flatMap(({ first, last }) => lines.slice(first, last + 1).map((line) => line.code.trimEnd()));
      found.set(name, [found.get(name), ...code].filter(Boolean).join("\n"));
    }
  }
  return found;
}

/** The lines of a script, or of each code cell. `text` takes the place of the file. */
function codeAt(path: string, text?: string): string[][] {
  if (!isNotebook(path)) return [(text ?? readText(path)).split(/\r\n?|\n/)];
  return codeCells(text === undefined ? readCleanNotebook(path) : notebookIn(text)).map(linesOf);
}

/** The solution's names that a task tests, if the starter has the same code for them and for all that they use. */
function finishedNames(manifest: Manifest, task: Task, handedOut: string[]): string[] {
  const { folder } = manifest;
  const files = solutionFiles(manifest)
    .map((path) => posix.relative(SOLUTION, path))
    .filter(isCode);
  const cut = cutStarters(manifest);
  const solved = definitionsIn(files.flatMap((file) => codeAt(join(folder, SOLUTION, file))));
  const given = definitionsIn(
    files
      .filter((file) => cut.has(file) || handedOut.includes(file))
      .flatMap((file) => codeAt(join(folder, file), cut.get(file))),
  );
  const checks = task.checks.filter(({ points }) => points > 0);
  const tests = unsolvedFiles(manifest).filter(
    (file) => file.endsWith(".py") && isInTests(pytestPaths(checks), file),
  );
  const text = [...checks.flatMap(textRun), ...tests.map((file) => readText(join(folder, file)))].join("\n");
  const tested = [...new Set(namesIn(text))].filter((name) => solved.has(name));
  const used = new Set(tested);
  for (const name of used)
    for (const other of namesIn(solved.get(name) ?? "")) if (solved.has(other)) used.add(other);
  return [...used].every((name) => given.get(name) === solved.get(name)) ? tested : [];
}

const isEarned = ({ checks }: Task, { results }: Tried): boolean =>
  checks.some(({ points }) => points > 0) &&
  checks.every((check) => check.points === 0 || results.get(check)?.report.outcome === "passed");

/** Throws if the starter earns a whole task with the solution's own code. Other tasks that it earns get a warning. */
export async function warningsOfSolvedTasks(
  manifest: Manifest,
  handedOut: string[],
  { python, givenTask = [] }: { python?: string; givenTask?: string[] },
): Promise<string[]> {
  const unknown = givenTask.find((id) => !manifest.tasks.some((task) => task.id === id));
  if (unknown) throw new UsageError(`--given-task: the manifest has no task ${quoted(unknown)}.`);
  const tasks = manifest.tasks.filter(({ id, checks }) => !givenTask.includes(id) && checks.length > 0);
  if (tasks.length === 0 || solutionFiles(manifest).length === 0) return [];
  let starter: Tried;
  try {
    const trial = trialsIn(await environmentAtHand(manifest, python), manifest);
    // An answer is out even if its task waits for another.
    starter = await trial(undefined, { manifest: withChecks({ ...manifest, tasks }, (check) => [check]) });
  } catch (error) {
    if (!isForeseen(error)) throw error;
    return [`The starter could not be graded, so run \`verify\` to see what it earns: ${messageOf(error)}`];
  }
  const earned = tasks.filter((task) => isEarned(task, starter));
  const findings = earned.flatMap((task) => {
    const names = finishedNames(manifest, task, handedOut).map(quoted);
    return names.length > 0 ? `  ${task.id}: ${listed(names)}` : [];
  });
  if (findings.length > 0)
    throw new UsageError(
      [
        "The starter earns all points of these tasks, and has the solution's code for what they test, so nothing was released:",
        ...findings,
        "If that is an answer, take it out of the starter, or put it between `### BEGIN SOLUTION` and `### END SOLUTION` in a master file. " +
          "If students are meant to have that code, add --given-task with the task's id.",
      ].join("\n"),
    );
  return earned.map(
    ({ id }) =>
      `The untouched starter earns all points of the task ${quoted(id)}. If it is meant to, add --given-task ${id}.`,
  );
}
