// The data, modules and packages that an imported assignment needs.

import { existsSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { filesIn } from "../../../base/files.ts";
import { PLOTTING_MAGIC, WRITES_FILE } from "../../../base/magics.ts";
import { isAtOrBelow, isWithin } from "../../../base/paths.ts";
import { listed, listedUpTo } from "../../../base/prose.ts";
import { readText } from "../../../base/text.ts";
import { quoted } from "../../../manifest/errors.ts";
import { isNotebook, MISTAKES, SOLUTION } from "../../../manifest/manifest.ts";
import { TO_INSTALL } from "../../new-files.ts";
import { allCells, cellText, codeCells, linesOf } from "../../notebook-file.ts";
import type { Analyst } from "./analysis.ts";
import { automaticChecks, codeOfCheck, type NotebookDraft, type OtterConfig } from "./draft.ts";
import type { NbgraderCourse } from "./nbgrader-config.ts";
import { testFilesIn } from "./ok-notebook.ts";
import type { GraderSource } from "./sources.ts";

const REQUIREMENTS = "requirements.txt";
const GRADERS_OWN =
  /^(requirements\.txt|environment\.ya?ml|exercise\.(ya?ml|json)|autotests\.yml|nbgrader_config\.(py|json)|gradebook\.db|\.OTTER_LOG|.*\.(ok|otter))$/;
/** The graders themselves, and what only Jupyter or Colab needs. */
const NOT_NEEDED =
  /^(otter(-grader)?|okpy|client|nbgrader|nose|google|ipython|ipykernel|jupyter.*|notebook|nbconvert|nbformat)$/;
const PACKAGES = new Map([...TO_INSTALL, ["pylab", "matplotlib"]]);
const FAMILIAR =
  /^(numpy|pandas|scipy|sympy|seaborn|statsmodels|networkx|plotly|altair|ipywidgets|datascience|openpyxl|requests|tqdm|pytest)$/;
/** Packages that are used without an import. */
const IMPLIED = {
  matplotlib: new RegExp(String.raw`${PLOTTING_MAGIC.source}|\.(plot|hist)\b`, "m"),
  openpyxl: /\b(read|to)_excel\(/,
};

const DOWNLOADS =
  /(read_\w+|urlopen|urlretrieve|requests\.get|load_dataset|fetch_\w+)\(\s*(\w*url|["']http)|^!(wget|curl)/im;

/** An assignment as far as its notebooks tell. */
export interface ReadAssignment {
  source: GraderSource;
  course?: NbgraderCourse;
  /** By notebook. */
  drafts: Map<string, NotebookDraft>;
  notes: string[];
}

const textAt = (folder: string, file: string): string => readText(join(folder, file));

const checkTexts = (draft: NotebookDraft): string[] => automaticChecks([draft]).map(codeOfCheck);

/** The files that cells write from their own text. */
const writtenByCells = (code: string): string[] =>
  [...code.matchAll(WRITES_FILE)].map(([, file = ""]) => posix.normalize(file));

export type FilesSetting = keyof OtterConfig & `${string}files`;

/** The paths that these settings list. */
export const configured = (drafts: NotebookDraft[], ...keys: FilesSetting[]): string[] =>
  keys
    .flatMap((key) => drafts.flatMap(({ config }) => config?.[key] ?? []))
    .map((path) => posix.normalize(String(path)).replace(/\/$/, ""));

/** Whether the text has the file's path, its top folder in quotes, or an import of either. */
export function isNamed(text: string, file: string): boolean {
  const [top = ""] = file.split("/");
  const module = /^\w+(?=\.py$|$)/.exec(top)?.[0];
  if (text.includes(file) || text.includes(encodeURI(file))) return true;
  const isQuoted = (start: string) =>
    ["'", '"', "/'", '/"', "/*", "/{", "/%"].some((end) => text.includes(start + top + end));
  if (top !== file && ["'", '"', "./"].some(isQuoted)) return true;
  return (
    file.endsWith(".py") &&
    module !== undefined &&
    new RegExp(`\\b(from|import) +([\\w.]+( as \\w+)?, *)*${module}\\b`).test(text)
  );
}

/** nbgrader hands out its whole folder. Otherwise only the files that the assignment names are taken. */
export function supportFiles(
  { source, course, drafts: byFile, notes }: ReadAssignment,
  wanted: string[],
): string[] {
  const { folder, format, isFolder, notebooks } = source;
  const drafts = [...byFile.values()];
  const tests = format === "OK" ? testFilesIn(folder) : new Map();
  const present = filesIn(folder).filter(
    (file) =>
      !notebooks.has(file) &&
      !tests.has(file) &&
      !GRADERS_OWN.test(file) &&
      statSync(join(folder, file), { throwIfNoEntry: false })?.isFile(),
  );
  const given = configured(drafts, "files", "autograder_files");
  const students = [...configured(drafts, "student_files"), ...(course?.studentFiles ?? [])];
  const listedFiles = [...given, ...students, ...wanted];
  for (const path of [...given, ...students]) {
    if (present.some((file) => isAtOrBelow(file, path)) || GRADERS_OWN.test(path) || notebooks.has(path))
      continue;
    const remedy = students.includes(path)
      ? `Students hand it in. Unless the solution writes it, put yours in ${SOLUTION}/.`
      : "Copy it beside exercise.yml, and list it under `protected`.";
    notes.push(`The settings list ${quoted(path)}, which is not in the assignment's folder. ${remedy}`);
  }
  let text = drafts
    .flatMap((draft) => [...allCells(draft.notebook).flatMap(linesOf), ...checkTexts(draft)])
    .join("\n");
  // Such a file is left from a run of the solved notebook.
  const written = present.filter((file) => writtenByCells(text).includes(file) && !wanted.includes(file));
  const ignored = present.filter(
    (file) => course?.isHandedOut(file) === false && !listedFiles.includes(file),
  );
  for (const [files, reason] of [
    [written, "a cell writes them"],
    [ignored, "nbgrader does not hand them out"],
  ] as const)
    if (files.length > 0) notes.push(`Not copied, since ${reason}: ${listedUpTo(files, 10)}.`);
  const others = present.filter((file) => !written.includes(file) && !ignored.includes(file));
  const usable = others.filter((file) => !isAtOrBelow(file, SOLUTION) && !isAtOrBelow(file, MISTAKES));
  const isWhole = isFolder && format === "nbgrader";
  const taken = new Set(
    usable.filter((file) => isWhole || listedFiles.some((path) => isAtOrBelow(file, path))),
  );
  const codeIn = (files: string[]): string =>
    files.flatMap((file) => (file.endsWith(".py") ? textAt(folder, file) : [])).join("\n");
  // A module needs its own imports and data, also when a flag names it.
  text += `\n${codeIn(usable.filter((file) => wanted.some((path) => isAtOrBelow(file, path))))}`;
  while (text) {
    const named = usable.filter((file) => !taken.has(file) && !isNotebook(file) && isNamed(text, file));
    for (const file of named) taken.add(file);
    text = codeIn(named);
  }
  const left = new Set(others.filter((file) => !taken.has(file)).map((file) => file.replace(/\/.*/s, "/")));
  if (isFolder && left.size > 0)
    notes.push(`Not copied, since the assignment does not name them: ${listedUpTo([...left], 10)}.`);
  return [...taken].sort();
}

const packageIn = (line: string): string =>
  (/^[\w.-]+/.exec(line)?.[0] ?? "").toLowerCase().replaceAll("_", "-");

function listedRequirements(folder: string, drafts: NotebookDraft[], notes: string[]): string[] {
  const lists = drafts.map(({ config }) => config?.requirements ?? REQUIREMENTS);
  const lines = lists.flatMap((list) => {
    if (Array.isArray(list)) return list.map(String);
    const path = join(folder, String(list));
    return isWithin(folder, path) && existsSync(path) ? textAt(folder, String(list)).split("\n") : [];
  });
  const written = [...new Set(lines.map((line) => line.replace(/(^|\s)#.*/, "").trim()))].filter(Boolean);
  const others = written.filter((line) => !/^\w/.test(line));
  if (others.length > 0)
    notes.push(`These lines of the requirements are not carried over: ${listed(others.map(quoted))}.`);
  if (existsSync(join(folder, "environment.yml")))
    notes.push(
      "environment.yml is read only if `python.requirements` names it, or is left out. Compare the two in exercise.yml.",
    );
  return written.filter((line) => !others.includes(line) && !NOT_NEEDED.test(packageIn(line)));
}

/** Whether a folder above the assignment, such as the course's, has this module. */
const liesAbove = (folder: string, name: string): boolean =>
  ["..", "../.."].some((up) =>
    [`${name}.py`, `${name}/__init__.py`].some((path) => existsSync(join(folder, up, path))),
  );

/** The assignment's own list, and whatever else its code imports. Of the latter, the `unfamiliar` may be anything. */
export async function requirementsOf(assignment: ReadAssignment, files: string[], analyse: Analyst) {
  const { source, course, notes } = assignment;
  const { folder, notebooks } = source;
  const drafts = [...assignment.drafts.values()];
  const studentFiles = course?.studentFiles ?? configured(drafts, "student_files", "submitted_files");
  const sources = [
    ...drafts.flatMap((draft) => [...codeCells(draft.notebook).map(cellText), ...checkTexts(draft)]),
    ...files.filter((file) => file.endsWith(".py")).map((file) => textAt(folder, file)),
  ];
  const importsOf = await analyse("imports", sources);
  const code = sources.join("\n");
  // A module that students create is in no folder yet, and is no package to install.
  const written = [...writtenByCells(code), ...studentFiles];
  const own = new Set(
    [...files, ...written, ...notebooks.keys()].flatMap((file) =>
      file.replace(/\.(py|ipynb)$/, "").split("/"),
    ),
  );
  const imported = sources
    .flatMap((source) => (importsOf(source) as { modules?: string[] }).modules ?? [])
    .filter((name) => !own.has(name));
  const shared = [...new Set(imported.filter((name) => liesAbove(folder, name)))];
  if (shared.length > 0)
    notes.push(
      `The code imports ${listed(shared.map(quoted))} from outside the assignment's folder. Copy that beside exercise.yml, and list it under \`protected\`.`,
    );
  const modules = imported.filter((name) => !shared.includes(name));
  const implied = Object.entries(IMPLIED).flatMap(([name, sign]) => (sign.test(code) ? name : []));
  const requirements = listedRequirements(folder, drafts, notes);
  const known = new Set(requirements.map(packageIn));
  const guessed = [...new Set([...modules, ...implied].map((name) => PACKAGES.get(name) ?? name))].filter(
    (name) => !known.has(packageIn(name)) && !NOT_NEEDED.test(packageIn(name)),
  );
  if (guessed.length > 0)
    notes.push(
      `These requirements come from the imports; see that each is the package you mean: ${listed(guessed.sort())}.`,
    );
  if (DOWNLOADS.test(code))
    notes.push(
      "The code downloads something, and checks have no network. Put the data beside exercise.yml, or add `network: true`.",
    );
  const unfamiliar = guessed.filter((name) => !FAMILIAR.test(name) && ![...PACKAGES.values()].includes(name));
  return { requirements: [...requirements, ...guessed], unfamiliar };
}
