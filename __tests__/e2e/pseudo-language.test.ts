// In a language whose every word is "·", any word that a student still reads is English from the code.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse, type Token } from "@messageformat/parser";
import { decodeHTML } from "entities";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { annotate } from "../../src/action/annotations.ts";
import { compileMessages, readCatalogue } from "../../src/build/messages.ts";
import { runCheck } from "../../src/cli/run-check.ts";
import { gradeCohort } from "../../src/cohort/grade.ts";
import { mergeShards } from "../../src/cohort/merge.ts";
import { TRANSLATIONS } from "../../src/report/messages/translations.generated.ts";
import { useLanguage } from "../../src/report/messages/words.ts";
import { equals, raises } from "../support/cases.ts";
import { sciencePython } from "../support/cli.ts";
import { folderWith, manifestFor, notebook, projectRoot } from "../support/files.ts";

const PSEUDO = "xx";
const messages = join(projectRoot, "src/report/messages");

function withoutWords(tokens: Token[]): string {
  const written = tokens.map((token) => {
    if (token.type === "content" || token.type === "octothorpe") return " · ";
    if (token.type === "argument") return `{${token.arg}}`;
    if (token.type === "function") return `{${token.arg}, ${token.key}${token.key === "list" ? ", ·" : ""}}`;
    const cases = token.cases.map(({ key, tokens }) => `${key} {${withoutWords(tokens)}}`);
    return `{${token.arg}, ${token.type}, ${cases.join(" ")}}`;
  });
  return written.join("");
}

