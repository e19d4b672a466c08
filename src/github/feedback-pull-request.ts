// Opens the standing Feedback pull request: from the default branch into a branch at the first commit.
import type { Octokit } from "@octokit/rest";
import { messageOf } from "../base/errors.ts";
import { brief, code, type Prose } from "../base/prose.ts";
import type { Subject } from "./pull-request.ts";
import { isTransient, Outdated, statusOf } from "./retry.ts";

const BASE = "feedback";
const BODY =
  "Each push to this repository is checked, and the feedback appears below. Keep this pull request open, and do not merge it.";

/** Why there is no comment, and what to change. `isExpected` when nothing is wrong. */
export interface NoComment {
  reason: Prose;
  isExpected?: boolean;
}

const expected = (reason: Prose): NoComment => ({ reason, isExpected: true });
const isRefusal = (error: unknown): boolean =>
  !isTransient(error) && [403, 404].includes(statusOf(error) ?? 0);

async function firstCommit(octokit: Octokit, { repository, commit }: Subject): Promise<string | undefined> {
  const commits = await octokit.paginate(octokit.repos.listCommits, {
    ...repository,
    sha: commit,
    per_page: 100,
  });
  return commits.findLast(({ parents }) => parents.length === 0)?.sha;
}

async function makeBase(octokit: Octokit, subject: Subject): Promise<NoComment | undefined> {
  const { repository, commit } = subject;
  const { data: refs } = await octokit.git.listMatchingRefs({ ...repository, ref: `heads/${BASE}` });
  if (refs.some(({ ref }) => ref === `refs/heads/${BASE}`)) return undefined;
  const sha = (await firstCommit(octokit, subject)) ?? commit;
  try {
    await octokit.git.createRef({ ...repository, ref: `refs/heads/${BASE}`, sha });
  } catch (error) {
    if (/already exists/i.test(messageOf(error))) return undefined;
    if (!isRefusal(error)) throw error;
    return {
      reason:
        `the token may not create the branch ${code(BASE)}. Add \`contents: write\` under \`permissions:\` in the workflow. ` +
        `If that is there, create the branch yourself: ${code(`git push origin ${sha}:refs/heads/${BASE}`)}.`,
    };
  }
  return undefined;
}

function whyNotOpened(error: unknown): NoComment {
  const message = messageOf(error);
  if (/already exists/i.test(message)) throw new Outdated(message);
  if (/No commits between/i.test(message))
    return expected("there is no work yet to open a pull request with. It opens on the next push.");
  if (/not permitted to create/i.test(message)) {
    return {
      reason:
        "workflows may not open pull requests here. In the settings of the organisation, and then of the repository, " +
        'turn on Actions → General → "Allow GitHub Actions to create and approve pull requests".',
    };
  }
  if (!isRefusal(error)) throw error;
  return {
    reason: `the token may not open pull requests (${brief(message.replace(/ - https?:\S+$/, ""), 200)}). Add \`pull-requests: write\` under \`permissions:\` in the workflow.`,
  };
}

/** Returns its number. It is opened once: whoever closed it had a reason. */
export async function openFeedbackPullRequest(
  octokit: Octokit,
  subject: Subject,
): Promise<number | NoComment | undefined> {
  const { repository, branch, isFork } = subject;
  if (!branch || isFork) return undefined;
  const { data: about } = await octokit.repos.get(repository);
  if (branch.name !== about.default_branch) return undefined;
  const { data: earlier } = await octokit.pulls.list({ ...repository, base: BASE, state: "all" });
  const own = earlier.find(({ head }) => head.ref === branch.name && head.repo?.full_name === branch.home);
  if (own?.state === "open") return own.number;
  if (own)
    return expected(
      `the Feedback pull request, number ${own.number}, is closed. Reopen it, or open another.`,
    );
  const refused = await makeBase(octokit, subject);
  if (refused) return refused;
  try {
    const fields = { title: "Feedback", base: BASE, head: branch.name, body: BODY };
    return (await octokit.pulls.create({ ...repository, ...fields })).data.number;
  } catch (error) {
    return whyNotOpened(error);
  }
}
