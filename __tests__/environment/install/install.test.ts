import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { release } from "../../../src/authoring/release/release.ts";
import { CheckerError } from "../../../src/base/errors.ts";
import { prepareEnvironment } from "../../../src/environment/prepare.ts";
import { makeLock } from "../../../src/environment/requirements/lock.ts";
import { sciencePython, startCli } from "../../support/cli.ts";
import { folderWith, manifestFor, writeFiles } from "../../support/files.ts";
import { exercise } from "../exercise.ts";
import { backend, startIndex } from "../package-index.ts";

const prepare = (manifest, options = {}) =>
  prepareEnvironment({ manifest, python: sciencePython, install: true, ...options });
const ask = ({ python }, code) => execFileSync(python, ["-B", "-c", code], { encoding: "utf8" }).trim();
const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();
const pathWithoutUv = process.env.PATH.split(delimiter)
  .filter((folder) => !existsSync(join(folder, "uv")))
  .join(delimiter);
const homemade = {
  "tools/version.txt": "1.0",
  "tools/backend.py": readFileSync(backend),
  "tools/pyproject.toml": '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]',
};

const minor = Number(ask({ python: sciencePython }, "import sys; print(sys.version_info.minor)"));

function usePipConf(text) {
  vi.stubEnv("PIP_CONFIG_FILE", join(folderWith({ "pip.conf": text }), "pip.conf"));
}

let index: Awaited<ReturnType<typeof startIndex>>;
let uvFolder: string;
let cache: string;

beforeAll(async () => {
  index = await startIndex([
    ["alpha", "1.0", ["beta", 'windowsonly; os_name == "nt"']],
    ["beta", "1.0"],
    ["beta", "2.0"],
    ["six", "1.0"],
    ["windowsonly", "1.0"],
    ["ipython", "9.0"],
    ["modern", "1.0"],
    ["modern", "2.0", [], `>=3.${minor}`],
    ["compiled", "1.0", [], "", `cp3${minor}-none-any`],
  ]);
  // The one use of the machine's own index: a machine without uv fetches it.
  const first = folderWith();
  vi.stubEnv("EXERCISE_CHECKER_CACHE", first).stubEnv("PATH", pathWithoutUv);
  const wheel = "beta-1.0-py3-none-any.whl";
  const environment = await prepare(exercise([wheel], { [wheel]: readFileSync(join(index.folder, wheel)) }));
  expect(environment).toMatchObject({ installer: "uv", packages: { beta: "1.0" } });
  uvFolder = join(first, "tools", `${process.platform}-${process.arch}`);
});

