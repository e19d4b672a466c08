// Gives a Classroom test its `answer`, where its code leaves no doubt.
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { filesIn } from "../../base/files.ts";
import { readText } from "../../base/text.ts";
import { findPython } from "../../environment/python/find-python.ts";
import { pathOfTarget } from "../../manifest/manifest.ts";
import { runScript } from "../run-script.ts";
import { testFiles } from "./pytest-line.ts";
import type { ImportOptions } from "./rehearsal.ts";

/** For each pytest target, the one function or class of the students' scripts that it uses, if there is just one. */
export async function testedNames(
  folder: string,
  targets: (string | undefined)[],
  instructorsFiles: Set<string>,
  options: ImportOptions,
): Promise<({ file: string; answer: string } | undefined)[]> {
  const read = (file: string): string => readText(join(folder, file));
  const known = targets.flatMap((target = "") => {
    const file = posix.normalize(pathOfTarget(target));
    if (!instructorsFiles.has(file) || !existsSync(join(folder, file))) return [];
    const tests = [file, ...testFiles(folder, file).filter((other) => other !== file)];
    return { target, tests: tests.map(read), selector: target.split("::").slice(1) };
  });
  if (known.length === 0) return [];
  const files = filesIn(folder).filter((file) => file.endsWith(".py") && !instructorsFiles.has(file));
  const scripts = Object.fromEntries(
    files.map((file) => [file.slice(0, -3).replaceAll("/", "."), read(file)]),
  );
  // Importing from Classroom needs no Python otherwise, and `answer` is optional.
  const interpreter = await findPython(undefined, options.python, options.signal).catch(() => undefined);
  if (!interpreter) return [];
  const found = await runScript<([module: string, name: string] | null)[]>(
    interpreter.python,
    "import.tested_names.tested_names",
    { targets: known, scripts },
    "read the tests",
  );
  return targets.map((target) => {
    const [module, answer] = found[known.findIndex((each) => each.target === target)] ?? [];
    return module && answer ? { file: `${module.replaceAll(".", "/")}.py`, answer } : undefined;
  });
}
