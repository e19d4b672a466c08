import { cpSync, existsSync, globSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { actionDefinition, pullRequestEvent } from "../support/action.ts";
import { sciencePython, start } from "../support/cli.ts";
import { folderWith, manifestFor, projectRoot, writeFiles } from "../support/files.ts";
import { GitHub, repository } from "../support/github.ts";

const read = (path: string) => readFileSync(join(projectRoot, path), "utf8");
const find = (...patterns: string[]) => globSync(patterns, { cwd: projectRoot });
const tool = (name: string) => join(dirname(sciencePython), name);

async function commitAll(cwd: string) {
  const author = "-c user.name=student-001 -c user.email=student-001@example.com -c commit.gpgsign=false";
  const remote = `git config remote.origin.url https://github.com/${repository.full}`;
  const script = `git init -qb main && ${remote} && git add -A && git ${author} commit -qm Answer && git rev-parse HEAD`;
  return (await start("sh", ["-c", script], { cwd }).finished).stdout.trim();
}

test("every workflow in the repository and its manual passes actionlint", async () => {
  const files = find("docs/examples/*.yml", ".github/workflows/*.y*ml").map((path) => [path, read(path)]);
  const quoted = find("README.md", "docs/**/*.md").flatMap((path) =>
    [...read(path).matchAll(/^```ya?ml\n(.*?)^```/gms)]
      .filter(([, text]) => /^jobs:/m.test(text) && /^on:/m.test(text))
      .map(([, text], at) => [`${path}-${at + 1}.yml`, text]),
  );
  const control = [
    "control.yml",
    read("docs/examples/feedback-two-jobs.yml").replace("pass-mark", "passmark"),
  ];
  // As a local action, its inputs and outputs are checked too.
  const workflows = [...files, ...quoted, control].map(([path, text]) => [
    path.startsWith(".github/") ? path : `.github/workflows/${path.replaceAll("/", "-")}`,
    text.replace(/OWNER\/exercise-checker@\S+/g, "./"),
  ]);
  const action = { "action.yml": read("action.yml"), [actionDefinition.runs.main]: "" };
  const cwd = folderWith({ ...Object.fromEntries(workflows), ...action });
  await commitAll(cwd);
  const { stdout, stderr } = await start(tool("actionlint"), ["-oneline"], { cwd }).finished;
  expect(files.length).toBeGreaterThan(2);
  expect(`${stdout}${stderr}`.trim().split("\n")).toEqual([
    expect.stringMatching(/control\.yml.*"passmark"/),
  ]);
});

test("the README's workflow is the example's", () => {
  expect(read("README.md")).toContain(read("docs/examples/feedback.yml"));
});

describe.concurrent("under the runner act, on this machine and offline", () => {
  function standIn(inputs: string[], run: string) {
    const definition = {
      name: "Stand-in",
      description: "Replaces a remote action",
      inputs: Object.fromEntries(inputs.map((name) => [name, { description: name }])),
      runs: { using: "composite", steps: [{ shell: "bash", run }] },
    };
    return folderWith({ "action.yml": definition });
  }

  test.for([
    ["feedback.yml", "push"],
    ["feedback.yml", "pull_request"],
    ["feedback-two-jobs.yml", "push"],
    ["feedback-two-jobs.yml", "pull_request"],
  ])("%s comments on a wrong answer, on %s", async ([workflow, event]) => {
    const [github, home, checker, artifacts] = [
      await GitHub.start(),
      folderWith(),
      folderWith(),
      folderWith(),
    ];
    for (const path of ["action.yml", "package.json", "dist"])
      cpSync(join(projectRoot, path), join(checker, path), { recursive: true });
    const checks = [1, 2].map((n) => ({ eval: `double(${n})`, expect: { equals: 2 * n } }));
    const cwd = folderWith({
      ".github/workflows/feedback.yml": read(`docs/examples/${workflow}`),
      "exercise.yml": manifestFor("answers.py", checks),
      "answers.py": "def double(n):\n    return n * n\n",
    });
    const commit = await commitAll(cwd);
    let payload = {};
    if (event === "pull_request") {
      // The event's own commit is a trial merge, in which the base branch mends the answer.
      writeFiles(cwd, { "answers.py": "def double(n):\n    return 2 * n\n" });
      await commitAll(cwd);
      payload = { action: "opened", number: 7, ...pullRequestEvent(7, commit).payload };
    }
    const [path, ref] = [`\${{ inputs.path }}`, `\${{ inputs.ref || github.sha }}`];
    const replacements = {
      "OWNER/exercise-checker@v1.2.0": checker,
      "actions/checkout@v6": standIn(
        ["ref", "persist-credentials"],
        `git clone -q "${cwd}" . && git checkout -q "${ref}"`,
      ),
      "actions/upload-artifact@v7": standIn(["name", "path", "overwrite"], `cp "${path}" "${artifacts}"`),
      "actions/download-artifact@v8": standIn(["name", "path"], `cp -r "${artifacts}" "${path}"`),
    };
    const args = [
      event,
      `--eventpath=${join(folderWith({ "event.json": payload }), "event.json")}`,
      "--no-skip-checkout",
      "--platform=ubuntu-latest=-self-hosted",
      "--container-daemon-socket=-",
      "--action-offline-mode",
      "--no-cache-server",
      "--secret=GITHUB_TOKEN=workflow-token",
      `--env=GITHUB_API_URL=${github.apiUrl}`,
      ...Object.entries(replacements).map(([name, folder]) => `--local-repository=${name}=${folder}`),
    ];
    const env = {
      ACT_DISABLE_VERSION_CHECK: "1",
      HOME: home,
      XDG_CACHE_HOME: home,
      XDG_CONFIG_HOME: home,
      PATH: [dirname(process.execPath), dirname(sciencePython), process.env.PATH].join(delimiter),
    };
    const { code, stdout, stderr } = await start(tool("act"), args, { cwd, env }).finished;
    const body = expect.stringMatching(new RegExp(`1/2.*${commit}.*double\\(1\\)`, "s"));
    expect(github.comments, stdout + stderr).toMatchObject([{ body }]);
    expect(github.violations).toEqual([]);
    expect(stdout).toContain("Points 1/2");
    expect(code).toBe(1);
    expect(existsSync(join(artifacts, "report.json"))).toBe(workflow.includes("two"));
  });
});
