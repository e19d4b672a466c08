// How an assignment's notebooks and checks use the modules beside them.

import { posix } from "node:path";
import { RUNS_FILE } from "../../../base/magics.ts";
import { cellText, codeCells } from "../../notebook-file.ts";
import type { Analyst, ModuleFacts, NameFacts } from "./analysis.ts";
import { automaticChecks, codeOfCheck, type NotebookDraft } from "./draft.ts";

export interface ModuleUse {
  /** Whether a notebook or a check imports or runs it, itself or through another module. */
  isUsed: boolean;
  /** Its empty functions and names that a notebook or a check needs. */
  neededStubs: string[];
  /** Its functions that a check needs, and that a notebook both imports and defines again. */
  redefined: string[];
  /** Whether at least as much of it is empty as is written. */
  isMostlyStubs: boolean;
  /** The positions of the checks with points that use it, and nothing that a notebook defines. */
  testedAloneBy: number[];
  /** The other modules with written functions that it imports, itself or through one of them. */
  buildsOn: string[];
  /** The module with nothing inside its functions. */
  hollow: string;
}

const NO_NAMES: NameFacts = { needs: [], binds: [], imports: [] };
const NO_MODULE: ModuleFacts = { defines: [], stubs: [], written: [], hollow: "" };
/** Through these, a check can reach any name of the notebook. */
const ANY_NAME = ["globals", "locals", "vars", "dir", "eval"];

/** Whether a path such as `shapes.area` leads into the file. */
function leadsTo(path: string, file: string, defines: string[]): boolean {
  const [stem, ...folders] = file
    .replace(/(\/__init__)?\.py$/, "")
    .split("/")
    .reverse();
  const parts = path.split(".");
  return (
    parts.includes(stem ?? "") || (folders.includes(parts[0] ?? "") && defines.includes(parts.at(-1) ?? ""))
  );
}

/** `modules` holds the text of each. */
export async function readModuleUses(
  modules: Map<string, string>,
  drafts: NotebookDraft[],
  analyse: Analyst,
): Promise<Map<string, ModuleUse>> {
  if (modules.size === 0) return new Map();
  const cells = drafts.flatMap(({ notebook }) => codeCells(notebook).map(cellText));
  const checks = automaticChecks(drafts).map((check) => ({ ...check, code: codeOfCheck(check) }));
  const sources = [...cells, ...checks.map(({ code }) => code)];
  const [readNames, readModule] = await Promise.all([
    analyse("names", [...sources, ...modules.values()]),
    analyse("module", [...modules.values()]),
  ]);
  const namesIn = (source: string) => ({ ...NO_NAMES, ...readNames(source) });
  const factsOf = (file: string) => ({ ...NO_MODULE, ...readModule(modules.get(file) ?? "") });
  const code = sources.join("\n");
  const words = new Set(code.match(/[\p{L}\p{N}_]+/gu));
  const definedInCells = new Set([...code.matchAll(/^\s*def +(\w+)/gm)].map(([, name]) => name));
  const notebookNames = new Set([...ANY_NAME, ...cells.flatMap((cell) => namesIn(cell).binds)]);

  const importsOf = (file: string, source: string) =>
    namesIn(source).imports.filter(({ path }) => leadsTo(path, file, factsOf(file).defines));
  const runs = (file: string, source: string) =>
    source
      .replace(/(^|\s)#.*/g, "")
      .split(/[^\w.-]+/)
      .includes(posix.basename(file));
  /** The names under which the notebook has the module, or parts of it. */
  const reachOf = (file: string) =>
    new Set(
      sources.flatMap((source) => [
        ...importsOf(file, source).flatMap(({ name }) => (name === "*" ? factsOf(file).defines : name)),
        ...(RUNS_FILE.test(source) && runs(file, source) ? factsOf(file).defines : []),
      ]),
    );
  const reaches = new Map([...modules.keys()].map((file) => [file, reachOf(file)]));
  const checked = new Set(checks.flatMap((check) => namesIn(check.code).needs));
  const aloneIn = checks.map(({ code: source, points = 1 }) => {
    const { needs } = namesIn(source);
    if (points === 0 || needs.some((name) => notebookNames.has(name))) return undefined;
    const needed = [...reaches].filter(
      ([file, reach]) =>
        needs.some((name) => reach.has(name)) || importsOf(file, source).length > 0 || runs(file, source),
    );
    return needed.length === 1 ? needed[0]?.[0] : undefined;
  });

  const isRun = (file: string) => sources.some((source) => runs(file, source));
  const withImported = (files: Iterable<string>): Set<string> => {
    const found = new Set(files);
    // The loop also visits what it adds.
    for (const importer of found)
      for (const file of modules.keys())
        if (importsOf(file, modules.get(importer) ?? "").length > 0) found.add(file);
    return found;
  };
  const direct = new Set(
    [...reaches].flatMap(([file, reach]) => (reach.size > 0 || isRun(file) ? file : [])),
  );
  // A test may only call a harness, which imports what students write.
  const used = withImported(direct);
  const importersOf = (file: string) =>
    [...used]
      .flatMap((other) => (other === file ? [] : (modules.get(other) ?? [])))
      .filter((text) => importsOf(file, text).length > 0);

  return new Map(
    [...reaches].map(([file, reach]) => {
      const { stubs, written, hollow } = factsOf(file);
      const isMostlyStubs = stubs.length > 0 && stubs.length >= written.length;
      // A library's own modules have empty hooks and base classes, among much finished code.
      const isNeeded = (name: string) =>
        direct.has(file)
          ? isRun(file) || words.has(name)
          : isMostlyStubs && importersOf(file).some((text) => text.includes(name));
      const use: ModuleUse = {
        isUsed: used.has(file),
        neededStubs: stubs.filter((name) => isNeeded(name) && !definedInCells.has(name)),
        redefined: written.filter((name) => reach.has(name) && notebookNames.has(name) && checked.has(name)),
        isMostlyStubs,
        testedAloneBy: aloneIn.flatMap((alone, index) => (alone === file ? index : [])),
        buildsOn: [...withImported([file])].filter(
          (other) => other !== file && factsOf(other).written.length > 0,
        ),
        hollow,
      };
      return [file, use];
    }),
  );
}
