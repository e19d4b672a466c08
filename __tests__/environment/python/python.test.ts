import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { CheckerError } from "../../../src/base/errors.ts";
import { prepareEnvironment } from "../../../src/environment/prepare.ts";
import { equals, expectOutcomes } from "../../support/cases.ts";
import { sciencePython } from "../../support/cli.ts";
import { folderWith, writeFiles } from "../../support/files.ts";
import { exercise } from "../exercise.ts";

const ask = (python, code) => execFileSync(python, ["-c", code], { encoding: "utf8" }).trim();
const version = ask(sciencePython, "import platform; print(platform.python_version())");
const asItIs = (python, options) =>
  prepareEnvironment({ manifest: exercise([], {}, options), python, install: false });

function script(folder, path, body) {
  writeFiles(folder, { [path]: `#!/bin/sh\n${body}\n` });
  chmodSync(join(folder, path), 0o755);
  return join(folder, path);
}

function bareEnvironment() {
  const folder = folderWith();
  execFileSync(sciencePython, ["-m", "venv", "--without-pip", folder]);
  const python = join(folder, "bin/python");
  return { python, site: ask(python, "import site; print(site.getsitepackages()[0])") };
}

beforeEach(() => void vi.stubEnv("EXERCISE_CHECKER_CACHE", folderWith()));
afterEach(() => void vi.unstubAllEnvs());

test("a standard-library exercise sees none of the interpreter's packages", async () => {
  const environment = await prepareEnvironment({
    manifest: exercise(undefined),
    python: sciencePython,
    install: true,
  });
  expect(environment).toMatchObject({ version, installer: "venv" });
  const found = "from importlib.util import find_spec as f; print(f('numpy'), f('pip'))";
  expect(ask(environment.python, found)).toBe("None None");
});

test("without installing, it names what is absent and notices when that changes", async () => {
  const { python, site } = bareEnvironment();
  const starts = join(folderWith(), "starts");
  writeFiles(site, { "count.pth": `import os; open(${JSON.stringify(starts)}, "a").write("x")` });
  const needs = { file: "a.ipynb", kind: "pytest" };
  await expect(asItIs(python, needs)).rejects.toThrow(`${python} -m pip install ipython pytest`);
  const coldStarts = readFileSync(starts, "utf8");
  await expect(asItIs(python, needs)).rejects.toBeInstanceOf(CheckerError);
  expect(readFileSync(starts, "utf8")).toBe(coldStarts);

  writeFiles(site, { "IPython-9.0.dist-info/METADATA": "Name: IPython\nVersion: 9.0\n" });
  expect((await asItIs(python, { file: "a.ipynb" })).packages).toEqual({ ipython: "9.0" });
});

test("follows a pyenv shim to the interpreter, and follows it again when the choice changes", async () => {
  const [first, second] = [bareEnvironment().python, bareEnvironment().python];
  const root = folderWith({ "versions/.keep": "", version: first });
  const shim = script(
    root,
    "shims/python3",
    `echo >>${root}/starts; exec "\${PYENV_VERSION:-$(cat ${root}/version)}" "$@"`,
  );
  vi.stubEnv("PYENV_VERSION", undefined);
  expect([(await asItIs(shim)).python, (await asItIs(shim)).python]).toEqual([first, first]);
  expect(readFileSync(join(root, "starts"), "utf8")).toBe("\n");
  writeFiles(root, { version: second });
  expect((await asItIs(shim)).python).toBe(second);
  vi.stubEnv("PYENV_VERSION", first);
  expect((await asItIs(shim)).python).toBe(first);

  const wrapper = script(root, "python3", `exec "$(cat ${root}/choice)" "$@"`);
  for (const choice of [first, second]) {
    writeFiles(root, { choice });
    expect((await asItIs(wrapper)).python).toBe(choice);
  }
});

