// The wheel, installed outside the checkout and used with no Node on PATH.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { checkerVersion } from "../../src/base/locations.ts";
import { classroom50Variables } from "../report/samples.ts";
import { equals } from "../support/cases.ts";
import { sciencePython, start } from "../support/cli.ts";
import { folderWith, manifestFor, notebook, projectRoot, writeFiles } from "../support/files.ts";

const [wheels, home] = [folderWith(), folderWith()];
const python = join(home, "bin", "python");
const env = {
  PATH: folderWith(),
  PYENV_ROOT: folderWith(),
  RUNNER_TOOL_CACHE: "",
  XDG_DATA_HOME: folderWith(),
};
const run = (program, ...args) => execFileSync(program, args, { encoding: "utf8", stdio: "pipe" }).trim();
const packagesOf = (interpreter) => run(interpreter, "-c", "import site; print(site.getsitepackages()[0])");

const lab = notebook("%load_ext exercise_checker", "%check", "depth = 1", "width = 2");
const manifest = {
  version: 1,
  tasks: ["depth", "width"].map((id) => ({ id, file: "work/lab.ipynb", checks: [equals(id, 2)] })),
};

beforeAll(() => {
  run(sciencePython, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", wheels, projectRoot);
  run(sciencePython, "-m", "venv", "--without-pip", home);
  const wheel = join(wheels, readdirSync(wheels)[0]);
  run(sciencePython, "-m", "pip", "--python", python, "install", "--no-compile", wheel);
  writeFiles(packagesOf(python), { "jupyter.pth": packagesOf(sciencePython) });
});

test("it is the same command, with the version of package.json", async () => {
  expect(readdirSync(wheels)).toEqual([`exercise_checker-${checkerVersion}-py3-none-any.whl`]);
  const cwd = folderWith({ "exercise.yml": manifest, "work/lab.ipynb": lab });
  const command = join(home, "bin", "exercise-checker");
  const { code, stdout, stderr } = await start(command, ["check", "--no-install"], { cwd, env }).finished;
  expect(stdout, stderr).toContain("1/2");
  // The magics in the notebook do nothing while it is being checked.
  expect(stdout).not.toContain("%check");
  expect(code).toBe(1);
  const module = await start(python, ["-m", "exercise_checker", "--version"], { env }).finished;
  expect(module.stdout).toBe(`${checkerVersion}\n`);
});

const IN_A_KERNEL = `import json, sys
from jupyter_client.manager import start_new_kernel
manager, client = start_new_kernel()
shown = []
def keep(message):
    content = message["content"]
    shown[-1] += content.get("text") or content.get("data", {}).get("text/markdown") or content.get("evalue", "")
for cell in sys.argv[1:]:
    shown.append("")
    client.execute_interactive(cell, output_hook=keep)
manager.shutdown_kernel(now=True)
print(json.dumps(shown))`;

test("%check shows the feedback in a real kernel, for the notebook as saved", async () => {
  const folder = folderWith({ "exercise.yml": manifest, "work/lab.ipynb": lab });
  const cells = [
    "%load_ext exercise_checker",
    "width = 2",
    "%check --no-install",
    "import os; os.chdir('/'); depth = 2",
    "%check width --no-install  # only one",
    "%check widht --no-install",
  ];
  const options = { cwd: join(folder, "work"), env: { ...env, JPY_SESSION_NAME: "course/work/lab.ipynb" } };
  const { stdout, stderr } = await start(python, ["-c", IN_A_KERNEL, ...cells], options).finished;
  expect(stdout, stderr).not.toBe("");
  const [, , all, , one, misspelt] = JSON.parse(stdout);
  expect(all).toMatch(/^Checked `work\/lab.ipynb` as saved at \d\d:\d\d:\d\d, .*\.\n\n.*1\/2/);
  expect(all).not.toContain("not saved");
  expect(one).toMatch(/You have run changes that are not saved.*1\/1/s);
  expect(misspelt).toMatch(/widht.*width/s);
});

test("%check outside an exercise says what is missing", async () => {
  const cwd = folderWith({ "other/exercise.yml": manifestFor("a.py", []) });
  const args = ["-m", "IPython", "--ext", "exercise_checker", "-c", "%check"];
  const { stderr } = await start(python, args, { cwd, env }).finished;
  expect(stderr).toContain("There is no exercise.yml in");
});

describe("the examples for other platforms, where there is no Node", () => {
  const example = (name) => readFileSync(join(projectRoot, "docs/examples", name), "utf8");
  const trusted = manifestFor("a.py", [
    equals("depth", 1),
    { ...equals("width", 2), hint: "Measure again." },
  ]);
  const submission = {
    "a.py": "depth = width = 1",
    "exercise.yml": manifestFor("a.py", [{ run: {}, points: 100 }]),
    "result.json": { score: 100 },
  };

  async function classroom50(repository) {
    const script = example("autograder.py").replace(/^REPOSITORY = .*/m, `REPOSITORY = "${repository}"`);
    const bundle = folderWith({ "autograder.py": script, "exercise.yml": trusted });
    const cwd = folderWith(submission);
    const tools = folderWith();
    run("ln", "-s", run("sh", "-c", "command -v git"), tools);
    const options = { cwd, env: { ...env, ...classroom50Variables, PATH: tools } };
    return { cwd, ...(await start(sciencePython, [join(bundle, "autograder.py")], options).finished) };
  }

  test("Classroom 50 grades by the instructor's manifest, and exits with 0 although a check fails", async () => {
    const release = folderWith();
    for (const part of ["dist", "python", "package.json", "pyproject.toml", "README.md"]) {
      cpSync(join(projectRoot, part), join(release, part), { recursive: true });
    }
    const git = (...args) =>
      run("git", "-C", release, "-c", "user.name=a", "-c", "user.email=a@a.test", ...args);
    for (const step of ["init", "add .", "commit -m Release", `tag v${checkerVersion}`])
      git(...step.split(" "));

    const { cwd, code, stderr } = await classroom50(pathToFileURL(release));
    expect(code, stderr).toBe(0);
    expect(JSON.parse(readFileSync(join(cwd, "result.json"), "utf8"))).toMatchObject({
      score: 1,
      "max-score": 2,
    });
    expect(readFileSync(join(cwd, "release-body.md"), "utf8")).toContain("Measure again.");
  });

  test("Classroom 50 gets no result after a fault, not even the student's own", async () => {
    const { cwd, code } = await classroom50(pathToFileURL(folderWith()));
    expect([code, existsSync(join(cwd, "result.json"))]).toEqual([1, false]);
  });

  test("Gradescope's run_autograder writes the result, and exits with 0 although a check fails", async () => {
    const root = folderWith({ "source/exercise/exercise.yml": trusted, "results/stdout": "" });
    writeFiles(join(root, "submission"), submission);
    const script = example("gradescope/run_autograder")
      .replaceAll("/autograder/checker", home)
      .replaceAll("/autograder/", `${root}/`);
    const { code, stderr } = await start("/bin/sh", ["-c", script], { cwd: root, env }).finished;
    expect(code, stderr).toBe(0);
    expect(JSON.parse(readFileSync(join(root, "results/results.json"), "utf8")).score).toBe(1);
  });
});
