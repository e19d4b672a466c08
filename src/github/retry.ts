import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../base/errors.ts";

export interface Patience {
  attempts: number;
  /** The total of the waits between them. */
  seconds: number;
  onWait?(seconds: number): void;
}

/** A comment is not worth more of a school's paid runner time. */
const ON_A_RUNNER: Patience = { attempts: 4, seconds: 90 };

type Headers = Record<string, string | undefined>;

/** What Octokit throws. A GraphQL error has no status, and has its headers at the top. */
interface RequestFailure {
  status?: number;
  response?: { headers?: Headers };
  headers?: Headers;
  errors?: { type?: string }[];
}

/** Thrown when GitHub changed under an attempt, which should start again from what is there now. */
export class Outdated extends Error {}

/** For the `catch` of an edit: what it was to change may have been deleted since the attempt read it. */
export function outdatedIfGone(error: unknown, message: string): never {
  throw httpStatusOf(error) === 404 ? new Outdated(message) : error;
}

export function httpStatusOf(error: unknown): number | undefined {
  return (error as RequestFailure).status;
}

/** The seconds that a rate limit asks for, in the order of GitHub's guidance. */
export function rateLimitSeconds(error: unknown): number | undefined {
  const { status, response, errors, headers = response?.headers ?? {} } = error as RequestFailure;
  const isSpent = headers["x-ratelimit-remaining"] === "0";
  const hasSigns = isSpent || "retry-after" in headers || /rate limit/i.test(messageOf(error));
  const isLimited = status === 429 || (hasSigns && (status === 403 || errors !== undefined));
  if (!isLimited) return undefined;
  const asked = Number(headers["retry-after"]);
  if (asked >= 0) return asked;
  const untilReset = Number(headers["x-ratelimit-reset"]) - Date.now() / 1000;
  return isSpent && !Number.isNaN(untilReset) ? Math.max(untilReset, 0) + 1 : 60;
}

/** Whether the same call could succeed later. Octokit reports a network fault as status 500. */
export function isTransient(error: unknown): boolean {
  return (
    error instanceof Outdated || (httpStatusOf(error) ?? 0) >= 500 || rateLimitSeconds(error) !== undefined
  );
}

/** For a `catch` that can accept a refusal, but leaves a transient fault to `retrying`. */
export function unlessTransient(error: unknown): undefined {
  if (isTransient(error)) throw error;
  return undefined;
}

/**
 * Repeats a whole read-then-write attempt. Octokit's plugins repeat the single request instead,
 * which doubles a comment that was stored after all, or overwrites one written during the wait.
 */
export async function retrying<T>(
  attempt: () => Promise<T>,
  signal: AbortSignal,
  patience = ON_A_RUNNER,
): Promise<T> {
  let waited = 0;
  for (let count = 1; ; count++) {
    try {
      return await attempt();
    } catch (error) {
      signal.throwIfAborted();
      const seconds = rateLimitSeconds(error) ?? 2 ** (count - 1);
      waited += seconds;
      if (!isTransient(error) || count === patience.attempts || waited > patience.seconds) throw error;
      patience.onWait?.(seconds);
      await sleep(seconds * 1000, undefined, { signal });
    }
  }
}
