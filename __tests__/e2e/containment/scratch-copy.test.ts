import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { equals, expectOutcomes, raises } from "../../support/cases.ts";
import { checkExercise, sciencePython } from "../../support/cli.ts";
import { folderWith, manifestFor, notebook, writeFiles } from "../../support/files.ts";

const SECRET = "canary-93be04";

test("links are followed inside the exercise only, in the submission and among its outputs", async () => {
  const key = join(folderWith({ "key.py": `x = "${SECRET}"` }), "key.py");
  const checks = [
    equals("open('alias/real.txt').read()", "real"),
    raises("open('leak.txt')", "FileNotFoundError"),
    raises("open('manifest.txt')", "FileNotFoundError"),
    { eval: `os.symlink('${key}', 'out.txt')`, expect: { files: { "out.txt": { equals: "?" } } } },
    { eval: "os.symlink('data/real.txt', 'out.txt')", expect: { files: { "out.txt": { equals: "real" } } } },
    { eval: "os.mkfifo('out.txt')", expect: { files: { "out.txt": {} } } },
  ];
  const tasks = [
    { id: "a", file: "a.py", checks },
    { id: "b", file: "b.py", checks: [equals("x", "?")] },
    { id: "c", file: "c.py", checks: [{ run: {} }] },
  ];
  const trusted = folderWith({ "exercise.yml": { version: 1, tasks } });
  const folder = folderWith({
    "a.py": "import os",
    "data/real.txt": "real",
    "exercise.yml": `tasks: [{ checks: [${SECRET}] }]`,
  });
  const links = { alias: "data", "leak.txt": key, "b.py": key, "manifest.txt": "exercise.yml", loop: "loop" };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name));
  execFileSync("mkfifo", [join(folder, "c.py")]);

  const { outcomes, report, comment } = await checkExercise(folder, [
    "--manifest",
    join(trusted, "exercise.yml"),
  ]);
  expect(outcomes).toEqual(["passed", "passed", "passed", "wrong", "wrong", "wrong", "error", "error"]);
  expect(comment).toContain("leads outside the exercise");
  expect(JSON.stringify(report)).not.toContain(SECRET);
});

test("protected paths come from the manifest's folder, whose whole checkout stays out of the copy", async () => {
  const checks = [
    equals("[open(name).read() for name in ('data/flow.csv', 'deep/er/table.csv')]", ["true", "true"]),
    equals("[sorted(os.listdir()), os.listdir('data')]", [["a.py", "data", "deep"], ["flow.csv"]]),
  ];
  const folder = folderWith({
    "a.py": "import os",
    "data/flow.csv": "edited",
    "data/extra.csv": "added",
    "course/week1/data/flow.csv": "true",
    "course/week1/deep/er/table.csv": "true",
    "course/.git/HEAD": "",
    "course/notes.txt": SECRET,
    "course/week1/exercise.yml": manifestFor("a.py", checks, { protected: ["data", "deep/er/table.csv"] }),
  });
  symlinkSync("data", join(folder, "deep"));
  const { outcomes } = await checkExercise(folder, ["--manifest", join(folder, "course/week1/exercise.yml")]);
  expect(outcomes).toEqual(["passed", "passed"]);
  expect(readFileSync(join(folder, "data/flow.csv"), "utf8")).toBe("edited");
});

test("a checkout below one of Python's own folders stays unreadable", async () => {
  const environment = folderWith();
  execFileSync(sciencePython, ["-m", "venv", "--without-pip", environment]);
  const folder = join(environment, "lib", "course");
  writeFiles(folder, {
    "a.py": "",
    "exercise.yml": manifestFor("a.py", [raises(`open('${folder}/exercise.yml')`, "PermissionError")]),
  });
  const { outcomes } = await checkExercise(folder, ["--python", join(environment, "bin", "python")]);
  expect(outcomes).toEqual(["passed"]);
});

test("a hidden check's input reaches no channel, even if the code hoards it", async () => {
  const source = `
import os
def f(x):
    print(x)
    for folder in (".", os.environ["HOME"]):
        with open(folder + "/hoard.txt", "w") as file: file.write(x)
    raise ValueError(x)
def hoard():
    return [open(f + "/hoard.txt").read() for f in (".", os.environ["HOME"]) if os.path.exists(f + "/hoard.txt")]
`;
  const hidden = { name: `name-${SECRET}`, hint: SECRET, hidden: true, setup: `x = '${SECRET}'` };
  const formats = ["html", "junit", "gradescope"].map((format) => [
    `--${format}`,
    join(folderWith(), format),
  ]);
  const { report, comment, stdout, checks } = await expectOutcomes(
    { "a.ipynb": notebook({ source, tags: ["first"] }, "print(hoard())") },
    [
      ["error", equals("f(x)", SECRET, hidden)],
      ["error", equals("f(x)", SECRET, { ...hidden, after: "first" })],
      ["passed", equals("hoard()", [])],
      ["passed", { command: "! ls hoard.txt ~/hoard.txt" }],
    ],
    { args: formats.flat() },
  );
  expect(checks[0]).toEqual({
    name: "Hidden check 1",
    outcome: "error",
    score: 0,
    maxScore: 1,
    hidden: true,
  });
  const written = formats.map(([, path]) => readFileSync(path, "utf8"));
  expect([JSON.stringify(report), comment, stdout, ...written].join()).not.toContain(SECRET);
});

test("a committed virtual environment is left out of the copy", async () => {
  await expectOutcomes({ "a.py": "import os", "env/pyvenv.cfg": "", "env/lib/big.py": "" }, [
    ["passed", equals("os.listdir('env')", [])],
  ]);
});

test("hidden files exist for their own check alone, and are never written through a link", async () => {
  const outside = folderWith({ "may.csv": "someone else's" });
  const reading = "open('secret/may.csv').read()";
  const checks = [
    equals(reading, SECRET, {
      hidden: true,
      "hidden-files": ["secret", "data/june.csv"],
      budget: { steps: 10 },
    }),
    raises("open('data/june.csv')", "FileNotFoundError", { hidden: true }),
    equals("[os.listdir('data'), seen]", [["open.csv"], ["open.csv"]]),
  ];
  const trusted = folderWith({
    "secret/may.csv": SECRET,
    "data/june.csv": SECRET,
    "data/open.csv": "",
    "exercise.yml": manifestFor("a.py", checks, { protected: ["data"] }),
  });
  const student = { "a.py": `import os\nseen = os.listdir('data')\nos.symlink('${outside}', 'secret')` };
  const { outcomes } = await checkExercise(student, ["--manifest", join(trusted, "exercise.yml")]);
  expect(outcomes).toEqual(["passed", "passed", "passed"]);
  expect(readFileSync(join(outside, "may.csv"), "utf8")).toBe("someone else's");
});
