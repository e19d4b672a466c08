// Keeps one post with the grade of record in a repository: a comment on its Feedback pull request, or else an issue.
import type { Octokit } from "@octokit/rest";
import { FEEDBACK_BRANCH } from "./feedback-pull-request.ts";
import { outdatedIfGone } from "./retry.ts";

export interface GradePost {
  /** `OWNER/NAME`. */
  repository: string;
  /** How the body starts. It finds the post again. */
  marker: string;
  body: string;
  /** For an issue. */
  title: string;
  /** Anyone who can push can write the marker, so a student's post is never taken for the grade. */
  isStudent(login: string): boolean;
}

export interface Poster {
  octokit: Octokit;
  login: string;
  allowPublic?: boolean;
  dryRun?: boolean;
  /** Makes a write when GitHub's limits allow it. */
  paced<T>(write: () => Promise<T>): Promise<T>;
}

export type PostOutcome =
  | { state: "posted" | "edited" | "unchanged" }
  | { state: "public" }
  | { state: "posted by another"; login: string };

interface EarlierPost {
  login?: string;
  body?: string | null;
  edit(): Promise<unknown>;
  remove?(): Promise<unknown>;
}

/** GitHub trims a body, and its editor saves other line ends. */
const asStored = (body: string): string => body.replaceAll("\r\n", "\n").trim();

/** One attempt. It reads before it writes, so it can be repeated after any failure or a lost answer. */
export async function keepGradePost(poster: Poster, post: GradePost): Promise<PostOutcome> {
  const { octokit, login, allowPublic, dryRun } = poster;
  const { marker, body, title, isStudent } = post;
  const write = (request: () => Promise<unknown>) => (dryRun ? undefined : poster.paced(request));
  const [owner = "", repo = ""] = post.repository.split("/");
  const [home, list] = [{ owner, repo }, { owner, repo, state: "all", per_page: 100 } as const];

  const { data: facts } = await octokit.repos.get(home);
  // Everyone in an enterprise can read its internal repositories.
  if (!allowPublic && (!facts.private || facts.visibility === "internal")) return { state: "public" };

  const pulls = (await octokit.paginate(octokit.pulls.list, { ...list, base: FEEDBACK_BRANCH })).sort(
    (a, b) => Number(b.state === "open") - Number(a.state === "open"),
  );
  const earlier: EarlierPost[] = [];
  for (const { number } of pulls) {
    const thread = { ...home, issue_number: number, per_page: 100 };
    for (const comment of await octokit.paginate(octokit.issues.listComments, thread)) {
      const address = { ...home, comment_id: comment.id };
      const edit = () => octokit.issues.updateComment({ ...address, body });
      const remove = () => octokit.issues.deleteComment(address);
      earlier.push({ login: comment.user?.login, body: comment.body, edit, remove });
    }
  }
  const isOwn = (each: EarlierPost): boolean =>
    each.login === login && Boolean(each.body?.startsWith(marker));
  // The pull request may have been opened after the grade went out as an issue.
  if (!earlier.some(isOwn) && facts.has_issues !== false) {
    for (const issue of await octokit.paginate(octokit.issues.listForRepo, { ...list, direction: "asc" })) {
      const edit = () => octokit.issues.update({ ...home, issue_number: issue.number, body });
      earlier.push({ login: issue.user?.login, body: issue.body, edit });
    }
  }

  const [own, ...doubles] = earlier.filter(isOwn);
  if (own) {
    for (const { remove } of doubles) if (remove) await write(remove);
    if (asStored(own.body ?? "") === asStored(body)) return { state: "unchanged" };
    await write(own.edit)?.catch((error) =>
      outdatedIfGone(error, "The post was deleted while it was edited."),
    );
    return { state: "edited" };
  }
  const other = earlier.find((each) => each.body?.startsWith(marker) && each.login && !isStudent(each.login));
  if (other?.login) return { state: "posted by another", login: other.login };
  const [pull] = pulls;
  await write(() =>
    pull
      ? octokit.issues.createComment({ ...home, issue_number: pull.number, body })
      : octokit.issues.create({ ...home, title, body }),
  );
  return { state: "posted" };
}
