import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { publicManifest } from "../../../src/authoring/release/public-manifest.ts";
import { loadExercise, readManifest } from "../../../src/manifest/load.ts";
import { contentsOf, withSolution } from "../../support/authoring.ts";
import { runCli, sciencePython } from "../../support/cli.ts";
import { folderWith, manifestFor, notebook, writeFiles } from "../../support/files.ts";

const release = (folder, out, ...args) =>
  runCli(["release", folder, "--out", out, "--python", sciencePython, ...args]);

test("no answer goes out, and what does go out is pinned", async () => {
  const lab = notebook({ source: "x = ...", count: 3 });
  lab.cells[0].outputs = [{ output_type: "stream", name: "stdout", text: "SECRET" }];
  const folder = folderWith({
    "exercise.yaml": `# The answer is SECRET.
version: 1
python: { version: ">=3.10", requirements: [six] }
protected: [data, tests, SECRET-tests]
tasks:
  - id: first
    file: a.py
    checks:
      - { hidden: true, name: SECRET, eval: "word('data/late.csv')", limits: &quick { time: 9s }, expect: { equals: { $recorded: true } } }
      - { hidden: true, eval: x, expect: { schema: schemas/hidden.json } }
      - { eval: "len(word('data/may.csv'))", limits: *quick, expect: { equals: { $recorded: true }, schema: schemas/open.json } }
      - { run: { args: [3.10] }, expect: { files: { out.txt: { regex: '^S\\w+T$' }, log.txt: { contains: [ran] } } } }
      - pytest: tests
      - { hidden: true, pytest: tests/test_more.py }
  - { id: SECRET, needs: [first], checks: [{ hidden: true, pytest: SECRET-tests }, { hidden: true, command: python probe.py }] }
  - { id: last, file: lab.ipynb, needs: [SECRET], checks: [{ run: {} }] }
`,
    "README.md": "Complete a.py.",
    "a.py": "def word(path):\n    import units",
    "solution/units.py": "FOOT = 0.3048",
    "lab.ipynb": { ...lab, metadata: { widgets: "SECRET" } },
    "log.txt": "started",
    "data/may.csv": "may",
    "schemas/open.json": { $ref: "number.json" },
    "schemas/number.json": { type: "number" },
    "tests/test_open.py": "def test_open(): pass",
    "tests/conftest.py": "",
    ".gitignore": "notes.txt",
    "solution/a.py": "def word(path): return open(path).read()  # SECRET",
    "schemas/hidden.json": { const: "SECRET" },
    ...Object.fromEntries(
      `mistakes/one/a.py out.txt notes.txt probe.py data/late.csv tests/test_more.py SECRET-tests/conftest.py a.py~
      SECRET-tests/test_all.py .ipynb_checkpoints/lab-checkpoint.ipynb __pycache__/a.pyc .github/classroom/autograding.json`
        .split(/\s+/)
        .map((path) => [path, "SECRET"]),
    ),
  });
  execFileSync("git", ["init", "-q", folder]);
  expect((await withSolution("record", folder)).code).toBe(0);
  expect(contentsOf(folder)["exercise.recorded.json"]).toContain('"value": "SECRET"');
  const out = join(folderWith(), "template");
  expect(await release(folder, out)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/data\/late.csv: only a hidden.*imports `units.py`, which is only/s),
  });

  const files = contentsOf(out);
  expect(JSON.stringify(files)).not.toContain("SECRET");
  expect(Object.keys(files).join(" ")).toBe(
    ".github/workflows/exercise.yml .gitignore README.md a.py data/may.csv exercise.recorded.json exercise.yml lab.ipynb " +
      "log.txt requirements.lock schemas/number.json schemas/open.json tests/conftest.py tests/test_open.py",
  );
  for (const name of ["six", "ipython", "pytest"])
    expect(files["requirements.lock"]).toMatch(new RegExp(`^${name}==\\d`, "m"));
  const manifestSha256 = createHash("sha256").update(files["exercise.yml"]).digest("hex");
  expect(files[".github/workflows/exercise.yml"]).toContain(`manifest-sha256: "${manifestSha256}"`);
  expect(await loadExercise({ folder: out, manifestSha256 })).toMatchObject({
    python: { version: ">=3.10", requirements: "requirements.lock" },
    protected: ["data", "tests"],
    tasks: [
      {
        checks: [
          { limits: { time: 9 }, expect: { value: { equals: 3 } } },
          { args: ["3.10"] },
          { kind: "pytest" },
        ],
      },
      { id: "last", needs: ["first"] },
    ],
  });
  for (const path of ["tests/test_open.py", "schemas/number.json", "requirements.lock"]) {
    writeFiles(out, { [path]: `${files[path]} ` });
    await expect(loadExercise({ folder: out, manifestSha256 })).rejects.toThrow(`\`${path}\` was edited`);
  }
});

