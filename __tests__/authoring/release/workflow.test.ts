import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { folderWith, projectRoot, writeFiles } from "../../support/files.ts";

const { steps } = parse(readFileSync(join(projectRoot, ".github/workflows/release.yml"), "utf8")).jobs
  .release;

test("this project's exact tags never move, and the major tag follows the newest", () => {
  const [origin, cwd] = [folderWith(), folderWith()];
  const identity = ["-c", "user.name=Release", "-c", "user.email=release@example.com"];
  const git = (...args) => execFileSync("git", [...identity, ...args], { cwd, encoding: "utf8" }).trim();
  git("init", "-q", "--bare", origin);
  git("init", "-q");
  git("remote", "add", "origin", origin);
  const published = (tag) => git("ls-remote", "origin", `refs/tags/${tag}`).split("\t")[0];

  function release(version) {
    writeFiles(cwd, { "package.json": { version } });
    git("add", "package.json");
    git("commit", "-q", "--allow-empty", "-m", version);
    const env = { ...process.env, GITHUB_OUTPUT: join(cwd, "output"), TAG: `v${version}` };
    const run = (id) =>
      spawnSync("bash", ["-ec", steps.find((step) => step.id === id).run], { cwd, env }).status === 0;
    return run("exact") && run("major") && git("rev-parse", "HEAD");
  }

  const first = release("1.9.0");
  expect([published("v1.9.0"), published("v1")]).toEqual([first, first]);
  expect(release("1.9.0")).toBe(false);
  expect(release("1.10.0-beta")).toBe(false);
  const newest = release("1.10.0");
  const fix = release("1.9.1");
  expect(["v1.9.0", "v1.9.1", "v1"].map(published)).toEqual([first, fix, newest]);
});
