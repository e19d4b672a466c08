import { createHash } from "node:crypto";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { UsageError } from "../../src/base/errors.ts";
import { loadExercise, readManifest } from "../../src/manifest/load.ts";
import { recordingKey } from "../../src/manifest/recorded/recordings.ts";
import { folderWith, manifestFor, writeFiles } from "../support/files.ts";
import { load, loadChecks, refusal, withChecks } from "../support/manifests.ts";

const sha256 = (content) => createHash("sha256").update(content).digest("hex");
const plain = withChecks("- run: {}");

test("defaults are filled in, and limits cascade", async () => {
  const manifest = await load({
    "requirements.txt": "",
    "pyproject.toml": "",
    "exercise.yml": `version: 1
$schema: anywhere.json
limits: { time: 2m, memory: 1GiB }
python: { version: 3.10 }
tasks:
  - id: 1
    file: ./src//a.py
    limits: { memory: 300MB, processes: 4 }
    checks:
      - { eval: p.calc_density(), expect: { equals: null }, limits: { time: 500ms, output: 64KiB } }
      - run: { args: [data/may.csv, 4.50, two words] }
      - run:
      - run: {}
      - source: { in: mean, forbid: [loop] }
      - pytest: tests/test_a.py::test_one
      - { pytest: { path: tests/, args: [-k, mean], partial: false }, points: 0 }
      - { command: python a.py, stdin: 21, expect: { stdout: 0.50 } }
`,
  });
  expect(manifest).toMatchObject({
    deadline: 1800,
    seed: 0,
    network: false,
    python: { version: "3.10", requirements: "requirements.txt" },
    privateFiles: ["exercise.yml"],
    sha256: sha256(readFileSync(manifest.path)),
  });
  const { checks, ...task } = manifest.tasks[0];
  expect(task).toMatchObject({ id: "1", file: "src/a.py", limits: { time: 120, memory: 3e8 } });
  expect(checks[0].limits).toEqual({ time: 0.5, memory: 3e8, output: 65536, disk: 2 ** 30, processes: 4 });
  expect(checks).toMatchObject([
    { name: "p.calc_density()", points: 1, hidden: false, expect: { value: { equals: null } } },
    { name: 'run src/a.py data/may.csv 4.50 "two words"', args: ["data/may.csv", "4.50", "two words"] },
    { name: "run src/a.py" },
    { name: "run src/a.py (2)" },
    { name: "source of mean", require: [], forbid: ["loop"] },
    { target: "tests/test_a.py::test_one", args: [], partial: true },
    { target: "tests", args: ["-k", "mean"], partial: false, points: 0 },
    { stdin: "21", expect: { stdout: { equals: "0.50" } } },
  ]);
});

test("values are YAML 1.2, with exact integers and keys as written", async () => {
  const [check] = await loadChecks(`
- eval: x
  expect:
    equals: [no, 2024-03-02, 15511210043330985984000001, 99999999, 1.0e8, .nan, { 1.0: a, True: b, __proto__: c }]`);
  const keys = JSON.parse('{"1.0": "a", "True": "b", "__proto__": "c"}');
  expect(check.expect.value.equals).toStrictEqual([
    "no",
    "2024-03-02",
    15511210043330985984000001n,
    99999999,
    1e8,
    Number.NaN,
    keys,
  ]);
});

test("anchors and merge keys work, however often they are used", async () => {
  const checks = await loadChecks(`
- &base { eval: x, points: 2, expect: { equals: 1, tolerance: 0.5 } }
- { points: 3, <<: *base, eval: y }
${"- *base\n".repeat(500)}`);
  expect(checks).toHaveLength(502);
  expect(checks[1]).toMatchObject({
    expression: "y",
    points: 3,
    expect: { value: { tolerance: { absolute: 0.5, relative: 0 } } },
  });
});

describe("files as people save them", () => {
  const text = withChecks("- { eval: größe(), expect: { equals: 5 µm } }");
  test.each(
    Object.entries({
      bom: Buffer.from(`\ufeff${text}`),
      crlf: text.replaceAll("\n", "\r\n"),
      "utf-16": Buffer.from(`\ufeff${text}`, "utf16le"),
      "json with tabs": JSON.stringify(
        manifestFor("a.py", [{ eval: "größe()", expect: { equals: "5 µm" } }]),
        null,
        "\t",
      ),
    }),
  )("%s", async (_, content) => {
    const { tasks } = await load({ "exercise.yml": content });
    expect(tasks[0].checks).toMatchObject([{ expression: "größe()", expect: { value: { equals: "5 µm" } } }]);
  });

  test("a legacy code page is refused only where a guess could change a grade or garble a word", async () => {
    expect(await refusal({ "exercise.yml": Buffer.from(text, "latin1") })).toMatch(
      /:6: This file is not UTF-8/,
    );
    const titled = Buffer.from(`# für alle\ntitle: Größe\n${plain}`, "latin1");
    expect((await load({ "exercise.yml": titled })).title).toBe("Größe");
    const cyrillic = Buffer.from(`title: \xcf\xee\xe3\xee\xe4\xe0\n${plain}`, "latin1");
    expect(await refusal({ "exercise.yml": cyrillic })).toMatch(/:1: This file is not UTF-8/);
  });

  test("size, nesting and alias bombs are refused", async () => {
    const levels = Array.from(
      { length: 30 },
      (_, level) => `a${level + 1}: &a${level + 1} [${`*a${level},`.repeat(9)}]`,
    );
    expect(await refusal({ "exercise.yml": `a0: &a0 x\n${levels.join("\n")}` })).toMatch(/:\d+: The aliases/);
    expect(await refusal({ "exercise.yml": "a: &a [*a]" })).toMatch(/:1: .*no such anchor/);
    expect(await refusal({ "exercise.yml": "#".repeat(5e6) })).toMatch(/the limit is 4 MiB/);
    for (const depth of [150, 50_000]) {
      expect(await refusal({ "exercise.yml": `a: ${"[".repeat(depth)}${"]".repeat(depth)}` })).toMatch(
        /levels deep/,
      );
    }
  });
});

