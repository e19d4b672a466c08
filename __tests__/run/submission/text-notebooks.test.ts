import { join } from "node:path";
import { expect, test } from "vitest";
import { cutStarters } from "../../../src/authoring/master/master.ts";
import { toolsFor } from "../../../src/environment/requirements/requirements.ts";
import { parseReport } from "../../../src/report/read.ts";
import { grade, read } from "../../cohort/grading.ts";
import { equals } from "../../support/cases.ts";
import { checkExercise, runCli, sciencePython } from "../../support/cli.ts";
import { folderWith } from "../../support/files.ts";
import { load, refusal } from "../../support/manifests.ts";

const HEADER = "# ---\n# jupyter:\n#   jupytext:\n#     text_representation: {format_name: percent}\n# ---\n";
const FENCE = "```";
const indented = (code) => code.replace(/^/gm, "    ");

/** Each takes pairs of a name and a cell's code, and writes a text cell above each. */
const FORMATS = {
  "percent.py": (cells) =>
    HEADER +
    cells.map(([name, code]) => `\n# %% [markdown]\n# Do it.\n\n# %% tags=["${name}"]\n${code}\n`).join(""),
  "myst.md": (cells) =>
    cells
      .map(
        ([name, code]) => `Do it.\n\n${FENCE}{code-cell} ipython3\n:tags: [${name}]\n\n${code}\n${FENCE}\n`,
      )
      .join("\n"),
  "quarto.qmd": (cells) =>
    cells
      .map(([name, code]) => `Do it.\n\n${FENCE}{python}\n#| label: ${name}\n${code}\n${FENCE}\n`)
      .join("\n"),
  "reactive.py": (cells) =>
    `\nimport marimo\napp = marimo.App()\n${cells
      .map(([name, code]) => `\n@app.cell\ndef ${name}():\n${indented(code)}\n    return\n`)
      .join("")}`,
};
const FILES = Object.keys(FORMATS);
/** One submission has a diagnosis for only so many failures. */
const DIAGNOSED = ["myst.md", "reactive.py"];

const lineOf = (text, part) => text.split("\n").findIndex((line) => line.includes(part)) + 1;
const manifestOf = (tasks, top = {}) => ({
  version: 1,
  ...top,
  tasks: tasks.map((task, index) => ({ id: `t${index}`, ...task })),
});

test("each format has named cells, and failures and the diagnosis name the file's own lines", async () => {
  const cells = [
    ["q1", "xs = [1, 2, 3]\ndisplay(xs)"],
    ["q2", "n = 0\ntop = xs[7]"],
    [
      "q3",
      "def total(values):\n    result = 0\n    for v in values:\n        result -= v\n    return result",
    ],
    ["q4", "print(len(xs))"],
  ];
  const checks = [
    equals("xs", [1, 2, 3], { after: "q1" }),
    equals("top", 3),
    equals("total([1, 2, 4])", 7),
    { run: { cell: "q4" }, expect: { stdout: "3" } },
  ];
  const texts = Object.fromEntries(FILES.map((file) => [file, FORMATS[file](cells)]));
  const { report } = await checkExercise({
    ...texts,
    "exercise.yml": manifestOf(
      FILES.map((file) => ({ file, checks, diagnosis: DIAGNOSED.includes(file) ? "line" : "off" })),
    ),
  });
  for (const { file, checks } of report.tasks) {
    expect(
      checks.map(({ outcome }) => outcome === "passed"),
      file,
    ).toEqual([true, false, false, true]);
    expect(checks[1].feedback.place).toMatchObject({ file, line: lineOf(texts[file], "xs[7]") });
    if (DIAGNOSED.includes(file))
      expect(checks[2].feedback.diagnosis).toMatch(new RegExp(`line ${lineOf(texts[file], "-= v")}\\b`, "i"));
  }
});

