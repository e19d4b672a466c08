// What `pip install -e .` would do for the project that is being graded, without running its build tool.
import { existsSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { decodeText } from "../../base/text.ts";
import type { Manifest } from "../../manifest/manifest.ts";

const PROJECT_FILES = ["pyproject.toml", "setup.cfg", "setup.py"];
const LARGEST_FILE = 4 * 2 ** 20;
const STRING = /(["'])(.*?)\1/g;

function textAt(folder: string, name: string): string {
  const stats = existsSync(join(folder, name)) ? statSync(join(folder, name)) : undefined;
  if (!stats?.isFile() || stats.size > LARGEST_FILE) return "";
  return decodeText(readFileSync(join(folder, name)))
    .text.replace(/\r\n?/g, "\n")
    .replace(/(^|\s)#.*/g, "$1");
}

/** The lines of a setting in `setup.cfg`. */
function configured(folder: string, key: string): string[] {
  const value = new RegExp(`^${key} *[=:](.*(?:\\n(?:[ \\t].*)?$)*)`, "m").exec(textAt(folder, "setup.cfg"));
  return (value?.[1] ?? "").split("\n").flatMap((line) => line.trim() || []);
}

/** The strings of an argument in `setup.py`, if it is written out there as a list or a dict. */
function passed(folder: string, key: string): string[] {
  const literal = new RegExp(`\\b${key}\\s*=\\s*[[{]((?:"[^"\\n]*"|'[^'\\n]*'|[\\s,:])*)[\\]}]`);
  const items = literal.exec(textAt(folder, "setup.py"))?.[1] ?? "";
  return [...items.matchAll(STRING)].map(([, , text = ""]) => text);
}

/** The dependencies of a project that predates `pyproject.toml`, as the lines of a requirements file. */
export function setupRequirements(folder: string): string[] {
  const lines = configured(folder, "install_requires").map((line) => line.replace(/^file:/, "-r "));
  return [...lines, ...passed(folder, "install_requires")];
}

/** Pairs of a package, or `""` for all of them, and its folder. */
async function packageFolders(folder: string): Promise<string[][]> {
  const mapped = passed(folder, "package_dir");
  const pairs = [
    ...configured(folder, "package_dir").map((line) => line.split(/\s*=\s*/)),
    ...configured(folder, "where").map((path) => ["", path]),
    ...mapped.flatMap((name, index) => (index % 2 === 0 ? [[name, mapped[index + 1] ?? ""]] : [])),
  ];
  if (!existsSync(join(folder, "pyproject.toml"))) return pairs;
  const { packageFoldersOf } = await import("./pyproject.ts");
  try {
    return [...pairs, ...packageFoldersOf(textAt(folder, "pyproject.toml"))];
  } catch (error) {
    // If the file gives the requirements, reading those tells its mistake.
    if (error instanceof UsageError) return pairs;
    throw error;
  }
}

async function sourcesOf(folder: string): Promise<string[]> {
  const declared = (await packageFolders(folder)).map(([name = "", path = ""]) =>
    posix.join(path, ...name.split(".").flatMap((step) => (step ? ".." : []))),
  );
  return declared.length > 0 ? declared : ["src", "."];
}

const foldersAbove = (path: string): string[] =>
  path === "." ? [] : [...foldersAbove(posix.dirname(path)), posix.dirname(path)];

/** Where the packages of the projects around the tasks' files are imported from, by path from the exercise. */
export async function projectSources({ folder, tasks }: Manifest): Promise<string[]> {
  const around = new Set([".", ...tasks.flatMap(({ file = "." }) => foldersAbove(file))]);
  const sources = new Set<string>();
  for (const project of around) {
    if (!PROJECT_FILES.some((name) => existsSync(join(folder, project, name)))) continue;
    for (const path of await sourcesOf(join(folder, project))) sources.add(posix.join(project, path, "."));
  }
  return [...sources].filter((path) => path.split("/")[0] !== "..");
}
