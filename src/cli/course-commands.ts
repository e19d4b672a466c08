import { type Command, Option } from "commander";
import { appended } from "./check-command.ts";
import { explainExitCodes } from "./exit-codes.ts";
import type { ImportFlags, ReleaseFlags } from "./run-course.ts";

const actions = () => import("./run-course.ts");

export function addCourseCommands(program: Command): void {
  const release = program
    .command("release")
    .description("write the students' template repository, without answers or hidden checks")
    .argument("[DIR]", "the exercise folder", ".")
    .option("--out <DIR>", "write the template into this folder; give either this or --update")
    .addOption(
      new Option(
        "--update <REPO...>",
        "bring these released repositories up to date, and keep the students' work; without --push, nothing is committed",
      ).conflicts(["out", "force", "resetAnswers"]),
    )
    .option("--push", "with --update, pull each repository first, then commit and push the update")
    .option("--dry-run", "with --update, list the changes and make none")
    .option(
      "--action <OWNER/REPO[@REF]>",
      "let the workflow use this copy of the Action; REF is a tag vX.Y.Z or a commit",
    )
    .option("--python <EXE>", "pin the version of this Python in the workflow")
    .option(
      "--open-pull-request",
      "let the workflow open the Feedback pull request, which gives it the permission to write contents",
    )
    .option(
      "--force",
      "write into a folder that is not empty, but keep the files that may hold a student's answers",
    )
    .option("--reset-answers", "do what --force does, and also put the starter back over a student's answers")
    .action(async (folder: string, options: ReleaseFlags) => (await actions()).runRelease(folder, options));
  explainExitCodes(release, {
    fault: "The machine or the checker failed, or a repository could not be updated.",
  });

  program
    .command("import")
    .description("make an exercise of an nbgrader, otter or OK assignment, or of GitHub Classroom's tests")
    .argument(
      "[SOURCE]",
      "the assignment's folder or notebook; or a Classroom repository or its file of tests",
      ".",
    )
    .option(
      "--out <DIR>",
      "write the exercise into this folder; leave it out for a Classroom repository, which gets its manifest in place",
    )
    .option(
      "--student-file <PATH>",
      "treat this file or folder as one that students write; repeat the flag for more",
      appended,
    )
    .option(
      "--protect <PATH>",
      "treat this file or folder as one that students are given; repeat the flag for more",
      appended,
    )
    .option(
      "--config <FILE>",
      "read nbgrader's settings from this file, in place of the nbgrader_config.py that is found",
    )
    .option("--no-trial", "skip the trial run that shows how many points the untouched starter earns")
    .option("--python <EXE>", "run the code with this Python")
    .option("--no-install", "install nothing, and use the packages that Python already has")
    .action(async (source: string, options: ImportFlags) => (await actions()).runImport(source, options));
}
