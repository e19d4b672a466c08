// Puts each JSON Schema keyword into plain words.
import type { ErrorObject } from "ajv";
import { nearMiss } from "../../base/near-miss.ts";
import { brief, counted, formatCount, listed, type Prose } from "../../base/prose.ts";
import { isObject, type Value } from "../../base/value.ts";
import { quotedValue } from "../python.ts";
import { ordinal } from "../wording.ts";

/** `alternatives` are the kinds of value that an `anyOf` or `oneOf` would have taken. */
export type Violation = ErrorObject & { alternatives?: ErrorObject[] };

const TYPES: Record<string, Prose> = {
  null: "`None`",
  boolean: "`True` or `False`",
  integer: "a whole number",
  number: "a number",
  string: "text",
  array: "a list",
  object: "a dictionary",
};
const BOUNDS: Record<string, string> = {
  ">=": "at least",
  "<=": "at most",
  ">": "more than",
  "<": "less than",
};
const FORMATS: Record<string, Prose> = {
  date: "a date such as `2024-03-02`",
  time: "a time with its zone, such as `14:30:00+00:00`",
  "date-time": "a date and time with its zone, such as `2024-03-02T14:30:00+00:00`",
  "iso-date-time": "a date and time such as `2024-03-02T14:30:00`",
  email: "an email address",
  uri: "an address that starts with a scheme such as `https://`",
};
const MOST_CHOICES = 10;

function choices({ keyword, params }: ErrorObject): Prose[] {
  if (keyword === "type")
    return String(params.type)
      .split(",")
      .map((type) => TYPES[type] ?? type);
  const allowed: Value[] = keyword === "const" ? [params.allowedValue] : params.allowedValues;
  return allowed.map((value) => quotedValue(value, 200));
}

function oneOf(errors: ErrorObject[]): Prose {
  const all = [...new Set(errors.flatMap(choices))];
  const rest = all.length > MOST_CHOICES ? [`one of ${formatCount(all.length - MOST_CHOICES)} others`] : [];
  return listed([...all.slice(0, MOST_CHOICES), ...rest], "or");
}

function requirement(violation: Violation): Prose {
  const { keyword, params, alternatives } = violation;
  if (alternatives?.length) return `must be ${oneOf(alternatives)}`;
  if (params.comparison) return `must be ${BOUNDS[params.comparison]} ${quotedValue(params.limit)}`;
  switch (keyword) {
    case "type":
    case "const":
    case "enum":
      return `must be ${oneOf([violation])}`;
    case "multipleOf":
      return `must be a multiple of ${quotedValue(params.multipleOf)}`;
    case "pattern":
      return `must match the pattern ${brief(params.pattern)}`;
    case "format":
      return `must be ${FORMATS[params.format] ?? `in the format ${brief(params.format)}`}`;
    case "minLength":
      return params.limit === 1
        ? "must not be empty"
        : `must have at least ${counted(params.limit, "character")}`;
    case "maxLength":
      return `must have at most ${counted(params.limit, "character")}`;
    case "contains": {
      const most = params.maxContains === undefined ? "" : ` and at most ${params.maxContains}`;
      return `must hold at least ${counted(params.minContains, "item")}${most} of the required kind`;
    }
    case "anyOf":
    case "oneOf":
      return params.passingSchemas
        ? "must fit only one of the allowed forms, and fits several"
        : "fits none of the allowed forms";
    default:
      return "is not allowed here";
  }
}

/** What is wrong with `value`, to follow its name. */
export function violationClause(violation: Violation, value: Value): Prose {
  const { keyword, params, parentSchema } = violation;
  const keys = isObject(value) ? Object.keys(value) : [];
  const unwanted = params.additionalProperty ?? params.unevaluatedProperty ?? params.propertyName;
  if (unwanted !== undefined) return `has the key ${quotedValue(unwanted)}, which is not allowed`;
  if (params.missingProperty !== undefined) {
    const strangers = keys.filter(
      (key) => !Object.hasOwn(parentSchema?.properties ?? {}, key) && !parentSchema?.required?.includes(key),
    );
    const near = nearMiss(params.missingProperty, strangers);
    return `lacks the key ${quotedValue(params.missingProperty)}${near ? `; it has ${quotedValue(near)} instead` : ""}`;
  }
  if (keyword === "uniqueItems" && Array.isArray(value)) {
    const positions = [params.i, params.j].sort((a, b) => a - b).map(ordinal);
    return `holds ${quotedValue(value[params.i] ?? null)} twice, as its ${listed(positions)} item; all must differ`;
  }
  if (/(Items|Properties)$|^items$/.test(keyword)) {
    const size = Array.isArray(value) ? counted(value.length, "item") : counted(keys.length, "key");
    return `has ${size}; it must have ${keyword.startsWith("min") ? "at least" : "at most"} ${formatCount(params.limit)}`;
  }
  const shown =
    typeof value === "string" && value && keyword === "type"
      ? `the text ${quotedValue(value)}`
      : quotedValue(value);
  const note =
    typeof violation.parentSchema?.description === "string" &&
    /^(anyOf|oneOf|not|pattern|contains)$/.test(keyword)
      ? ` (${brief(violation.parentSchema.description, 200)})`
      : "";
  return `is ${shown}; it ${requirement(violation)}${note}`;
}
