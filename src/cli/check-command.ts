import type { Command } from "commander";
import { explainExitCodes } from "./exit-codes.ts";
import { languageOption } from "./language-option.ts";
import type { CheckFlags } from "./run-check.ts";

/** Collects the values of an option that may be repeated. */
export const appended = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addCheckCommand(program: Command): void {
  const check = program
    .command("check")
    .summary("check one exercise folder")
    .description("Runs an exercise's checks on the work in DIR and prints the feedback. It posts nothing.")
    .argument("[DIR]", "the exercise folder", ".")
    .option("--manifest <FILE>", "use this manifest in place of exercise.yml in DIR")
    .option(
      "--python <EXE>",
      "run the code with this Python; the default is the first that fits the manifest",
    )
    .option("--no-install", "install nothing, and use the packages that Python already has")
    .option(
      "--task <ID>",
      "check only this task and those that it needs; repeat the flag for more tasks",
      appended,
    )
    .option("--watch", "check again whenever a file is saved, until you press Ctrl-C")
    .addOption(languageOption())
    .option("--no-diagnosis", "do not trace failures or search for the line with the mistake")
    .option("--require-confinement", "stop with exit code 3 unless student code can be fully confined")
    .option("--json <FILE>", "write the report as JSON")
    .option("--markdown <FILE>", "write the pull request comment")
    .option("--html <FILE>", "write a page with feedback, plots and profiles")
    .option("--junit <FILE>", "write the results as JUnit XML")
    .option("--gradescope <FILE>", "write Gradescope's results.json")
    .option("--classroom50 <FILE>", "write Classroom 50's result.json")
    .option("--profile-out <DIR>", "save each profile as a .prof file for pstats or snakeviz")
    .action(async (folder: string, flags: CheckFlags) => {
      const { runCheck } = await import("./run-check.ts");
      process.exitCode = await runCheck(folder, flags);
    });
  explainExitCodes(check, { passed: "Every check passed.", failed: "Some checks did not pass." });
}
