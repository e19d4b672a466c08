import type { Command } from "commander";
import type { InitOptions } from "../authoring/init/init.ts";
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
    .option(...NO_INSTALL)
    .action(async (folder: string, options: InitOptions) => (await actions()).runInit(folder, options));

  program
    .command("record")
    .description("store the solution's values for each {$recorded: true}, and the inputs of each given")
    .argument("[DIR]", "the exercise folder", ".")
    .option(...PYTHON)
    .option(...NO_INSTALL)
    .action(async (folder: string, options: TrialOptions) => (await actions()).runRecord(folder, options));

  program
    .command("verify")
    .description("test that the solution passes, the starter fails and each mistake loses what it states")
    .argument("[DIR...]", "the exercise folders", ["."])
    .option("--comments <DIR>", "save the comment that the starter and each mistake get")
    .option("--mutants", "list the small edits of the solution that no check notices")
    .option(...PYTHON)
    .option(...NO_INSTALL)
    .action(async (folders: string[], options: TrialOptions) =>
      (await actions()).runVerify(folders, options),
    );
}
