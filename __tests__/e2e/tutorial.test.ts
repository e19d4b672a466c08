import { appendFileSync, cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli } from "../support/cli.ts";
import { folderWith, projectRoot } from "../support/files.ts";

const page = readFileSync(join(projectRoot, "docs/tutorial.md"), "utf8");
const blocks = (language) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, "gs"))].map(([, text]) => text);

test("the tutorial works as it is written", async () => {
  const cwd = folderWith();
  const read = (path) => readFileSync(join(cwd, path), "utf8");
  const [init, record, verify, release, grade] = blocks("sh").map((line) => async () => {
    const { code, stdout, stderr } = await runCli(line.trim().split(" ").slice(1), { cwd });
    expect(code, stdout + stderr).toBe(0);
    return stdout;
  });
  const [checks, mistake] = blocks("yaml");

  await init();
  appendFileSync(join(cwd, "temperatures/exercise.yml"), checks);
  await record();
  expect(read("temperatures/mistakes/left-in-celsius/mistake.yml")).toBe(mistake);
  expect(await verify()).toBe(blocks("text")[0]);
  await release();
  cpSync(join(cwd, "template"), join(cwd, "submissions/student"), { recursive: true });
  cpSync(join(cwd, "temperatures/solution"), join(cwd, "submissions/student"), { recursive: true });
  await grade();
  expect(read("results/grades.csv")).toContain("student,6,6");
});
