import type { Ajv, AnySchemaObject, FuncKeywordDefinition, Options, SchemaValidateFunction } from "ajv";
import formats from "ajv-formats";
import type { CompiledSchema } from "../expect/expected.ts";
import { compileRegex } from "../expect/regex.ts";
import type { Dialect } from "./keywords.ts";
import { SchemaParts } from "./parts.ts";
import { unevaluatedKeywords } from "./unevaluated.ts";

// Keywords that replace ajv's own.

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

const OWN_KEYWORDS: FuncKeywordDefinition[] = [
  { keyword: "multipleOf", type: "number", validate: multipleOf },
  { keyword: "uniqueItems", type: "array", validate: uniqueItems },
];

const MIDNIGHT = /T00:00:00(?:[-+]\d\d:\d\d)?$/;

const common: Options = {
  verbose: true,
  ownProperties: true,
  strict: false,
  logger: false,
  // The caller validates each schema, to report the line of an error.
  validateSchema: false,
  code: { regExp: Object.assign((pattern: string) => compileRegex(pattern), { code: "compileRegex" }) },
};

export async function ajvClass(dialect: Dialect): Promise<new (options: Options) => Ajv> {
  // Through `default`: the bundle gives a lazily imported CommonJS module no named exports.
  if (dialect === "2020-12") return (await import("ajv/dist/2020.js")).default.Ajv2020;
  if (dialect === "2019-09") return (await import("ajv/dist/2019.js")).default.Ajv2019;
  return (await import("ajv")).default.Ajv;
}

/** The schemas of one dialect. */
export class Engine {
  readonly ajv: Ajv;
  readonly parts: SchemaParts;
  /** Stops at the first violation. */
  readonly #firstOnly: Ajv;
  /** Of the value that is being validated. */
  #hasDates = false;

  constructor(Validator: new (options: Options) => Ajv, dialect: Dialect) {
    this.ajv = new Validator({ ...common, allErrors: true });
    this.#firstOnly = new Validator(common);
    this.parts = new SchemaParts(this.ajv);
    const keywords = [
      ...OWN_KEYWORDS,
      ...(dialect === "draft-07" ? [] : unevaluatedKeywords(this.parts, dialect)),
    ];
    for (const ajv of [this.ajv, this.#firstOnly]) {
      formats.default(ajv);
      this.#addDateFormat(ajv);
      for (const each of keywords) ajv.removeKeyword(each.keyword as string).addKeyword(each);
    }
  }

  /** pandas has no dates, only moments at midnight. */
  #addDateFormat(ajv: Ajv): void {
    const date = formats.default.get("date") as {
      validate(text: string): boolean;
      compare(a: string, b: string): number;
    };
    const day = (text: string) => (this.#hasDates ? text.replace(MIDNIGHT, "") : text);
    ajv.addFormat("date", {
      validate: (text: string) => date.validate(day(text)),
      compare: (text: string, limit: string) => date.compare(day(text), limit),
    });
  }

  add(schema: AnySchemaObject, address: string): void {
    for (const ajv of [this.ajv, this.#firstOnly]) ajv.addSchema(schema, address);
    this.parts.add(schema, address);
  }

  compile(schema: AnySchemaObject): CompiledSchema {
    const validate = this.ajv.compile(schema);
    return (json, { firstOnly = false, hasDates = false } = {}) => {
      this.#hasDates = hasDates;
      const test = firstOnly ? this.#firstOnly.compile(schema) : validate;
      return test(json) ? [] : [...(test.errors ?? [])];
    };
  }
}
