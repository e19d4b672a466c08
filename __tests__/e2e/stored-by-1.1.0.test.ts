// Release 1.1.0 wrote the recording, the results, the gradebook, the report and the template. Never edit them.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { renderComment } from "../../src/report/comment.ts";
import { parseReport } from "../../src/report/read.ts";
import { read } from "../cohort/grading.ts";
import { checkExercise, runCli, sciencePython } from "../support/cli.ts";
import { folderWith, projectRoot } from "../support/files.ts";

const stored = join(projectRoot, "__tests__/fixtures/term-1.1.0");
const linesOf = (folder, path) => read(folder, path).split(/\r?\n/);

function copyOfTerm() {
  const cwd = folderWith();
  cpSync(stored, cwd, { recursive: true });
  const run = async (line, ...more) => {
    const { code, stdout, stderr } = await runCli([...line.split(" "), ...more], { cwd });
    expect(code, stdout + stderr).toBe(0);
  };
  return { cwd, run };
}

test("results of format 2 merge into the same gradebook, with their feedback", async () => {
  const { cwd, run } = copyOfTerm();
  await run("merge shard-1 shard-2 --out out --marks marks.csv");
  expect(linesOf(cwd, "out/grades.csv")).toEqual(linesOf(stored, "grades.csv"));
  expect(read(cwd, "out/bo/feedback.md")).toContain("Only the labels are swapped");
  expect(read(cwd, "out/marking.html")).toContain("The answer of cy.");
});

test("the recording, the roster and the marks give the same gradebook, also over old results", async () => {
  const { cwd, run } = copyOfTerm();
  await run("merge shard-1 shard-2 --out out --marks marks.csv");
  await run(
    "grade submissions --manifest lab/exercise.yml --out out --roster roster.csv --marks marks.csv",
    ...["--due", "2027-03-01T23:59Z", "--late-penalty", "10%", "--python", sciencePython, "--no-install"],
  );
  expect(linesOf(cwd, "out/grades.csv")).toEqual(linesOf(stored, "grades.csv"));
  // Only the labels are wrong in this answer, and a mark hides that in the gradebook.
  expect(read(cwd, "out/bo/feedback.md")).toContain("more than the checks gave");
});

test("a report can still be published", () => {
  expect(renderComment(parseReport(read(stored, "report.json")))).toMatch(/3\/10.*wettest\(/s);
});

test("a released repository takes an update, which knows the files that the student edited", async () => {
  const { cwd, run } = copyOfTerm();
  const answer = read(cwd, "submissions/ann/rain.py");
  writeFileSync(join(cwd, "template/rain.py"), answer);
  expect((await checkExercise(join(cwd, "template"))).report.score).toBe(5);

  writeFileSync(join(cwd, "lab/README.md"), "A clearer task.\n");
  await run("release lab --update template --python", sciencePython);
  expect(read(cwd, "template/README.md")).toBe("A clearer task.\n");
  expect(read(cwd, "template/rain.py")).toBe(answer);
  expect((await checkExercise(join(cwd, "template"))).report.score).toBe(5);
});
