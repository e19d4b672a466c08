// Writes `schemas/`, the precompiled validators and the probe's protocol from the TypeBox definitions,
// compiles the messages, makes a module of SQLite's WebAssembly, and writes the manual's reference pages.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { Ajv2020, type Options } from "ajv/dist/2020.js";
import standalone from "ajv/dist/standalone/index.js";
import { NAMED_CONSTRUCTS, PLAIN_CONSTRUCTS } from "../manifest/kinds/constructs.ts";
import { ManifestFile } from "../manifest/manifest-schema.ts";
import { PLOT_FIELDS } from "../manifest/plot-fields.ts";
import { Report } from "../report/report-schema.ts";
import { PATTERN_KINDS } from "../run/measure/measured-schema.ts";
import { EDIT_KINDS, UNNOTICED_KINDS } from "../run/protocol/diagnosis-schema.ts";
import { Reply } from "../run/protocol/reply-schema.ts";
import { Request } from "../run/protocol/request-schema.ts";
import { CLAIMS } from "../run/protocol/tests-schema.ts";
import { argumentTypes, compileMessages, readCatalogue } from "./messages.ts";
import { pythonProtocol } from "./python-protocol.ts";
import { readTranslations } from "./translations.ts";

function writeSchema(path: string, schema: object): void {
  const document = { $schema: "https://json-schema.org/draft/2020-12/schema", ...schema };
  writeFileSync(path, `${JSON.stringify(document, null, 2)}\n`);
}

/** Compiling here spares every run the cost of loading ajv's compiler. */
function writeValidator(path: string, schema: object, options: Options = {}): void {
  const ajv = new Ajv2020({ ...options, unicode: false, logger: false, code: { source: true, esm: true } });
  const source = standalone.default(ajv, ajv.compile(schema));
  const imports = source.includes('require("ajv/dist/runtime/equal")')
    ? 'import equal from "ajv/dist/runtime/equal.js";\n'
    : "";
  const body = source.replaceAll('require("ajv/dist/runtime/equal").default', "(equal.default ?? equal)");
  writeFileSync(path, `${imports}${body}\n`);
}

/** Ajv repeats a shape's code wherever the shape is used, unless it is referred to. Every run loads that code. */
function withSharedShapes(schema: object): object {
  const shapes = new Map<string, number>();
  const root = JSON.parse(JSON.stringify(schema), (key, part) => {
    if (key === "" || part?.type !== "object") return part;
    const text = JSON.stringify(part);
    if (!shapes.has(text)) shapes.set(text, shapes.size);
    return { $ref: `#/$defs/${shapes.get(text)}` };
  });
  return { ...root, $defs: Object.fromEntries([...shapes].map(([text, id]) => [id, JSON.parse(text)])) };
}

writeSchema("schemas/exercise.schema.json", ManifestFile);
writeValidator("src/manifest/validate.generated.js", ManifestFile, {
  allErrors: true,
  verbose: true,
  messages: false,
  allowUnionTypes: true,
});
writeSchema("schemas/report.schema.json", Report);
writeValidator("src/report/validate.generated.js", Report);
writeValidator("src/run/protocol/validate.generated.js", withSharedShapes(Reply), {
  inlineRefs: false,
  messages: false,
});

const schemaFiles = readdirSync("src/run", { recursive: true, encoding: "utf8" }).filter((file) =>
  file.endsWith("-schema.ts"),
);
const protocol = pythonProtocol({
  modules: await Promise.all(
    schemaFiles.sort().map((file) => import(`../run/${file.replaceAll("\\", "/")}`)),
  ),
  request: Request,
  lists: {
    PLAIN_CONSTRUCTS,
    NAMED_CONSTRUCTS,
    PLOT_FIELDS,
    PATTERN_KINDS,
    EDIT_KINDS,
    UNNOTICED_KINDS,
    CLAIMS,
  },
});
writeFileSync("src/probe/protocol.pyi", protocol.stub);
writeFileSync("src/probe/protocol.py", protocol.code);

const sqlite = readFileSync("node_modules/sql.js/dist/sql-wasm-browser.wasm", "base64");
writeFileSync("src/judge/read/sqlite-wasm.generated.js", `export const SQLITE_WASM = "${sqlite}";\n`);

const MESSAGES = "src/report/messages";
const english = readCatalogue(`${MESSAGES}/en`);
writeFileSync("src/base/message-arguments.generated.ts", argumentTypes(english));
const translations = readTranslations(MESSAGES, english);
const catalogues = [{ language: "en", messages: english, flaws: [] }, ...translations];
for (const { language, messages, flaws } of catalogues) {
  writeFileSync(`${MESSAGES}/${language}.generated.ts`, compileMessages(messages, language));
  // A test fails on these. Here they only warn, so that a language can be tried before it is complete.
  for (const flaw of flaws) console.warn(flaw);
}
writeFileSync(
  "src/base/languages.generated.ts",
  `export const LANGUAGES = ${JSON.stringify(catalogues.map(({ language }) => language))};\n`,
);
// Each `import()` becomes a file of its own in the bundle, which a run in another language never reads.
const loaders = translations.map(
  ({ language }) => `["${language}", () => import("./${language}.generated.ts")]`,
);
writeFileSync(
  `${MESSAGES}/translations.generated.ts`,
  `export const TRANSLATIONS = new Map<string, () => Promise<{ default: object }>>([${loaders.join(", ")}]);\n`,
);

// The commands may import the modules that were written above.
const { writeReferences } = await import("./reference/pages.ts");
writeReferences();