beforeEach(() => {
  cache = join(folderWith(), "caché with spaces");
  for (const name of Object.keys(process.env))
    if (/^(PIP|UV)_|_PROXY$/i.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv("EXERCISE_CHECKER_CACHE", cache).stubEnv("PATH", uvFolder + delimiter + pathWithoutUv);
  // Should a setting get lost, the request for the public index ends here too.
  vi.stubEnv("HTTPS_PROXY", index.origin).stubEnv("UV_NO_CONFIG", "1");
  usePipConf(
    `[global]\nindex-url = ${index.url}\nuser = true\nquiet = 2\nrequire-virtualenv = true\nretries = 0`,
  );
  Object.assign(index, { requests: [], onRequest: undefined });
});
afterEach(() => void vi.unstubAllEnvs());
afterAll(() => index.close());

test("installs from pip's index once for concurrent runs, and again when an include changes", async () => {
  const manifest = exercise(
    "r.txt",
    { "r.txt": "alpha\n-c pins.txt", "pins.txt": "beta<2" },
    { file: "a.ipynb" },
  );
  const progress = [];
  const onProgress = (line) => progress.push(line);
  const [environment, ...others] = await Promise.all([1, 2, 3].map(() => prepare(manifest, { onProgress })));
  expect(environment.installer).toBe("uv");
  expect(environment.packages).toEqual({ alpha: "1.0", beta: "1.0", ipython: "9.0" });
  expect(others).toEqual([environment, environment]);
  expect(progress.filter((line) => line.startsWith("Installing alpha and ipython"))).toHaveLength(1);
  const compiled = filesIn(dirname(ask(environment, "import alpha; print(alpha.__file__)"))).join();
  expect(compiled).toMatch(/__init__\.[\w-]+\.pyc/);
  expect(compiled).not.toMatch(/test_it\.[\w-]+\.pyc/);

  index.requests = [];
  expect(
    await prepare(exercise(["alpha", "-c c.txt"], { "c.txt": "beta<2 # same" }, { file: "b.ipynb" })),
  ).toEqual(environment);
  expect(index.requests).toEqual([]);
  writeFiles(manifest.folder, { "pins.txt": "beta>1" });
  expect((await prepare(manifest)).packages.beta).toBe("2.0");
});

test("builds a local package from a copy, without secrets or the checkout's settings", async () => {
  const manifest = exercise(["-e ./tools", "beta"], {
    ...homemade,
    "uv.toml": "this would not parse",
    "pip.conf": "[global]\nno-index = true",
  });
  const secrets = [
    "INPUT_TOKEN",
    "GITHUB_TOKEN",
    "GITHUB_ENV",
    "ACTIONS_RUNTIME_TOKEN",
    "UV_PUBLISH_TOKEN",
    "PYTHONPATH",
  ];
  for (const name of secrets) vi.stubEnv(name, "canary");
  vi.stubEnv("UV_NO_CONFIG", undefined).stubEnv("NO_PROXY", "kept.invalid");
  const before = filesIn(manifest.folder);
  const cwd = process.cwd();
  process.chdir(manifest.folder);
  const environment = await prepare(manifest).finally(() => process.chdir(cwd));
  const seen = ask(environment, "import homemade; print(homemade.build_variables)");
  expect(seen).toContain("kept.invalid");
  expect(seen).not.toContain("canary");
  expect(filesIn(manifest.folder)).toEqual(before);

  writeFiles(manifest.folder, { "tools/version.txt": "1.1" });
  expect((await prepare(manifest)).packages).toEqual({ beta: "2.0", homemade: "1.1" });
});

test("a build script cannot open the places where a runner keeps its token", async () => {
  const runner = folderWith({
    "workspace/.git/config": "canary",
    "workspace/open.txt": "harmless",
    "temp/commands/env": "canary",
    "temp/git-credentials-1.config": "canary",
  });
  vi.stubEnv("GITHUB_WORKSPACE", join(runner, "workspace"))
    .stubEnv("RUNNER_TEMP", join(runner, "temp"))
    .stubEnv("GITHUB_ENV", join(runner, "temp/commands/env"));
  const bystander = spawn("cat", { env: { ...process.env, INPUT_TOKEN: "canary" } });
  const files = [
    "workspace/.git/config",
    "workspace/open.txt",
    "temp/commands/env",
    "temp/git-credentials-1.config",
  ];
  const paths = [...files.map((file) => join(runner, file)), `/proc/${bystander.pid}/environ`];
  const snooping = `
import contextlib, os
for index, path in enumerate(${JSON.stringify(paths)}):
    with contextlib.suppress(PermissionError): os.environ[f"READ_{index}"] = repr(open(path).read())
`;
  const manifest = exercise(["./tools"], {
    ...homemade,
    "tools/backend.py": snooping + readFileSync(backend),
  });
  const environment = await prepare(manifest).finally(() => bystander.kill());
  const seen = ask(environment, "import homemade; print(homemade.build_variables)");
  expect(seen).toContain("harmless");
  expect(seen).not.toContain("canary");
  expect(environment.installer).toBe("uv");
});

test("carries pip's proxy and folders of wheels over to uv", async () => {
  const proxy = await startIndex([["gamma", "1.0"]]);
  vi.stubEnv("PIP_PROXY", proxy.origin);
  await prepare(exercise(["gamma"])).finally(proxy.close);
  expect(proxy.requests).toContain(`${index.url}/gamma/`);

  vi.stubEnv("PIP_PROXY", undefined)
    .stubEnv("PIP_NO_INDEX", "1")
    .stubEnv("PIP_FIND_LINKS", `/no/such/folder ${proxy.folder}`);
  expect(await prepare(exercise(["gamma>=1"]))).toMatchObject({
    installer: "uv",
    packages: { gamma: "1.0" },
  });
  expect(index.requests).toEqual([]);
});

test("falls back on pip where uv cannot be had, with the same packages", async () => {
  vi.stubEnv("PATH", pathWithoutUv);
  const environment = await prepare(exercise(["alpha", "./tools"], homemade));
  expect(environment.installer).toBe("pip");
  expect(environment.packages).toEqual({ alpha: "1.0", beta: "2.0", homemade: "1.0" });
  expect(index.requests).toContain("/simple/uv/");
  await expect(prepare(exercise(["alpha", "nosuch"]))).rejects.toThrow(
    /^Could not install nosuch \(exercise.yml\) for/,
  );
});

test("a failed install names the package and its line, hides passwords and leaves nothing", async () => {
  vi.stubEnv("PIP_INDEX_URL", index.url.replace("//", "//me:hunter2@"));
  const error = await prepare(exercise("r.txt", { "r.txt": "alpha\nNo_Such==3" })).catch((caught) => caught);
  expect(error).toBeInstanceOf(CheckerError);
  expect(error.message).toMatch(/^Could not install No_Such==3 \(r.txt:2\) for.*not in the submitted work/s);
  expect(error.message).not.toContain("hunter2");
  expect(readdirSync(join(cache, "environments"))).toEqual([]);
});

test("an aborted or killed install is never taken for a finished one", async () => {
  const controller = new AbortController();
  index.onRequest = () => controller.abort(new Error("stopped"));
  await expect(prepare(exercise(["alpha"]), { signal: controller.signal })).rejects.toThrow("stopped");
  const environments = join(cache, "environments");
  expect(readdirSync(environments)).toEqual([]);

  const manifest = manifestFor("work.py", [{ run: {} }], { python: { requirements: ["alpha"] } });
  const { child } = startCli(["check", folderWith({ "exercise.yml": manifest }), "--python", sciencePython]);
  index.onRequest = () => child.kill("SIGKILL");
  await once(child, "exit");
  index.onRequest = undefined;
  const [entry, lock] = readdirSync(environments).sort();
  // Spares the test the seconds after which an abandoned lock expires.
  utimesSync(join(environments, lock), 0, 0);
  expect(ask(await prepare(exercise(["alpha"])), "import beta; print(beta.version)")).toBe("2.0");
  expect(readdirSync(join(environments, entry))).toHaveLength(2);
});

test("saves to a store, restores from it without the index, and outlives its faults", async () => {
  const kept = folderWith();
  const copy = (from, to) => cpSync(from, to, { recursive: true, verbatimSymlinks: true });
  const store = {
    save: async (folder, key) => copy(folder, join(kept, key)),
    restore: async (folder, key) => existsSync(join(kept, key)) && !copy(join(kept, key), folder),
  };
  const environment = await prepare(exercise(["beta"]), { store });
  rmSync(cache, { recursive: true });
  index.requests = [];
  expect(await prepare(exercise(["beta"]), { store })).toEqual(environment);
  expect([ask(environment, "import beta; print(beta.version)"), index.requests]).toEqual(["2.0", []]);

  const fail = () => Promise.reject(new Error("503"));
  const progress = [];
  await prepare(exercise(["beta<2"]), {
    store: { save: fail, restore: fail },
    onProgress: (line) => progress.push(line),
  });
  expect(progress.filter((line) => line.endsWith("503"))).toHaveLength(2);
});

test("locks every package for every platform, with no index in the text", async () => {
  const files = { ...homemade, "r.txt": `--index-url ${index.url}\nalpha\n./tools` };
  const { text: lock } = await makeLock(exercise("r.txt", files, { file: "a.ipynb" }), {
    python: sciencePython,
  });
  expect(lock).toBe("./tools\nalpha==1.0\nbeta==2.0\nipython==9.0\nwindowsonly==1.0 ; os_name == 'nt'\n");
  const { packages } = await prepare(exercise("r.txt", { ...homemade, "r.txt": lock }));
  expect(Object.keys(packages)).toEqual(["alpha", "beta", "homemade", "ipython"]);
  expect((await makeLock(exercise(undefined))).text).toBe("");
});

const lockOf = (requirements, version, keep?) =>
  makeLock(exercise(requirements, {}, { version }), { python: sciencePython, keep });

test.skipIf(minor === 10)(
  "a lock holds on every Python that the manifest allows, or narrows the range",
  async () => {
    expect(await lockOf(["modern"], ">=3.10")).toEqual({
      text: `modern==1.0 ; python_full_version < '3.${minor}'\nmodern==2.0 ; python_full_version >= '3.${minor}'\n`,
    });
    expect(await lockOf(["modern"], `3.${minor}`)).toEqual({ text: "modern==2.0\n" });
    expect(await lockOf(["modern>=2"], ">=3.10,<4")).toMatchObject({
      text: "modern==2.0\n",
      pythonRange: `>=3.${minor},<4`,
      warning: expect.stringContaining("Python 3.10"),
    });
    expect(await lockOf(["compiled"], undefined)).toMatchObject({
      pythonRange: minor < 15 ? `>=3.${minor},<3.${minor + 1}` : ">=3.15",
      warning: expect.stringContaining("compiled has no wheel"),
    });
    await expect(lockOf(["modern>=3"], undefined)).rejects.toThrow("Could not install modern>=3");
  },
);

test("a new lock keeps the versions of the last one", async () => {
  expect((await lockOf(["alpha"], `3.${minor}`, "beta==1.0\n")).text).toContain("beta==1.0");
});

const projectWith = (rest) => `[project]\nname = "lab"\ndependencies = ["alpha"]\n${rest}`;
const uvLock = (version) => `[[package]]\nname = "beta"\nversion = "${version}"\n`;

test("a project's lock holds, and what cannot be installed of its groups gives way", async () => {
  const files = {
    "pyproject.toml": projectWith('[dependency-groups]\ndev = ["nosuch", "modern"]'),
    "uv.lock": `${uvLock("1.0")}[[package]]\nname = "modern"\nversion = "7"`,
  };
  const { packages, notes } = await prepare(exercise(undefined, files));
  expect(packages).toEqual({ alpha: "1.0", beta: "1.0", modern: "2.0" });
  expect(notes.join(" ")).toMatch(/any is allowed: modern \(uv.lock\).*fits: nosuch \(pyproject.toml\)/);
});

test("a package that an unreachable index did not give is tried again in the next run", async () => {
  const manifest = exercise(undefined, { "environment.yml": "dependencies: [six=1]" });
  vi.stubEnv("UV_OFFLINE", "1");
  expect((await prepare(manifest)).packages).toEqual({});
  vi.stubEnv("UV_OFFLINE", undefined);
  expect((await prepare(manifest)).packages).toEqual({ six: "1.0" });
});

test("a released lock follows uv.lock, and names what was left out", async () => {
  const lockFor = (listed, files) =>
    makeLock(exercise(listed, files, { version: `3.${minor}` }), { python: sciencePython });
  const groups = '[dependency-groups]\ndev = ["nosuch"]';
  const files = { "pyproject.toml": projectWith(groups), "uv.lock": uvLock("1.0") };
  const agreeing = await lockFor(undefined, files);
  expect(agreeing.text).toMatch(/^beta==1.0$.*^# Not installed: nosuch \(pyproject.toml\)/ms);
  expect(agreeing.contradicted).toBeUndefined();
  expect(await lockFor(["beta"], files)).toEqual({ text: "beta==1.0\n" });
});

test("students get uv.lock only while it has the versions that the checks run with", async () => {
  const manifest = (requirement) =>
    `version: 1\npython: { version: "3.${minor}", requirements: ["${requirement}"] }\ntasks: [{ id: t, file: a.py, checks: [{ run: {} }] }]`;
  const folder = folderWith({ "a.py": "", "uv.lock": uvLock("1.0"), "exercise.yml": manifest("beta") });
  const [out, options] = [folderWith(), { action: "owner/checker@v1.2.0", python: sciencePython }];
  expect((await release(folder, { ...options, out })).written).toContain("uv.lock");
  writeFiles(folder, { "exercise.yml": manifest("beta>1") });
  const { stdout, stderr } = await startCli(["release", folder, "--update", out, "--python", sciencePython])
    .finished;
  expect(stdout + stderr).toContain("it has beta==1.0, and the checks run with beta==2.0");
  expect(readdirSync(out)).not.toContain("uv.lock");
});
