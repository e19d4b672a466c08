// Modules that cannot be imported.

import { posix } from "node:path";
import { msg } from "../../../base/message.ts";
import { nearMiss } from "../../../base/near-miss.ts";
import { DISTRIBUTIONS } from "../../../environment/requirements/distributions.ts";
import { isClass, isIdentifier } from "../../python.ts";
import { nearPath } from "../paths.ts";
import type { Advice, Rule, Rules } from "../rule.ts";
import { type ExceptionFacts, when } from "./facts.ts";
import { explainRemoved } from "./removed.ts";

const MODULES = "math os sys json csv re random numpy pandas statistics functools itertools heapq".split(" ");

/** The line that most code gets a name from. */
export const USUAL_IMPORTS = new Map([
  ["np", "import numpy as np"],
  ["pd", "import pandas as pd"],
  ["plt", "import matplotlib.pyplot as plt"],
  ["sns", "import seaborn as sns"],
  ["Path", "from pathlib import Path"],
  ...MODULES.map((name) => [name, `import ${name}`] as const),
  ...["sqrt", "pi", "exp", "sin", "cos"].map((name) => [name, `from math import ${name}`] as const),
  ...["Counter", "OrderedDict", "defaultdict", "deque"].map(
    (name) => [name, `from collections import ${name}`] as const,
  ),
]);

const NO_SUCH_NAME = /^cannot import name '([^']+)' from '([^']+)'/;

const ifNotFound = (advice: (module: string, facts: ExceptionFacts) => Advice): Rule<ExceptionFacts> =>
  when("ModuleNotFoundError", /^/, (facts) => facts.name && advice(facts.name, facts));

const distributionOf = (module: string): string => DISTRIBUTIONS.get(module) ?? module;

/** The folders that hold Python files, at any depth. */
function codeFolders(paths: string[]): string[] {
  const folders = paths
    .filter((path) => path.endsWith(".py"))
    .flatMap((path) => path.split("/").map((_, depth, parts) => parts.slice(0, depth).join("/")));
  return [...new Set(folders)].filter(Boolean);
}

function folderElsewhere(module: string, { context, frame }: ExceptionFacts): Advice {
  if (module.includes(".")) return undefined;
  const folders = codeFolders(context.paths);
  const names = folders.map((folder) => posix.basename(folder));
  const folder = folders[names.indexOf(names.includes(module) ? module : (nearMiss(module, names) ?? ""))];
  if (!folder) return undefined;
  if (posix.basename(folder) !== module) return msg("import/misspelt-folder", { folder: `${folder}/` });
  const importer = frame?.file ?? context.file ?? "";
  // Tests import from the top of the exercise, wherever they are.
  const isTest = /(^|\/)(test_[^/]*|[^/]*_test|conftest)\.py$/.test(importer);
  if (isTest || !importer.startsWith(`${folder}/`))
    return msg("import/folder-elsewhere", { folder: `${folder}/`, isTest, importer });
  return [
    msg("import/from-inside-folder", { folder: `${folder}/`, importer }),
    posix.dirname(importer) === folder && msg("import/leave-out-folder", { prefix: `${module}.` }),
  ];
}

export const IMPORT_RULES: Rules<ExceptionFacts> = {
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
      msg("import/hidden-by-file", { file: hiding.file ?? "", name: hiding.name })
    );
  },
  "import/colab": ifNotFound((module) => module.startsWith("google")),
  "import/with-ending": ifNotFound(
    (module) => module.endsWith(".py") && msg("import/with-ending", { module: module.slice(0, -3) }),
  ),
  "import/folder-elsewhere": ifNotFound(folderElsewhere),
  "import/file-elsewhere": ifNotFound((module, { context }) => {
    const file = isIdentifier(module) ? nearPath(`${module}.py`, context.paths) : undefined;
    return (
      file && msg("import/file-elsewhere", { file, isSameName: posix.basename(file) === `${module}.py` })
    );
  }),
  "import/misspelt-package": ifNotFound((module, { context }) => {
    const near = isIdentifier(module) && nearMiss(distributionOf(module), Object.keys(context.packages));
    return near && msg("advice/did-you-mean", { near: near.replaceAll("-", "_") });
  }),
  "import/not-installed": ifNotFound(
    (module, { context }) =>
      isIdentifier(module) &&
      msg("import/not-installed", {
        name: distributionOf(module),
        hasRequirements: Boolean(context.installed),
      }),
  ),
  "import/removed-name": when("ImportError", NO_SUCH_NAME, (_, [, name = "", module = ""]) =>
    explainRemoved(module, name),
  ),
  "import/misspelt-name": when("ImportError", NO_SUCH_NAME, ({ candidates = [] }, [, name = ""]) => {
    const near = nearMiss(name, candidates);
    return near && msg("advice/did-you-mean", { near });
  }),
};
