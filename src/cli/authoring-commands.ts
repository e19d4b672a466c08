import type { Command } from "commander";
import type { InitOptions } from "../authoring/init/init.ts";
import type { ReleaseOptions } from "../authoring/release/release.ts";
import type { TrialOptions } from "../authoring/trial.ts";

const actions = () => import("./run-authoring.ts");

const PYTHON = ["--python <EXE>", "the interpreter to use"] as const;
const NO_INSTALL = ["--no-install", "use the interpreter's packages as they are"] as const;

export function addAuthoringCommands(program: Command): void {
  program
    .command("init")
    .description("make a working exercise, or draft one from a solution")
    .argument("[DIR]", "the exercise folder; code in its solution/, or else in it, is drafted from", ".")
    .option("--notebook", "make the example a notebook")
    .option("--from <PATH>", "draft from this solved script or notebook, or a folder of them")
    .option(...PYTHON)
    .action(async (folder: string, options: InitOptions) => (await actions()).runInit(folder, options));

  program
    .command("record")
    .description("store the solution's values for each {$recorded: true}")
    .argument("[DIR]", "the exercise folder", ".")
    .option(...PYTHON)
    .option(...NO_INSTALL)
    .action(async (folder: string, options: TrialOptions) => (await actions()).runRecord(folder, options));

  program
    .command("verify")
    .description("test that the solution passes, the starter fails and each mistake loses what it states")
    .argument("[DIR...]", "the exercise folders", ["."])
    .option("--comments <DIR>", "save the comment that the starter and each mistake get")
    .option(...PYTHON)
    .option(...NO_INSTALL)
    .action(async (folders: string[], options: TrialOptions) =>
      (await actions()).runVerify(folders, options),
    );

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
