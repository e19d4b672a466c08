// The peers that run a notebook in a Jupyter kernel.
import { copyFileSync, readFileSync, rmSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { folderWith, writeFiles } from "../../__tests__/support/files.ts";
import { type Command, run } from "../command.ts";
import { environmentWith, programOf, SCIENCE } from "../environments.ts";
import type { Contestant } from "../race.ts";
import { sum } from "../statistics.ts";
import { assertion } from "../work/assertion.ts";
import { codeCell, notebookOf, studentFiles, textCell } from "../work/student-files.ts";
import { checksOf, dueScores, type Question, submissionOf, type Work } from "../work/work.ts";
import { scoresIn } from "./ours.ts";

/** Installs and activates a peer. It sees none of the user's kernels, settings or start-up files. */
async function peer(name: string, program: string, cwd: string): Promise<(...args: string[]) => Command> {
  const environment = await environmentWith([name, "ipykernel", ...SCIENCE]);
  const home = folderWith();
  const PATH = [dirname(environment.python), process.env.PATH].join(delimiter);
  const env = { PATH, IPYTHONDIR: home, JUPYTER_CONFIG_DIR: home, JUPYTER_DATA_DIR: home };
  return (...args) => ({ argv: [programOf(environment, program), ...args], cwd, env });
}

/** Only executes the notebook, and fails if a cell does. */
export async function nbclient(work: Work): Promise<Contestant> {
  const cwd = folderWith(studentFiles(work, submissionOf(work).questions));
  const execute = await peer("nbclient", "jupyter-execute", cwd);
  return { name: "nbclient", commands: [execute(work.file)] };
}

/** A test file in the format that `otter assign` writes. */
function okTest(name: string, statements: string): string {
  const code = statements.replace(/^(?=\S)(?!except|else)/gm, ">>> ").replace(/^(?!>>> )/gm, "... ");
  const test = { name, points: 1, suites: [{ type: "doctest", cases: [{ code }] }] };
  return `OK_FORMAT = True\n\ntest = ${JSON.stringify(test)}\n`;
}

export async function otter(work: Work): Promise<Contestant> {
  const { student, questions, due } = submissionOf(work);
  const cwd = folderWith(studentFiles(work, questions));
  for (const [index, check] of checksOf(work).entries())
    writeFiles(cwd, { [`tests/q${index}.py`]: okTest(`q${index}`, assertion(check)) });
  const command = await peer("otter-grader", "otter", cwd);
  await run(command("generate", ...Object.keys(work.data ?? {})));
  const results = join(cwd, "results.json");
  const read = () => {
    const { tests }: { tests: { score?: number }[] } = JSON.parse(readFileSync(results, "utf8"));
    return { [student]: sum(tests.map(({ score = 0 }) => score)) };
  };
  return {
    name: "otter run",
    commands: [command("run", "--no-logo", "--autograder", "autograder.zip", work.file)],
    reset: () => rmSync(results, { force: true }),
    scores: { due: { [student]: due }, read },
  };
}

function gradedNotebook(questions: Question[]): object {
  const marked = (id: string, role: object) => ({
    nbgrader: { schema_version: 3, grade_id: id, grade: false, solution: false, locked: false, ...role },
  });
  const cells = questions.flatMap(({ text, answer, checks }, place) => [
    textCell(text),
    codeCell(answer, checks.length > 0 ? marked(`answer-${place}`, { solution: true }) : {}),
    ...checks.map((check, index) =>
      codeCell(assertion(check), marked(`test-${place}-${index}`, { grade: true, locked: true, points: 1 })),
    ),
  ]);
  return notebookOf(cells);
}

export async function nbgrader(work: Work, submissions = [submissionOf(work)]): Promise<Contestant> {
  const cwd = folderWith({ "nbgrader_config.py": 'get_config().CourseDirectory.course_id = "course"\n' });
  const write = (folder: string, questions: Question[]): void =>
    writeFiles(join(cwd, folder, "lab"), { ...work.data, [work.file]: gradedNotebook(questions) });
  write("source", work.questions);
  for (const { student, questions } of submissions) write(join("submitted", student), questions);
  const command = await peer("nbgrader", "nbgrader", cwd);
  await run(command("generate_assignment", "lab"));
  const [gradebook, ungraded] = [join(cwd, "gradebook.db"), join(cwd, "ungraded.db")];
  copyFileSync(gradebook, ungraded);
  const read = async () => {
    await run(command("export"));
    return scoresIn(join(cwd, "grades.csv"), "student_id");
  };
  return {
    name: "nbgrader autograde",
    commands: [command("autograde", "lab", "--quiet")],
    reset() {
      rmSync(join(cwd, "autograded"), { recursive: true, force: true });
      copyFileSync(ungraded, gradebook);
    },
    scores: { due: dueScores(submissions), read },
  };
}
