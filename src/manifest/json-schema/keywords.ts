import { nearMiss } from "../../base/near-miss.ts";
import { didYouMean, quoted } from "../errors.ts";
import { PLOT_FIELDS } from "../plot-fields.ts";
import type { Entry } from "../yaml/entry.ts";

export type Dialect = "2020-12" | "2019-09" | "draft-07";

const words = (text: string): string[] => text.trim().split(/\s+/);

const HOLD_SCHEMAS = words(`items prefixItems additionalItems unevaluatedItems contains additionalProperties
  unevaluatedProperties propertyNames allOf anyOf oneOf not if then else`);
const HOLD_NAMED_SCHEMAS = words(
  "properties patternProperties dependentSchemas dependencies $defs definitions",
);
const ANNOTATIONS =
  words(`$schema $id $anchor $dynamicAnchor $recursiveAnchor $vocabulary $comment $defs definitions
  title description default examples deprecated readOnly writeOnly contentEncoding contentMediaType contentSchema`);
const KEYWORDS = [
  ...words(`type enum const format pattern minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength
    maxLength minItems maxItems uniqueItems minContains maxContains minProperties maxProperties required
    dependentRequired nullable formatMinimum formatMaximum formatExclusiveMinimum formatExclusiveMaximum
    $ref $dynamicRef $recursiveRef`),
  ...HOLD_SCHEMAS,
  ...HOLD_NAMED_SCHEMAS,
  ...ANNOTATIONS,
];

const foreign: Record<Dialect, string[]> = {
  "2020-12": ["additionalItems"],
  "2019-09": ["prefixItems"],
  "draft-07": words(`prefixItems unevaluatedItems unevaluatedProperties dependentSchemas dependentRequired
    minContains maxContains $dynamicRef $recursiveRef`),
};

const synonyms = new Map(
  Object.entries({
    min: "minimum",
    max: "maximum",
    minValue: "minimum",
    maxValue: "maximum",
    length: "minItems",
    equals: "const",
    regex: "pattern",
    unique: "uniqueItems",
    property: "properties",
    ref: "$ref",
    id: "$id",
  }),
);

/** A schema and every schema within it. */
export function* subschemas(schema: Entry): Generator<Entry> {
  if (!("fields" in schema.content)) return;
  yield schema;
  for (const [key, field] of schema.fields) {
    const named = HOLD_NAMED_SCHEMAS.includes(key) ? field.fields.map(([, each]) => each) : [];
    for (const child of HOLD_SCHEMAS.includes(key) ? [field, ...field.items] : named)
      yield* subschemas(child);
  }
}

export function asksNothing(schema: Entry): boolean {
  return schema.fields.every(([key]) => !KEYWORDS.includes(key) || ANNOTATIONS.includes(key));
}

const RULES_BY_TYPE = {
  object:
    words(`properties patternProperties additionalProperties unevaluatedProperties propertyNames required
    minProperties maxProperties dependentRequired dependentSchemas dependencies`),
  array: words("items prefixItems unevaluatedItems contains minItems maxItems uniqueItems"),
  number: words("minimum maximum exclusiveMinimum exclusiveMaximum multipleOf"),
  string: words("pattern format minLength maxLength"),
};

/** `{ required: [mean] }` holds for `None`, to which its rule does not apply. These are the types that it means. */
function impliedTypes(schema: Entry): string[] {
  if (words("type enum const anyOf oneOf allOf if $ref $dynamicRef").some((key) => schema.child(key)))
    return [];
  return Object.entries(RULES_BY_TYPE).flatMap(([type, keys]) =>
    keys.some((key) => schema.child(key)) ? type : [],
  );
}

/** What a schema takes for granted: the type of the whole, and that rows with named fields are no tuples. */
export function impliedRules(schema: Entry): { type?: string[]; items?: { type: string } } {
  const [type, items] = [impliedTypes(schema), schema.child("items")];
  const hasRows = items && !schema.child("prefixItems") && impliedTypes(items).join() === "object";
  return { ...(type.length > 0 && { type }), ...(hasRows && { items: { type: "object" } }) };
}

/** A rule on a field that no plot has would hold for every plot. */
export function checkPlotFields(schema: Entry): void {
  for (const part of subschemas(schema)) {
    for (const [key, field] of part.child("properties")?.fields ?? []) {
      if (!PLOT_FIELDS.includes(key))
        field.refuse(
          `Plots have no ${quoted(key)}, so its rule would be ignored. ${didYouMean(key, PLOT_FIELDS)}`,
        );
    }
  }
}

/** JSON Schema ignores unknown keywords, so a misspelt rule would let every value pass. */
export function checkKeywords(schema: Entry, dialect: Dialect): void {
  for (const [key, field] of schema.fields) {
    const meant = KEYWORDS.includes(key) ? undefined : (synonyms.get(key) ?? nearMiss(key, KEYWORDS));
    if (meant && !key.startsWith("x-")) {
      field.refuse(
        `${quoted(key)} is not a JSON Schema keyword, and would be ignored. Did you mean ${quoted(meant)}?`,
      );
    } else if (foreign[dialect].includes(key) || key === "$async") {
      field.refuse(
        `${quoted(key)} has no meaning in JSON Schema ${dialect}. Remove it, or name its draft with \`$schema\`.`,
      );
    } else if (!KEYWORDS.includes(key) && !key.startsWith("x-") && field.child("type")) {
      field.refuse(
        `${quoted(key)} is not a JSON Schema keyword, and would be ignored. Does it belong under \`properties\`?`,
      );
    }
  }
}
