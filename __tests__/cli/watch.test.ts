import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { equals } from "../support/cases.ts";
import { sciencePython, startCli } from "../support/cli.ts";
import { folderWith, manifestFor, writeFiles } from "../support/files.ts";

test("checks again on every save, outlives errors, drops a run that a save overtook, and cleans up", async () => {
  const manifest = manifestFor("a.py", [equals("x", 2)], { limits: { time: 150 } });
  const [cwd, temporary] = [folderWith({ "a.py": "x = 1", "exercise.yml": manifest }), folderWith()];
  const flags = [
    "--watch",
    "--python",
    sciencePython,
    "--no-install",
    "--no-diagnosis",
    "--json",
    "report.json",
  ];
  const { child, finished } = startCli(["check", ...flags], { cwd, env: { TMPDIR: temporary } });
  let said = "";
  child.stderr.on("data", (text) => {
    said += text;
  });
  const until = (text: string, times: number) =>
    expect.poll(() => said.split(text).length - 1, { timeout: 60_000 }).toBe(times);
  const score = () => JSON.parse(readFileSync(join(cwd, "report.json"), "utf8")).score;

  try {
    await until("Checked at", 1);
    expect(score()).toBe(0);
    writeFiles(cwd, { "exercise.yml": "version: 1" });
    await until("Checked at", 2);
    expect(said).toContain("tasks");
    writeFiles(cwd, { "exercise.yml": manifest, "a.py": "import time; time.sleep(140)" });
    await until("Checking again", 2);
    writeFiles(cwd, { "a.py": "x = 2" });
    await until("Checked at", 3);
    expect(score()).toBe(1);
    // Neither its own report nor an editor's litter starts another run.
    writeFiles(cwd, { ".a.py.swp": "", ".ipynb_checkpoints/a.py": "" });
    await new Promise((resolve) => setTimeout(resolve, 1000));
    await until("Checking again", 3);
  } finally {
    child.kill("SIGINT");
  }
  expect((await finished).code).toBe(130);
  expect(readdirSync(temporary)).toEqual([]);
});
