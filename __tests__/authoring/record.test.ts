import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatJson } from "../../src/authoring/recorded-file.ts";
import { integerValue, parseJson } from "../../src/base/value.ts";
import { loadExercise } from "../../src/manifest/load.ts";
import { contentsOf, withSolution } from "../support/authoring.ts";
import { runCli, sciencePython } from "../support/cli.ts";
import { folderWith, manifestFor, writeFiles } from "../support/files.ts";
import { withChecks } from "../support/manifests.ts";

const RECORDED = "{ equals: { $recorded: true } }";

test("values, output and files are recorded, each bound to what its check runs", async () => {
  const manifest = `${withChecks(`
- { name: big, setup: k = 70, eval: "power(k)", stdin: a, hidden: true, expect: ${RECORDED} }
- run: { args: [3] }
  expect: { stdout: ${RECORDED}, files: { out.csv: ${RECORDED} } }`)}  - { id: later, file: a.py, needs: [task], checks: [{ eval: 1e10, expect: ${RECORDED} }] }\n`;
  const solution = `import sys
def power(k): return 2 ** k
if __name__ == "__main__":
    print("day", sys.argv[1])
    open("out.csv", "w").write("day;level\\n3;1,5\\n")`;
  const folder = folderWith({ "exercise.yml": manifest, "solution/a.py": solution });
  expect(await withSolution("record", folder)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("4 values"),
  });
  const { tasks, privateFiles } = await loadExercise({ folder });
  expect(privateFiles).toContain("exercise.recorded.json");
  expect(tasks.flatMap((task) => task.checks.map((check) => check.expect))).toMatchObject([
    { value: { equals: 2n ** 70n } },
    { stdout: { equals: "day 3" }, files: { "out.csv": { equals: [{ day: 3, level: 1.5 }] } } },
    { value: { equals: 1e10 } },
  ]);

  const edited = (from, to, options = {}) => {
    writeFiles(folder, { "exercise.yml": manifest.replace(from, to) });
    return loadExercise({ folder, ...options });
  };
  const { sha256 } = await edited("name: big", "name: renamed, points: 5");
  await expect(loadExercise({ folder, manifestSha256: sha256 })).rejects.toThrow(/would not notice an edit/);
  for (const [from, to] of [
    ["power(k)", "power(k + 1)"],
    ["k = 70", "k = 71"],
    ["stdin: a", "stdin: b"],
    ["[3]", "[4]"],
    ["out.csv: {", "out.csv: { header: false,"],
    ["a.py", "b.py"],
    ["tasks:", "seed: 1\ntasks:"],
  ]) {
    await expect(edited(from, to), to).rejects.toThrow(/exercise\.yml:\d+: This check was added or edited/);
  }
  for (const [content, cause] of [
    ["{", /damaged/],
    ['{"version": 2}', /newer release/],
    ['{"version": 1, "recordings": [1]}', /not a file of recorded values/],
  ]) {
    writeFiles(folder, { "exercise.recorded.json": content });
    await expect(edited("", "")).rejects.toThrow(cause);
  }
});

