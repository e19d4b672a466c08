import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CheckerError } from "../base/errors.ts";
import { shippedPath } from "../base/locations.ts";
import { inTemporaryFolder } from "../base/temporary-folder.ts";
import { parseJson } from "../base/value.ts";
import { runProgram } from "../environment/program.ts";

/** Calls a Python function under `authoring/`, such as `init.draft.draft`. `job` completes "Python could not …". */
export function runScript<Result>(
  python: string,
  name: string,
  input: unknown,
  job: string,
): Promise<Result> {
  return inTemporaryFolder(async (folder) => {
    const path = join(folder, "input.json");
    writeFileSync(path, JSON.stringify(input));
    const variables = {
      PYTHONPATH: shippedPath(""),
      // The order of a set must not change between runs, and Hypothesis must leave no files behind.
      PYTHONHASHSEED: "0",
      HYPOTHESIS_STORAGE_DIRECTORY: folder,
    };
    const command = [python, "-B", "-m", "authoring.run_script", name, path];
    const { ok, stdout, output } = await runProgram(command, { variables });
    const lastLine = (text: string) => text.trim().split("\n").at(-1) ?? "";
    if (!ok) throw new CheckerError(`Python could not ${job}: ${lastLine(output)}`);
    return parseJson(lastLine(stdout)) as Result;
  });
}
