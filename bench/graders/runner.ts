// What a student waits for after a push: a workflow's step on a runner that has nothing installed.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startCacheService } from "../../__tests__/action/cache-service.ts";
import { folderWith, projectRoot, writeFiles } from "../../__tests__/support/files.ts";
import { type Command, run } from "../command.ts";
import { environmentWith, pinned } from "../environments.ts";
import type { Contestant } from "../race.ts";
import { assertion } from "../work/assertion.ts";
import { studentFiles } from "../work/student-files.ts";
import { checksOf, submissionOf, type Work } from "../work/work.ts";
import { writeExercise } from "./ours.ts";
import { withEmptyCaches } from "./starting.ts";

/** `hit` restores the packages from a cache service on loopback; `miss` installs and saves them. */
export async function ourAction(work: Work, cache: "off" | "hit" | "miss"): Promise<Contestant> {
  const { student, questions, due } = submissionOf(work);
  const [cwd, temp] = [folderWith(), folderWith({ "event.json": {}, summary: "", output: "" })];
  await writeExercise(cwd, work);
  writeFiles(cwd, studentFiles(work, questions));
  const service = await startCacheService();
  const output = join(temp, "output");
  const env = {
    ...service.env,
    GITHUB_REPOSITORY: "course/student",
    GITHUB_SHA: "a".repeat(40),
    GITHUB_WORKSPACE: cwd,
    GITHUB_OUTPUT: output,
    GITHUB_STEP_SUMMARY: join(temp, "summary"),
    RUNNER_TEMP: temp,
    INPUT_COMMENT: "false",
    INPUT_CACHE: String(cache !== "off"),
    "INPUT_PASS-MARK": "0",
  };
  const argv: Command["argv"] = [process.execPath, join(projectRoot, "dist", "action", "index.js")];
  const contestant = withEmptyCaches({
    name: `the Action, cache ${cache}`,
    commands: [{ argv, cwd, env }],
    reset() {
      writeFileSync(output, "");
      if (cache === "miss") service.forget();
    },
    scores: {
      due: { [student]: due },
      read: () => ({ [student]: Number(/^score<<.*\n(.*)/m.exec(readFileSync(output, "utf8"))?.[1]) }),
    },
  });
  if (cache === "hit") for (const command of contestant.commands) await run(command);
  return contestant;
}

/** The usual workflow: pip into the interpreter that setup-python gives, then pytest on the code as a module. */
export async function pipAndPytest(work: Work): Promise<Contestant> {
  const { student, questions, due } = submissionOf(work);
  const tests = checksOf(work).map(
    (check, index) => `def test_${index}():\n${assertion(check).replace(/^/gm, "    ")}\n`,
  );
  const cwd = folderWith({
    ...work.data,
    "test_answers.py": [...questions.map(({ answer }) => answer), ...tests].join("\n\n"),
  });
  const { python } = await environmentWith([]);
  const [withPip, target] = [join(folderWith(), "venv"), join(cwd, ".packages")];
  await run({ argv: [python, "-m", "venv", withPip], cwd });
  const own = join(withPip, "bin", "python");
  const packages = await pinned([...work.packages.filter((name) => name !== "ipython"), "pytest"]);
  return withEmptyCaches({
    name: "pip and pytest",
    commands: [
      { argv: [own, "-m", "pip", "install", "--quiet", "--target", target, ...packages], cwd },
      {
        argv: [own, "-m", "pytest", "-q", "--tb=short", "test_answers.py"],
        cwd,
        env: { PYTHONPATH: target },
        exit: due === tests.length ? 0 : 1,
      },
    ],
    reset: () => rmSync(target, { recursive: true, force: true }),
    scores: {
      due: { [student]: due },
      read: (stdout) => ({ [student]: Number(/(\d+) passed/.exec(stdout)?.[1]) }),
    },
  });
}
