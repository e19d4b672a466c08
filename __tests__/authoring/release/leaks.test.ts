import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { warningsOfLeaks } from "../../../src/authoring/release/prepare.ts";
import { selectFiles } from "../../../src/authoring/release/withheld.ts";
import { readManifest } from "../../../src/manifest/load.ts";
import { sciencePython } from "../../support/cli.ts";
import { folderWith, manifestFor, notebook } from "../../support/files.ts";

const sortFiles = async (files) => selectFiles((await readManifest({ folder: folderWith(files) })).manifest);

async function select(files) {
  const selection = await sortFiles(files);
  return { ...selection, warnings: warningsOfLeaks(selection) };
}

const escapeHtml = (text) => text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const highlighted = (text) =>
  text.replace(/\w+|[^\w\s]/g, (word) => `<span class="n">${escapeHtml(word)}</span>`);
const TEX = { _: "\\PYZus{}", "-": "\\PYZhy{}", "<": "\\PYZlt{}", '"': "\\PYZdq{}" };

function pdfOf(text) {
  const lines = text.split("\n").map((line) => `(${line.replace(/[()]/g, "\\$&")}) Tj T*`);
  const stream = deflateSync(Buffer.from(`BT /F 9 Tf 12 TL 9 700 Td ${lines.join(" ")} ET`, "latin1"));
  const font = "<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding/WinAnsiEncoding>>";
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    "<</Type/Pages/Kids[3 0 R]/Count 1>>",
    `<</Type/Page/Parent 2 0 R/MediaBox[0 0 900 800]/Contents 4 0 R/Resources<</Font<</F${font}>>>>>>`,
    `<</Filter/FlateDecode/Length ${stream.length}>>stream\n${stream.toString("latin1")}\nendstream`,
  ].map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`);
  return Buffer.from(`%PDF-1.4\n${objects.join("")}trailer\n<</Root 1 0 R>>\n%%EOF\n`, "latin1");
}

const FORMS = {
  plain: (text) => text,
  crlf: (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  latin1: (text) => Buffer.from(text, "latin1"),
  utf16: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  utf16be: (text) => Buffer.from(text, "utf16le").swap16(),
  binary: (text) => Buffer.concat([Buffer.from([0x80, 4, 0, 0, 0xff]), Buffer.from(text), Buffer.alloc(3)]),
  reformatted: (text) =>
    text
      .replaceAll('"', "'")
      .replace(/ ([*=]) /g, "$1")
      .replaceAll("(", "(\n  "),
  commented: (text) => text.replace(/^/gm, "# "),
  patch: (text) => `@@ -1 +1 @@\n${text.replace(/^/gm, "+")}`,
  html: (text) => `<pre>${highlighted(text)}</pre>`,
  tex: (text) =>
    text.replace(/\w+|[^\w\s]/g, (word) => `\\PY{n+nf}{${word.replace(/[_<"-]/g, (sign) => TEX[sign])}}`),
  rtf: (text) => `{\\rtf1 ${text.replace(/ /g, " \\cf2 ").replaceAll("\n", "\\par\n")}}`,
  output: (text) =>
    JSON.stringify({ outputs: [{ "text/html": highlighted(text) }] }).replaceAll("é", "\\u00e9"),
  metadata: (text) => JSON.stringify({ ...notebook("y = 0"), metadata: { history: text } }),
  base64: (text) => `<a href="data:text/plain;base64,${Buffer.from(text).toString("base64")}">`,
  address: (text) => `https://example.com/#code=${encodeURIComponent(text)}`,
  form: (text) => `https://example.com/#${new URLSearchParams({ code: text })}`,
  pdf: pdfOf,
};

const name = fc.stringMatching(/^[qz][a-z]{2,5}_[qz][a-zé]{2,5}$/);
const secretLine = fc
  .tuple(name, name, fc.integer({ min: 1001, max: 9999 }), fc.nat(2))
  .map(
    ([one, two, number, form]) =>
      [`${one} = x * ${number} - ${two}`, `log("${one}", ${two})`, `x = [${one} < ${number}]`][form],
  );
const fileName = fc.constantFrom(
  "notes",
  "a.txt",
  "old/b.py",
  "x.dat",
  ".b.py.1",
  "figure.png",
  "página 1.tex",
);

/** The ways in which an exercise comes to need a file. */
const NEEDS = ["nothing", "nothing", "link", "protection"];

test("no line that only the solution or a hidden check has is in any released file", async () => {
  const lines = fc.uniqueArray(secretLine, { minLength: 5, maxLength: 5 });
  const hidingPlaces = Object.keys(FORMS).map((form) =>
    fc.tuple(fc.constant(form), fileName, fc.nat(4), fc.constantFrom(...NEEDS)),
  );
  await fc.assert(
    fc.asyncProperty(lines, fc.tuple(...hidingPlaces), fc.boolean(), async (secrets, places, isMaster) => {
      const [first, second, inCheck, inTest, given] = secrets;
      const start = `import math\n\ndef f(x):\n    ${given}\n`;
      const body = `    ${first}\n    ${second}\n`;
      const planted = places.map(([form, file, index, need]) => ({
        file: `${form}/${form}-${file}`,
        content: FORMS[form](`import math\nfor row in rows:\n    ${secrets[index]}\nreturn result\n`),
        isSecret: secrets[index] !== given,
        need,
      }));
      const filesWith = (wanted) => planted.flatMap(({ file, need }) => (need === wanted ? file : []));
      const checks = [
        { eval: "f(1)", expect: { equals: 1 } },
        { hidden: true, setup: inCheck, eval: "f(2)", expect: { equals: 2 } },
        { hidden: true, pytest: "test_more.py" },
      ];
      const selection = await sortFiles({
        "exercise.yml": manifestFor("lab.py", checks, {
          protected: ["README.md", ...filesWith("protection")],
        }),
        "README.md": filesWith("link")
          .map((file) => `[Read this](${file})`)
          .join("\n"),
        ...(!isMaster && { "lab.py": `${start}    pass\n` }),
        "solution/lab.py": `${start}    ### BEGIN SOLUTION\n${body}    ### END SOLUTION\n    return result\n`,
        "test_more.py": `import math\ndef test_more():\n    ${inTest}\n`,
        ...Object.fromEntries(planted.map(({ file, content }) => [file, content])),
      });
      for (const { file, isSecret, need } of planted) {
        const own = new Map([...selection.leaks].filter(([each]) => each === file));
        const release = () => warningsOfLeaks({ leaks: own });
        expect(selection.handedOut.includes(file), file).toBe(!isSecret || need !== "nothing");
        if (isSecret && need !== "nothing") expect(release, file).toThrow("nothing was released");
        else expect(release(), file).toEqual([]);
      }
    }),
    { seed: 22, numRuns: 12 },
  );
});

const hidden = { hidden: true, eval: "twice(4321)", expect: { equals: 8642 } };
const checks = [{ pytest: "tests" }, hidden, { hidden: true, pytest: "more" }];
const SUMMARY = ["total = 0", "for row in rows:", "    total += row.depth * row.porosity", "print(total)"];
const VISIBLE = "def test_one():\n    assert twice(1234) == 2468\n";
const WRITTEN = "The sand holds more water than the clay does.";
const MORE = `${VISIBLE}def test_two():\n    assert twice(-77) == -154\n`;

const course = (files, top = {}) => ({
  "exercise.yml": manifestFor("lab.py", checks, top),
  "lab.py":
    "import tools\ndef twice(x):\n    # Solution\n    pass\ndef gap(high, low):\n    return high + low\n",
  "solution/lab.py": `import tools\ndef twice(x):\n    return 2 * x\ndef gap(high, low):\n    return high - low\n${SUMMARY.join("\n")}`,
  "tests/test_lab.py": VISIBLE,
  "more/test_more.py": MORE,
  ...files,
});

test.each([
  [
    "README.md:3 has the function twice of solution/lab.py:3",
    { "README.md": 'def twice(x):\n  """Doubles."""\n  return 2*x' },
  ],
  ["README.md:1 has a line of solution/lab.py:5", { "README.md": "Write `return high - low`." }],
  ["tools.py:1 has a line of solution/lab.py:8", { "tools.py": SUMMARY[2] }],
  ["README.md:1 has a line of solution/lab.py:8", { "README.md": `Use \`${SUMMARY[2].trim()}\`.` }],
  ["README.md:1 has a line of", { "README.md": "Try `twice(4321)`." }],
  [
    "n.md:1 has a line of solution/why.md:1",
    { "README.md": "Read n.md.", "why.md": "Why?", "solution/why.md": WRITTEN, "n.md": WRITTEN },
  ],
  [
    "n.ipynb, cell 2, line 3 has",
    { "README.md": "Read n.ipynb.", "n.ipynb": notebook("1", SUMMARY.join("\n")) },
  ],
  ["n.pdf, page 1 has", { "README.md": "Read n.pdf.", "n.pdf": pdfOf(SUMMARY.join("\n")) }],
  ["README.md:2 has the hidden check of", { "README.md": stringify(hidden) }],
  [
    "tests/test_copy.py:2 has the function test_one of more/test_more.py:2",
    { "tests/test_lab.py": "", "tests/test_copy.py": MORE },
  ],
  [
    "tests/test_lab.py:1 has a test that `@visibility` hides",
    { "tests/test_lab.py": `@visibility("hidden")\n${VISIBLE}` },
  ],
])("a file that students need stops the release, unless it is meant so: %s", async (finding, files) => {
  await expect(select(course(files))).rejects.toThrow(finding);
  const file = /^[^:,]+/.exec(finding)[0];
  expect((await select(course(files, { "hand-out": [file] }))).handedOut).toContain(file);
});

test("what any course has is released", async () => {
  const ordinary = {
    "README.md": "Complete `def twice(x):`, with `import tools` and `for row in rows:`.",
    "tools.py":
      "import math\ndef double(x):\n    return 2 * x\ntotal = 0\nfor row in rows:\n    print(total)",
    "lecture.txt":
      "def twice(x):\n    return 2 * x + 1\ndef other(x):\n    return 2 * x\nreturn high - lower",
    "starter copy": "def gap(high, low):\n    return high + low",
  };
  const { handedOut, warnings } = await select(
    course({ ...ordinary, "solution/tools.py": ordinary["tools.py"] }),
  );
  expect(handedOut).toEqual([...Object.keys(ordinary), "lab.py", "tests/test_lab.py"].sort());
  expect(warnings).toEqual([]);
});

test("a helper that the solution imports may share everyday lines with it", async () => {
  const shared = 'import numpy as np\nplt.yscale("log")\nresult = np.zeros(len(values))\nreturn result\n';
  const { handedOut, warnings } = await select(
    course({ "solution/lab.py": `import tools\n${shared}${SUMMARY[2]}`, "tools.py": shared }),
  );
  expect([handedOut.includes("tools.py"), warnings]).toEqual([true, []]);
});

test("what has no telling line stays back too", async () => {
  const folder = folderWith({ "lab.py": "def twice(x):\n    return 2 * x" });
  execFileSync(sciencePython, ["-c", "import py_compile; py_compile.compile('lab.py', 'cached')"], {
    cwd: folder,
  });
  const picture = Buffer.from([0, 1, 2, 255]);
  const { withheld } = await select(
    course({
      cached: readFileSync(`${folder}/cached`),
      "draft.Rmd": "```{python}\ndef twice(x):\n    return 2 * x\n```",
      "last year": stringify(manifestFor("lab.py", [{ ...hidden, eval: "twice(5)" }])),
      "solution/plot.png": picture,
      "figure.png": picture,
      "lab.py.1": "def twice(x):\n    return x + x",
    }),
  );
  expect(Object.fromEntries(withheld)).toEqual({
    cached: "it is bytecode that may be made from solution/lab.py",
    "draft.Rmd": "line 3 has the function twice of solution/lab.py:3",
    "last year": "it is a copy of a manifest",
    "figure.png": "it is the same as solution/plot.png",
    "lab.py.1": "named like a backup of the students' file",
    "more/test_more.py": "holds hidden tests or data",
  });
});

test("the outputs that marimo and Quarto save beside a notebook stay back", async () => {
  const saved = "__marimo__/session/app.py.json _freeze/lab/html.json lab.html lab_files/q1.png".split(" ");
  const { handedOut } = await select({
    "exercise.yml": manifestFor("lab.qmd", [{ eval: "mean", expect: { equals: 4 } }]),
    "lab.qmd": "Find the mean.",
    "lab_data.csv": "3,5",
    ...Object.fromEntries(saved.map((file) => [file, "4.0"])),
  });
  expect(handedOut).toEqual(["lab.qmd", "lab_data.csv"]);
});

test("a hidden check's commonplace call stays back if its result follows it", async () => {
  const { handedOut } = await select({
    "exercise.yml": manifestFor("lab.py", [
      { eval: "area(1, 1)", expect: { equals: 1 } },
      { hidden: true, eval: "area(3, 4)", expect: { equals: 12 } },
    ]),
    "lab.py": "def area(w, h): ...",
    "notes.txt": "area(3, 4) == 12",
    "slides.txt": "Call it as area(3, 4).",
  });
  expect(handedOut).toEqual(["lab.py", "slides.txt"]);
});

test("a copied guide, a long rubric item and most of a rubric are kept back, but not one short item", async () => {
  const guide = "A good answer names both the dead time and the background.";
  const long = "The dead time of the counter is not taken off the rate.";
  const short = ["The units are missing.", "A sign is wrong.", "The axes are swapped."];
  const rubric = [long, ...short].map((text, at) => ({ id: `item-${at}`, text, points: -1 }));
  const { withheld } = await select({
    "exercise.yml": manifestFor("a.py", [{ manual: { file: "why.md", guide, rubric } }]),
    "a.py": "",
    "why.md": "",
    "guide.txt": guide,
    "long.txt": long,
    "most.txt": short.join("\n"),
    "one.txt": short[0],
  });
  expect(Object.fromEntries(withheld)).toEqual({
    "guide.txt": "line 1 has a line of the guide of why.md",
    "long.txt": "line 1 has a line of the rubric of why.md",
    "most.txt": "line 1 has the lines of the rubric of why.md",
  });
});