beforeAll(() => {
  const english = Object.entries(readCatalogue(join(messages, "en")));
  const pseudo = Object.fromEntries(english.map(([id, text]) => [id, withoutWords(parse(text))]));
  const path = join(folderWith(), "pseudo.ts");
  const code = compileMessages(pseudo, "en")
    .replace("./formats.ts", pathToFileURL(join(messages, "formats.ts")).href)
    .replace(/"(@messageformat[^"]+)"/g, (_, name) => JSON.stringify(import.meta.resolve(name)))
    .replaceAll(', "en"', `, "${PSEUDO}"`);
  writeFileSync(path, code);
  TRANSLATIONS.set(PSEUDO, () => import(path));
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

/** The names are Greek, so that they excuse no English word. */
const SCRIPT = `def αρνητικό(τιμές):
    for τ in τιμές:
        if τ < 0:
            return True
        else:
            return False
def μέσος(τιμές):
    return sum(τιμές) / len(τιμές)
def άλλο(τ):
    print(τ)
def ατέρμονο():
    while True:
        pass
`;
const CELLS = ["α = [1, 2]\nα[5]", "β = {'κ': 1.5}", "γ = δ"];
const TESTS = "from α import *\ndef test_α():\n    assert μέσος([1]) == 2\n";
const SHOW = "print('γεια', input())\n";

const tasks = [
  {
    id: "α",
    file: "α.py",
    diagnosis: "off",
    checks: [
      equals("μέσος([])", 0, { hint: "υπόδειξη" }),
      equals("μέσος([1])", 100, { profile: true }),
      equals("μέσος([2])", 2),
      equals("μέσος([3])", 1, { hidden: true }),
      equals("μέσος([4])", 1, { bonus: true }),
      equals("άλλο(1)", 1),
      equals("λείπει()", 1),
      equals("ατέρμονο()", 1, { limits: { time: 0.1 } }),
      raises("μέσος([5])", "ValueError"),
      { asserts: "assert μέσος([6]) == 1\nassert μέσος([7]) == 1" },
      { doctest: ">>> μέσος([8])\n1" },
      { doctest: { in: "μέσος" } },
      { source: { in: "αρνητικό", forbid: ["loop"] } },
      { pytest: "test_α.py" },
      { manual: {}, name: "ερώτηση" },
    ],
  },
  { id: "β", file: "α.py", checks: [equals("αρνητικό([3, -1])", true)] },
  { id: "γ", file: "β.ipynb", diagnosis: "off", checks: [equals("β", { λ: 1 }), equals("γ", 1)] },
  {
    id: "δ",
    file: "γ.py",
    diagnosis: "off",
    checks: [
      { run: { stdin: "ε" }, expect: { stdout: "αντίο\nε", files: { "ζ.csv": { contains: "η" } } } },
      { dialogue: [{ types: "θ" }, { types: "ι" }] },
    ],
  },
  { id: "ε", file: "δ.py", checks: [equals("1", 1)] },
  { id: "ζ", file: "ε.py", checks: [equals("1", 1)] },
  { id: "η", file: "α.py", needs: ["α"], checks: [equals("1", 1)] },
];

const FROM_PYTHON = `ZeroDivisionError division by zero IndexError list index out of range NameError name is not defined
  SyntaxError invalid syntax ValueError AssertionError None`;
const NAMES_AND_UNITS = "exercise checker Python pytest py ipynb csv ms KiB MiB";
const wordsIn = (text: string): string[] => text.match(/[A-Za-z]{2,}/g) ?? [];
const excused = new Set(wordsIn([SCRIPT, TESTS, SHOW, FROM_PYTHON, NAMES_AND_UNITS].join(" ")));
const englishIn = (text: string) => [...new Set(wordsIn(text))].filter((word) => !excused.has(word));

/** What a browser shows or reads out. Bytecode is Python's own. */
const shown = (markup: string): string =>
  decodeHTML(
    markup
      .replace(/<(style|script)>.*?<\/\1>/gs, "")
      .replace(/<[^>]*?\b(?:alt|aria-label|title|message)="([^"]*)"[^>]*>/g, " $1 ")
      .replace(/<\/?[a-z!?][^>]*>|^ *```\w+$/gm, " "),
  ).replace(/\b[A-Z]+(_[A-Z]+)+\b|\b(CALL|RESUME|PRECALL|NULL)\b/g, "");

test("no English is left in what a student reads", async () => {
  const folder = folderWith({
    "exercise.yml": { version: 1, tasks },
    "α.py": SCRIPT,
    "β.ipynb": notebook(...CELLS),
    "γ.py": SHOW,
    "δ.py": "α = = 1\n",
    "test_α.py": TESTS,
  });
  const out = folderWith();
  const paths = Object.fromEntries(
    ["json", "markdown", "html", "gradescope"].map((at) => [at, join(out, at)]),
  );
  const read = (format: string) => readFileSync(paths[format], "utf8");
  vi.stubEnv(
    "EXERCISE_CHECKER_NOTEBOOK",
    JSON.stringify({ path: join(folder, "β.ipynb"), hasUnsavedCells: true }),
  );
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await runCheck(folder, {
    ...paths,
    python: sciencePython,
    install: false,
    diagnosis: true,
    language: PSEUDO,
  });

  const report = JSON.parse(read("json"));
  const write = vi.spyOn(process.stdout, "write").mockImplementation(() => true);
  annotate(report, { folder, path: "", identity: "" });
  const gradescope = JSON.parse(read("gradescope"));
  const outputs = {
    "terminal and %check": shown(log.mock.calls.join("\n")),
    comment: shown(read("markdown")),
    page: shown(read("html")),
    annotations: write.mock.calls.join("\n").replace(/^::\w+|\b(title|file|line)=|%\w\w/gm, " "),
    gradescope: [gradescope, ...gradescope.tests]
      .map(({ name, output }) => [name, output].join(" "))
      .join(" "),
  };
  write.mockRestore();

  const outcomes = new Set(report.tasks.flatMap(({ checks }) => checks.map(({ outcome }) => outcome)));
  expect([...outcomes].sort()).toEqual(["error", "missing", "passed", "skipped", "timeout", "wrong"]);
  expect(read("html")).toContain(`<html lang="${PSEUDO}">`);
  expect(read("html")).toContain('class="stepper"');
  for (const [output, text] of Object.entries(outputs)) {
    expect(text, output).toContain("ZeroDivisionError");
    expect.soft(englishIn(text), output).toEqual([]);
  }
});

test("a cohort keeps its language through merge, and a new language regrades it", async () => {
  const exercise = folderWith({ "exercise.yml": manifestFor("α.py", [equals("β", 1)], { title: "τ" }) });
  const submissions = folderWith({ "α/φ/α.py": "β = 2\n", "roster.csv": "student\nα\nβ\n" });
  const [out, merged] = [folderWith(), folderWith()];
  const [manifestPath, roster] = [join(exercise, "exercise.yml"), join(submissions, "roster.csv")];
  const options = {
    submissions,
    manifestPath,
    roster,
    out,
    python: sciencePython,
    install: false,
    diagnosis: false,
  };
  const read = (...path: string[]) => readFileSync(join(...path), "utf8");

  await gradeCohort({ ...options, language: PSEUDO });
  await useLanguage();
  await mergeShards([out], { out: merged });
  for (const file of ["α/feedback.md", "α/feedback.html", "β/feedback.md", "β/feedback.html"]) {
    expect(englishIn(shown(read(merged, file))), file).toEqual([]);
    expect(read(merged, file)).toBe(read(out, file));
  }
  const gradebook = read(out, "grades.csv");
  expect(gradebook).toContain("Graded the folder");

  await gradeCohort(options);
  expect(read(out, "α/feedback.md")).toContain("expected `1`");
  expect(read(out, "grades.csv")).toBe(gradebook);
});
