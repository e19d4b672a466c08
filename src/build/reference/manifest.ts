import type { AnySchemaObject as Schema } from "ajv";
import { matchers } from "../../manifest/expect/matchers-schema.ts";
import { ManifestFile } from "../../manifest/manifest-schema.ts";
import { code, table } from "./markdown.ts";

/** The page that explains a key with an example. */
const GUIDES: Record<string, string> = {
  answer: "[Follow-through](follow-through.md)",
  after: "[Notebooks](notebooks.md)",
  against: "[Tests](tests.md)",
  asserts: "[Tests](tests.md)",
  "before-load": "[Programs](programs.md)",
  bonus: "[Bonus points](bonus.md)",
  budget: "[Budgets](profiling.md)",
  checker: "[Pinning](pinning.md)",
  command: "[Programs](programs.md)",
  diagnosis: "[Diagnosis](diagnosis.md)",
  dialogue: "[Programs](programs.md)",
  digits: "[Sealed answers](sealed-answers.md)",
  doctest: "[Tests](tests.md)",
  equals: "[Matchers](matchers.md)",
  "follow-through": "[Follow-through](follow-through.md)",
  given: "[Generated inputs](generated-inputs.md)",
  "hand-out": "[Releasing](releasing.md)",
  lint: "[Style and types](lint.md)",
  manual: "[Marking](marking.md)",
  originals: "[Importing](importing.md)",
  plots: "[Plots](matchers.md#plots)",
  pytest: "[Tests](tests.md)",
  regex: "[Patterns](manifest.md#patterns)",
  requirements: "[Python and packages](environments.md)",
  sealed: "[Sealed answers](sealed-answers.md)",
  setup: "[The names of a check](manifest.md#the-names-of-a-check)",
  source: "[Source rules](source-rules.md)",
};

/** A mapping of the manifest, and the keys under which it may stand. */
interface Section {
  keys: Set<string>;
  mapping: Schema;
}

const fieldsOf = (mapping: Schema): [string, Schema][] => Object.entries(mapping.properties);

/** The mapping that a key takes: as its value, as each item of a list, or under names that the author chooses. */
const mappingIn = (field: Schema): Schema | undefined =>
  [field, field.items, field.additionalProperties].find((part) => part?.properties);

const shapeOf = (mapping: Schema): string => JSON.stringify(mapping.properties);

/** A mapping that stands in several places, as `limits` does, gets one section. */
function findSections(parent: Schema, sections = new Map<string, Section>()): Map<string, Section> {
  for (const [key, field] of fieldsOf(parent)) {
    const mapping = mappingIn(field);
    if (!mapping) continue;
    const section = sections.get(shapeOf(mapping)) ?? { keys: new Set(), mapping };
    section.keys.add(key);
    findSections(mapping, sections.set(shapeOf(mapping), section));
  }
  return sections;
}

const MATCHERS: Schema = { properties: matchers };
const SECTIONS = findSections(ManifestFile);

function titleOf(mapping: Schema): string {
  if (shapeOf(mapping) === shapeOf(MATCHERS)) return "Matchers";
  return [...(SECTIONS.get(shapeOf(mapping))?.keys ?? [])].map(code).join(", ");
}

function linkTo(text: string, mapping: Schema): string {
  return `[${text}](#${titleOf(mapping).toLowerCase().replace(/[`,]/g, "").replaceAll(" ", "-")})`;
}

function rangeOf({ minimum, maximum, exclusiveMinimum }: Schema): string {
  if (exclusiveMinimum !== undefined) return ` above ${exclusiveMinimum}`;
  return (minimum === undefined ? "" : ` from ${minimum}`) + (maximum === undefined ? "" : ` to ${maximum}`);
}

function valuesOf(field: Schema): string {
  const choices: unknown[] | undefined = "const" in field ? [field.const] : field.enum;
  if (choices) return [...new Set(choices.map(code))].join(", ");
  if (!field.type) return "any value";
  const mapping = mappingIn(field);
  const names: Record<string, string> = {
    string: /^\^\w+\$$/.test(field.pattern) ? code(field.pattern.slice(1, -1)) : "text",
    number: `number${rangeOf(field)}`,
    integer: `whole number${rangeOf(field)}`,
    boolean: "`true`, `false`",
    null: "nothing",
    array: mapping ? linkTo("list", mapping) : "list",
    object: mapping ? linkTo("mapping", mapping) : "mapping",
  };
  const types: string[] = [field.type].flat();
  // Text needs no quotes, so the schema also lets it look like a number or a boolean.
  const isText = types.includes("string") && types.includes("number");
  return types
    .filter((type) => !(isText && ["number", "boolean"].includes(type)))
    .map((type) => names[type])
    .join(" or ");
}

function keysTable(mapping: Schema, fields = fieldsOf(mapping)): string {
  const rows = fields.map(([key, field]) => {
    if (!field.description) throw new Error(`The manifest's key "${key}" needs a description in its schema.`);
    const required = mapping.required?.includes(key) ? "**Required.** " : "";
    const guide = GUIDES[key] ? ` See ${GUIDES[key]}.` : "";
    return [code(key), valuesOf(field), `${required}${field.description}${guide}`];
  });
  return table(["Key", "Value", "Meaning"], rows);
}

function mappingSection({ keys, mapping }: Section): string[] {
  const heading = `## ${titleOf(mapping)}`;
  if (shapeOf(mapping) === shapeOf(MATCHERS))
    return [heading, "Each matcher that you give must hold.", keysTable(mapping)];
  const ownFields = fieldsOf(mapping).filter(
    ([key, field]) => JSON.stringify(field) !== JSON.stringify(MATCHERS.properties[key]),
  );
  const takesMatchers = ownFields.length < fieldsOf(mapping).length;
  return [
    heading,
    ...(keys.size === 1 ? [mapping.description] : []),
    ...(takesMatchers ? [`All ${linkTo("matchers", MATCHERS)} can stand here, and so can these keys:`] : []),
    keysTable(mapping, ownFields),
  ];
}

export function manifestReference(): string[] {
  return [
    "# Manifest reference",
    "This page lists every key of `exercise.yml`. [The manifest](manifest.md) shows how to write one.\n" +
      "A key is optional unless it is marked as required. Where a value is a link, follow it to see the keys inside.",
    "## Top level",
    keysTable(ManifestFile),
    ...[...SECTIONS.values()].flatMap(mappingSection),
  ];
}
