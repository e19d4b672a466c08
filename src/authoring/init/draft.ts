import { writeFileSync } from "node:fs";
import { basename, join, parse } from "node:path";
import { Document, isScalar, visit } from "yaml";
import { CheckerError, UsageError } from "../../base/errors.ts";
import { shippedPath } from "../../base/locations.ts";
import { decodeText } from "../../base/text.ts";
import { parseJson } from "../../base/value.ts";
import { runProgram } from "../../environment/program.ts";
import { findPython } from "../../environment/python/find-python.ts";
import { DISTRIBUTIONS } from "../../environment/requirements/distributions.ts";
import { shownPath } from "../../manifest/errors.ts";
import { isNotebook } from "../../manifest/manifest.ts";
import { DEFAULT_REQUIREMENTS } from "../../manifest/settings/python.ts";
import { readLimited } from "../../manifest/yaml/document.ts";
import { codeCells, formatNotebook, readCleanNotebook, readCode } from "../notebook-file.ts";
import { inTemporaryFolder } from "../temporary-folder.ts";

/** What `draft.py` prints. */
interface Analysis {
  mistake?: string;
  tasks: { id: string; checks: object[]; isGuessed: boolean }[];
  starters: string[];
  modules: string[];
}

export interface Draft extends Pick<Analysis, "tasks" | "modules"> {
  /** The path from the exercise folder. */
  file: string;
  starter: string;
}

/** Checks have no screen, so OpenCV needs none of its libraries for one. */
const TO_INSTALL = new Map([
  ...DISTRIBUTIONS,
  ["cv2", "opencv-python-headless"],
  ["mpl_toolkits", "matplotlib"],
]);

const RUN_IT = { run: {}, expect: { stdout: { equals: { $recorded: true } } } };

async function analyse(sources: string[], python?: string): Promise<Analysis> {
  const interpreter = await findPython(undefined, python);
  const { ok, stdout, output } = await inTemporaryFolder((folder) => {
    const path = join(folder, "sources.json");
    writeFileSync(path, JSON.stringify(sources));
    return runProgram([interpreter.python, "-S", "-B", shippedPath("authoring/init/draft.py"), path]);
  });
  if (!ok) throw new CheckerError(`The solution could not be analysed: ${output.trim().split("\n").at(-1)}`);
  return parseJson(stdout) as unknown as Analysis;
}

export async function draftFrom(path: string, file: string, python?: string): Promise<Draft> {
  const notebook = isNotebook(path) ? readCleanNotebook(path) : undefined;
  const cells = notebook ? codeCells(notebook) : [];
  // A cell magic such as `%%bash` makes the whole cell something other than Python.
  const sources = notebook
    ? readCode(path).map((code) => code.replace(/^%%(?!time).*/s, ""))
    : [decodeText(readLimited(path)).text];
  const { mistake, tasks, starters, modules } = await analyse(sources, python);
  if (mistake) throw new UsageError(`${shownPath(path)} cannot be read as Python: ${mistake}`);
  const filled = starters.map((starter) => starter || "# Your code goes here.");
  for (const [index, cell] of cells.entries())
    cell[cell.input ? "input" : "source"] = filled[index]?.split(/(?<=\n)/);
  return {
    file,
    starter: notebook ? formatNotebook(notebook) : `${filled.join("")}\n`,
    tasks: tasks.length > 0 ? tasks : [{ id: parse(file).name, checks: [RUN_IT], isGuessed: false }],
    modules,
  };
}

/** `ownFiles` tells the exercise's own modules from the packages to install. */
export function draftedManifest(title: string, drafts: Draft[], ownFiles: string[]): string {
  const own = new Set(ownFiles.flatMap((file) => file.replace(/\.py$/, "").split("/")));
  const modules = drafts
    .flatMap((draft) => draft.modules)
    .filter((name) => !own.has(name) && name !== "IPython");
  const requirements = [...new Set(modules.map((name) => TO_INSTALL.get(name) ?? name))];
  const hasOwnList = ownFiles.some((file) => DEFAULT_REQUIREMENTS.includes(file));
  const python = requirements.length > 0 && !hasOwnList ? { requirements } : undefined;
  const document = new Document({ version: 1, title, python, tasks: [] });
  const ids = new Set<string>();
  for (const { file, tasks } of drafts) {
    for (const { id, checks, isGuessed } of tasks) {
      const task = document.createNode({
        id: ids.has(id) ? `${id}-${basename(file)}-${ids.size}` : id,
        file,
        checks,
      });
      if (isGuessed)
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
