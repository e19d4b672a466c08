import { realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { contentDigest } from "../../base/content-digest.ts";
import { CheckerError } from "../../base/errors.ts";
import { cacheFolder, shippedPath } from "../../base/locations.ts";
import { digestOf, readStored, storeIfPossible } from "../../base/stored.ts";
import type { Manifest } from "../../manifest/manifest.ts";
import { runProgram } from "../program.ts";
import { findPython } from "../python/find-python.ts";

/** What `read_setup.py` prints. The names are setuptools' own. */
export interface Setup {
  install_requires?: string[];
  extras_require?: Record<string, string[]>;
  package_dir?: Record<string, string>;
  where?: string;
  /** Why one of the files cannot be read, after its name and line. */
  error?: string;
}

export const SETUP_FILES = ["setup.cfg", "setup.py"];

/** What a project that is older than `pyproject.toml` declares. Python is asked once for each content. */
export async function readSetup(folder: string, manifest: Manifest, python?: string): Promise<Setup> {
  const files = SETUP_FILES.map((name) => join(folder, name)).filter((path) =>
    statSync(path, { throwIfNoEntry: false })?.isFile(),
  );
  if (files.length === 0) return {};
  const interpreter = await findPython(manifest.python.version, python);
  const script = shippedPath("environment/requirements/read_setup.py");
  const contents = [script, ...files].map((path) => [path, contentDigest(realpathSync(path), () => true)]);
  const stored = join(cacheFolder(), "projects", `${digestOf([interpreter.version, contents])}.json`);
  const known = readStored<Setup>(stored);
  if (known) return known;

  const { ok, stdout, output } = await runProgram([interpreter.python, "-I", "-S", "-B", script, folder]);
  if (!ok) throw new CheckerError(`Python could not read the setup files in ${folder}.\n${output.trim()}`);
  storeIfPossible(stored, stdout);
  return JSON.parse(stdout);
}
