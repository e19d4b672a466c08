import { copyFileSync, existsSync, mkdirSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { CheckerError } from "../../base/errors.ts";
import { runGit } from "../../base/git.ts";
import { isWithin } from "../../base/paths.ts";
import { formatBytes } from "../../base/prose.ts";

const LARGEST_COMMIT = 2 ** 31;

export interface Commit {
  id: string;
  /** The committer's date, as UTC. */
  time: string;
  /** The author's date. A rebase keeps it, and so does an amend that brings new work. */
  written: string;
  /** It came in with another branch. */
  isMerged?: boolean;
}

interface LoggedCommit extends Commit {
  parent?: string;
}

/** The commits up to one tip, by id. The newest comes first. */
type CommitLog = Map<string, LoggedCommit>;

const LOG_FORMAT = ["--timestamp", "--parents", "--format=written %at"];
const LOG_ENTRY = /^(\d+) commit (\w+)(?: (\w+).*)?\nwritten(?: (\d{1,11})$)?/gm;

const timeOf = (seconds = ""): string => new Date(Number(seconds) * 1000).toISOString().replace(".000", "");

function logIn(text: string): CommitLog {
  return new Map(
    [...text.matchAll(LOG_ENTRY)].map(([, committed, id = "", parent, written]) => [
      id,
      { id, time: timeOf(committed), written: timeOf(written ?? committed), parent },
    ]),
  );
}

function* firstParents(log: CommitLog, tip: string): Generator<Commit> {
  for (let commit = log.get(tip); commit; commit = log.get(commit.parent ?? "")) yield commit;
}

const until = (time?: string): string[] => (time ? [`--min-age=${Date.parse(time) / 1000}`] : []);

/**
 * Reads a student's commits through an empty repository of ours that borrows their objects. Their
 * configuration, which can name hooks, filters and other programs, is seen only by commands that run none.
 */
export class History {
  readonly #folder: string;
  readonly #scratch: string;
  readonly #signal: AbortSignal | undefined;
  /** Starting git costs more than what it does here, so nothing is asked twice. */
  readonly #logs = new Map<string, CommitLog>();
  #branchTips: string[] | undefined;
  #objects = "";
  #isShallow = false;

  /** `scratch` is an empty folder, for the caller to remove. */
  constructor(folder: string, scratch: string, signal?: AbortSignal) {
    this.#folder = folder;
    this.#scratch = scratch;
    this.#signal = signal;
  }

  async #git(args: string[], variables: Record<string, string>): Promise<string> {
    const { PATH, SYSTEMROOT } = process.env;
    const isolation = { HOME: this.#scratch, GIT_CONFIG_NOSYSTEM: "1", GIT_ALLOW_PROTOCOL: "none" };
    const env = { PATH, SYSTEMROOT, ...isolation, ...variables };
    const git = await runGit(args, { cwd: this.#scratch, env, signal: this.#signal });
    if (!git) throw new CheckerError("`--before` and `--due` need git, which is not on PATH.");
    // Status 1 without a message is git's answer that a name or a setting does not exist.
    if (git.status === 0 || (git.status === 1 && git.stderr === "")) return git.stdout.trim();
    throw new CheckerError(`git cannot read the repository: ${git.stderr.trim().split("\n")[0]}`);
  }

  #theirs(...args: string[]): Promise<string> {
    return this.#git(args, { GIT_DIR: join(this.#folder, ".git") });
  }

  #ours(...args: string[]): Promise<string> {
    return this.#git(args, { GIT_DIR: join(this.#scratch, "git"), GIT_OBJECT_DIRECTORY: this.#objects });
  }

  /** A `.git` that leads elsewhere could get a student graded on another's commits. */
  async #requireOwn(store: string): Promise<void> {
    const isSubmodule = async (): Promise<boolean> =>
      resolve(store, await this.#theirs("config", "--local", "core.worktree")) === this.#folder;
    const borrows =
      existsSync(join(store, "objects", "info", "alternates")) ||
      realpathSync(this.#objects) !== this.#objects ||
      readdirSync(this.#objects, { recursive: true, withFileTypes: true }).some((entry) =>
        entry.isSymbolicLink(),
      );
    if (borrows || !(isWithin(this.#folder, store) || (await isSubmodule())))
      throw new CheckerError(
        "The repository keeps its history outside its folder. Make a plain clone of it.",
      );
  }

  /** Call this first. It gives the checked-out commit, unless the repository has none at all. */
  async open(): Promise<string | undefined> {
    const found = await this.#theirs("rev-parse", "--git-common-dir", "--quiet", "--verify", "HEAD");
    const [, common = "", head] = /^(.*?)(?:\n(\w{40,64}))?$/s.exec(found) ?? [];
    const store = realpathSync(resolve(this.#scratch, common));
    this.#objects = join(store, "objects");
    await this.#requireOwn(store);
    if (!head) {
      if (!(await this.#theirs("show-ref"))) return undefined;
      throw new CheckerError("The repository's current branch has no commit. Check out the branch to grade.");
    }

    const format = head.length === 64 ? ["--object-format=sha256"] : [];
    await this.#git(["init", "--quiet", "--bare", "--template=", ...format, "git"], {});
    const shallow = join(store, "shallow");
    this.#isShallow = statSync(shallow, { throwIfNoEntry: false })?.isFile() ?? false;
    if (this.#isShallow) copyFileSync(shallow, join(this.#scratch, "git", "shallow"));
    return head;
  }

  /** The address that it was cloned from, or an empty text. Needs no `open`. */
  origin(): Promise<string> {
    return this.#theirs("config", "--local", "--get", "remote.origin.url");
  }

  /** The checked-out commit, and then all that led to it. Needs no `open`. */
  async authors(): Promise<{ id: string; author: string }[]> {
    const log = await this.#theirs("rev-list", "--topo-order", "--format=<%ae>", "HEAD", "--");
    return [...log.matchAll(/^commit (\w+)\n(.*)$/gm)].map(([, id = "", author = ""]) => ({ id, author }));
  }

  #list(...args: string[]): Promise<string> {
    return this.#ours("-c", "core.commitGraph=false", "rev-list", ...args);
  }

  async #logOf(tip: string): Promise<CommitLog> {
    const log = this.#logs.get(tip) ?? logIn(await this.#list(...LOG_FORMAT, "--date-order", tip));
    this.#logs.set(tip, log);
    return log;
  }

  /** Those of merged branches too, since a merge may put the student's work on either side. The newest comes first. */
  async ancestorsOf(commit: string): Promise<Commit[]> {
    const log = await this.#logOf(commit);
    const mainLine = new Set(firstParents(log, commit));
    return [...log.values()].slice(1).map((each) => ({ ...each, isMerged: !mainLine.has(each) }));
  }

  /** The newest commit from `head` back that was made by `time`. Without a time, that is `head`. */
  async lastCommit(head: string, time?: string): Promise<Commit | undefined> {
    for (const commit of firstParents(await this.#logOf(head), head))
      if (!time || Date.parse(commit.time) <= Date.parse(time)) return commit;
    if (!this.#isShallow) return undefined;
    throw new CheckerError(
      "The clone is too shallow to reach the deadline. Run `git fetch --unshallow` in it.",
    );
  }

  /** The newest commit of any branch that was made after `graded` and by `time`, if `tip` lacks it. */
  async commitElsewhere(graded: Commit, time?: string, tip = graded.id): Promise<string | undefined> {
    const format = ["--count=500", "--format=%(objectname)"];
    this.#branchTips ??= (await this.#theirs("for-each-ref", ...format, "refs/heads", "refs/remotes")).split(
      "\n",
    );
    const tips = this.#branchTips.filter((each) => each && !this.#logs.get(tip)?.has(each));
    if (tips.length === 0) return undefined;
    const period = [`--max-age=${Date.parse(graded.time) / 1000}`, ...until(time)];
    return (await this.#list("-1", ...period, ...tips, `^${tip}`)) || undefined;
  }

  /** Writes a commit into the new folder `target`, as a checkout would. */
  async extract(commit: string, target: string): Promise<{ usesLfs: boolean }> {
    const listing = await this.#ours("ls-tree", "-r", "--long", commit);
    let size = 0;
    for (const [, bytes] of listing.matchAll(/^\S+ blob \S+ +(\d+)\t/gm)) size += Number(bytes);
    if (size > LARGEST_COMMIT)
      throw new CheckerError(
        `The commit holds ${formatBytes(size)}; at most ${formatBytes(LARGEST_COMMIT)} are graded.`,
      );
    mkdirSync(target);
    await this.#ours(`--work-tree=${target}`, "read-tree", "--reset", "-u", commit);
    const grep = ["grep", "--files-with-matches", "filter=lfs", commit, "--", "*.gitattributes"];
    return { usesLfs: listing.includes(".gitattributes") && Boolean(await this.#ours(...grep)) };
  }
}
