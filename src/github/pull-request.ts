import type { Octokit } from "@octokit/rest";

/** What a workflow run grades, and where that came from. */
export interface Subject {
  repository: { owner: string; repo: string };
  /** The commit as its author knows it: a pull request's head, not GitHub's trial merge. */
  commit: string;
  /** Grows with every new run, and stays the same when a run is repeated. */
  run: number;
  /** Known only when the event is about a pull request. */
  pull?: number;
  /** Absent for a tag. `owner` differs from the repository's for a fork. */
  branch?: { owner: string; name: string };
  isFork: boolean;
}

/** The event's pull request, else an open one from the branch or, for a tag, at the commit. */
export async function findPullRequest(octokit: Octokit, subject: Subject): Promise<number | undefined> {
  const { repository, commit, pull, branch } = subject;
  if (pull !== undefined) return pull;
  const label = branch && `${branch.owner}:${branch.name}`;
  const query = { ...repository, state: "open", per_page: 100, ...(label && { head: label }) } as const;
  const open = await octokit.paginate(octokit.pulls.list, query);
  // GitHub ignores a filter that it cannot resolve, and then lists everyone's pull requests.
  const fitting = open.filter(({ head }) => (label ? head.label === label : head.sha === commit));
  return (fitting.find(({ base }) => base.ref === "feedback") ?? fitting[0])?.number;
}

export async function isHeadOf(octokit: Octokit, subject: Subject, pull: number): Promise<boolean> {
  const { data } = await octokit.pulls.get({ ...subject.repository, pull_number: pull });
  return data.head.sha === subject.commit;
}