test("a notebook that is a script still works as one, and each format keeps its own rules", async () => {
  const script = `${HEADER}
# %%
import sys
from .units import FACTOR
def double(v):
    return FACTOR * v
`;
  const program = `${HEADER}
# %%
import sys
mode = "imported"
if __name__ == "__main__":
    mode = "run"
    print(sys.argv[1:], input())
`;
  const reactive = `${FORMATS["reactive.py"]([
    ["_", "late = scale(early)"],
    ["_", "_k = 2\ndef scale(v):\n    return _k * v"],
    ["_", "_k = 5\nearly = _k"],
    ["_", "x = = 1"],
  ])}\n@app.cell(disabled=True)\ndef _():\n    off = 1\n    return\n`;
  const quarto = `${FENCE}{python}\nx = 1\n${FENCE}\n\n${FENCE}{python}\n#| eval: false\nx = 2\n${FENCE}\n\n${FENCE}python\nx = 3\n${FENCE}\n`;
  const { report } = await checkExercise({
    "shop/__init__.py": "",
    "shop/units.py": "FACTOR = 2",
    "shop/lab.py": script,
    "program.py": program,
    "test_program.py": "import program\ndef test_mode():\n    assert program.mode == 'imported'\n",
    "reactive.py": reactive,
    "rules.qmd": quarto,
    "colons.md": ":::{code-cell} python\n:tags: [a]\nx = 1\n:::\n\n:::{note}\nx = 2\n:::\n",
    "prose.qmd": "x = 1\n",
    "header.py": "# ---\n# jupyter:\n#   a: [\n# ---\nx = 1\n",
    "open.qmd": `Text\n\n${FENCE}{python}\nx = 1\n`,
    "options.md": `Text\n\n${FENCE}{code-cell}\n:tags: [a\nx = 1\n${FENCE}\n`,
    "exercise.yml": manifestOf(
      [
        { file: "shop/lab.py", checks: [equals("double(2)", 4)] },
        {
          file: "program.py",
          checks: [
            equals("mode", "imported"),
            { run: { args: ["a"], stdin: "b" }, expect: { stdout: "['a'] b" } },
            { pytest: "test_program.py" },
          ],
        },
        { file: "reactive.py", checks: [equals("[late, scale(1), 'off' in dir()]", [10, 2, false])] },
        ...["rules.qmd", "colons.md", "prose.qmd", "header.py", "open.qmd", "options.md"].map((file) => ({
          file,
          checks: [equals("x", 1)],
        })),
      ],
      { diagnosis: "off" },
    ),
  });
  const failed = report.tasks.flatMap(({ checks }) => checks).filter(({ outcome }) => outcome !== "passed");
  expect(failed.map(({ feedback }) => feedback.place)).toMatchObject([
    { file: "prose.qmd", cell: 1 },
    { file: "open.qmd", line: 3 },
    { file: "options.md", line: 4 },
  ]);
  expect(failed[0].feedback.suggestion).toContain("Move it into a code cell");
  expect(failed[1].feedback.message).toMatch(/open\.qmd.*line 3.*no closing/);
  const broken = report.files.find(({ file }) => file === "reactive.py").cells.find((cell) => cell.feedback);
  expect(broken.feedback.place.line).toBe(lineOf(reactive, "= = 1"));
});

test("a master file gives follow-through points, an answer to mark and code to compare", async () => {
  const write = (clean, mean) =>
    FORMATS["quarto.qmd"]([
      ["given", "readings = [3, -999, 0, 9]"],
      ["clean", clean],
      ["mean", mean],
    ]);
  const marked = (code) => `### BEGIN SOLUTION\n${code}\n### END SOLUTION`;
  const mean =
    "total = 0\nfor value in clean:\n    total += value\nmean = total / len(clean)\nprint(round(mean, 2))";
  const slip = write("clean = [r for r in readings if r > 0]", mean);
  const file = "lab.qmd";
  const cwd = folderWith({
    "exercise/exercise.yml": manifestOf(
      [
        { file, answer: "clean", checks: [equals("clean", [3, 0, 9])] },
        { file, answer: "mean", checks: [equals("mean", 4), { manual: { cell: "mean" } }] },
      ],
      { "follow-through": "100%", diagnosis: "off" },
    ),
    "exercise/solution/lab.qmd": write(
      marked("clean = [r for r in readings if r != -999]"),
      marked("mean = sum(clean) / len(clean)"),
    ),
    "submissions/ann/lab.qmd": slip,
    "submissions/bob/lab.qmd": `More text.\n\n${slip}`,
  });
  expect(cutStarters({ folder: join(cwd, "exercise") }).get(file)).toContain(
    `#| label: mean\n# YOUR CODE HERE\nraise NotImplementedError()\n${FENCE}`,
  );
  await grade(cwd, "out");
  const { tasks } = parseReport(read(cwd, "out", "ann", "report.json"));
  expect(tasks.map(({ checks }) => checks[0].score)).toEqual([0, 1]);
  expect(read(cwd, "out", "results.jsonl")).toContain(JSON.stringify({ kind: "code", text: mean }));

  const options = ["--manifest", "exercise/exercise.yml", "--out", "pairs", "--python", sciencePython];
  await runCli(["similar", "submissions", ...options], { cwd });
  expect(read(cwd, "pairs", "pairs.csv")).toMatch(/ann,bob/);
});

