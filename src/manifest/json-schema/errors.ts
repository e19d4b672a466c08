import type { Ajv, ErrorObject } from "ajv";
import { messageOf } from "../../base/errors.ts";
import { pointerSteps } from "../../base/value.ts";
import { didYouMean, quoted } from "../errors.ts";
import { compileRegex } from "../expect/regex.ts";
import type { Entry } from "../yaml/entry.ts";
import type { Dialect } from "./keywords.ts";

const DIALECT = /^https?:\/\/json-schema\.org\/(?:draft\/(2020-12|2019-09)|(draft-07))\/schema#?$/;
const PYTHON_TYPES = new Map(
  Object.entries({
    int: "integer",
    float: "number",
    str: "string",
    bool: "boolean",
    list: "array",
    dict: "object",
  }),
);

export function dialectOf(schema: Entry): Dialect {
  const named = schema.child("$schema");
  const [, recent, old] = DIALECT.exec(named?.text ?? "") ?? [];
  if (named && !(recent ?? old)) {
    named.refuse(
      `${quoted(named.text)} is not supported. Use draft-07, 2019-09, or no \`$schema\` for 2020-12.`,
    );
  }
  return (recent ?? old ?? "2020-12") as Dialect;
}

/** The deepest error is the most exact of the many that one wrong keyword causes. */
export function explainInvalid(schema: Entry, errors: ErrorObject[]): undefined {
  const paths = new Set(errors.map((error) => error.instancePath));
  for (const path of paths) {
    if ([...paths].some((other) => other.startsWith(`${path}/`))) continue;
    const steps = pointerSteps(path);
    const entry = steps.reduce((parent, step) => parent.child(step) ?? parent, schema);
    const key = steps.findLast((step) => !/^\d+$/.test(step)) ?? "schema";
    const error = errors.find((each) => each.instancePath === path);
    const allowed: string[] | undefined = error?.params.allowedValues;
    let fix = `It ${error?.message?.replace("object,boolean", "a schema").replace("be array", "be a list")}.`;
    if (allowed) fix = didYouMean(entry.text, allowed);
    if (allowed && PYTHON_TYPES.has(entry.text)) fix = `Did you mean \`${PYTHON_TYPES.get(entry.text)}\`?`;
    if (allowed && entry.json === null) fix = 'Put it in quotes: `"null"`.';
    if (key === "items" && entry.items.length > 0) fix = "For one schema per position, use `prefixItems`.";
    entry.refuse(
      `${quoted(key)} cannot be ${entry.isScalar ? quoted(entry.text) : "this"} in a JSON Schema. ${fix}`,
    );
  }
}

export function checkRules(schema: Entry, ajv: Ajv): void {
  const [format, pattern] = [schema.child("format"), schema.child("pattern")];
  if (format && !Object.hasOwn(ajv.formats, format.text)) {
    const fix = didYouMean(format.text, Object.keys(ajv.formats), "Use `pattern` instead.");
    format.refuse(`The format ${quoted(format.text)} cannot be checked. ${fix}`);
  }
  const patterns = schema.child("patternProperties")?.fields ?? [];
  for (const [written, entry] of pattern ? [[pattern.text, pattern] as const, ...patterns] : patterns) {
    try {
      compileRegex(written);
    } catch (error) {
      entry.refuse(`${quoted(written)} is not a regular expression: ${messageOf(error)}.`);
    }
  }
}
