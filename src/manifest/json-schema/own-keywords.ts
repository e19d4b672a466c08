// Keywords that replace ajv's own.
import type { FuncKeywordDefinition, SchemaValidateFunction } from "ajv";

/** Plain division says that 0.3 is no multiple of 0.1. */
function isMultiple(value: number, step: number): boolean {
  if (Number.isInteger(value) && Number.isInteger(step)) return value % step === 0;
  const times = value / step;
  return Math.abs(times - Math.round(times)) <= Math.max(1e-9, 4 * Number.EPSILON * Math.abs(times));
}

const multipleOf: SchemaValidateFunction = (step: number, value: number) => {
  multipleOf.errors = [{ keyword: "multipleOf", params: { multipleOf: step } }];
  return isMultiple(value, step);
};

/** The same text for equal values, whatever the order of their keys. */
function fingerprint(json: unknown): string {
  if (typeof json !== "object" || json === null) return JSON.stringify(json);
  if (Array.isArray(json)) return `[${json.map(fingerprint)}]`;
  return `{${Object.entries(json)
    .map(([key, item]) => `${JSON.stringify(key)}:${fingerprint(item)}`)
    .sort()}}`;
}

/** ajv compares every pair of items. */
const uniqueItems: SchemaValidateFunction = (isAsked: boolean, items: unknown[]) => {
  const positions = new Map<unknown, number>();
  for (const [position, item] of (isAsked ? items : []).entries()) {
    const key = typeof item === "number" ? item : fingerprint(item);
    if (positions.has(key)) {
      uniqueItems.errors = [{ keyword: "uniqueItems", params: { i: position, j: positions.get(key) } }];
      return false;
    }
    positions.set(key, position);
  }
  return true;
};

export const OWN_KEYWORDS: FuncKeywordDefinition[] = [
  { keyword: "multipleOf", type: "number", validate: multipleOf },
  { keyword: "uniqueItems", type: "array", validate: uniqueItems },
];
