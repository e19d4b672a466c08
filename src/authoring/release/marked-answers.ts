// Finds what nbgrader, otter or a master file marks as secret, and that was left in a starter.

import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { findRegions, markerOn } from "../../base/markers.ts";
import { readText } from "../../base/text.ts";
import { quoted } from "../../manifest/errors.ts";
import { isNotebook, type Manifest, SOLUTION } from "../../manifest/manifest.ts";
import type { StoredCell, StoredNotebook } from "../../run/submission/notebook.ts";
import { markOf, type TextKind } from "../master/cut.ts";
import { cutStarters, kindOfCell, kindOfFile, MARKABLE } from "../master/master.ts";
import { hasPlaceholder, isPlaceholder, isUnanswered } from "../master/placeholders.ts";
import { splitCode } from "../master/statements.ts";
import { allCells, linesOf, nbgraderOf, notebookIn, readCleanNotebook, tagsOf } from "../notebook-file.ts";
import { isStudents, isToHandOut } from "./mentions.ts";
import { type Compared, nearMarkersIn } from "./near-markers.ts";

const MOST_SHOWN = 10;
const LARGEST_READ = 2 ** 26;
/** Larger files that are neither code nor documents are data. */
const LARGEST_OTHER = 2 ** 18;
const NAMES = { SOLUTION: "a solution", "HIDDEN TESTS": "hidden tests", "MARK SCHEME": "a mark scheme" };

