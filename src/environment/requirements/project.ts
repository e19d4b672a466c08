// What `pip install -e .` would do for the project that is being graded, without running its build tool.
import { existsSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { UsageError, unlessItThrows } from "../../base/errors.ts";
import { readText } from "../../base/text.ts";
import type { Manifest } from "../../manifest/manifest.ts";
import { readSetup, SETUP_FILES, type Setup } from "./setup-files.ts";

const PROJECT_FILES = ["pyproject.toml", ...SETUP_FILES];
const LARGEST_FILE = 4 * 2 ** 20;

/** Pairs of a package, or `""` for all of them, and its folder. */
async function packageFolders(folder: string, setup: Setup): Promise<string[][]> {
  const pairs = [...Object.entries(setup.package_dir ?? {}), ...(setup.where ? [["", setup.where]] : [])];
  const path = join(folder, "pyproject.toml");
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > LARGEST_FILE) return pairs;
  const { packageFoldersOf } = await import("../declared/pyproject.ts");
  // If the file also gives the requirements, an error in it is reported when those are read.
  return [...pairs, ...(unlessItThrows(() => packageFoldersOf(readText(path)), UsageError) ?? [])];
}

async function sourcesOf(folder: string, setup: Setup): Promise<string[]> {
  const declared = (await packageFolders(folder, setup)).map(([name = "", path = ""]) =>
    posix.join(path, ...name.split(".").flatMap((step) => (step ? ".." : []))),
  );
  return declared.length > 0 ? declared : ["src", "."];
}

const foldersAbove = (path: string): string[] =>
  path === "." ? [] : [...foldersAbove(posix.dirname(path)), posix.dirname(path)];

/** Where the packages of the projects around the tasks' files are imported from, by path from the exercise. */
export async function projectSources(manifest: Manifest, python?: string): Promise<string[]> {
  const around = new Set([".", ...manifest.tasks.flatMap(({ file = "." }) => foldersAbove(file))]);
  const sources = new Set<string>();
  for (const project of around) {
    const folder = join(manifest.folder, project);
    if (!PROJECT_FILES.some((name) => existsSync(join(folder, name)))) continue;
    for (const path of await sourcesOf(folder, await readSetup(folder, manifest, python)))
      sources.add(posix.join(project, path, "."));
  }
  return [...sources].filter((path) => path.split("/")[0] !== "..");
}
