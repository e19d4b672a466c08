import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { gradeCohort } from "../../src/cohort/grade.ts";
import { sciencePython } from "../support/cli.ts";
import { folderWith, manifestFor } from "../support/files.ts";
import { rowsOf } from "./grading.ts";
import { repositoriesIn } from "./repositories.ts";

// The real limit would take a hundred runs to reach.
vi.mock("../../src/cohort/earlier-commits.ts", async (original) => ({
  ...(await original()),
  MOST_VERSIONS: 2,
}));

test("only commits that change an answer use up the search for the best one", async () => {
  const cwd = folderWith({
    "exercise/exercise.yml": manifestFor("work.py", [{ eval: "x", expect: { equals: 1 } }]),
  });
  const { commit } = repositoriesIn(cwd);
  for (const x of [1, 2, 3, 4]) commit("busy", "01", { "work.py": `x = ${x}` });
  for (const x of [1, 2]) commit("tidy", "01", { "work.py": `x = ${x}` });
  for (const text of ["a", "b", "c", "d"]) commit("tidy", "02", { "README.md": text });
  await gradeCohort({
    submissions: join(cwd, "submissions"),
    manifestPath: join(cwd, "exercise/exercise.yml"),
    out: join(cwd, "out"),
    due: "2027-03-04",
    python: sciencePython,
    install: false,
    diagnosis: false,
    jobs: 1,
  });
  expect(rowsOf(cwd, "out")).toMatchObject({
    busy: { score: "0", note: expect.stringContaining("Only the last 2 changes") },
    tidy: { score: "1" },
  });
});