const HIDDEN_CASE = /["']hidden["']: *(True|true)|\bhidden *= *True/;
const OPENS_STRING = /^\s*("""|''')[#\s]*BEGIN[\s_]*SOLUTION/;
const OTTER_BLOCK = /^(```otter\s+)?#\s+BEGIN\s+(SOLUTION|TESTS)\b/i;

type Finding = { line?: number; what: string };

function findingsIn(lines: string[], kind: TextKind, compared: Compared): Finding[] {
  const isExact = (index: number) => markerOn(lines[index] ?? "")?.isLoose === false;
  const marked = findRegions(lines)
    .regions.filter(({ kind, start, end }) => isExact(start) || isExact(end) || kind !== "SOLUTION")
    .filter(({ start, end }) => !lines.slice(start + 1, end).every(isPlaceholder))
    .map(({ kind, start, end }) => ({ line: (start < 0 ? end : start) + 1, what: NAMES[kind] }));
  const single =
    kind === "prose"
      ? lines.map((text) => /^\W*(\*\*|<strong>)SOLUTION\b/.test(text))
      : splitCode(lines).lines.map(
          (line) => /^\s*[^\s#]/.test(line.code) && markOf(line) === "exact" && !isPlaceholder(line.code),
        );
  const inString = lines.findIndex(
    (line, index) =>
      kind !== "prose" &&
      OPENS_STRING.test(line) &&
      !isExact(index) &&
      !isPlaceholder(lines[index + 1] ?? ""),
  );
  const certain = [
    ...(inString < 0 ? [] : [{ line: inString + 1, what: "a solution, in a string" }]),
    ...marked,
    ...single.flatMap((is, index) => (is ? { line: index + 1, what: "a solution" } : [])),
  ];
  if (certain.length > 0) return certain;
  return nearMarkersIn(lines, kind, compared).map(({ index, words }) => ({
    line: index + 1,
    what: `either an answer that ${quoted(words)} marks, or given code with a plain comment. If it is given code, reword that comment`,
  }));
}

function holdsAnswer(cell: StoredCell, solved: StoredCell[]): boolean {
  const { solution, grade_id: id } = nbgraderOf(cell);
  const lines = linesOf(cell);
  if (!solution || isUnanswered(cell)) return false;
  const model = solved.find((other) => nbgraderOf(other).grade_id === id);
  if (model && linesOf(model).join("") === lines.join("")) return true;
  return !hasPlaceholder(cell);
}

function findingsInCell(cell: StoredCell, solved?: StoredCell[]): Finding[] {
  const lines = linesOf(cell);
  const block = cell.cell_type !== "code" && OTTER_BLOCK.exec(lines.join("\n"))?.[2];
  if (block && lines.length <= 3) return [{ what: `the start of otter's ${block.toLowerCase()} block` }];
  const marked = findingsIn(lines, kindOfCell(cell), solved?.map(linesOf) ?? "cut from a master");
  if (marked.length > 0) return marked;
  if (cell.cell_type === "code" && /^\s*#+ *HIDDEN( TEST)?[ #]*$/.test(lines[0] ?? ""))
    return [{ what: "a hidden test" }];
  const isTagged = tagsOf(cell).includes("otter_assign_solution_cell");
  return isTagged || (solved && holdsAnswer(cell, solved))
    ? [{ what: "an answer cell that is filled in" }]
    : [];
}

/** `solved` is absent for a starter that was cut from its master, whose answer cells are cut too. */
function findingsInNotebook(file: string, notebook: StoredNotebook, solved?: StoredCell[]): string[] {
  const found = allCells(notebook).flatMap((cell, index) =>
    findingsInCell(cell, solved).map(
      ({ line, what }) => `${file}, cell ${index + 1}${line ? `, line ${line}` : ""}: ${what}`,
    ),
  );
  const hasHiddenCase = HIDDEN_CASE.test(JSON.stringify(notebook.metadata?.otter ?? ""));
  return hasHiddenCase
    ? [...found, `${file}: hidden tests, in the notebook's metadata under \`otter\``]
    : found;
}

function findingsInText(file: string, text: string, compared: Compared): string[] {
  const lines = text.split(/\r\n?|\n/);
  const found = findingsIn(lines, kindOfFile(file), compared);
  const isTestFile = kindOfFile(file) === "script" && /["']suites["']|@test_case/.test(text);
  const hidden = isTestFile ? lines.findIndex((line) => HIDDEN_CASE.test(line)) : -1;
  if (hidden >= 0) found.push({ line: hidden + 1, what: "a hidden test" });
  return found.map(({ line, what }) => `${file}:${line}: ${what}`);
}

function findingsInFile({ folder }: Manifest, file: string): string[] {
  const [path, solved] = [join(folder, file), join(folder, SOLUTION, file)];
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return [];
  if (isNotebook(file))
    return findingsInNotebook(
      file,
      readCleanNotebook(path),
      existsSync(solved) ? allCells(readCleanNotebook(solved)) : [],
    );
  if (stats.size > (MARKABLE.test(file) ? LARGEST_READ : LARGEST_OTHER)) return [];
  const text = readText(path);
  if (text.includes("\0") || !/sol|answer|resp|hidden|scheme|code|begin|start/i.test(text)) return [];
  const isSolved = statSync(solved, { throwIfNoEntry: false })?.isFile();
  return findingsInText(file, text, isSolved ? [readText(solved).split(/\r\n?|\n/)] : []);
}

export function requireNoMarkedAnswers(manifest: Manifest, handedOut: string[]): void {
  const cut = [...cutStarters(manifest)].flatMap(([file, text]) => {
    const name = `the starter of ${SOLUTION}/${file}`;
    return isNotebook(file)
      ? findingsInNotebook(name, notebookIn(text))
      : findingsInText(name, text, "cut from a master");
  });
  const screened = handedOut.filter((file) => !isToHandOut(manifest, file) || isStudents(manifest, file));
  const findings = [...screened.flatMap((file) => findingsInFile(manifest, file)), ...cut];
  if (findings.length === 0) return;
  const more = findings.length > MOST_SHOWN ? [`and ${findings.length - MOST_SHOWN} more`] : [];
  throw new UsageError(
    [
      "Students would get what is meant only for you, so nothing was released:",
      ...[...findings.slice(0, MOST_SHOWN), ...more].map((finding) => `  ${finding}`),
      `Take these out. Or keep the file only in ${SOLUTION}/, with each answer between \`### BEGIN SOLUTION\` and \`### END SOLUTION\`, ` +
        "and the starter is cut from it. For an nbgrader or otter source, use `exercise-checker import`.",
    ].join("\n"),
  );
}
