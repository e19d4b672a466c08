// Names that a check asks for, and that the student's code does not define.
import { nearMiss } from "../../base/near-miss.ts";
import { brief, code, type Prose } from "../../base/prose.ts";
import { isNotebook } from "../../manifest/manifest.ts";
import type { Raised } from "../../run/protocol/exception-schema.ts";
import { lastName, namesIn } from "../python.ts";
import type { Context } from "../verdict.ts";
import {
  callParentInit,
  defineMethod,
  hasMisspeltInit,
  MISSPELT_INIT,
  setAttribute,
} from "./exceptions/attributes.ts";
import { USUAL_IMPORTS } from "./exceptions/usual-imports.ts";
import type { Rules } from "./rule.ts";

/** The name that an exception could not find. */
export function unknownName(raised: Raised): string | undefined {
  const imported = /^cannot import name '([^']+)'/.exec(raised.message)?.[1];
  return imported ?? raised.name ?? /(?:name|variable|attribute) '([^']+)'/.exec(raised.message)?.[1];
}

/** A name that another check asks for is not a misspelling. */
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

export interface MissingName {
  name: string;
  /** Where it was looked for. */
  kind: "global" | "module" | "attribute" | "method";
  candidates: string[];
  file?: string;
  skippedInit?: string;
  /** What the check ran. */
  actor: Prose;
  context: Context;
}

export const MISSING_NAME_RULES: Rules<MissingName> = {
  // The check reaches a library through the student's own import, as in `f(np.ones(3))`.
  "missing/import": ({ name, kind, actor }) => {
    const statement = kind === "global" && actor.includes(`${name}.`) && USUAL_IMPORTS.get(name);
    return statement && `The check uses ${code(name)}. Add ${code(statement)} at the top of your code.`;
  },
  "missing/parent-not-initialised": ({ skippedInit }) => skippedInit && callParentInit(skippedInit),
  "missing/misspelt": ({ name, candidates, context }) => explainAskedName(name, candidates, context),
  "missing/method": ({ name, kind }) => kind === "method" && defineMethod(name),
  "missing/misspelt-init": ({ kind, candidates }) =>
    kind === "attribute" && hasMisspeltInit(candidates) && MISSPELT_INIT,
  "missing/attribute": ({ name, kind }) => kind === "attribute" && setAttribute(name),
  "missing/definition": ({ name, file = "" }) =>
    `Write ${brief(name)}. If you have, check that it is at the top level, not inside a function${isNotebook(file) ? "" : ' or under `if __name__ == "__main__":`'}.`,
};
