import { dirname, join } from "node:path";
import { CheckerError } from "../base/errors.ts";
import { cacheFolder } from "../base/locations.ts";
import { listed } from "../base/prose.ts";
import { digestOf } from "../base/stored.ts";
import type { Manifest } from "../manifest/manifest.ts";
import { readEntry } from "./cache/cache-entry.ts";
import type { Environment, EnvironmentStore } from "./environment.ts";
import { findPython } from "./python/find-python.ts";
import type { Interpreter } from "./python/interpreter.ts";
import { untestedNote } from "./python/versions.ts";
import { projectSources } from "./requirements/project.ts";
import { type Requirement, readRequirements, toolsFor } from "./requirements/requirements.ts";

export interface EnvironmentOptions {
  manifest: Manifest;
  /** A path or a name on `PATH`. Without it, or with `python3`, the first interpreter that fits. */
  python?: string;
  /** `false` uses the interpreter's packages as they are. */
  install: boolean;
  store?: EnvironmentStore;
  onProgress?: (line: string) => void;
  signal?: AbortSignal;
}

/** Raise it when environments built by earlier releases should no longer be used. */
const FORMAT = 2;

function asItIs({ python, version, packages, packageFiles }: Interpreter, manifest: Manifest): Environment {
  const absent = toolsFor(manifest).filter(({ text }) => !Object.hasOwn(packages, text));
  if (absent.length === 0) return { python, version, packages, packageFiles, installer: "none" };
  throw new CheckerError(
    `${python} lacks ${listed(absent.map(({ text, origin }) => `${text} (${origin})`))}, and installing is turned off. ` +
      `Turn it on, or run: ${python} -m pip install ${absent.map(({ text }) => text).join(" ")}`,
  );
}

async function contentOf({ text, local, isConstraint = false }: Requirement): Promise<unknown> {
  const files =
    local && local.option + (await import("./requirements/local-package.ts")).localDigest(local.path);
  return [text, isConstraint, files];
}

/** Finds Python and provides the exercise's packages. Once they are cached, this starts no process. */
export async function prepareEnvironment(options: EnvironmentOptions): Promise<Environment> {
  const { manifest, onProgress, signal } = options;
  const interpreter = await findPython(manifest.python.version, options.python, signal);
  const note = untestedNote(interpreter.version);
  if (note) onProgress?.(note);
  const sources = await projectSources(manifest, options.python);
  if (!options.install) return { ...asItIs(interpreter, manifest), sources };

  const requirements = await readRequirements(manifest, options.python);
  const content = await Promise.all(requirements.map(contentOf));
  // A virtual environment works only at the path where it was made.
  const folder = join(cacheFolder(), "environments");
  const entry = join(folder, digestOf([FORMAT, folder, interpreter.build, content]));
  const request = { interpreter, requirements, onProgress, signal };
  // An empty environment is made faster than it is fetched.
  const store = requirements.length > 0 ? options.store : undefined;
  const environment =
    readEntry(entry) ?? (await (await import("./cache/fill-cache.ts")).fillEntry(entry, request, store));
  // An environment of our own holds nothing but packages.
  const packageFiles = [dirname(dirname(environment.python))];
  return { ...environment, requirements: digestOf(content), sources, packageFiles };
}
