import { type Context, createContext, Script } from "node:vm";

/** Matching or reading took so long that it was given up. */
export class TooSlow extends Error {
  override name = "TooSlow";
}

let sandbox: Context | undefined;

/** Runs synchronous work under a watchdog, which can also stop a regular expression in mid-match. */
export function withinSeconds<Result>(seconds: number, work: () => Result): Result {
  sandbox ??= createContext();
  sandbox.work = work;
  try {
    return new Script("work()").runInContext(sandbox, { timeout: seconds * 1000 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new TooSlow(`it took more than ${seconds} s`);
  } finally {
    sandbox.work = undefined;
  }
}