test("values are bound to the data that they came from", async () => {
  const total = (path) => ({ eval: `total("${path}")`, expect: { equals: { $recorded: true } } });
  const checks = [
    total("data/may.txt"),
    { ...total("late.txt"), hidden: true, "hidden-files": ["late.txt"] },
    { run: {}, expect: { files: { "data/out.txt": {} } } },
  ];
  const files = {
    "exercise.yml": manifestFor("a.py", checks, { protected: ["data", "tests"] }),
    "a.py": "",
    "solution/a.py": "def total(path): return sum(map(int, open(path)))",
    "data/may.txt": "1\n2\n",
    "late.txt": "4\n",
    "tests/test_a.py": "",
  };
  const folder = folderWith(files);
  const manifestPath = join(folder, "exercise.yml");
  const load = () => loadExercise({ folder, manifestPath });
  expect((await withSolution("record", folder)).code).toBe(0);

  writeFiles(folder, {
    "data/may.txt": "1\r\n2\r\n",
    "data/.DS_Store": "a",
    "data/out.txt": "3",
    "tests/test_a.py": "#",
  });
  expect((await load()).tasks[0].checks[0].expect.value.equals).toBe(3);
  const out = folderWith();
  expect((await runCli(["release", folder, "--out", out, "--python", sciencePython])).code).toBe(0);
  expect(JSON.stringify(contentsOf(out))).not.toContain("late.txt");
  expect((await loadExercise({ folder: out })).tasks[0].checks[0].expect.value.equals).toBe(3);

  writeFiles(folder, { "data/june.txt": "5" });
  await expect(load()).rejects.toThrow("`data/june.txt` was added since");
  // In a student's own repository, a further file is no reason to withhold the feedback.
  expect((await loadExercise({ folder })).tasks[0].checks[0].expect.value.equals).toBe(3);
  rmSync(join(folder, "data/may.txt"));
  writeFiles(folder, { "late.txt": "5\n" });
  await expect(loadExercise({ folder })).rejects.toThrow(
    /exercise\.yml:\d+: .*`data\/may.txt` was removed and `late.txt` was changed since\. Run `exercise-checker record`/,
  );
  writeFiles(folder, { "data/may.txt": "7\n" });
  execFileSync("git", ["init", "--quiet", folder]);
  writeFiles(folder, { ".gitignore": "june.txt\nout.txt" });
  const { code, stdout } = await withSolution("record", folder);
  expect(code).toBe(0);
  expect(stdout).toContain("git ignores `data/june.txt`, and a checkout");
  expect((await load()).tasks[0].checks[0].expect.value.equals).toBe(7);
});

test.each([
  ["1 / 0", "ZeroDivisionError"],
  ["os.urandom(16).hex()", "same value each time"],
])("%s is not recorded, and the earlier file stays", async (expression, cause) => {
  const files = {
    "exercise.yml": withChecks(`- { eval: "${expression}", expect: ${RECORDED} }`),
    "exercise.recorded.json": "earlier",
    "solution/a.py": "import os",
  };
  const folder = folderWith(files);
  const { code, stderr } = await withSolution("record", folder);
  expect(code).toBe(2);
  expect(stderr).toContain(`${join(folder, "exercise.yml")}:6:`);
  expect(stderr).toContain(cause);
  expect(contentsOf(folder)).toEqual(files);
});

test("any value survives the recorded file", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.constant(null), fc.boolean(), fc.bigInt().map(integerValue), fc.string({ unit: "binary" })),
      fc.oneof(fc.double(), fc.maxSafeInteger()).filter((number) => !Object.is(number, -0)),
      fc.array(tie("value")),
      fc.dictionary(fc.string(), tie("value"), { noNullPrototype: true }),
    ),
  }));
  fc.assert(fc.property(value, (each) => void expect(parseJson(formatJson(each))).toEqual(each)));
});

test("error output, messages, a dialogue's screens and row labels are recorded", async () => {
  const manifest = withChecks(`
- { eval: pay(-1), expect: { raises: ValueError, message: ${RECORDED}, stderr: ${RECORDED} } }
- { eval: rain(), expect: ${RECORDED} }
- dialogue: [{ sees: ${RECORDED} }, { types: "4" }, { sees: ${RECORDED} }]`);
  const solution = `import sys
def pay(n):
    print("checking", file=sys.stderr)
    raise ValueError(f"{n} is negative")
def rain():
    import pandas
    return pandas.Series({"Ayr": 1, "Oban": 2})
if __name__ == "__main__":
    print(2 * int(input("Number?")))`;
  const folder = folderWith({ "exercise.yml": manifest, "solution/a.py": solution });
  expect((await withSolution("record", folder)).stderr).toBe("");
  const { recordings } = JSON.parse(contentsOf(folder)["exercise.recorded.json"]);
  expect(recordings.map(({ value }) => value)).toEqual([
    "-1 is negative",
    "checking",
    { Ayr: 1, Oban: 2 },
    "Number?",
    "8",
  ]);
});
