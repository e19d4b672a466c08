import { UsageError } from "../../base/errors.ts";
import { checkerVersion } from "../../base/locations.ts";
import { quoted } from "../../manifest/errors.ts";

export const WORKFLOW_PATH = ".github/workflows/exercise.yml";
const UNKNOWN_ACTION = "OWNER/exercise-checker";

/** Minutes for checking out and installing, beyond the manifest's deadline. */
const SET_UP_MINUTES = 15;

/** The Action at a reference that cannot move during a term. */
export function pinnedAction(given = UNKNOWN_ACTION): { uses: string; version?: string } {
  const [, name, reference = `v${checkerVersion}`] = /^([\w.-]+\/[\w./-]+)(?:@(.*))?$/.exec(given) ?? [];
  const version = /^v(\d+\.\d+\.\d+(-[\w.]+)?)$/.exec(reference)?.[1];
  if (name && (version || /^[\da-f]{40}$/.test(reference))) return { uses: `${name}@${reference}`, version };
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
}

export function studentWorkflow({ uses, pythonVersion, manifestSha256, deadline }: WorkflowFacts): string {
  return `name: Check the exercise

on:
  push:
    branches-ignore: [feedback]
  pull_request:
    types: [opened, reopened]

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: \${{ github.workflow }}-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: ${Math.ceil(deadline / 60) + SET_UP_MINUTES}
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
`;
}
