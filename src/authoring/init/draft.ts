import { basename, parse } from "node:path";
import { Document, isScalar, stringify, visit } from "yaml";
import { UsageError } from "../../base/errors.ts";
import { DECLARING_FILES } from "../../environment/declared/project-files.ts";
import { findPython } from "../../environment/python/find-python.ts";
import { shownPath } from "../../manifest/errors.ts";
import { isNotebook } from "../../manifest/manifest.ts";
import { DEFAULT_REQUIREMENTS } from "../../manifest/settings/python.ts";
import type { StoredCell } from "../../run/submission/notebook.ts";
import { addTag } from "../import/notebooks/draft.ts";
import { TO_INSTALL } from "../new-files.ts";
import {
  codeCells,
  formatNotebook,
  readCleanNotebook,
  readCode,
  setLines,
  tagsOf,
} from "../notebook-file.ts";
import { runScript } from "../run-script.ts";

export interface DraftedCheck {
  /** The first is written. The others take its place, in turn, if the solution cannot be recorded with it. */
  versions: object[];
  /** Why none of them can be used. */
  problem?: string;
}

/** What `draft.py` prints. */
interface Analysis {
  error?: string;
  /** `source` is the position of the script or code cell that defines `id`. */
  tasks: { id: string; checks: DraftedCheck[]; isGuessed: boolean; source?: number; answer?: string }[];
  starters: string[];
  modules: string[];
  /** The exceptions that the solution raises on purpose. */
  raised: string[];
  /** A guess at the answers to its `input()` calls. */
  typed: string;
}

export interface Draft extends Pick<Analysis, "tasks" | "modules" | "raised"> {
  /** The path from the exercise folder. */
  file: string;
  starter: string;
  /** The notebook to keep as the solution, if cells were given names. */
  named?: string;
}

function wholeProgram(file: string, stdin: string): Draft["tasks"][number] {
  const versions = [{ run: stdin ? { stdin } : {}, expect: { stdout: { equals: { $recorded: true } } } }];
  return { id: parse(file).name, checks: [{ versions }], isGuessed: stdin !== "" };
}

/** The cell's first tag that no other has, or else its id. With `newTag`, a cell without either gets that tag. */
function nameOfCell(cell: StoredCell, cells: StoredCell[], newTag?: string): string | undefined {
  const isOwn = (tag: unknown) => cells.every((other) => other === cell || !tagsOf(other).includes(tag));
  const name = tagsOf(cell).find((tag) => isOwn(tag) && tag !== "raises-exception") ?? cell.id;
  if (name !== undefined) return String(name);
  if (newTag) addTag(cell, newTag);
  return newTag;
}

/** `isCopied` says that `solution/` gets a copy of the file, which may then differ from it. */
export async function draftFrom(
  path: string,
  file: string,
  isCopied: boolean,
  python?: string,
): Promise<Draft> {
  const notebook = isNotebook(path) ? readCleanNotebook(path) : undefined;
  const cells = notebook ? codeCells(notebook) : [];
  const sources = readCode(path);
  const interpreter = await findPython(undefined, python);
  const analysis = await runScript<Analysis>(
    interpreter.python,
    "init.draft.draft",
    sources,
    "analyse the solution",
  );
  const { error, tasks, starters, modules, raised, typed } = analysis;
  if (error) throw new UsageError(`${shownPath(path)} cannot be read as Python: ${error}`);
  const unnamed = notebook && formatNotebook(notebook);
  for (const task of tasks.filter(({ source }) => source !== undefined)) {
    const cell = cells[task.source ?? 0];
    task.answer = cell ? nameOfCell(cell, cells, isCopied ? task.id : undefined) : task.id;
  }
  const named = notebook && formatNotebook(notebook);
  const filled = starters.map((starter) => starter || "# Your code goes here.");
  for (const [index, cell] of cells.entries()) setLines(cell, [filled[index] ?? ""]);
  return {
    file,
    starter: notebook ? formatNotebook(notebook) : `${filled.join("")}\n`,
    tasks: tasks.length > 0 ? tasks : [wholeProgram(file, typed)],
    named: named === unnamed ? undefined : named,
    raised,
    modules,
  };
}

/** `ownFiles` separates the exercise's own modules from the packages to install. */
export function draftedManifest(title: string, drafts: Draft[], ownFiles: string[]): string {
  const own = new Set(ownFiles.flatMap((file) => file.replace(/\.py$/, "").split("/")));
  const modules = drafts
    .flatMap((draft) => draft.modules)
    .filter((name) => !own.has(name) && name !== "IPython");
  const requirements = [...new Set(modules.map((name) => TO_INSTALL.get(name) ?? name))];
  const hasOwnList = ownFiles.some((file) => [...DEFAULT_REQUIREMENTS, ...DECLARING_FILES].includes(file));
  const python = requirements.length > 0 && !hasOwnList ? { requirements } : undefined;
  const document = new Document({ version: 1, title, python, tasks: [] });
  const ids = new Set<string>();
  for (const { file, tasks } of drafts) {
    for (const { id, answer, checks, isGuessed } of tasks) {
      const usable = checks.flatMap(({ versions, problem }) => (problem ? [] : versions.slice(0, 1)));
      const unusable = checks.flatMap(({ versions, problem }) =>
        problem ? `Left out. ${problem}\n${stringify(versions.slice(0, 1), { lineWidth: 0 }).trimEnd()}` : [],
      );
      const task = document.createNode({
        id: ids.has(id) ? `${id}-${basename(file)}-${ids.size}` : id,
        file,
        answer,
        checks: usable.length > 0 ? usable : [{ manual: {} }],
      });
      if (unusable.length > 0) task.comment = unusable.join("\n").replace(/^/gm, " ");
      if (usable.length === 0)
        task.commentBefore = " No check could be drafted. Write one in place of `manual`.";
      else if (isGuessed)
        task.commentBefore = " The arguments here are a guess. Choose your own, and add more checks.";
      document.addIn(["tasks"], task);
      ids.add(id);
    }
  }
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key) || !(key.value === "expect" || key.value === "requirements")) return;
      Object.assign(value as object, { flow: true });
    },
    Scalar(_, scalar) {
      if (scalar.value === "None") scalar.type = "QUOTE_DOUBLE";
    },
  });
  return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true });
}
