import { expect, test } from "vitest";
import { load, loadChecks, refusal, withChecks } from "../../support/manifests.ts";

const checkWith = (schema) => `- { eval: x, expect: { schema: ${JSON.stringify(schema)} } }`;

async function violations(schema, files = {}) {
  const [check] = await loadChecks(checkWith(schema), files);
  return (value) => check.expect.value.schema(value).map((error) => error.keyword);
}

test("references start from the referring file, whatever its $id, and every file reached is private", async () => {
  const $id = "https://example.com/copied.json";
  const manifest = await load({
    "exercise.yml": withChecks(`${checkWith("s/row.json")}\n${checkWith({ items: { $ref: "s/row.json" } })}`),
    "s/row.json": { $id, properties: { n: { $ref: "my%20parts/n.yml#/$defs/n" }, next: { $ref: $id } } },
    "s/my parts/n.yml": "$defs: { n: { $ref: ../../base.json } }",
    "base.json": { $id, type: "number" },
  });
  expect(manifest.privateFiles).toEqual(["exercise.yml", "s/row.json", "s/my parts/n.yml", "base.json"]);
  const [row, rows] = manifest.tasks[0].checks.map((check) => check.expect.value.schema);
  expect(row({ n: 1, next: { n: 2 } })).toEqual([]);
  expect(rows([{ n: "a", next: { n: "b" } }]).map((error) => error.data)).toEqual(["a", "b"]);
});

test("the draft is chosen by $schema", async () => {
  const pair = [{ type: "string" }, { type: "number" }];
  for (const schema of [
    { prefixItems: pair },
    { $schema: "http://json-schema.org/draft-07/schema#", items: pair },
    { $schema: "https://json-schema.org/draft/2019-09/schema", items: pair },
  ]) {
    expect((await violations(schema))(["a", "b"])).toEqual(["type"]);
  }
});

test("formats, own properties, decimal steps and Python's patterns", async () => {
  const properties = {
    day: { format: "date" },
    step: { multipleOf: 0.1, unit: "m" },
    word: { pattern: "(?i)\\Agr\\w+\\Z" },
  };
  const check = await violations({ properties, required: ["constructor"] });
  expect(check({ constructor: 1, day: "2024-02-29", step: 0.3, word: "Größe" })).toEqual([]);
  expect(check({ day: "2023-02-29", step: 0.35, word: "x" })).toEqual([
    "required",
    "format",
    "multipleOf",
    "pattern",
  ]);
});

test.each([
  [{}, "has no rule"],
  [{ description: "a list" }, "has no rule"],
  [{ items: { minimun: 0 } }, "Did you mean `minimum`?"],
  [{ type: "object", count: { type: "integer" } }, "under `properties`"],
  [{ type: "float" }, "Did you mean `number`?"],
  [{ type: ["number", null] }, '`"null"`'],
  [{ required: "count" }, "must be a list"],
  [{ items: [{ type: "string" }] }, "`prefixItems`"],
  [
    { $schema: "http://json-schema.org/draft-07/schema", prefixItems: [] },
    "no meaning in JSON Schema draft-07",
  ],
  [{ $schema: "http://json-schema.org/draft-04/schema", type: "array" }, "not supported"],
  [{ $async: true, type: "array" }, "no meaning"],
  [{ format: "datetime" }, "Did you mean `date-time`?"],
  [{ pattern: "[" }, "not a regular expression"],
  [{ $ref: "https://example.com/s.json" }, "local files only"],
  [{ $ref: "../s.json" }, "outside the exercise folder"],
  [{ $ref: "#/$defs/none" }, "leads nowhere"],
  [{ $ref: "#" }, "cannot be used"],
  [{ items: { $dynamicRef: "#a" }, $dynamicAnchor: "a" }, "Use `$ref`"],
  [{ properties: { ["__proto__"]: { type: "number" } } }, "`patternProperties`"],
  [
    { $schema: "http://json-schema.org/draft-07/schema", items: { $ref: "#", maxItems: 2 } },
    "ignored beside",
  ],
  ["absent.json", "does not exist"],
])("%j is refused", async (schema, fix) => {
  const message = await refusal({ "exercise.yml": withChecks(checkWith(schema)) });
  expect(message).toMatch(/^exercise\.yml:6: [^\n]*$/);
  expect(message).toContain(fix);
});

test("a mistake in a schema file is told with that file's line", async () => {
  const files = { "exercise.yml": withChecks(checkWith("s.json")), "s.json": { type: "array", minitems: 1 } };
  expect(await refusal(files)).toMatch(/^s\.json:3: .*`minItems`/);
});

test.each([
  [{ $ref: "#/$defs/a", $defs: { a: { required: ["mean"] } } }, null, { mean: 1 }],
  [{ $ref: "#a", $defs: { a: { $anchor: "a", minimum: 0 } } }, "text", 1],
  [{ allOf: [{ required: ["mean"] }, { $ref: "row.json" }] }, [], { mean: 1, n: 1 }],
  [{ anyOf: [{ required: ["mean"] }, { $ref: "row.json" }] }, null, { n: 1 }],
  [{ anyOf: [{ type: "null" }, { type: "object", required: ["n"] }] }, 1, null],
  [{ items: { $ref: "row.json" } }, [[1]], [{ n: 1 }]],
  [{ allOf: [{ type: ["array", "null"] }], items: { allOf: [{ required: ["n"] }] } }, [1], null],
  [
    { uniqueItems: true },
    [
      { a: 1, b: [0] },
      { b: [-0], a: 1 },
    ],
    [1, "1", true, [1], { 0: 1 }, ["a,b"], ["a", "b"]],
  ],
  [{ contains: { const: "x" }, unevaluatedItems: { type: "number" } }, ["x", "y"], ["x", 1, "x"]],
  [
    { anyOf: [{ items: { type: "string" } }, { minItems: 1 }], unevaluatedItems: false },
    ["a", 1],
    ["a", "b"],
  ],
  [{ if: { properties: { a: { const: 1 } } }, unevaluatedProperties: false }, { a: 2 }, { a: 1 }],
])("%j fails %j and passes %j", async (schema, invalid, valid) => {
  const check = await violations(schema, { "row.json": { required: ["n"] } });
  expect(check(invalid)).not.toEqual([]);
  expect(check(valid)).toEqual([]);
});

test("a midnight is a date only if Python had a date there", async () => {
  const [check] = await loadChecks(checkWith({ format: "date", formatMaximum: "2024-03-02" }));
  const fits = (text, hasDates) => check.expect.value.schema(text, { hasDates }).length === 0;
  expect(fits("2024-03-02T00:00:00", true)).toBe(true);
  expect(fits("2024-03-02T00:00:00", false)).toBe(false);
  expect(fits("2024-03-01T12:00:00", true)).toBe(false);
});