const small = (files = {}, checks: object[] = [{ run: {} }], top = {}) =>
  folderWith({
    "exercise.yml": manifestFor("a.py", checks, top),
    "a.py": "x = 0",
    "solution/a.py": "x = 1",
    ...files,
  });

test("nothing is overwritten unasked", async () => {
  const mine = { "a.py": "mine", "old.py": "mine" };
  const [folder, out] = [small(), folderWith(mine)];
  expect(await release(folder, out)).toMatchObject({ code: 2, stderr: expect.stringContaining("--force") });
  expect(contentsOf(out)).toEqual(mine);
  const commit = `course/checker@${"a".repeat(40)}`;
  expect((await release(folder, out, "--force", "--action", commit)).stdout).toMatch(
    /no part of this release:\n +old.py\n/,
  );
  expect(contentsOf(out)).toMatchObject({
    "a.py": "mine",
    "old.py": "mine",
    ".github/workflows/exercise.yml": expect.stringContaining(commit),
  });
  await release(folder, out, "--reset-answers");
  expect(contentsOf(out)["a.py"]).toBe("x = 0");
  // A starter that nobody has touched is no answer.
  writeFiles(folder, { "a.py": "x = ..." });
  await release(folder, out, "--force");
  expect(contentsOf(out)["a.py"]).toBe("x = ...");
  expect((await release(folder, join(folder, "out"), "--force")).stderr).toContain("overlaps");
});

test("what working in the exercise's folder leaves there stays behind", async () => {
  const hidden = {
    hidden: true,
    setup: "import model",
    eval: "open('late.csv').read()",
    expect: { equals: "SECRET" },
  };
  const wanted = {
    "README.md": "See examples/a.py.",
    "data/solutions.csv": "",
    "test_solution.py": "",
    "examples/a.py": "x = 5",
  };
  const solved = [
    "a_solved.py",
    "Lab1Solutions.docx",
    "Solutions/b.py",
    "old/a.py",
    "old/notes.txt",
    "submissions/one/a.py",
  ];
  const folder = small(
    {
      ...wanted,
      ...Object.fromEntries(solved.map((path) => [path, "x = 1  # SECRET"])),
      "submissions/two/a.py": "x = 0",
      "backup.py": "x=1",
      "late.csv": "SECRET",
      "model.py": "y = 'SECRET'",
      "exercise (copy).yml": manifestFor("a.py", [hidden]),
    },
    [{ eval: "x", expect: { equals: 1 } }, hidden],
  );
  const inside = (...args) => runCli([...args, "--python", sciencePython, "--no-install"], { cwd: folder });
  const [verified, graded] = await Promise.all([
    inside("verify", "--comments", "comments"),
    inside("grade", "submissions", "--manifest", "exercise.yml", "--out", "results"),
    inside("check", "solution", "--manifest", "exercise.yml", "--json", "r.json", "--html", "r.html"),
  ]);
  const warning = expect.stringMatching(/`late.csv` and `model.py`.*`hidden-files`/);
  expect(verified).toMatchObject({ code: 1, stdout: warning });
  expect(graded.stderr).toMatch(/No one passed 1 check.*\n.*ModuleNotFoundError.*2 students/);
  const out = folderWith();
  const { stdout } = await release(folder, out);
  expect(stdout).toEqual(warning);
  expect(stdout).toContain("  results/: feedback or grades\n");
  expect(Object.keys(contentsOf(out)).sort()).toEqual(
    [".github/workflows/exercise.yml", "a.py", "exercise.yml", ...Object.keys(wanted)].sort(),
  );
});

