import { type Command, InvalidArgumentError, Option } from "commander";
import { PLATFORM_NAMES, PLATFORMS, uploadFileOf } from "../cohort/lms/platforms.ts";
import type { MergeOptions } from "../cohort/merge.ts";
import { appended } from "./check-command.ts";
import { explainExitCodes } from "./exit-codes.ts";
import { languageOption } from "./language-option.ts";
import type { GradeFlags } from "./run-cohort.ts";
import type { ReturnFlags } from "./run-return.ts";
import type { SimilarFlags } from "./run-similar.ts";

function parseJobs(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 1.");
}

/** What `grade` and `similar` both read and write. `manifest` says what the command takes from it. */
const withSubmissions = (command: Command, manifest: string): Command =>
  command
    .argument(
      "<SUBMISSIONS>",
      "a folder with one sub-folder per student, or a download from Canvas or Moodle",
    )
    .requiredOption("--manifest <FILE>", `use this manifest; ${manifest}`)
    .requiredOption("--out <DIR>", "write the results into this folder")
    .option("--path <DIR>", "look for the exercise in this folder of each submission")
    .addOption(
      new Option(
        "--platform <NAME>",
        "say where SUBMISSIONS was downloaded from; by default, the names of its files decide",
      ).choices([...PLATFORM_NAMES, "none"]),
    );

/** Both commands can apply marks and fill in a platform's file. */
function withSheets(command: Command): Command {
  command.option(
    "--marks <FILE>",
    "read marks from this CSV file, with the columns student, task and points, and optionally check, comment, rubric and marker; repeat the flag for more files",
    appended,
  );
  for (const name of PLATFORM_NAMES) {
    const { exported, title } = PLATFORMS[name];
    command.option(
      `--${name} <FILE>`,
      `fill in ${exported} that you exported from ${title}, and save it as ${uploadFileOf(name)}`,
    );
  }
  command.option(
    "--canvas-column <NAME>",
    "fill in the assignment with this title or number in Canvas's gradebook",
  );
  return explainExitCodes(command, {
    passed: "Every student has a grade, whatever it is.",
    fault: "The machine or the checker failed, or a fault left a student without a grade.",
  });
}

export function addCohortCommands(program: Command): void {
  const grade = withSubmissions(
    program.command("grade"),
    "requirements and protected files come from its folder",
  )
    .summary("grade a cohort's submissions")
    .description(
      "Grades each student in SUBMISSIONS with your manifest, and writes grades.csv, index.html and " +
        "each student's feedback. Run it again to resume, or to regrade what changed.",
    )

    .option(
      "--before <TIME>",
      "grade each git repository's last commit before this time, such as 2027-03-01T23:59:59+01:00",
    )
    .option(
      "--due <TIME>",
      "count work after this time as late; in a repository, the commit that earns most after its penalty counts",
    )
    .option(
      "--late-penalty <PERCENT>",
      "take this share of the points earned, such as 10%, for each late day that has begun",
    )
    .option(
      "--roster <FILE>",
      "read the class list from this CSV file, with the column student, and optionally name, github, login, group, repository, due and submitted",
    )
    .option(
      "--jobs <N>",
      "grade this many students at a time; the default is one per core, and with more, right answers can run out of time",
      parseJobs,
    )
    .option("--shard <I/N>", "grade only part I of N parts, such as 2/4; merge joins the parts")
    .option(
      "--python <EXE>",
      "run the code with this Python; the default is the first that fits the manifest",
    )
    .option("--no-install", "install nothing, and use the packages that Python already has")
    .addOption(languageOption())
    .option("--no-diagnosis", "do not trace failures or search for the line with the mistake")
    .option("--require-confinement", "grade no one unless student code can be fully confined");
  withSheets(grade).action(async (submissions: string, flags: GradeFlags) => {
    const { runGrade } = await import("./run-cohort.ts");
    process.exitCode = await runGrade(submissions, flags);
  });

  const merge = program
    .command("merge")
    .summary("join the results of shards")
    .description("Joins the results of the runs with --shard into what one run would have written.")
    .argument("<DIR...>", "the output folder of each shard")
    .requiredOption("--out <DIR>", "write the results into this folder");
  withSheets(merge).action(async (folders: string[], flags: MergeOptions) => {
    const { runMerge } = await import("./run-cohort.ts");
    process.exitCode = await runMerge(folders, flags);
  });

  const post = program
    .command("return")
    .summary("post each student's grade on GitHub")
    .description(
      "Posts each student's final feedback on their Feedback pull request, or else as an issue, and edits it after a regrade. " +
        "The token comes from GITHUB_TOKEN, GH_TOKEN or the gh command. GITHUB_API_URL names the server, which is github.com by default.",
    )
    .argument("<RESULTS>", "the output folder of grade or merge")
    .option("--dry-run", "list what would be posted, and post nothing; it still reads from GitHub")
    .option("--yes", "post without asking first; a script needs this, since it cannot be asked")
    .option("--allow-public", "also post in public and internal repositories")
    .option(
      "--no-pacing",
      "do not wait between posts; use this only with a server of your own that has no rate limits",
    )
    .action(async (results: string, flags: ReturnFlags) => {
      process.exitCode = await (await import("./run-return.ts")).runReturn(results, flags);
    });
  explainExitCodes(post, {
    passed: "Every student was reached, or left out on purpose.",
    usage: "The command line or the token is wrong.",
    fault: "Some students were not reached.",
  });

  withSubmissions(program.command("similar"), "the code beside it is the starter, which does not count")
    .summary("rank pairs of students by the code that they share")
    .description(
      "Ranks pairs of students by the code that they share, and writes pairs.csv and index.html. It runs no student code, sends nothing anywhere and changes no grade.",
    )

    .option("--python <EXE>", "read the students' code with this Python")
    .action(async (submissions: string, flags: SimilarFlags) =>
      (await import("./run-similar.ts")).runSimilar(submissions, flags),
    );
}
