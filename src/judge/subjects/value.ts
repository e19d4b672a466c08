// The value of an expression, as matchers see it.

import { type Gap, msg } from "../../base/message.ts";
import { brief, code } from "../../base/prose.ts";
import { notesOf, type Value } from "../../base/value.ts";
import { type Check, hasExpression } from "../../manifest/manifest.ts";
import type { Observation } from "../../run/observation.ts";
import { inTable, subscripted } from "../compare/part-names.ts";

import { type Failure, wrong } from "../failures/failure.ts";
import { mismatchOf, type Subject, type ValueOrigin } from "../matchers/mismatch.ts";
import { isClass, isIdentifier, type Path, subscripts } from "../python.ts";

/** Looks only at the first item of each level, which is enough to choose how to show keys. */
function startsWithTypedKeys(value: Value | undefined): boolean {
  if (typeof value !== "object" || value === null) return false;
  const { hasTypedKeys, labels } = notesOf(value) ?? {};
  if (hasTypedKeys && labels?.length !== 0) return true;
  return startsWithTypedKeys(Array.isArray(value) ? value[0] : Object.values(value)[0]);
}

/** "returned" for a call; "is" for a variable or a tuple. */
export function originOfValue(check: Check, actor: Gap): ValueOrigin {
  const isCall = hasExpression(check) && /^[^(].*\)$/s.test(check.expression.trim());
  return { actor, how: isCall ? "returned" : "is" };
}

export function returnedValue(check: Check, { returned }: Observation, actor: Gap): Subject | Failure {
  const origin = originOfValue(check, actor);
  if (returned?.view === undefined) {
    const reason = returned?.unviewable ?? msg("reason/no-value");
    const thing = returned ? brief(returned.shown) : msg("noun/nothing");
    const { message } = mismatchOf(origin, msg("noun/incomparable", { thing, reason }));
    const advice = reason.id === "reason/lazy-frame" ? msg("library/collect") : undefined;
    return wrong(message, msg("symptom/verbatim", { text: reason }), advice);
  }
  // Its view is an empty object, which a loose schema would accept.
  if (isClass(returned.types, "ellipsis"))
    return { outcome: "wrong", ...mismatchOf(origin, msg("noun/no-answer"), undefined, code("...")) };
  const isTable = isClass(returned.types, "DataFrame");
  const expression = hasExpression(check) ? check.expression.trim() : "";
  const root = expression.split(".").every(isIdentifier) ? expression : "result";
  const hasAttributes = !returned.types.some((type) => /dict|Mapping|^Series$/.test(type));
  const hasTypedKeys = startsWithTypedKeys(returned.view);
  const nameOf = (path: Path): Gap =>
    hasAttributes && typeof path[0] === "string"
      ? code(`${root}.${path[0]}${subscripts(path.slice(1), hasTypedKeys)}`)
      : subscripted(root, hasTypedKeys)(path);
  return {
    ...origin,
    value: returned.view,
    returned,
    isTable,
    hasTypedKeys,
    columns: returned.columns,
    nameOf: isTable ? (path) => inTable(path, hasTypedKeys) : nameOf,
  };
}
