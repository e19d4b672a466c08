// Names, attributes and modules that do not exist, or that are hidden by the student's own.

import { nearMiss } from "../../base/near-miss.ts";
import { brief, code, type Prose } from "../../base/prose.ts";
import { DISTRIBUTIONS } from "../../environment/requirements/distributions.ts";
import type { Raised } from "../../run/protocol/exception-schema.ts";
import { isClass, lastName, namesIn } from "../python.ts";
import type { Context } from "../verdict.ts";
import { explainMangled } from "./classes.ts";
import { nearPath } from "./paths.ts";
import { explainRemoved } from "./removed.ts";
import { lineOf } from "./rule.ts";

const USUAL_IMPORTS = new Map([
  ["np", "import numpy as np"],
  ["pd", "import pandas as pd"],
  ["plt", "import matplotlib.pyplot as plt"],
  ["sns", "import seaborn as sns"],
  ["Path", "from pathlib import Path"],
  ...[
    "math",
    "os",
    "sys",
    "json",
    "csv",
    "re",
    "random",
    "numpy",
    "pandas",
    "statistics",
    "functools",
    "itertools",
  ].map((name) => [name, `import ${name}`] as const),
  ...["sqrt", "pi", "exp", "sin", "cos"].map((name) => [name, `from math import ${name}`] as const),
]);
const OFTEN_MISSPELT = [
  ..."print input range float round sorted enumerate isinstance property super filter".split(" "),
  ..."Value Type Runtime Key Index Attribute ZeroDivision FileNotFound"
    .split(" ")
    .map((kind) => `${kind}Error`),
  ...["Exception", "NotImplemented"],
];
const CONSTANTS = new Map(Object.entries({ true: "True", false: "False", null: "None", none: "None" }));

/** Advice on a name that a check asks for. A name that another check asks for is no slip. */
export function explainAskedName(name: string, candidates: string[], context: Context): Prose | undefined {
  const asked = namesIn(context.expressions.join(" "));
  const near = nearMiss(
    name,
    candidates.filter((candidate) => !asked.has(lastName(candidate))),
  );
  return (
    near && `Your code has ${brief(near)}. Rename it to ${brief(name)}; the spelling must match exactly.`
  );
}

/** For a check that reaches a library through the student's own import, as in `f(np.ones(3))`. */
export function explainAskedModule(name: string, actor: Prose): Prose | undefined {
  const statement = actor.includes(`${name}.`) && USUAL_IMPORTS.get(name);
  return statement
    ? `The check uses ${code(name)}. Add ${code(statement)} at the top of your code.`
    : undefined;
}

/** The name that an exception could not find. */
export function unknownName(raised: Raised): string | undefined {
  const imported = /^cannot import name '([^']+)'/.exec(raised.message)?.[1];
  return imported ?? raised.name ?? /(?:name|variable|attribute) '([^']+)'/.exec(raised.message)?.[1];
}

export function explainShadowing(raised: Raised): Prose | undefined {
  const { shadowed = [], message, owner, name, bases } = raised;
  const used = namesIn(lineOf(raised));
  for (const { name: hidden, file, type } of shadowed) {
    if (file) {
      const isInvolved =
        owner?.name === hidden ||
        name === hidden ||
        message.includes(`'${hidden}'`) ||
        message.includes(`'${hidden}.`);
      if (isInvolved && (isClass(bases, "ImportError") || isClass(bases, "AttributeError")))
        return `Your file ${brief(file)} hides Python's own module ${code(hidden)}. Give your file another name.`;
    } else if (
      used.has(hidden) &&
      /is not callable/.test(message) &&
      (!type || message.includes(`${lastName(type)}'`))
    )
      return `You gave the name ${code(hidden)} to a value of your own, which hides Python's ${code(`${hidden}()`)}. Give your variable another name.`;
  }
  return undefined;
}

