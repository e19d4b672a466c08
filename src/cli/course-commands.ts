import type { Command } from "commander";
import type { ReleaseOptions } from "../authoring/release/release.ts";

const actions = () => import("./run-course.ts");

export function addCourseCommands(program: Command): void {
  program
    .command("release")
    .description("write the students' template repository, without answers or hidden checks")
    .argument("[DIR]", "the exercise folder", ".")
    .requiredOption("--out <DIR>", "the folder to write")
    .option("--action <OWNER/REPO[@REF]>", "where the workflow finds the Action; a ref is vX.Y.Z or a commit")
    .option("--python <EXE>", "the interpreter whose version the workflow pins")
    .option("--force", "overwrite files in a folder that is not empty")
    .action(async (folder: string, options: ReleaseOptions) => (await actions()).runRelease(folder, options));

  program
    .command("import")
    .description("write exercise.yml from GitHub Classroom's autograding.json or classroom.yml")
    .argument("[SOURCE]", "the repository's folder, or one of those files", ".")
    .action(async (source: string) => (await actions()).runImport(source));
}
