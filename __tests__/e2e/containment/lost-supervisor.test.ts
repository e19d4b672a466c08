import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { equals } from "../../support/cases.ts";
import { sciencePython, startCli } from "../../support/cli.ts";
import { folderWith, manifestFor, notebook } from "../../support/files.ts";
import { processesWith } from "../../support/processes.ts";

/** Names its supervisor, then waits for the test. */
const pause = `
import os, time
def pause():
    with open("naming", "w") as file: file.write(str(supervisor))
    os.rename("naming", "supervisor")
    while not os.path.exists("go"): time.sleep(0.01)
    return 1
supervisor = os.getppid()
`;

async function checkKilling(
  times: number,
  file: string,
  source: ReturnType<typeof notebook> | string,
  call = "x",
) {
  const temporary = folderWith();
  const folder = folderWith({ [file]: source, "exercise.yml": manifestFor(file, [equals(call, 1)]) });
  const { finished } = startCli(["check", folder, "--python", sciencePython, "--no-install"], {
    env: { TMPDIR: temporary },
  });
  const paused = () =>
    readdirSync(temporary)
      .map((name) => join(temporary, name, "scratch/work/supervisor"))
      .find((path) => existsSync(path)) ?? "";
  for (const round of [0, 1]) {
    await expect.poll(paused, { timeout: 60_000 }).not.toBe("");
    const path = paused();
    const supervisor = Number(readFileSync(path, "utf8"));
    rmSync(path);
    if (round < times) process.kill(supervisor, "SIGKILL");
    else writeFileSync(join(path, "../go"), "");
  }
  const result = await finished;
  expect([...processesWith(temporary), ...readdirSync(temporary)]).toEqual([]);
  return result;
}

test.each([
  ["an import", "a.py", `${pause}x = pause()`, "x"],
  ["a cell", "a.ipynb", notebook(pause, "x = pause()"), "x"],
  ["a check", "a.py", pause, "pause()"],
])("%s is run again if its supervisor dies", async (_, file, source, call) => {
  expect((await checkKilling(1, file, source, call)).code).toBe(0);
});

test("a supervisor that keeps dying is the checker's fault", async () => {
  const { code, stderr } = await checkKilling(2, "a.py", pause, "pause()");
  expect(stderr).toContain("died twice");
  expect(code).toBe(3);
});
