// Opens the standing Feedback pull request: from the default branch into a branch at the first commit.

import type { Octokit } from "@octokit/rest";
import { messageOf } from "../base/errors.ts";
import { type Message, msg } from "../base/message.ts";
import { brief, type Quoted } from "../base/prose.ts";
import { words } from "../report/messages/words.ts";
import type { CheckedCommit } from "./pull-request.ts";
import { httpStatusOf, isTransient, Outdated } from "./retry.ts";

export const FEEDBACK_BRANCH = "feedback";

/** Why there is no comment, and what to change. `isExpected` when nothing is wrong. */
export interface NoComment {
  reason: Message;
  isExpected?: boolean;
}

export const expectedly = (reason: Message): NoComment => ({ reason, isExpected: true });

/** What GitHub said, without the link to its manual. */
export const quotedAnswer = (error: unknown): Quoted =>
  brief(messageOf(error).replace(/ - https?:\S+$/, ""), 200);

const isRefusal = (error: unknown): boolean =>
  !isTransient(error) && [403, 404].includes(httpStatusOf(error) ?? 0);

async function makeBase(octokit: Octokit, subject: CheckedCommit): Promise<NoComment | undefined> {
  const { repository, commit } = subject;
  const [name, history] = [`heads/${FEEDBACK_BRANCH}`, { ...repository, sha: commit, per_page: 100 }];
  const { data: refs } = await octokit.git.listMatchingRefs({ ...repository, ref: name });
  if (refs.some(({ ref }) => ref === `refs/${name}`)) return undefined;
  const commits = await octokit.paginate(octokit.repos.listCommits, history);
  const sha = commits.findLast(({ parents }) => parents.length === 0)?.sha ?? commit;
  try {
    await octokit.git.createRef({ ...repository, ref: `refs/${name}`, sha });
  } catch (error) {
    if (/already exists/i.test(messageOf(error))) return undefined;
    if (!isRefusal(error)) throw error;
    const command = `git push origin ${sha}:refs/heads/${FEEDBACK_BRANCH}`;
    return { reason: msg("no-comment/may-not-branch", { branch: FEEDBACK_BRANCH, command }) };
  }
  return undefined;
}

function whyNotOpened(error: unknown): NoComment {
  const message = messageOf(error);
  if (/already exists/i.test(message)) throw new Outdated(message);
  if (/No commits between/i.test(message)) return expectedly(msg("no-comment/no-work"));
  if (/not permitted to create/i.test(message)) return { reason: msg("no-comment/opening-is-off") };
  if (!isRefusal(error)) throw error;
  return { reason: msg("no-comment/may-not-open", { said: quotedAnswer(error) }) };
}

/** Returns its number. It is opened once: whoever closed it had a reason. */
export async function openFeedbackPullRequest(
  octokit: Octokit,
  subject: CheckedCommit,
): Promise<number | NoComment | undefined> {
  const { repository, branch, isFork } = subject;
  if (!branch || isFork) return undefined;
  const { data: about } = await octokit.repos.get(repository);
  if (branch.name !== about.default_branch) return undefined;
  const { data: earlier } = await octokit.pulls.list({ ...repository, base: FEEDBACK_BRANCH, state: "all" });
  const own = earlier.find(({ head }) => head.ref === branch.name && head.repo?.full_name === branch.home);
  if (own?.state === "open") return own.number;
  if (own) return expectedly(msg("no-comment/closed", { number: own.number }));
  const refused = await makeBase(octokit, subject);
  if (refused) return refused;
  const text = { title: words("pull-request/title"), body: words("pull-request/body") };
  return octokit.pulls
    .create({ ...repository, ...text, base: FEEDBACK_BRANCH, head: branch.name })
    .then(({ data }) => data.number, whyNotOpened);
}
