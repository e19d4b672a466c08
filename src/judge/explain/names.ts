// Names that a check asks for, and that the student's code does not define.
import { msg, type Sentences } from "../../base/message.ts";
import { nearMiss } from "../../base/near-miss.ts";
import { code } from "../../base/prose.ts";
import { isOnlyNotebook } from "../../manifest/text-notebooks.ts";
import type { Binding, Raised } from "../../run/protocol/exception-schema.ts";
import { lineNoun } from "../places.ts";
import { lastName, namesIn } from "../python.ts";
import type { Context } from "../verdict.ts";
import { hasMisspeltInit, setAttribute } from "./exceptions/attributes.ts";
import { USUAL_IMPORTS } from "./exceptions/imports.ts";
import { lookAlikeAmong } from "./look-alike.ts";
import type { Advice, Rules } from "./rule.ts";

/** The name that an exception could not find. */
export function unknownName(raised: Raised): string | undefined {
  const imported = /^cannot import name '([^']+)'/.exec(raised.message)?.[1];
  return imported ?? raised.name ?? /(?:name|variable|attribute) '([^']+)'/.exec(raised.message)?.[1];
}

/** A name that another check asks for is not a misspelling. */
export function explainAskedName(
  name: string,
  candidates: string[],
  context: Context,
): { near: string; suggestion: Sentences } | undefined {
  const asked = namesIn(context.expressions.join(" "));
  const others = candidates.filter((candidate) => !asked.has(lastName(candidate)));
  const { near = nearMiss(name, others), difference } = lookAlikeAmong(name, others) ?? {};
  return near ? { near, suggestion: [msg("missing/misspelt", { near, name }), difference] } : undefined;
}

export interface MissingName {
  name: string;
  /** Where it was looked for. */
  kind: "global" | "module" | "attribute" | "method";
  candidates: string[];
  file?: string;
  skippedInit?: string;
  /** The check's own code. */
  asked: string;
  context: Context;
  /** Those of the file in which the name was looked for. */
  bindings: Binding[];
}

const isMember = ({ kind }: MissingName): boolean => kind === "attribute" || kind === "method";

/** Whether the line stands where the check would have found its name. */
const isInReach = ({ owner, kind }: Binding, missing: MissingName): boolean =>
  isMember(missing) ? kind === "attribute" || owner?.isFunction === false : !owner;

/** A name that a test uses is the answer to something else. */
function misspelt(missing: MissingName): Advice {
  const { name, candidates, bindings, context } = missing;
  const tested = new Set(bindings.flatMap((each) => (each.usedIn === "other-file" ? each.name : [])));
  const { near, suggestion } =
    explainAskedName(
      name,
      candidates.filter((each) => !tested.has(each)),
      context,
    ) ?? {};
  const place = bindings.findLast((each) => each.name === near && isInReach(each, missing))?.place;
  return suggestion && { suggestion, place };
}

/** A line defines the name, but in the wrong block or in one that did not run. */
function outOfReach(missing: MissingName): Advice {
  const { name, bindings, file = "" } = missing;
  const own = bindings.filter((each) => each.name === name && each.kind !== "parameter");
  const found = own.find((each) => isInReach(each, missing)) ?? own[0];
  // Another class may have a member of that name.
  if (!found || (isMember(missing) && isInReach(found, missing))) return undefined;
  const { place, owner } = found;
  const facts = { name, line: lineNoun(place, file) };
  if (isMember(missing)) {
    const isMethod = missing.kind === "method";
    const fits = isMethod ? found.kind === "definition" : owner?.isFunction;
    return fits && { suggestion: msg("missing/not-a-member", { ...facts, isMethod }), place };
  }
  const text = owner
    ? msg("missing/inside", { ...facts, owner: code(owner.name) })
    : msg("missing/not-run", { ...facts, isNotebook: isOnlyNotebook(file) });
  return found.kind !== "attribute" && { suggestion: text, place };
}

const wordsOf = (name: string): string[] => name.toLowerCase().split("_").filter(Boolean);

/** The only name that no check uses and that has the wanted words, or else the only function that nothing uses. */
function otherName(missing: MissingName): Advice {
  const { name, bindings, asked, kind, context, file = "" } = missing;
  const checked = namesIn(context.expressions.join(" "));
  const free = bindings.filter(
    (each) => isInReach(each, missing) && each.usedIn !== "other-file" && !checked.has(each.name),
  );
  const words = wordsOf(name);
  const similar = free.filter(
    (each) => words.length > 1 && words.every((word) => wordsOf(each.name).includes(word)),
  );
  const isCalled = kind === "module" || asked.includes(`${name}(`);
  const unused = free.filter(
    (each) => isCalled && each.kind === "definition" && !each.usedIn && !/^(main$|_|test)/.test(each.name),
  );
  const [{ name: other = "", place } = {}, ...others] = similar.length > 0 ? similar : unused;
  if (!place || others.length > 0) return undefined;
  return { suggestion: msg("missing/other-name", { name, other, line: lineNoun(place, file) }), place };
}

export const MISSING_NAME_RULES: Rules<MissingName> = {
  // The check reaches a library through the student's own import, as in `f(np.ones(3))`.
  "missing/import": ({ name, kind, asked }) => {
    const statement = kind === "global" && asked.includes(`${name}.`) && USUAL_IMPORTS.get(name);
    return statement && msg("missing/import", { name, statement });
  },
  "missing/parent-not-initialised": ({ skippedInit }) =>
    skippedInit && msg("attribute/parent-not-initialised", { base: skippedInit }),
  "missing/out-of-reach": outOfReach,
  "missing/misspelt": misspelt,
  "missing/other-name": otherName,
  "missing/method": ({ name, kind }) => kind === "method" && msg("attribute/no-method", { name }),
  "missing/misspelt-init": ({ kind, candidates }) =>
    kind === "attribute" && hasMisspeltInit(candidates) && msg("attribute/misspelt-init"),
  "missing/attribute": ({ name, kind }) => kind === "attribute" && setAttribute(name),
  "missing/definition": ({ name, file = "" }) =>
    msg("missing/definition", { name, isNotebook: isOnlyNotebook(file) }),
};
