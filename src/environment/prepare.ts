import { dirname, join } from "node:path";
import { CheckerError } from "../base/errors.ts";
import { cacheFolder } from "../base/locations.ts";
import type { Message } from "../base/message.ts";
import { listed, listedUpTo } from "../base/prose.ts";
import { digestOf } from "../base/stored.ts";
import type { Manifest } from "../manifest/manifest.ts";
import { readEntry } from "./cache/cache-entry.ts";
import type { Environment, EnvironmentStore } from "./environment.ts";
import type { InstallRequest } from "./install/install-files.ts";
import { choosePython } from "./python/choose-python.ts";
import type { Interpreter } from "./python/interpreter.ts";
import { untestedNote } from "./python/versions.ts";
import { projectSources } from "./requirements/project.ts";
import type { AbsentPackage, Requirement } from "./requirements/requirement.ts";
import { isPackage, readNeeds, toolsFor } from "./requirements/requirements.ts";

export interface EnvironmentOptions {
  manifest: Manifest;
  /** A path or a name on `PATH`. Without it, or with `python3`, the first interpreter that fits. */
  python?: string;
  /** `false` uses the interpreter's packages as they are. */
  install: boolean;
  store?: EnvironmentStore;
  /** A `message` says the same as the line, for a student who reads another language. */
  onProgress?: (line: string, message?: Message) => void;
  signal?: AbortSignal;
}

/** Raise it when environments built by earlier releases should no longer be used. */
const FORMAT = 2;

function asItIs({ python, version, packages, packageFiles }: Interpreter, manifest: Manifest): Environment {
  const absent = toolsFor(manifest, true).filter(({ text }) => !Object.hasOwn(packages, text));
  if (absent.length === 0) return { python, version, packages, packageFiles, installer: "none" };
  throw new CheckerError(
    `${python} lacks ${listed(absent.map(({ text, origin }) => `${text} (${origin})`))}, and installing is turned off. ` +
      `Turn it on, or run: ${python} -m pip install ${absent.map(({ text }) => text).join(" ")}`,
  );
}

async function contentOf(line: Requirement): Promise<unknown> {
  const { text, local, isConstraint = false } = line;
  const files =
    local && local.option + (await import("./requirements/local-package.ts")).localDigest(local.path);
  const flags = (["isOptional", "needsWheel", "isOwnIndex"] as const).filter((flag) => line[flag]);
  return [text, isConstraint, files, ...flags];
}

async function provide(request: InstallRequest): Promise<Environment> {
  const { requirements, interpreter } = request;
  const content = await Promise.all(requirements.map(contentOf));
  // A virtual environment works only at the path where it was made.
  const folder = join(cacheFolder(), "environments");
  const entry = join(folder, digestOf([FORMAT, folder, interpreter.build, content]));
  // An empty environment is made faster than it is fetched.
  const store = requirements.length > 0 ? request.store : undefined;
  const environment =
    readEntry(entry) ??
    (await (await import("./cache/fill-cache.ts")).fillEntry(entry, { ...request, store }));
  // An environment of our own holds nothing but packages.
  const packageFiles = [dirname(dirname(environment.python))];
  return { ...environment, requirements: digestOf(content), packageFiles };
}

/** Without a network, say, the checks still run if they need none of the optional packages. The next run tries again. */
async function provideWhatCanBe(request: InstallRequest): Promise<Environment> {
  const { requirements } = request;
  try {
    return await provide(request);
  } catch (error) {
    const optional = requirements.filter((line) => line.isOptional && isPackage(line));
    if (!(error instanceof CheckerError) || optional.length === 0) throw error;
    const needed = requirements.filter((line) => !optional.includes(line));
    const environment = await provide({ ...request, requirements: needed.some(isPackage) ? needed : [] });
    const files = listed([...new Set(optional.map(({ origin }) => origin.replace(/:\d+$/, "")))]);
    const note = `${error.message}\nThe run goes on without the optional packages of ${files}.`;
    return { ...environment, notes: [note, ...(environment.notes ?? [])] };
  }
}

/** Extras and groups that nobody asked for are no news. */
function absenceNotes(absent: AbsentPackage[]): string[] {
  const news = absent.filter(({ isUnasked }) => !isUnasked);
  return [...new Set(news.map(({ whyNot }) => whyNot))].map((reason) => {
    const names = news
      .filter(({ whyNot }) => whyNot === reason)
      .map(({ name, origin }) => `${name} (${origin})`);
    return `Not installed, as ${reason}: ${listedUpTo(names, 12)}.`;
  });
}

/** Finds Python and provides the exercise's packages. Once they are cached, this starts no process. */
export async function prepareEnvironment(options: EnvironmentOptions): Promise<Environment> {
  const { manifest, store, onProgress, signal } = options;
  const { interpreter, notes } = await choosePython(manifest, options);
  for (const note of [...notes, untestedNote(interpreter.version)]) if (note) onProgress?.(note);
  const sources = await projectSources(manifest, options.python);
  if (!options.install) return { ...asItIs(interpreter, manifest), sources };

  const { requirements, absent } = await readNeeds(manifest, options.python);
  const environment = await provideWhatCanBe({ interpreter, requirements, store, onProgress, signal });
  for (const note of [...absenceNotes(absent), ...(environment.notes ?? [])]) onProgress?.(note);
  return { ...environment, sources };
}
