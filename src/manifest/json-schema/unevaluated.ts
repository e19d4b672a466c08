// `unevaluatedProperties` and `unevaluatedItems`. ajv's own lose track beside `if`, `anyOf` and `contains`.
import type { AnySchemaObject, ErrorObject, FuncKeywordDefinition, SchemaValidateFunction } from "ajv";
import { compileRegex } from "../expect/regex.ts";
import type { Dialect } from "./keywords.ts";
import { pointerStep, type Schema, type SchemaParts } from "./parts.ts";

type Data = Record<string, unknown>;

/** The parts of a schema that apply to `data` itself and hold for it, or must. */
function applying(root: AnySchemaObject, data: Data, parts: SchemaParts): AnySchemaObject[] {
  const found = new Set(parts.withConjuncts(root));
  for (const part of found) {
    const holds = (branch: Schema) => parts.holds(branch, data);
    const dependents = Object.entries<Schema>({ ...part.dependencies, ...part.dependentSchemas });
    const branches: Schema[] = [
      ...[...(part.anyOf ?? []), ...(part.oneOf ?? [])].filter(holds),
      ...(part.if === undefined ? [] : holds(part.if) ? [part.if, part.then] : [part.else]),
      ...dependents
        .filter(([key]) => !Array.isArray(data) && Object.hasOwn(data, key))
        .map(([, each]) => each),
    ];
    for (const other of parts.withConjuncts(...branches)) found.add(other);
  }
  return [...found];
}

/** Gives the test of whether one part has a rule for a key or a position of `data`. */
type Coverage = (part: AnySchemaObject, data: Data) => (key: string) => boolean;

const coversProperty: Coverage = ({ properties = {}, patternProperties = {}, additionalProperties }) => {
  const patterns = Object.keys(patternProperties).map(compileRegex);
  return (key) =>
    additionalProperties !== undefined ||
    Object.hasOwn(properties, key) ||
    patterns.some((each) => each.test(key));
};

const coversItem =
  (parts: SchemaParts, dialect: Dialect): Coverage =>
  ({ prefixItems = [], items, additionalItems, contains }, data) => {
    const [first, rest] = Array.isArray(items) ? [items, additionalItems] : [prefixItems, items];
    const isContained = (item: unknown) =>
      dialect === "2020-12" && contains !== undefined && parts.holds(contains, item);
    return (key) => rest !== undefined || Number(key) < first.length || isContained(data[key]);
  };

function definition(keyword: string, type: "object" | "array", covers: Coverage, parts: SchemaParts) {
  function violations(rule: Schema, key: string, data: Data, path: string): Partial<ErrorObject>[] {
    const instancePath = `${path}/${pointerStep(key)}`;
    if (typeof rule === "object")
      return parts
        .violations(rule, data[key])
        .map((error) => ({ ...error, instancePath: instancePath + error.instancePath }));
    if (rule) return [];
    return [
      type === "object"
        ? { keyword, params: { unevaluatedProperty: key } }
        : { keyword: "false schema", params: {}, instancePath },
    ];
  }

  const validate: SchemaValidateFunction = (rule: Schema, data: Data, root = {}, context) => {
    const applied = applying(root, data, parts);
    if (applied.some((part) => part !== root && part[keyword] !== undefined)) return true;
    const tests = applied.map((part) => covers(part, data));
    const errors = Object.keys(data)
      .filter((key) => !tests.some((isCovered) => isCovered(key)))
      .flatMap((key) => violations(rule, key, data, context?.instancePath ?? ""));
    validate.errors = errors;
    return errors.length === 0;
  };
  return { keyword, type, validate };
}

export function unevaluatedKeywords(parts: SchemaParts, dialect: Dialect): FuncKeywordDefinition[] {
  return [
    definition("unevaluatedProperties", "object", coversProperty, parts),
    definition("unevaluatedItems", "array", coversItem(parts, dialect), parts),
  ];
}
