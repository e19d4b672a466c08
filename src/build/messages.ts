// Compiles a catalogue of ICU messages into functions, and into the types of their arguments.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import core from "@messageformat/core";
import compiler from "@messageformat/core/lib/compile-module.js";
import { parse, type Token } from "@messageformat/parser";
import { parse as parseYaml } from "yaml";

// The package's types declare default exports, which its CommonJS code does not have.
const MessageFormat = core as unknown as typeof core.default;
const compileModule = compiler as unknown as typeof compiler.default;

/** What each function of `report/messages/formats.ts` takes. `base/message.ts` says what a `Gap` is. */
const FORMAT_TYPES: Record<string, string> = {
  code: "string",
  brief: "string",
  verbatim: "string",
  count: "number",
  seconds: "number",
  bytes: "number",
  capital: "Gap",
  after: "Gap",
  unstopped: "Gap",
  list: "readonly Gap[]",
};

/** Each message's text, by its id. */
export type Catalogue = Record<string, string>;

export function readCatalogue(folder: string): Catalogue {
  const entries = readdirSync(folder)
    .sort()
    .flatMap((file) => Object.entries<string>(parseYaml(readFileSync(join(folder, file), "utf8"))));
  const ids = new Set<string>();
  for (const [id] of entries) {
    if (ids.has(id)) throw new Error(`${folder} has the message ${id} twice.`);
    ids.add(id);
  }
  return Object.fromEntries(entries);
}

/** Each use of an argument, with the type that it asks for. A choice takes any plain value. */
function usesIn(tokens: Token[]): [name: string, type?: string][] {
  return tokens.flatMap((token): [string, string?][] => {
    if (token.type === "content") return [];
    // `#` and ICU's own formats would load locale data at every start.
    if (token.type === "octothorpe") throw new Error("Write {NAME, count} in place of #.");
    if (token.type === "argument") return [[token.arg, "Gap"]];
    if (token.type === "function") {
      if (!FORMAT_TYPES[token.key]) throw new Error(`There is no format called ${token.key}.`);
      return [[token.arg, FORMAT_TYPES[token.key]]];
    }
    const inner = usesIn(token.cases.flatMap(({ tokens }) => tokens));
    return [[token.arg, token.type === "select" ? undefined : "number"], ...inner];
  });
}

/** An argument that is both chosen by and shown may be absent: the case for that is `undefined`. */
function argumentsOf(id: string, text: string): string {
  try {
    const uses = usesIn(parse(text));
    const fields = [...new Set(uses.map(([name]) => name))].map((name) => {
      const types = uses.flatMap(([used, type]) => (used === name ? [type] : []));
      const shown = types.find((type) => type === "number") ?? types.find(Boolean);
      return `${name}: ${shown ?? "string | number | boolean"}${types.includes(undefined) ? " | undefined" : ""}`;
    });
    return fields.length > 0 ? `{ ${fields.join("; ")} }` : "undefined";
  } catch (error) {
    throw new Error(`The message ${id} cannot be read. ${(error as Error).message}`);
  }
}

export function argumentTypes(english: Catalogue): string {
  const fields = Object.entries(english).map(([id, text]) => `  "${id}": ${argumentsOf(id, text)};\n`);
  return `export interface MessageArguments<Gap> {\n${fields.join("")}}\n`;
}

export function compileMessages(catalogue: Catalogue, language: string): string {
  const customFormatters = Object.fromEntries(
    Object.keys(FORMAT_TYPES).map((id) => [id, { formatter: String, id, module: "./formats.ts" }]),
  );
  // `pt-BR` has the plural forms of `pt`.
  const [plain = language] = language.split("-");
  return `// @ts-nocheck\n${compileModule(new MessageFormat(plain, { customFormatters }), catalogue)}`;
}
