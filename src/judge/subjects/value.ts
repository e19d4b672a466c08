// The value of an expression, as matchers see it.

import { brief, code, type Prose } from "../../base/prose.ts";
import { notesOf, type Value } from "../../base/value.ts";
import { type Check, hasExpression } from "../../manifest/manifest.ts";
import type { Observation } from "../../run/observation.ts";
import { inTable, subscripted } from "../compare/part-names.ts";
import type { Failure } from "../failures/failure.ts";
import { wrong } from "../failures/failure.ts";
import type { Subject } from "../matchers/mismatch.ts";
import { isClass, isIdentifier, type Path, subscripts } from "../python.ts";

/** Looks only at the first item of each level, which is enough to choose how to show keys. */
function startsWithTypedKeys(value: Value | undefined): boolean {
  if (typeof value !== "object" || value === null) return false;
  const { hasTypedKeys, labels } = notesOf(value) ?? {};
  if (hasTypedKeys && labels?.length !== 0) return true;
  return startsWithTypedKeys(Array.isArray(value) ? value[0] : Object.values(value)[0]);
}

/** "returned" for a call; "is" for a variable or a tuple. */
export function verbOf(check: Check): string {
  return hasExpression(check) && /^[^(].*\)$/s.test(check.expression.trim()) ? "returned" : "is";
}

export function returnedValue(check: Check, { returned }: Observation, actor: Prose): Subject | Failure {
  const verb = verbOf(check);
  if (returned?.view === undefined) {
    const reason = returned?.unviewable ?? "no value came back";
    return wrong(
      `${actor} ${verb} ${brief(returned?.shown ?? "nothing")}, which cannot be compared: ${reason}.`,
      reason,
    );
  }
  // Its view is an empty object, which a loose schema would accept.
  if (isClass(returned.types, "ellipsis"))
    return wrong(`${actor} ${verb} \`...\`, which is no answer.`, `${verb} \`...\``);
  const isTable = isClass(returned.types, "DataFrame");
  const expression = hasExpression(check) ? check.expression.trim() : "";
  const root = expression.split(".").every(isIdentifier) ? expression : "result";
  const hasAttributes = !returned.types.some((type) => /dict|Mapping|^Series$/.test(type));
  const hasTypedKeys = startsWithTypedKeys(returned.view);
  const nameOf = (path: Path): Prose =>
    hasAttributes && typeof path[0] === "string"
      ? code(`${root}.${path[0]}${subscripts(path.slice(1), hasTypedKeys)}`)
      : subscripted(root, hasTypedKeys)(path);
  return {
    lead: `${actor} ${verb}`,
    verb,
    value: returned.view,
    returned,
    isTable,
    hasTypedKeys,
    columns: returned.columns,
    nameOf: isTable ? (path) => inTable(path, hasTypedKeys) : nameOf,
  };
}
