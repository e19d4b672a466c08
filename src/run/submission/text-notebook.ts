// Has jupytext or marimo divide a text into cells. That takes a process, so it is done before the cells are asked for.
import { readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { CheckerError } from "../../base/errors.ts";
import { shippedPath } from "../../base/locations.ts";
import { digestOf } from "../../base/stored.ts";
import { inTemporaryFolder } from "../../base/temporary-folder.ts";
import type { Environment } from "../../environment/environment.ts";
import { runProgram } from "../../environment/program.ts";
import { type Manifest, SOLUTION, type TextReader } from "../../manifest/manifest.ts";
import { isScriptName, notebookTextAt, readerOf, textNotebooksOf } from "../../manifest/text-notebooks.ts";

/** What `probe/notebook/read_text.py` says of one text. Each cell is in Jupyter's form, with its first line. */
export type DividedText =
  { cells: { cell_type: string; source: string; line: number }[] } | { error: string; line?: number };

export interface Dividing {
  manifest: Manifest;
  environment: Pick<Environment, "python" | "packages">;
  signal?: AbortSignal;
}

/** By content, so that a cohort's copies of the starter are read once. */
const divided = new Map<string, DividedText>();

const extensionOf = (file: string): string => extname(file).toLowerCase();
const keyOf = (file: string, text: string): string => digestOf([extensionOf(file), text]);

/** Nothing unless `divideTexts` took the file for a notebook. */
export function dividedTextAt(path: string, file = path): { text: string; result: DividedText } | undefined {
  const text = divided.size > 0 ? notebookTextAt(path) : undefined;
  const result = text === undefined ? undefined : divided.get(keyOf(file, text));
  return text === undefined || !result ? undefined : { text, result };
}

/** Without these packages, a `.py` notebook is a plain script. */
export const canDivide = (reader: TextReader, { packages }: Dividing["environment"]): boolean =>
  [reader, "ipython"].every((name) => Object.hasOwn(packages, name));

async function askReaders(texts: object[], { environment, signal }: Dividing): Promise<DividedText[]> {
  return inTemporaryFolder(async (folder) => {
    const [request, reply] = [join(folder, "request.json"), join(folder, "reply.json")];
    writeFileSync(request, JSON.stringify(texts));
    const script = shippedPath("probe/notebook/read_text.py");
    const { ok, output } = await runProgram([environment.python, "-E", script, request, reply], { signal });
    if (!ok) throw new CheckerError(`The reader of text notebooks failed.\n${output.trim()}`);
    return JSON.parse(readFileSync(reply, "utf8"));
  });
}

/** `files` pairs each name in the exercise with a path. Without a text notebook among them, no process starts. */
export async function divideTexts(files: [string, string][], dividing: Dividing): Promise<void> {
  const { manifest, environment } = dividing;
  const given = textNotebooksOf(manifest);
  const wanted = new Map<string, { reader: TextReader; extension: string; text: string }>();
  for (const [file, path] of files) {
    const text = given.has(file) || isScriptName(file) ? notebookTextAt(path) : undefined;
    if (text === undefined) continue;
    // jupytext finds the cells of a student who deleted the header, too.
    const reader = readerOf(file, text) ?? (given.get(file) === "jupytext" ? "jupytext" : undefined);
    if (!reader || !canDivide(reader, environment)) continue;
    const key = keyOf(file, text);
    if (!divided.has(key)) wanted.set(key, { reader, extension: extensionOf(file), text });
  }
  if (wanted.size === 0) return;
  const results = await askReaders([...wanted.values()], dividing);
  for (const [index, key] of [...wanted.keys()].entries()) divided.set(key, results[index] as DividedText);
}

/** The instructor's text notebooks in the manifest's folder, in the solution and in `folders`. */
export function givenTexts(manifest: Manifest, folders: string[] = []): [string, string][] {
  return [...textNotebooksOf(manifest).keys()].flatMap((file) =>
    [manifest.folder, join(manifest.folder, SOLUTION), ...folders].map((folder): [string, string] => [
      file,
      join(folder, file),
    ]),
  );
}
