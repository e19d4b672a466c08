import type { AnySchemaObject, ErrorObject } from "ajv";
import { nearMiss } from "../../base/near-miss.ts";
import { listed } from "../../base/prose.ts";
import { pointerSteps } from "../../base/value.ts";
import { didYouMean, oneOf, quoted } from "../errors.ts";
import type { Entry } from "./entry.ts";

const typeNames: Record<string, string> = {
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: "`true` or `false`",
  array: "a list",
  object: "a mapping of `key: value`",
};

/** What other graders call the same thing. */
const synonyms = new Map(
  Object.entries({
    tests: "checks",
    timeout: "time",
    input: "stdin",
    output: "stdout",
    expected: "expect",
    score: "points",
    weight: "points",
    value: "equals",
    returns: "equals",
    matches: "regex",
    pattern: "regex",
    rel: "relative",
    rtol: "relative",
    abs: "absolute",
    atol: "absolute",
    dependencies: "requirements",
    packages: "requirements",
    name: "title",
  }),
);

/** The keys below `schema` under which `key` would be known, nearest first. */
function wayTo(key: string, schema: AnySchemaObject, depth = 2): string[] | undefined {
  const children = Object.entries<AnySchemaObject>(schema.properties ?? {});
  const parent = children.find(([, child]) => Object.hasOwn(child.properties ?? {}, key));
  if (parent) return [parent[0]];
  for (const [name, child] of depth > 1 ? children : []) {
    const way = wayTo(key, child, depth - 1);
    if (way) return [name, ...way];
  }
  return undefined;
}

function fixForKey(key: string, entry: Entry, schema: AnySchemaObject): string {
  const known = Object.keys(schema.properties ?? {});
  if (/^[\w-]+:\S/.test(key)) return "Put a space after the colon.";
  const synonym = synonyms.get(key) ?? key;
  const way = wayTo(synonym, schema);
  const meant = known.includes(synonym) ? synonym : way ? undefined : nearMiss(key, known);
  if (meant) return `Did you mean ${quoted(meant)}?`;
  if (way) return `Put it under ${quoted(way.join("."))}${synonym === key ? "" : `, as ${quoted(synonym)}`}.`;
  if (entry.isScalar && entry.text === "" && !/^[a-z-]+$/.test(key)) {
    return "Between `{` and `}` a comma ends a value: put a value with commas in quotes.";
  }
  return `Check its indentation, or use ${oneOf(known)}.`;
}

function wrongType(subject: string, entry: Entry, schema: AnySchemaObject): string {
  const types: string[] = [schema.type].flat();
  const wanted = types.filter(
    (type) => type !== "null" && !(types.includes("string") && /^(num|bool)/.test(type)),
  );
  const names = wanted.map((type) => typeNames[type] ?? type);
  const rule = `${subject} must be ${listed(names, "or")}`;
  if (!entry.isScalar) {
    const found = "items" in entry.content ? "a list" : "a mapping";
    const fix =
      wanted.join() === "string"
        ? " Put it in quotes."
        : types.includes("array")
          ? " Start each item with `- `."
          : ` ${schema.description ?? ""}`.trimEnd();
    return `${rule}, but YAML reads it as ${found}.${fix}`;
  }
  if (entry.text === "") return `${rule}, but it is empty. Give it a value, or remove it.`;
  let fix = schema.description ?? "";
  if (types.includes("array") && schema.items?.type !== "object") {
    const items = entry.text.includes(",") ? entry.text : entry.text.split(/ +/).join(", ");
    fix = `Write ${quoted(`[${items}]`)}.`;
  }
  if (schema.properties) fix = `Its keys are ${listed(Object.keys(schema.properties).map(quoted))}.`;
  if (schema.properties?.equals) fix = `Did you mean ${quoted(`{ equals: ${entry.text} }`)}?`;
  const isText = typeof entry.json === "string";
  if (schema.properties?.relative && entry.text.endsWith("%")) fix = "For 1 %, write `{ relative: 0.01 }`.";
  if (isText && /^(-?[\d.]*\d|true|false)$/.test(entry.text)) fix = "Remove the quotes.";
  return `${rule}, not ${isText ? "the text " : ""}${quoted(entry.text)}. ${fix}`.trim();
}

function explain(error: ErrorObject, subject: string, entry: Entry): string {
  const { keyword, params, parentSchema: schema = {} } = error;
  switch (keyword) {
    case "type":
      return wrongType(subject, entry, schema);
    case "required": {
      const { description, const: only } = schema.properties[params.missingProperty];
      const fix = only ? `Add ${quoted(`${params.missingProperty}: ${only}`)}.` : `Add it. ${description}`;
      return `${subject} has no ${quoted(params.missingProperty)}. ${fix}`;
    }
    case "const":
      return `This release reads format ${params.allowedValue}, not ${quoted(entry.text)}. Write \`version: 1\`, or use a newer release.`;
    case "enum": {
      const allowed = [...new Set<string>(params.allowedValues.map(String))];
      return `${subject} cannot be ${quoted(entry.text)}. ${didYouMean(entry.text, allowed)}`;
    }
    case "minimum":
    case "maximum":
    case "exclusiveMinimum": {
      const bound = { minimum: "at least", maximum: "at most", exclusiveMinimum: "more than" }[keyword];
      return `${subject} must be ${bound} ${params.limit}, not ${quoted(entry.text)}.`;
    }
    default:
      if (keyword === "pattern" && entry.text.trim())
        return `${subject} cannot be ${quoted(entry.text)}. ${schema.description}`;
      return `${subject} is empty. Fill it in, or remove it.`;
  }
}

/** Notes each of a validator's errors as a sentence on its line. They need ajv's `verbose` fields. */
export function explainShape(root: Entry, errors: ErrorObject[]): void {
  const mistyped = new Set(
    errors.filter((error) => error.keyword === "type").map((error) => error.instancePath),
  );
  for (const error of errors) {
    if (error.keyword !== "type" && mistyped.has(error.instancePath)) continue;
    let [entry, subject] = [root, "The manifest"];
    for (const step of pointerSteps(error.instancePath)) {
      subject = "items" in entry.content ? `Item ${Number(step) + 1} of ${subject}` : quoted(step);
      entry = entry.child(step) ?? entry;
    }
    if (error.keyword === "additionalProperties") {
      const key: string = error.params.additionalProperty;
      const field = entry.child(key) ?? entry;
      field.refuse(`${quoted(key)} is not a key here. ${fixForKey(key, field, error.parentSchema ?? {})}`);
    } else if (!(error.keyword === "required" && isMisspelt(error, entry))) {
      entry.refuse(explain(error, subject, entry));
    }
  }
}

/** A misspelt key is one error, although it is also a missing one. */
function isMisspelt({ params }: ErrorObject, entry: Entry): boolean {
  const missing: string = params.missingProperty;
  return entry.fields.some(([key]) => synonyms.get(key) === missing || nearMiss(key, [missing]));
}
