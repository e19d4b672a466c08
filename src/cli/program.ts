import { Command } from "commander";
import { checkerVersion } from "../base/locations.ts";
import { addAuthoringCommands } from "./authoring-commands.ts";
import { addCheckCommand } from "./check-command.ts";
import { addCohortCommands } from "./cohort-commands.ts";
import { addCourseCommands } from "./course-commands.ts";
import { exitCodesHelp } from "./exit-codes.ts";
import { addMagicCommand } from "./magic-command.ts";

/** Every command and flag. `--help` and docs/commands.md are both made from it. */
export function createProgram(): Command {
  const program = new Command("exercise-checker")
    .description("Checks Python exercises: runs notebooks and scripts, and explains what is wrong.")
    .version(checkerVersion)
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();
  addCheckCommand(program);
  addCohortCommands(program);
  addAuthoringCommands(program);
  addCourseCommands(program);
  addMagicCommand(program);
  for (const command of program.commands) command.addHelpText("after", () => exitCodesHelp(command));
  return program;
}
