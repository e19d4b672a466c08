// Runs the Action as GitHub's runner does, and reads what it leaves behind as the runner would.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { entryPoint, start } from "./cli.ts";
import { folderWith, projectRoot } from "./files.ts";
import { type GitHub, repository, sha } from "./github.ts";

export const actionDefinition = parse(readFileSync(join(projectRoot, "action.yml"), "utf8"));

export interface Step {
  github: GitHub;
  /** The checkout. */
  workspace?: string;
  /** As under `with:`. The token is `workflow-token` unless given. */
  inputs?: Record<string, string | number | boolean>;
  /** A push of `commit` to `main` unless given. */
  event?: { name: string; ref?: string; payload?: object };
  commit?: string;
  /** Later than every earlier run unless given. */
  run?: number;
  env?: Record<string, string | undefined>;
}

let lastRun = 20_000_000_000;

/** A `pull_request` event, for which the runner checks out a trial merge and not `head`. */
export function pullRequestEvent(number: number, head: string, from = repository.full) {
  const payload = { pull_request: { number, head: { sha: head, repo: { full_name: from } } } };
  return { name: "pull_request", ref: `refs/pull/${number}/merge`, payload };
}

/** The commands that the runner would obey: `::name` to start a line, `##[name]` anywhere in it. */
export function commandsIn(log: string) {
  const commands: { name: string; message: string; [property: string]: string }[] = [];
  let stopToken: string | undefined;
  for (const line of log.split(/\r\n|\r|\n/)) {
    const found =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)/s.exec(line) ?? /##\[([\w-]+)(?: (.*?))?\](.*)/s.exec(line);
    if (!found) continue;
    const [, name, properties = "", message] = found;
    const unescaped = (text: string) =>
      text.replace(/%(25|0D|0A|3A|2C)/g, (code) => decodeURIComponent(code));
    if (stopToken) stopToken = name === stopToken ? undefined : stopToken;
    else if (name === "stop-commands") stopToken = message;
    else {
      const pairs = [...properties.matchAll(/([^,=]+)=([^,]*)/g)].map(([, key, text]) => [
        key,
        unescaped(text),
      ]);
      commands.push({ ...Object.fromEntries(pairs), name, message: unescaped(message) });
    }
  }
  if (stopToken) throw new Error("The log leaves commands turned off");
  return commands;
}

function inputVariables(given: Step["inputs"] = {}) {
  const unknown = Object.keys(given).filter((name) => !actionDefinition.inputs[name]);
  if (unknown.length > 0) throw new Error(`action.yml has no input ${unknown}`);
  const values = { token: "workflow-token", ...given };
  return Object.entries<{ default?: string }>(actionDefinition.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    String(values[name] ?? input.default ?? ""),
  ]);
}

export function startAction(step: Step) {
  const { github, workspace = folderWith(), commit = sha("a"), run = ++lastRun } = step;
  const { name = "push", ref = "refs/heads/main", payload = {} } = step.event ?? {};
  const temp = folderWith({ "event.json": payload, output: "", summary: "" });
  const env = {
    // Tests may themselves run in a workflow, whose cache is not theirs to use.
    ACTIONS_CACHE_URL: undefined,
    ACTIONS_RESULTS_URL: undefined,
    GITHUB_ACTIONS: "true",
    GITHUB_API_URL: github.apiUrl,
    GITHUB_EVENT_NAME: name,
    GITHUB_EVENT_PATH: join(temp, "event.json"),
    GITHUB_OUTPUT: join(temp, "output"),
    GITHUB_REF: ref,
    GITHUB_REPOSITORY: repository.full,
    GITHUB_RUN_ID: String(run),
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_SHA: commit,
    GITHUB_STEP_SUMMARY: join(temp, "summary"),
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: temp,
    ...Object.fromEntries(inputVariables(step.inputs)),
    ...step.env,
  };
  const started = start(process.execPath, [entryPoint("action")], { cwd: workspace, env });

  /** What the step has written so far. */
  function written() {
    const entries = [...readFileSync(env.GITHUB_OUTPUT, "utf8").matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm)];
    const outputs: Record<string, string> = Object.fromEntries(
      entries.map(([, key, , value]) => [key, value]),
    );
    return { outputs, summary: readFileSync(join(temp, "summary"), "utf8") };
  }
  const finished = started.finished.then(({ code, stdout, stderr }) => {
    if (github.violations.length > 0) throw new Error(github.violations.join("\n"));
    const log = stdout + stderr;
    return { code, log, commands: commandsIn(log), ...written() };
  });
  return { child: started.child, written, finished };
}

export function runAction(step: Step) {
  return startAction(step).finished;
}
