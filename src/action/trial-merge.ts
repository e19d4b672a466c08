import { getExecOutput } from "@actions/exec";
import { context } from "@actions/github";
import { code, type Prose } from "../base/prose.ts";

/** The comment names a pull request's head, but `actions/checkout` fetches a trial merge unless told not to. */
export async function noteOnTrialMerge(folder: string): Promise<Prose[]> {
  const pull = context.payload.pull_request;
  if (!pull || pull.head?.sha === context.sha) return [];
  const options = { cwd: folder, silent: true, ignoreReturnCode: true };
  const checkedOut = await getExecOutput("git", ["rev-parse", "HEAD"], options).catch(() => undefined);
  if (checkedOut?.stdout.trim() !== context.sha) return [];
  const target = pull.base?.ref ? code(pull.base.ref) : "the base branch";
  return [`What was checked is this commit merged with ${target}, so newer changes there count too.`];
}