function explainName(raised: Raised, name: string): Prose | undefined {
  const frame = raised.frames.at(-1);
  if (isClass(raised.bases, "UnboundLocalError") && frame?.source?.match(/[\w.]+(?=\()/g)?.includes(name))
    return `This function has a variable ${code(name)}, which hides the function of that name. Give the variable another name.`;
  if (isClass(raised.bases, "UnboundLocalError"))
    return `${code(name)} is read before this call has given it a value. Assign it first, on every path through the function; to use a value from outside, pass it in as an argument.`;
  if (name === "get_ipython")
    return "This line is left from a notebook, and works only there. Remove it from your script.";
  if (name === "self")
    return "`self` exists only inside a method, and must be that method's first parameter: `def name(self, ...)`.";
  const [constant, statement] = [CONSTANTS.get(name), USUAL_IMPORTS.get(name)];
  if (constant) return `Python writes it ${code(constant)}.`;
  if (raised.onSelf) return `${code(name)} belongs to the object, so write ${code(`self.${name}`)}.`;
  if (statement) return `Add ${code(statement)} at the top of your code.`;
  const near = nearMiss(name, [
    ...(frame?.variables.map((variable) => variable.name) ?? []),
    ...(raised.candidates ?? []),
    ...OFTEN_MISSPELT,
  ]);
  return (
    explainRemoved("builtins", name) ??
    (near
      ? `Did you mean ${code(near)}?`
      : `Give ${code(name)} a value before this line runs. If it is meant as text, put it in quotation marks.`)
  );
}

function explainAttribute(raised: Raised, name: string): Prose | undefined {
  const { owner, message, candidates = [] } = raised;
  const source = lineOf(raised).trim();
  // A library that raises this itself, as NumPy does, names the module only in its message.
  if (!owner) return explainRemoved(/^module '([^']+)'/.exec(message)?.[1] ?? "", name);
  const removed = owner.isStudents
    ? undefined
    : explainRemoved(owner.isModule ? owner.name : lastName(owner.name), name);
  const near = nearMiss(name, candidates);
  const renamed = removed ?? explainMangled(raised, name) ?? (near && `Did you mean ${code(near)}?`);
  if (renamed || !owner.isStudents || owner.isModule) return renamed;
  if (source.includes(`.${name}(`)) return `Define ${code(name)} with \`def\`, indented inside the class.`;
  if (source.replaceAll(" ", "") === `${name}=self.${name}` && raised.frames.at(-1)?.function === "__init__")
    return `\`=\` stores from right to left, so write ${code(`self.${name} = ${name}`)}.`;
  return explainUnsetAttribute(name, candidates);
}

export function explainUnsetAttribute(name: string, candidates: string[]): Prose {
  if (
    candidates.some(
      (candidate) => /^_{1,3}init_{0,3}$|^__in+t__$/.test(candidate) && candidate !== "__init__",
    )
  )
    return "The method that sets up an object must be spelt `__init__`, with two underscores on each side.";
  return `An attribute exists only once a line such as ${code(`self.${name} = ...`)} has run. If a method sets it, that method must be called first.`;
}

function explainModule(module: string, { paths, packages, installed }: Context): Prose | undefined {
  if (module.startsWith("google"))
    return "`google.colab` exists only in Colab. Remove these lines, and read files from the exercise's folder.";
  if (module.endsWith(".py"))
    return `An \`import\` leaves out the \`.py\`: write ${code(module.slice(0, -3))}.`;
  if (module.includes(".")) return undefined;
  const file = nearPath(`${module}.py`, paths);
  if (file)
    return `There is ${brief(file)}. Its name must match the \`import\`, and it must lie beside the file that imports it.`;
  const distribution = DISTRIBUTIONS.get(module) ?? module;
  const near = nearMiss(distribution, Object.keys(packages));
  if (near) return `Did you mean ${code(near.replaceAll("-", "_"))}?`;
  const fault = installed
    ? "is not among this exercise's requirements, so it is not installed here"
    : "is not installed in the Python that ran this check";
  return `The package ${code(distribution)} ${fault}. Do without it, or ask your instructor to add it. If it is a file of your own, hand it in too.`;
}

/** For a name that the student's own code could not find. */
export function explainUnknown(raised: Raised, context: Context): Prose | undefined {
  const name = unknownName(raised);
  if (name === undefined) return undefined;
  if (isClass(raised.bases, "NameError")) return explainName(raised, name);
  if (isClass(raised.bases, "AttributeError")) return explainAttribute(raised, name);
  if (isClass(raised.bases, "ModuleNotFoundError")) return explainModule(name, context);
  const source = /^cannot import name '[^']+' from '([^']+)'/.exec(raised.message)?.[1];
  if (source === undefined) return undefined;
  const near = nearMiss(name, raised.candidates ?? []);
  return explainRemoved(source, name) ?? (near && `Did you mean ${code(near)}?`);
}
