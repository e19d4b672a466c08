import { type Command, InvalidArgumentError } from "commander";
import type { GradeFlags } from "./run-cohort.ts";

const EXIT_CODES =
  "\nExit codes: 0 every student has a grade, whatever it is; 2 the manifest or the call is wrong;\n" +
  "3 the environment failed, or a fault left a student without a grade.";

function parseJobs(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 1.");
}

export function addCohortCommands(program: Command): void {
  program
    .command("grade")
    .summary("grade a folder of submissions")
    .description(
      "Grades each sub-folder of SUBMISSIONS with your manifest, and writes grades.csv, index.html and " +
        "each student's feedback. Run it again to resume, or to regrade what changed.",
    )
    .argument("<SUBMISSIONS>", "a folder with one sub-folder per student")
    .requiredOption(
      "--manifest <FILE>",
      "your manifest; requirements and protected files come from its folder",
    )
    .requiredOption("--out <DIR>", "where the results go")
    .option("--path <DIR>", "the exercise's folder within each submission")
    .option(
      "--before <TIME>",
      "grade each git repository's last commit before 2027-03-01T23:59:59+01:00, say",
    )
    .option("--jobs <N>", "students at a time (default: one per core)", parseJobs)
    .option("--shard <I/N>", "grade only part I of N, for merge to join")
    .option("--python <EXE>", "the interpreter (default: the first that fits the manifest)")
    .option("--no-install", "use the interpreter's packages as they are")
    .option("--no-diagnosis", "do not trace failures or search for the faulty line")
    .option("--require-confinement", "grade no one unless student code can be fully confined")
    .addHelpText("after", EXIT_CODES)
    .action(async (submissions: string, flags: GradeFlags) => {
      const { runGrade } = await import("./run-cohort.ts");
      process.exitCode = await runGrade(submissions, flags);
    });

  program
    .command("merge")
    .summary("join the results of shards")
    .description("Joins the results of grade --shard into what one run would have written.")
    .argument("<DIR...>", "the output folder of each shard")
    .requiredOption("--out <DIR>", "where the results go")
    .addHelpText("after", EXIT_CODES)
    .action(async (folders: string[], { out }: { out: string }) => {
      const { runMerge } = await import("./run-cohort.ts");
      process.exitCode = await runMerge(folders, out);
    });
}
