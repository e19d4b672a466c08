// Modules that cannot be imported.
import { posix } from "node:path";
import { nearMiss } from "../../../base/near-miss.ts";
import { brief, code } from "../../../base/prose.ts";
import { DISTRIBUTIONS } from "../../../environment/requirements/distributions.ts";
import { isClass, isIdentifier } from "../../python.ts";
import { nearPath } from "../paths.ts";
import type { Advice, Rule, Rules } from "../rule.ts";
import { type Evidence, when } from "./evidence.ts";
import { explainRemoved } from "./removed.ts";

const NO_SUCH_NAME = /^cannot import name '([^']+)' from '([^']+)'/;

const ifNotFound = (advice: (module: string, evidence: Evidence) => Advice): Rule<Evidence> =>
  when("ModuleNotFoundError", /^/, (evidence) => evidence.name && advice(evidence.name, evidence));

const distributionOf = (module: string): string => DISTRIBUTIONS.get(module) ?? module;

/** The folders that hold Python files, at any depth. */
function codeFolders(paths: string[]): string[] {
  const folders = paths
    .filter((path) => path.endsWith(".py"))
    .flatMap((path) => path.split("/").map((_, depth, parts) => parts.slice(0, depth).join("/")));
  return [...new Set(folders)].filter(Boolean);
}

function folderElsewhere(module: string, { context, frame }: Evidence): Advice {
  if (module.includes(".")) return undefined;
  const folders = codeFolders(context.paths);
  const names = folders.map((folder) => posix.basename(folder));
  const folder = folders[names.indexOf(names.includes(module) ? module : (nearMiss(module, names) ?? ""))];
  if (!folder) return undefined;
  const start = `There is the folder ${brief(`${folder}/`)}`;
  if (posix.basename(folder) !== module)
    return `${start}. Its name must match the \`import\` exactly, in upper and lower case too.`;
  const importer = frame?.file ?? context.file ?? "";
  // Tests import from the top of the exercise, wherever they are.
  const isTest = /(^|\/)(test_[^/]*|[^/]*_test|conftest)\.py$/.test(importer);
  if (isTest || !importer.startsWith(`${folder}/`))
    return `${start}, but Python does not look there. Move it ${isTest ? "to the top of the exercise's folder" : `into the same folder as ${brief(importer)}`}.`;
  const isBeside = posix.dirname(importer) === folder;
  return `${start}, but ${brief(importer)} runs from inside it, where Python does not see the folder itself.${isBeside ? ` To import a file of the same folder, leave out ${code(`${module}.`)}.` : ""}`;
}

export const IMPORT_RULES: Rules<Evidence> = {
  "import/hidden-by-file": ({ shadowed = [], message, owner, name, bases }) => {
    const hiding = shadowed.find(
      ({ name: module, file }) =>
        file &&
        ([owner?.name, name].includes(module) ||
          [`'${module}'`, `'${module}.`].some((quoted) => message.includes(quoted))),
    );
    return (
      hiding &&
      (isClass(bases, "ImportError") || isClass(bases, "AttributeError")) &&
      `Your file ${brief(hiding.file ?? "")} hides Python's own module ${code(hiding.name)}. Give your file another name.`
    );
  },
  "import/colab": ifNotFound(
    (module) =>
      module.startsWith("google") &&
      "`google.colab` exists only in Colab. Remove these lines, and read files from the exercise's folder.",
  ),
  "import/with-ending": ifNotFound(
    (module) =>
      module.endsWith(".py") && `An \`import\` leaves out the \`.py\`: write ${code(module.slice(0, -3))}.`,
  ),
  "import/folder-elsewhere": ifNotFound(folderElsewhere),
  "import/file-elsewhere": ifNotFound((module, { context }) => {
    const file = isIdentifier(module) ? nearPath(`${module}.py`, context.paths) : undefined;
    return (
      file &&
      `There is ${brief(file)}. Its name must match the \`import\`, and it must be in the same folder as the file that imports it.`
    );
  }),
  "import/misspelt-package": ifNotFound((module, { context }) => {
    const near = isIdentifier(module) && nearMiss(distributionOf(module), Object.keys(context.packages));
    return near && `Did you mean ${code(near.replaceAll("-", "_"))}?`;
  }),
  "import/not-installed": ifNotFound((module, { context }) => {
    const fault = context.installed
      ? "is not among this exercise's requirements, so it is not installed here"
      : "is not installed in the Python that ran this check";
    return (
      isIdentifier(module) &&
      `The package ${code(distributionOf(module))} ${fault}. Do without it, or ask your instructor to add it. If it is a file of your own, hand it in too.`
    );
  }),
  "import/removed-name": when("ImportError", NO_SUCH_NAME, (_, [, name = "", module = ""]) =>
    explainRemoved(module, name),
  ),
  "import/misspelt-name": when("ImportError", NO_SUCH_NAME, ({ candidates = [] }, [, name = ""]) => {
    const near = nearMiss(name, candidates);
    return near && `Did you mean ${code(near)}?`;
  }),
};