test("notebooks are read as grading reads them", async () => {
  const lab = notebook("x = 0");
  lab.cells[0].outputs = [{ data: "SECRET", at: 1e12 }];
  const text = JSON.stringify({ ...lab, metadata: { saved: 1e12 } }).replace('"SECRET"', "NaN");
  const out = folderWith();
  const litter = { ".svn/pristine/1": "x = 1", "env/conda-meta/history": "", "#a.py#": "x = 1" };
  expect((await release(small({ "lab.ipynb": text, ...litter }), out)).code).toBe(0);
  const { "lab.ipynb": released, ...others } = contentsOf(out);
  expect(JSON.parse(released)).toEqual({ ...notebook("x = 0"), metadata: { saved: 1e12 } });
  expect(Object.keys(others)).toEqual([".github/workflows/exercise.yml", "a.py", "exercise.yml"]);
  const { stderr } = await release(small({ "lab.ipynb": "{\n<<<<<<< HEAD\n" }), folderWith());
  expect(stderr).toMatch(/lab\.ipynb:2: .*merge conflict/);
});

function withLink() {
  const folder = small();
  symlinkSync("solution/a.py", join(folder, "example.py"));
  return folder;
}

test.each([
  ["has the same code", () => small({ "a.py": "x = 1  # TODO\n" }), []],
  [
    "`b.py` has the same code",
    () =>
      folderWith({
        "exercise.yml": manifestFor("a.py", [{ command: "python b.py" }]),
        "b.py": "x = 1",
        "solution/b.py": "x = 1",
      }),
    [],
  ],
  ["is a link", withLink, []],
  ["Every check is hidden", () => small({}, [{ run: {}, hidden: true }]), []],
  [
    "a file or folder of their own",
    () => small({}, [{ pytest: "t.py::one" }, { pytest: "t.py::two", hidden: true }]),
    [],
  ],
  ["could change during the term", small, ["--action", "course/checker@v1"]],
  ["does not allow", () => small({}, undefined, { checker: "<90" }), ["--action", "course/checker@v90.0.0"]],
])("a release is refused: %s", async (cause, exercise, args) => {
  const out = folderWith();
  expect(await release(exercise(), out, ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(contentsOf(out)).toEqual({});
});

test("a public check means in the released manifest what it meant before", async () => {
  const folder = folderWith();
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(..."a1 \n\t:#,-'\"\\[{<é") }),
    fc.constantFrom("null", "3.10", "true", "<<", "1e3", ".nan"),
  );
  const scalar = fc.oneof(text, fc.bigInt(), fc.double(), fc.boolean(), fc.constant(null));
  const values = fc.array(fc.oneof(scalar, fc.array(scalar), fc.dictionary(text, scalar)), { maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(
      values,
      text,
      fc.constantFrom("PLAIN", "QUOTE_DOUBLE"),
      async (equals, stdin, defaultStringType) => {
        const written = manifestFor("a.py", [{ eval: "x", stdin, expect: { equals } }]);
        writeFiles(folder, {
          "exercise.yml": stringify(written, {
            defaultStringType,
            defaultKeyType: "QUOTE_DOUBLE",
            blockQuote: false,
            doubleQuotedAsJSON: true,
          }),
        });
        const loaded = await readManifest({ folder });
        writeFiles(folder, { "exercise.yml": publicManifest(loaded) });
        const [check] = (await loadExercise({ folder })).tasks[0].checks;
        expect(check).toEqual({ ...loaded.manifest.tasks[0].checks[0], origin: check.origin });
      },
    ),
  );
});
