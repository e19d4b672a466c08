import type { Command } from "commander";
import type { InitOptions } from "../authoring/init/init.ts";
import type { TrialOptions } from "../authoring/trial.ts";
import { explainExitCodes } from "./exit-codes.ts";

const actions = () => import("./run-authoring.ts");

const PYTHON = ["--python <EXE>", "run the code with this Python"] as const;
const NO_INSTALL = ["--no-install", "install nothing, and use the packages that Python already has"] as const;

export function addAuthoringCommands(program: Command): void {
  program
    .command("init")
    .description("make a working exercise, or draft one from a solution")
    .argument(
      "[DIR]",
      "the exercise folder; if it or its solution/ holds code, the checks are drafted from that code",
      ".",
    )
    .option("--notebook", "make the example a notebook")
    .option("--from <PATH>", "draft the checks from this solved script or notebook, or from a folder of them")
    .option(...PYTHON)
    .option(...NO_INSTALL)
    .action(async (folder: string, options: InitOptions) => (await actions()).runInit(folder, options));

  program
    .command("record")
    .description("store the solution's values for {$recorded: true}, and draw the generated inputs")
    .argument("[DIR]", "the exercise folder", ".")
    .option(...PYTHON)
    .option(...NO_INSTALL)
    .action(async (folder: string, options: TrialOptions) => (await actions()).runRecord(folder, options));

  const verify = program
    .command("verify")
    .description("test that the solution passes, the starter fails and each mistake loses what it states")
    .argument("[DIR...]", "the exercise folders", ["."])
    .option("--comments <DIR>", "save in this folder the comments that the starter and each mistake get")
    .option("--mutants", "list the small edits of the solution that no check notices")
    .option(...PYTHON)
    .option(...NO_INSTALL)
    .action(async (folders: string[], options: TrialOptions) =>
      (await actions()).runVerify(folders, options),
    );
  explainExitCodes(verify, {
    passed: "Every exercise is verified.",
    failed: "An exercise failed one of these tests.",
  });
}
