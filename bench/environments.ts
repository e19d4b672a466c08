// The peers' environments are made and cached as an exercise's are: the same Python, compiled alike.
import { dirname, join } from "node:path";
import { folderWith, manifestFor } from "../__tests__/support/files.ts";
import type { Environment } from "../src/environment/environment.ts";
import { prepareEnvironment } from "../src/environment/prepare.ts";
import { loadExercise } from "../src/manifest/load.ts";

export const SCIENCE = ["numpy", "pandas", "ipython"];

/** The version of each package that was asked for by name. */
export const versionsUsed = new Map<string, string | undefined>();

async function install(requirements: string[]): Promise<Environment> {
  const exercise = manifestFor("none.py", [{ run: {} }], { python: { requirements } });
  const manifest = await loadExercise({ folder: folderWith({ "exercise.json": exercise }) });
  return prepareEnvironment({ manifest, install: true, onProgress: (line) => console.error(line) });
}

/** Holds everyone to the same NumPy, pandas and IPython. */
export async function pinned(names: string[]): Promise<string[]> {
  if (!names.some((name) => SCIENCE.includes(name))) return names;
  const { packages } = await install(SCIENCE);
  return names.map((name) => (SCIENCE.includes(name) ? `${name}==${packages[name]}` : name));
}

export async function environmentWith(names: string[]): Promise<Environment> {
  const environment = await install(await pinned(names));
  for (const name of names) versionsUsed.set(name, environment.packages[name]);
  return environment;
}

export const programOf = ({ python }: Environment, name: string): string => join(dirname(python), name);
