// The peers that run the checks inside the student's own process.

import { join, parse } from "node:path";
import { folderWith, writeFiles } from "../../__tests__/support/files.ts";
import type { Command } from "../command.ts";
import { environmentWith, programOf } from "../environments.ts";
import type { Contestant } from "../race.ts";
import { assertion } from "../work/assertion.ts";
import { studentFiles } from "../work/student-files.ts";
import { checksOf, type Submission, submissionOf, type Work } from "../work/work.ts";

const countOfPasses = ({ student, due }: Submission): Contestant["scores"] => ({
  due: { [student]: due },
  read: (stdout) => ({ [student]: Number(/(\d+) passed.*\n$/.exec(stdout)?.[1]) }),
});

export async function bareIpython(work: Work): Promise<Contestant> {
  const submission = submissionOf(work);
  const assertions = checksOf(work).map(assertion);
  const cwd = folderWith({ ...studentFiles(work, submission.questions), "checks.json": assertions });
  const { python } = await environmentWith(work.packages);
  const script = join(import.meta.dirname, "bare_ipython.py");
  return {
    name: "bare IPython",
    commands: [{ argv: [python, script, work.file, "checks.json"], cwd, env: { IPYTHONDIR: folderWith() } }],
    scores: countOfPasses(submission),
  };
}

export async function bareFork(work: Work, submissions: Submission[]): Promise<Contestant> {
  const cwd = folderWith(work.data);
  for (const { student, questions } of submissions)
    writeFiles(join(cwd, "submissions", student), studentFiles({ ...work, data: undefined }, questions));
  const { python } = await environmentWith(work.packages);
  const argv: Command["argv"] = [python, join(import.meta.dirname, "bare_fork.py"), "submissions"];
  return { name: "a bare fork", commands: [{ argv, cwd, env: { OPENBLAS_NUM_THREADS: "1" } }] };
}

export async function pytest(work: Work): Promise<Contestant> {
  const submission = submissionOf(work);
  const tests = checksOf(work).map(
    (check, index) => `def test_${index}():\n${assertion(check).replace(/^/gm, "    ")}\n`,
  );
  const cwd = folderWith({
    ...studentFiles(work, submission.questions),
    "test_answers.py": [`from ${parse(work.file).name} import *\n`, ...tests].join("\n\n"),
  });
  const program = programOf(await environmentWith(["pytest"]), "pytest");
  // Its rewritten tests are cached as bytecode, unless the user's shell forbids that.
  const env = { PYTHONDONTWRITEBYTECODE: "" };
  const exit = submission.due === tests.length ? 0 : 1;
  return {
    name: "pytest",
    commands: [{ argv: [program, "-q", "--tb=short"], cwd, env, exit }],
    scores: countOfPasses(submission),
  };
}
