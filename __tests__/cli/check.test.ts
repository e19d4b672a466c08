import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { equals } from "../support/cases.ts";
import { checkExercise, runCli, sciencePython, start } from "../support/cli.ts";
import { folderWith, manifestFor, notebook, projectRoot, writeFiles } from "../support/files.ts";
import { processesWith } from "../support/processes.ts";

const readJson = (path: string) => JSON.parse(readFileSync(join(projectRoot, path), "utf8"));
const exercise = {
  "a.ipynb": notebook("x = 1", "1 / 0"),
  "exercise.yml": manifestFor("a.ipynb", [
    { eval: "x", expect: { schema: { type: "integer" } } },
    equals("x", 2),
  ]),
};

test("--version and --help answer", async () => {
  expect(await runCli(["--version"])).toMatchObject({
    code: 0,
    stdout: `${readJson("package.json").version}\n`,
  });
  expect(await runCli(["check", "--help"])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("--no-install"),
  });
});

test.each([
  [["chekc"], "Did you mean check?"],
  [["check", "--jsno", "x"], "unknown option"],
  [["check", "--task", "tsak"], "Did you mean `task`?"],
  [["check", "--json", "."], "--json cannot write to .: it is a folder"],
  [["check", "absent"], "absent"],
  [[], "Usage"],
])("a wrong call %j exits 2", async (args, message) => {
  const { code, stderr } = await runCli(args, { cwd: folderWith(exercise) });
  expect(stderr).toContain(message);
  expect(code).toBe(2);
});

test("a fault of the machine exits 3 and is not the student's", async () => {
  const args = ["check", folderWith(exercise), "--python", sciencePython, "--no-install"];
  const { code, stderr } = await runCli(args, { env: { TMPDIR: join(folderWith(), "absent") } });
  expect(stderr).toMatch(/Could not make a scratch folder.*not a mistake in the student's work/s);
  expect(code).toBe(3);
});

test("the report fits its published schema", async () => {
  const { report, code } = await checkExercise(exercise);
  const validate = new Ajv2020().compile(readJson("schemas/report.schema.json"));
  validate(report);
  expect(validate.errors).toBeNull();
  expect(report.python.packages).toHaveProperty("ipython");
  expect(code).toBe(1);
});

test("the bundle runs on Node 20", async () => {
  const node = join(projectRoot, "node_modules/.cache/node20/node_modules/node/bin/node");
  expect((await start(node, ["--version"]).finished).stdout).toMatch(/^v20\./);
  const out = folderWith();
  const formats = ["markdown", "html", "junit", "gradescope"].flatMap((name) => [
    `--${name}`,
    join(out, name),
  ]);
  const args = ["check", folderWith(exercise), "--python", sciencePython, "--no-install", ...formats];
  const { code, stderr } = await start(node, [join(projectRoot, "dist/cli/index.js"), ...args]).finished;
  expect({ code, stderr }).toEqual({ code: 1, stderr: "" });
  expect(readFileSync(join(out, "markdown"), "utf8")).toContain("1/2");
});

test("a repeated call gets a head start, and a wrong guess changes nothing", async () => {
  const loaded = equals("'numpy' in __import__('sys').modules", true);
  const folder = folderWith({ "a.py": "import numpy", "exercise.yml": manifestFor("a.py", [loaded]) });
  const env = { EXERCISE_CHECKER_CACHE: folderWith(), TMPDIR: folderWith() };
  const outcomes = async () => (await checkExercise(folder, [], { env })).outcomes;
  expect([await outcomes(), await outcomes()]).toEqual([["passed"], ["passed"]]);
  writeFiles(folder, { "a.py": "" });
  expect(await outcomes()).toEqual(["wrong"]);
  writeFiles(folder, { "exercise.yml": "version: 9" });
  await expect(outcomes()).rejects.toThrow("exit 2");
  expect([...readdirSync(env.TMPDIR), ...processesWith(env.TMPDIR)]).toEqual([]);
});
