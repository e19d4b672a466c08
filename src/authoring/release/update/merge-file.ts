// Merges a new starter into a student's file, and tests the result before it is used.
import { isUtf8 } from "node:buffer";
import { join } from "node:path";
import { writeAtomically } from "../../../base/stored.ts";
import { inTemporaryFolder } from "../../../base/temporary-folder.ts";
import { runProgram } from "../../../environment/program.ts";
import { isNotebook } from "../../../manifest/manifest.ts";
import { UnusableFile } from "../../../run/submission/notebook.ts";
import { cellText, codeCells, formatNotebook, notebookIn } from "../../notebook-file.ts";
import { mergeCells } from "./merge-cells.ts";
import { mergeLines, namesAtRisk, type Versions } from "./merge-lines.ts";

export interface MergedFile {
  content: string;
  /** Where a change was left out, as in `line 7`. */
  collisions: string[];
}

/** Why the file stays as it is. */
export type Unmerged = { reason: string };

/** Prints whether each text is Python, as 1 or 0. Parsing runs nothing. A cell's magics count as statements. */
const PARSES = String.raw`
import ast, json, re, sys
for text in json.load(open(sys.argv[1], encoding="utf-8")):
    try:
        ast.parse(re.sub(r"(?m)^([ \t]*)(!|%\w).*", r"\1pass", text))
        print(1)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        print(0)
`;

/** Whether the second text of some pair has a syntax error, although the first has none. */
async function breaksSyntax(pairs: [string, string][], python: string): Promise<boolean> {
  const changed = pairs.filter(([before, after]) => before !== after);
  if (changed.length === 0) return false;
  const { ok, stdout } = await inTemporaryFolder((folder) => {
    writeAtomically(join(folder, "texts.json"), JSON.stringify(changed.flat()));
    return runProgram([python, "-I", "-S", "-c", PARSES, join(folder, "texts.json")]);
  });
  return !ok || /^(..)*10/.test(stdout.replace(/\s/g, ""));
}

const BREAKS: Unmerged = { reason: "the merged code would have a syntax error" };
const mapVersions = <From, To>(
  { earlier, students, latest }: Versions<From>,
  map: (version: From) => To,
): Versions<To> => ({
  earlier: map(earlier),
  students: map(students),
  latest: map(latest),
});

async function mergeText(
  file: string,
  texts: Versions<string>,
  python: string,
): Promise<MergedFile | Unmerged> {
  const versions = mapVersions(texts, (text) => text.replace(/^\ufeff/, "").split(/\r?\n/));
  const isScript = /\.py$/i.test(file);
  const { lines, collisions } = mergeLines(versions, isScript ? namesAtRisk(versions) : undefined);
  const [before, after] = [versions.students.join("\n"), lines.join("\n")];
  if (isScript && (await breaksSyntax([[before, after]], python))) return BREAKS;
  const mark = texts.students.startsWith("\ufeff") ? "\ufeff" : "";
  const content =
    before === after ? texts.students : mark + lines.join(texts.students.includes("\r\n") ? "\r\n" : "\n");
  return { content, collisions: collisions.map((line) => `line ${line}`) };
}

async function mergeNotebook(texts: Versions<string>, python: string): Promise<MergedFile | Unmerged> {
  const versions = mapVersions(texts, notebookIn);
  const { students } = versions;
  if (!Object.values(versions).every(({ cells }) => cells)) return { reason: "it is a notebook of format 3" };
  const unmerged = formatNotebook(students);
  const code = codeCells(students).map((cell) => [cell, cellText(cell)] as const);
  const collisions = mergeCells(versions);
  const pairs = code.map(([cell, before]): [string, string] => [before, cellText(cell)]);
  if (await breaksSyntax(pairs, python)) return BREAKS;
  if (formatNotebook(students) === unmerged) return { content: texts.students, collisions };
  // With the student's layout, git sees only the cells that changed.
  const content = formatNotebook(students, /^\{\r?\n([ \t]+)/.exec(texts.students)?.[1]);
  return {
    content: texts.students.includes("\r\n") ? content.replaceAll("\n", "\r\n") : content,
    collisions,
  };
}

export async function mergeFile(
  file: string,
  bytes: Versions<Buffer>,
  python: string,
): Promise<MergedFile | Unmerged> {
  if (!Object.values(bytes).every((each) => isUtf8(each) && !each.includes(0)))
    return { reason: "only text in UTF-8 can be merged" };
  const texts = mapVersions(bytes, String);
  try {
    return await (isNotebook(file) ? mergeNotebook(texts, python) : mergeText(file, texts, python));
  } catch (error) {
    if (!(error instanceof UnusableFile)) throw error;
    return { reason: "the student's notebook cannot be read" };
  }
}
