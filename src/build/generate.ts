// Writes `schemas/` and the precompiled validators from the TypeBox definitions.
import { writeFileSync } from "node:fs";
import { Ajv2020, type Options } from "ajv/dist/2020.js";
import standalone from "ajv/dist/standalone/index.js";
import { ManifestFile } from "../manifest/manifest-schema.ts";
import { Report } from "../report/report-schema.ts";
import { Reply } from "../run/protocol/reply-schema.ts";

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

writeSchema("schemas/exercise.schema.json", ManifestFile);
writeValidator("src/manifest/validate.generated.js", ManifestFile, {
  allErrors: true,
  verbose: true,
  messages: false,
  allowUnionTypes: true,
});
writeSchema("schemas/report.schema.json", Report);
writeValidator("src/report/validate.generated.js", Report);
writeValidator("src/run/protocol/validate.generated.js", Reply);