test("searches past a default that does not work, and says what it tried", async () => {
  const bin = folderWith();
  script(bin, "python3", "echo 'Unknown option: -I' >&2; exit 2");
  symlinkSync(
    ask(sciencePython, "import os, sys; print(os.path.realpath(sys.executable))"),
    join(bin, "python3.99"),
  );
  for (const name of ["PATH", "PYENV_ROOT", "XDG_DATA_HOME", "RUNNER_TOOL_CACHE"]) vi.stubEnv(name, bin);
  const minor = version.replace(/\.\d+$/, "");
  for (const wanted of [undefined, minor, `==${minor}`, `>=${minor},<4`, `~=${minor}`])
    expect((await asItIs("python3", { version: wanted })).version).toBe(version);
  await expect(asItIs(undefined, { version: ">=3.98" })).rejects.toThrow(
    new RegExp(`needs Python >=3.98.*Unknown option.*python3.99 is Python ${version}.*setup-python`, "s"),
  );
  await expect(asItIs(join(bin, "nothing"))).rejects.toThrow("There is no program");
});

test("says how to move a cache that cannot be written", async () => {
  vi.stubEnv("EXERCISE_CHECKER_CACHE", join(folderWith({ file: "" }), "file"));
  expect((await asItIs(sciencePython)).packages).toHaveProperty("numpy");
  const installing = prepareEnvironment({ manifest: exercise([]), python: sciencePython, install: true });
  await expect(installing).rejects.toThrow("Set EXERCISE_CHECKER_CACHE");
});

test("an environment is made from the interpreter itself, not from a link to it", async () => {
  const [link, real] = [join(folderWith(), "python"), realpathSync(sciencePython)];
  symlinkSync(real, link);
  vi.stubEnv("EXERCISE_CHECKER_CACHE", folderWith());
  const { python } = await prepareEnvironment({ manifest: exercise([]), python: link, install: true });
  expect(readFileSync(join(python, "../../pyvenv.cfg"), "utf8")).toContain(`home = ${dirname(real)}\n`);
});

test("tries the Python that launched it when PATH has none", async () => {
  for (const name of ["PATH", "PYENV_ROOT", "XDG_DATA_HOME", "RUNNER_TOOL_CACHE"])
    vi.stubEnv(name, folderWith());
  await expect(asItIs(undefined)).rejects.toThrow("There is no program");
  vi.stubEnv("EXERCISE_CHECKER_LAUNCHER_PYTHON", sciencePython);
  expect((await asItIs(undefined)).python).toBe(sciencePython);
});

test("says so when Python is newer than any that was tested", async () => {
  const { python, site } = bareEnvironment();
  const said = async () => {
    const lines = [];
    await prepareEnvironment({
      manifest: exercise([]),
      python,
      install: false,
      onProgress: (line) => lines.push(line),
    });
    return lines.join();
  };
  expect(await said()).toBe("");
  writeFiles(site, { "future.pth": "import sys; sys.version_info = (3, 99, 1)" });
  expect(await said()).toContain("Python 3.99.1 is newer than any that this checker was tested on");
});

test("student code may read a package's files outside the import path, and nothing beside them", async () => {
  const { python, site } = bareEnvironment();
  const files = ["share/maps/deep/a.json", "share/mixed/b.json", "top.csv"];
  const others = ["share/mixed/token", "solution.py"];
  writeFiles(join(python, "../.."), Object.fromEntries([...files, ...others].map((path) => [path, "x"])));
  writeFiles(site, { "maps-1.dist-info/RECORD": files.map((path) => `../../../${path},,\n`).join("") });
  const read = (path) => equals(`pathlib.Path(sys.prefix, "${path}").read_text()`, "x");
  await expectOutcomes(
    { "a.py": "import os, pathlib, sys" },
    [
      ...files.map((path) => ["passed", read(path)]),
      ["passed", equals("os.listdir(sys.prefix + '/share/maps')", ["deep"])],
      ...others.map((path) => ["error", read(path)]),
    ],
    { args: ["--python", python] },
  );
});
