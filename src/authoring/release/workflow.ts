import { UsageError } from "../../base/errors.ts";
import { checkerVersion } from "../../base/locations.ts";
import { quoted } from "../../manifest/errors.ts";

export const WORKFLOW_PATH = ".github/workflows/exercise.yml";
const UNKNOWN_ACTION = "OWNER/exercise-checker";

/** Minutes for checking out and installing, beyond the manifest's deadline. */
const SET_UP_MINUTES = 15;

/** The Action at a reference that cannot move during a term. */
export function pinnedAction(given = UNKNOWN_ACTION): string {
  const [, name, reference = `v${checkerVersion}`] = /^([\w.-]+\/[\w./-]+)(?:@(.*))?$/.exec(given) ?? [];
  if (name && /^(v\d+\.\d+\.\d+(-[\w.]+)?|[\da-f]{40})$/.test(reference)) return `${name}@${reference}`;
  throw new UsageError(
    `--action ${quoted(given)} could change during the term. Give an exact version, like ` +
      `${quoted(`${name ?? UNKNOWN_ACTION}@v${checkerVersion}`)}, or a commit's 40 digits.`,
  );
}

export interface WorkflowFacts {
  uses: string;
  pythonVersion: string;
  manifestSha256: string;
  deadline: number;
  openPullRequest?: boolean;
}

const minutesFor = (deadline: number): number => Math.ceil(deadline / 60) + SET_UP_MINUTES;

export function studentWorkflow({
  uses,
  pythonVersion,
  manifestSha256,
  deadline,
  openPullRequest,
}: WorkflowFacts): string {
  return `name: Check the exercise

on:
  push:
    branches-ignore: [feedback]
  pull_request:
    types: [opened, reopened]

permissions:
  contents: ${openPullRequest ? "write" : "read"}
  pull-requests: write

concurrency:
  group: \${{ github.workflow }}-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: ${minutesFor(deadline)}
    steps:
      - uses: actions/checkout@v6
        with:
          ref: \${{ github.event.pull_request.head.sha }}
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "${pythonVersion}"
      - uses: ${uses}
        with:
          manifest-sha256: "${manifestSha256}"
${openPullRequest ? "          open-pull-request: true\n" : ""}`;
}

const HASH_LINE = /^([ \t]*)manifest-sha256:[^\r\n]*(\r?\n)?/m;
/** The last `uses` above the hash. */
const ACTION_LINE = /^([ \t-]*uses: *)["']?([^\s"']+)["']?(?=(?:(?!uses:)[\s\S])*manifest-sha256:)/m;
const PYTHON_LINE = /^([ \t]*python-version: *)["']?([\d.]+)["']?/m;

export const pinsManifest = (workflow: string): boolean => HASH_LINE.test(workflow);

export const pinsIn = (workflow: string): Partial<WorkflowFacts> => ({
  uses: ACTION_LINE.exec(workflow)?.[2],
  pythonVersion: PYTHON_LINE.exec(workflow)?.[2],
});

/** Changes only the pins, so that whatever was added to the workflow stays. */
export function updatedWorkflow(workflow: string, facts: WorkflowFacts): string {
  const opens = facts.openPullRequest;
  const text = workflow
    .replace(ACTION_LINE, (_, start) => start + facts.uses)
    .replace(PYTHON_LINE, (_, start) => `${start}"${facts.pythonVersion}"`)
    .replace(
      /(?<=timeout-minutes: *)\d+/,
      (minutes) => `${Math.max(Number(minutes), minutesFor(facts.deadline))}`,
    );
  const permitted = text
    .replace(/(?<=^ *contents: *)read/m, "write")
    .replace(/^ *open-pull-request:.*\r?\n?/m, "");
  return (opens ? permitted : text).replace(HASH_LINE, (_, indent, end = "\n") =>
    [`manifest-sha256: "${facts.manifestSha256}"`, ...(opens ? ["open-pull-request: true"] : [])]
      .map((line) => indent + line + end)
      .join(""),
  );
}