describe("pins", () => {
  test("the hash accepts converted line ends, and no other change", async () => {
    const options = { manifestSha256: sha256(plain).toUpperCase() };
    const crlf = plain.replaceAll("\n", "\r\n");
    expect((await load({ "exercise.yml": crlf }, options)).sha256).toBe(sha256(crlf));
    expect((await load({ "exercise.yml": plain }, { manifestSha256: sha256(crlf) })).sha256).toBe(
      sha256(plain),
    );
    expect(await refusal({ "exercise.yml": `${plain} ` }, options)).toMatch(/was edited/);
  });

  test("checksums extend the hash to other files", async () => {
    const manifest = `checksums: { data.csv: ${sha256("1\n")} }\n${plain}`;
    await load({ "exercise.yml": manifest, "data.csv": "1\r\n" });
    expect(await refusal({ "exercise.yml": manifest, "data.csv": "2\n" })).toMatch(
      /:1: `data.csv` was edited/,
    );
  });

  test("another release is refused before its keys are", async () => {
    await load({ "exercise.yml": `checker: ">=1.0, <99"\n${plain}` });
    const message = await refusal({ "exercise.yml": `novelty: 1\nchecker: ">=99"\n${plain}` });
    expect(message).toMatch(/^exercise.yml:2: .*`uses:` line.*`checker:` line[^\n]*$/);
  });
});

test("no link leads outside the folder", async () => {
  const outside = folderWith({ "secret.txt": "canary: 1" });
  const linked = async (name, manifest?) => {
    const folder = folderWith(manifest && { "exercise.yml": manifest });
    symlinkSync(join(outside, "secret.txt"), join(folder, name));
    await expect(loadExercise({ folder })).rejects.toThrow(/leads outside the exercise folder/);
  };
  await linked("exercise.yml");
  await linked("requirements.txt", plain);
  await linked("data", `protected: [data]\n${plain}`);
  await linked("s.json", withChecks("- { eval: x, expect: { schema: s.json } }"));
});

test("a manifest that is not found is looked for", async () => {
  expect(await refusal({ "exercize.yml": plain })).toMatch(/Should `exercize.yml`/);
  expect(await refusal({ "week1/exercise.yml": plain })).toMatch(/one in `week1`/);
  expect(await refusal({ "exercise.yml": plain, "exercise.json": "{}" })).toMatch(/only one/);
});

describe("properties", () => {
  const folder = folderWith();
  const reload = (text) => {
    writeFiles(folder, { "exercise.yml": text });
    return loadExercise({ folder });
  };

  test("any expected value is read back as it was written", async () => {
    const values = fc.array(
      fc.oneof(
        fc.bigInt({ min: 10n ** 8n }),
        fc.string({ unit: "grapheme" }),
        fc.double({ min: 1e-9, max: 1e7, noNaN: true }),
      ),
    );
    await fc.assert(
      fc.asyncProperty(values, async (equals) => {
        const { tasks } = await reload(stringify(manifestFor("a.py", [{ eval: "x", expect: { equals } }])));
        expect(tasks[0].checks[0].expect.value.equals).toEqual(equals);
      }),
    );
  });

  test("a damaged manifest is read, or refused with a line; it never crashes the reader", async () => {
    const whole = readFileSync(join(import.meta.dirname, "../fixtures/version-1/exercise.yml"), "utf8");
    const pieces = fc.constantFrom(
      "",
      "[",
      "{}",
      "[]",
      ": ",
      "\n",
      "*a",
      "&a ",
      "- ",
      "null",
      "1e999",
      "'",
      "<<: ",
      "? ",
      "!x ",
    );
    await fc.assert(
      fc.asyncProperty(fc.nat(whole.length), fc.nat(12), pieces, async (at, length, piece) => {
        await reload(whole.slice(0, at) + piece + whole.slice(at + length)).catch((error) => {
          expect(error).toBeInstanceOf(UsageError);
          expect(error.message).toMatch(/exercise\.yml:\d+: /);
        });
      }),
    );
  });
});

test("a `given` check that reads another table of a database needs another recording", async () => {
  const keyFor = async (table) => {
    const files = { "rain.db": { table, equals: { $recorded: true } } };
    const check = { given: { n: "integers(0, 3)" }, eval: "save(n)", expect: { files } };
    const folder = folderWith({ "exercise.yml": manifestFor("a.py", [check]) });
    const { recorded } = await readManifest({ folder }, { unrecorded: true });
    return recordingKey(recorded[0], 0);
  };
  expect(await keyFor("towns")).not.toBe(await keyFor("readings"));
});
