// Methods that a class lacks, and attributes that go by another name.
import { code, type Prose } from "../../base/prose.ts";
import type { Raised } from "../../run/protocol/exception-schema.ts";
import { sharedCause } from "../failures/cause.ts";
import type { Explanation } from "../failures/failure.ts";
import { isClass, lastName } from "../python.ts";
import type { Context } from "../verdict.ts";

/** By the words in Python's message. */
const SPECIAL_METHODS = new Map(
  Object.entries({
    "+": "__add__",
    "-": "__sub__",
    "*": "__mul__",
    "/": "__truediv__",
    "<": "__lt__",
    "<=": "__le__",
    ">": "__gt__",
    ">=": "__ge__",
    callable: "__call__",
    iterable: "__iter__",
    subscriptable: "__getitem__",
    len: "__len__",
  }),
);
const UNSUPPORTED = [
  /^unsupported operand type\(s\) for (?<use>\S+): '(?<owner>[A-Z]\w*)'/,
  /^'(?<use>\S+)' not supported between instances of '(?<owner>[A-Z]\w*)'/,
  /^'(?<owner>[A-Z]\w*)' object is not (?<use>\w+)/,
  /^object of type '(?<owner>[A-Z]\w*)' has no (?<use>len)/,
];

export function needsSpecialMethod(owner: string, method: string): Prose {
  return `For this, ${code(owner)} needs a method ${code(method)}. If you wrote it, check that it has two underscores on each side, and is indented inside the class.`;
}

/** For a check that uses an operator on an object of a class that the checks ask for. */
function explainOperator(
  { origin, message }: Raised,
  { file, expressions }: Context,
): Explanation | undefined {
  const { owner = "", use = "" } = UNSUPPORTED.map((form) => form.exec(message)).find(Boolean)?.groups ?? {};
  const method = SPECIAL_METHODS.get(use);
  if (origin !== "check" || !method || !file) return undefined;
  if (!new RegExp(String.raw`(?<![\w.])${owner}\(`).test(expressions.join(" "))) return undefined;
  return {
    suggestion: needsSpecialMethod(owner, method),
    cause: sharedCause("missing", file, `${owner}.${method}`),
    // The function that the check called last is `__init__`, which is not at fault.
    place: { file },
  };
}

/** For the student's own call of a method that is not there. A check that calls it fails alike. */
function absentMethod({ owner, name, frames }: Raised, { file }: Context): Explanation | undefined {
  if (!owner?.isStudents || owner.isModule || !frames.at(-1)?.source?.includes(`.${name}(`)) return undefined;
  return { cause: sharedCause("missing", file, `${owner.name}.${name}`) };
}

export function explainAbsentMethod(raised: Raised, context: Context): Explanation | undefined {
  if (isClass(raised.bases, "TypeError")) return explainOperator(raised, context);
  return isClass(raised.bases, "AttributeError") ? absentMethod(raised, context) : undefined;
}

/** A `NotImplementedError` that asks for a subclass is meant to stay. */
export function explainAbstract({ message, frames }: Raised): Prose | undefined {
  const frame = frames.at(-1);
  const owner = /^\w+/.exec(frame?.variables.find(({ name }) => name === "self")?.value ?? "")?.[0];
  if (!frame || !owner || !/sub-?class|overrid|abstract|derived|child class/i.test(message)) return undefined;
  const name = code(frame.function);
  if (frames.at(-2)?.function === frame.function)
    return `The base class's ${name} only raises this error. Calculate the result in your own ${name}, without calling it.`;
  return `${code(owner)} does not override ${name}, so the base class's ran. Leave that one as it is, and define ${name} in the subclass, spelt exactly so.`;
}

/** Python stores `self.__x` as `_Class__x`. */
export function explainMangled({ candidates = [], frames }: Raised, name: string): Prose | undefined {
  const bare = (attribute: string) => attribute.replace(/^(_[A-Z]\w*?)?__|^_/, "");
  const stored = candidates.find((other) => /^_[A-Z]\w*?__/.test(other) && bare(other) === bare(name));
  if (!stored || !frames.at(-1)?.source?.includes("self.")) return undefined;
  const [home, short] = [stored.slice(1, stored.indexOf("__")), code(`self.__${bare(stored)}`)];
  return /^_[A-Z]/.test(name)
    ? `${short} can be reached only inside the class ${code(home)}. Elsewhere, use a property or a method of that class.`
    : `The class ${code(lastName(home))} keeps this value as ${short}, with two underscores.`;
}
