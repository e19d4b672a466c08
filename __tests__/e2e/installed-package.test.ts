import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { start } from "../support/cli.ts";
import { folderWith, manifestFor, notebook, projectRoot } from "../support/files.ts";

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

const sources = {};
const cache = folderWith();

beforeAll(() => {
  const folder = folderWith();
  const packed = run(
    projectRoot,
    "npm",
    "pack",
    "--silent",
    "--ignore-scripts",
    "--pack-destination",
    folder,
  );
  sources.tarball = join(folder, packed.trim());
  run(folder, "tar", "-xzf", sources.tarball);
  const git = (...args) =>
    run(join(folder, "package"), "git", "-c", "user.name=test", "-c", "user.email=test@example.org", ...args);
  git("init");
  git("add", ".");
  git("commit", "--no-gpg-sign", "-m", "Release");
  sources["git URL"] = `git+${pathToFileURL(join(folder, "package"))}`;
});

test.each([
  ["tarball", "six", "six.ensure_str(b'ok')"],
  ["git URL", "idna", "idna.decode('ok')"],
])("installed from a %s, it installs %s and checks a notebook", async (source, name, call) => {
  const home = folderWith({ "package.json": {} });
  run(home, "npm", "install", "--allow-git=root", "--no-audit", "--no-fund", sources[source]);
  const checks = ["ok", "other"].map((equals) => ({ eval: "word", expect: { equals } }));
  const exercise = folderWith({
    "exercise.yml": manifestFor("work.ipynb", checks),
    "requirements.txt": name,
    "work.ipynb": notebook(`import ${name}`, `%time word = ${call}`),
  });
  const json = join(home, "report.json");
  const options = { cwd: home, env: { EXERCISE_CHECKER_CACHE: cache } };
  const { code, stderr } = await start(
    join(home, "node_modules/.bin/exercise-checker"),
    ["check", exercise, "--json", json],
    options,
  ).finished;
  expect(code, stderr).toBe(1);
  const report = JSON.parse(readFileSync(json, "utf8"));
  expect(report.tasks[0].checks.map(({ outcome }) => outcome)).toEqual(["passed", "wrong"]);
  expect(Object.keys(report.python.packages)).toEqual(expect.arrayContaining([name, "ipython"]));
});
