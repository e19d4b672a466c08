import { join, posix } from "node:path";
import { unescape as unescapeUrl } from "node:querystring";
import type { AnySchemaObject } from "ajv";
import { messageOf, UsageError } from "../../base/errors.ts";
import { quoted } from "../errors.ts";
import type { OpenMatcher } from "../expect/pending.ts";
import type { Matchers } from "../manifest.ts";
import { readExistingPath } from "../paths.ts";
import { SHAPE_FIELDS, SHAPE_KINDS } from "../plot-fields.ts";
import { readDocument } from "../yaml/document.ts";
import type { Entry } from "../yaml/entry.ts";
import { ajvClass, Engine } from "./engine.ts";
import { checkRules, dialectOf, explainInvalid } from "./errors.ts";
import { impliedRules, rowRules } from "./implied.ts";
import {
  checkKeywords,
  checkPlotFields,
  checkSupport,
  type Dialect,
  hasNoRule,
  subschemas,
} from "./keywords.ts";

/** Whether a schema, or a file that it refers to, has a rule on shapes. A title that reads `area` is none. */
function namesShapes(address: string, schemaAt: (address: string) => unknown): boolean {
  const seen = new Set<unknown>();
  function visit(part: unknown, file: string, isAboutKind: boolean): boolean {
    if (typeof part === "string") return isAboutKind && SHAPE_KINDS.includes(part);
    if (typeof part !== "object" || part === null) return false;
    return Object.entries(part).some(([key, inner]) => {
      if (key !== "$ref")
        return SHAPE_FIELDS.includes(key) || visit(inner, file, isAboutKind || key === "kind");
      const target = String(inner).startsWith("#") ? file + inner : String(inner);
      if (seen.has(`${isAboutKind}${target}`)) return false;
      seen.add(`${isAboutKind}${target}`);
      return visit(schemaAt(target), target.replace(/#.*/, ""), isAboutKind);
    });
  }
  return visit(schemaAt(address), address, false);
}

/** The schemas of one manifest. Each is known to ajv by an address made from its path, never by its `$id`. */
class Library {
  readonly files = new Map<string, Entry>();
  readonly #engines = new Map<Dialect, Engine>();
  readonly #added = new Set<string>();
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  #open(referrer: Entry, written: string): { address: string; path: string; schema: Entry } | undefined {
    const path = readExistingPath(referrer, this.#folder, { written });
    if (path === undefined) return undefined;
    const schema = this.files.get(path) ?? readDocument(join(this.#folder, path), referrer.origin.errors);
    this.files.set(path, schema);
    return { address: `local:${Buffer.from(path).toString("hex")}`, path, schema };
  }

  #add(schema: Entry, address: string, path: string, dialect: Dialect): undefined {
    const engine = this.#engines.get(dialect);
    if (!engine || this.#added.has(dialect + address)) return;
    this.#added.add(dialect + address);
    const { ajv } = engine;
    if (!("fields" in schema.content))
      return schema.refuse("A JSON Schema is a mapping, such as `{ type: array }`.");
    dialectOf(schema);
    const { $schema: _, $id: ownId, ...json } = schema.json as AnySchemaObject;
    if (!ajv.validateSchema(json)) return explainInvalid(schema, ajv.errors ?? []);
    const parts = [...subschemas(schema)];
    const innerIds = parts.slice(1).map((part) => part.child("$id")?.text);
    const targets = new Map<string, string>();
    for (const part of parts) {
      checkKeywords(part, dialect);
      checkSupport(part, dialect, part === schema);
      checkRules(part, ajv);
      const reference = part.child("$ref");
      const [file, fragment = ""] = reference?.text.split("#") ?? [];
      if (!reference || !file || innerIds.includes(file)) continue;
      const target =
        file === ownId?.replace(/#$/, "") ? address : this.#follow(reference, file, path, dialect);
      targets.set(reference.text, `${target}#${fragment}`);
    }
    const redirect = (key: string, value: unknown) => (key === "$ref" && targets.get(String(value))) || value;
    const redirected = targets.size > 0 ? JSON.parse(JSON.stringify(json), redirect) : json;
    engine.add(redirected, address);
  }

  #follow(reference: Entry, file: string, from: string, dialect: Dialect): string | undefined {
    if (/^[a-z][\w+.-]*:|^\//i.test(file)) {
      return reference.refuse(
        `\`$ref\` reaches local files only, not ${quoted(file)}. Save a copy, and give its relative path.`,
      );
    }
    const opened = this.#open(reference, posix.join(posix.dirname(from), unescapeUrl(file)));
    if (opened) this.#add(opened.schema, opened.address, opened.path, dialect);
    return opened?.address;
  }

  async compile({ entry, output }: OpenMatcher, inlineAddress: string): Promise<Matchers["schema"]> {
    const { errors } = entry.origin;
    const before = errors.count;
    const root = entry.isScalar
      ? this.#open(entry, entry.text)
      : { address: inlineAddress, path: ".", schema: entry };
    if (!root) return undefined;
    const dialect = dialectOf(root.schema);
    const engine = this.#engines.get(dialect) ?? new Engine(await ajvClass(dialect), dialect);
    this.#engines.set(dialect, engine);
    try {
      this.#add(root.schema, root.address, root.path, dialect);
      if (output.kind === "plots") checkPlotFields(root.schema);
      if (errors.count > before) return undefined;
      if (hasNoRule(root.schema))
        return entry.refuse("This schema has no rule, so anything would pass. Start with `type`.");
      const { parts, ajv } = engine;
      const whole = parts.withConjuncts(ajv.getSchema(root.address)?.schema);
      const validate = engine.compile({ ...impliedRules(whole, parts), $ref: root.address });
      // A schema that only refers to itself compiles, and then never returns.
      for (const sample of [null, [], {}]) validate(sample);
      return Object.assign(validate, {
        rows: rowRules(whole, parts),
        namesShapes: output.kind === "plots" && namesShapes(root.address, (at) => ajv.getSchema(at)?.schema),
      });
    } catch (error) {
      if (error instanceof UsageError) throw error;
      const { missingRef } = error as { missingRef?: string };
      const reason = missingRef
        ? `${quoted(missingRef.replace(/^local:\w+/, ""))} leads nowhere`
        : messageOf(error);
      return entry.refuse(
        `This schema cannot be used: ${reason}. Check ${missingRef ? "that `$ref`" : "its keywords"}.`,
      );
    }
  }
}

/** Completes the matchers, and returns the path of every schema file that was reached. */
export async function compileSchemas(open: OpenMatcher[], folder: string): Promise<string[]> {
  const library = new Library(folder);
  const compiled = new Map<string, Matchers["schema"]>();
  for (const each of open) {
    const key = JSON.stringify([each.entry.json, each.output.kind === "plots"]);
    if (!compiled.has(key)) compiled.set(key, await library.compile(each, `local:inline${compiled.size}`));
    each.matchers.schema = compiled.get(key);
  }
  return [...library.files.keys()];
}
