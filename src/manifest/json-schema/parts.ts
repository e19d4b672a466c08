// Follows `$ref` and validates with a part of a schema, for the rules that ajv does not apply itself.
import type { Ajv, AnySchemaObject, ErrorObject } from "ajv";

export type Schema = AnySchemaObject | boolean | undefined;

export const pointerStep = (key: string): string => key.replaceAll("~", "~0").replaceAll("/", "~1");

export class SchemaParts {
  readonly #ajv: Ajv;
  /** `base` is what a `$ref` in the part starts from. */
  readonly #places = new Map<object, { address: string; base: string }>();

  constructor(ajv: Ajv) {
    this.#ajv = ajv;
  }

  /** For a schema that ajv knows by `address`. */
  add(schema: AnySchemaObject, address: string): void {
    const visit = (part: unknown, address: string, outerBase: string): void => {
      if (typeof part !== "object" || part === null) return;
      const { $id } = part as AnySchemaObject;
      const base = typeof $id === "string" ? this.#ajv.opts.uriResolver.resolve(outerBase, $id) : outerBase;
      this.#places.set(part, { address, base });
      for (const [key, inner] of Object.entries(part))
        visit(inner, `${address}/${encodeURIComponent(pointerStep(key))}`, base);
    };
    visit(schema, `${address}#`, address);
  }

  #validator(address: string) {
    const validate = this.#ajv.getSchema(address);
    if (!validate) throw Object.assign(new Error("a `$ref` leads nowhere"), { missingRef: address });
    return validate;
  }

  /** What the part's `$ref` leads to. */
  target(part: AnySchemaObject): Schema {
    const base = this.#places.get(part)?.base;
    if (typeof part.$ref !== "string" || base === undefined) return undefined;
    return this.#validator(this.#ajv.opts.uriResolver.resolve(base, part.$ref)).schema;
  }

  violations(part: AnySchemaObject, json: unknown): ErrorObject[] {
    const validate = this.#validator(this.#places.get(part)?.address ?? "");
    return validate(json) ? [] : [...(validate.errors ?? [])];
  }

  holds(part: Schema, json: unknown): boolean {
    return typeof part === "object" ? this.violations(part, json).length === 0 : part !== false;
  }

  /** The schemas, and all that must hold with them through `$ref` and `allOf`. */
  withConjuncts(...schemas: Schema[]): AnySchemaObject[] {
    const isPart = (schema: Schema): schema is AnySchemaObject =>
      typeof schema === "object" && !Array.isArray(schema);
    const found = new Set(schemas.filter(isPart));
    for (const part of found) {
      for (const other of [this.target(part), ...(part.allOf ?? [])].filter(isPart)) found.add(other);
    }
    return [...found];
  }
}