test("a written answer in a master file becomes a prompt inside its text cell", () => {
  const answer = "BEGIN SOLUTION\nIt froze.\nEND SOLUTION";
  const folder = folderWith({
    "solution/a.py": `${HEADER}# %% [markdown]\n${answer.replace(/^/gm, "# ")}\n# %%\n# BEGIN SOLUTION\nx = 1\n# END SOLUTION`,
    "solution/b.py": FORMATS["reactive.py"]([["why", `mo.md(r"""\n${answer}\n""")`]]),
  });
  const starters = cutStarters({ folder });
  expect(starters.get("a.py")).toBe(`${HEADER}# %% [markdown]\n# YOUR ANSWER HERE\n# %%\n...`);
  expect(starters.get("b.py")).toContain(indented('mo.md(r"""\nYOUR ANSWER HERE\n""")'));
});

test("a master file is refused if only nbgrader's flag marks one of its answers", () => {
  const master = `${HEADER}# %%\nx = 1 # SOLUTION\n# %% nbgrader={"solution": true}\ny = 2\n`;
  const folder = folderWith({ "solution/lab.py": master });
  expect(() => cutStarters({ folder })).toThrow(/lab\.py:8: This answer has no markers/);
});

test("a master file's cells between colons are cut, and its solution blocks need markers", () => {
  const starterOf = (file, text) =>
    cutStarters({ folder: folderWith({ [`solution/${file}`]: text }) }).get(file);
  const cell = (code) => `:::{note}\nRead.\n:::\n:::{code-cell}\n${code}\n:::\n`;
  const master = cell("x = sum( # SOLUTION\n    [1, 2]\n)");
  expect(starterOf("a.md", master)).toBe(cell("x = ..."));
  const marked = (text) => `<!-- BEGIN SOLUTION -->\n${text}\n<!-- END SOLUTION -->\n`;
  const gated = `${FENCE}{solution-start} a\n${FENCE}\nIt froze.\n${FENCE}{solution-end}\n${FENCE}`;
  for (const block of [":::{solution} a\nIt froze.\n:::", gated, "::: {.solution}\nIt froze.\n:::"]) {
    expect(() => starterOf("a.md", master + block)).toThrow(/a\.md:9: Students would get this solution/);
    expect(starterOf("a.md", master + marked(block))).not.toContain("froze");
    expect(starterOf("a.md", master + block.replace("It froze.\n", marked("It froze.")))).not.toContain(
      "froze",
    );
  }
});

test("a reader is installed only for a text notebook, and required only if a script will not do", async () => {
  const toolsOf = async (text, check) => {
    const manifest = await load({
      "a.py": text,
      "exercise.yml": manifestOf([{ file: "a.py", checks: [check] }]),
    });
    return [false, true].map((onlyEssential) => toolsFor(manifest, onlyEssential).map(({ text }) => text));
  };
  const [plain, named] = [equals("x", 1), equals("x", 1, { after: "q1" })];
  const both = ["ipython", "jupytext"];
  expect(await toolsOf("# %%\nx = 1", plain)).toEqual([[], []]);
  expect(await toolsOf(HEADER, plain)).toEqual([both, []]);
  expect(await toolsOf(HEADER, named)).toEqual([both, both]);
  const files = { "a.md": "# Notes", "exercise.yml": manifestOf([{ file: "a.md", checks: [plain] }]) };
  expect(await refusal(files)).toContain("neither a .py file nor a notebook");
});
