// The small edits of a solution, each as the whole file that it gives.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "../../base/files.ts";
import {
  isCode,
  isNotebook,
  isProtected,
  isTestCode,
  type Manifest,
  SOLUTION,
} from "../../manifest/manifest.ts";
import { codeCells, formatNotebook, readCleanNotebook, readCode, setLines } from "../notebook-file.ts";
import { runScript } from "../run-script.ts";

/** What `edits.py` prints of one edit. `source` is the whole script or cell. */
interface Edit {
  line: number;
  /** The function or class, or nothing at the top level. */
  scope: string;
  before: string;
  after: string;
  source: string;
}

export interface Mutant extends Omit<Edit, "source"> {
  file: string;
  /** Position on the page, from 1, text cells included. */
  cell?: number;
  fileText(): string;
}

const sourcesIn = (path: string): string[] =>
  existsSync(path) ? readCode(path).map((source) => source.replace(/\r\n?/g, "\n")) : [];

function mutantsOfUnit(path: string, file: string, index: number, edits: Edit[]): Mutant[] {
  if (!isNotebook(file))
    return edits.map(({ source, ...edit }) => ({ ...edit, file, fileText: () => source }));
  const notebook = readCleanNotebook(path);
  const cell = codeCells(notebook)[index] ?? { cell_type: "code" };
  const position = (notebook.cells ?? codeCells(notebook)).indexOf(cell) + 1;
  return edits.map(({ source, ...edit }) => ({
    ...edit,
    file,
    cell: position,
    fileText() {
      setLines(cell, [source]);
      return formatNotebook(notebook);
    },
  }));
}

/** `variations` has, for each of `expressions`, the same call with other arguments. */
export async function listMutants(
  manifest: Manifest,
  starterFolder: string,
  expressions: string[],
  python: string,
) {
  const solution = join(manifest.folder, SOLUTION);
  const files = filesIn(solution).filter(
    (file) => isCode(file) && !isTestCode(file) && !isProtected(manifest, file),
  );
  const units = files.flatMap((file) =>
    sourcesIn(join(solution, file)).map((source, index) => ({ file, index, source })),
  );
  const input = {
    units: units.map(({ source }) => source),
    starters: files.flatMap((file) => sourcesIn(join(starterFolder, file))),
    expressions,
  };
  type Output = { edits: Edit[][]; variations: string[][] };
  const { edits, variations } = await runScript<Output>(
    python,
    "mutants.edits.analyse",
    input,
    "edit the solution",
  );
  const mutants = units.flatMap(({ file, index }, unit) =>
    mutantsOfUnit(join(solution, file), file, index, edits[unit] ?? []),
  );
  return { mutants, variations };
}
