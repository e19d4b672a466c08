import type { Argument, Command, Option } from "commander";
import { exitCodesOf } from "../../cli/exit-codes.ts";
import { createProgram } from "../../cli/program.ts";
import { code, table } from "./markdown.ts";

/** The page that explains each command with an example. */
const GUIDES: Record<string, string> = {
  check: "[How checks run](running.md)",
  grade: "[Cohorts](cohorts.md)",
  merge: "[Cohorts](cohorts.md)",
  return: "[Returning grades](returning.md)",
  similar: "[Similar work](similarity.md)",
  init: "the [tutorial](tutorial.md)",
  record: "[Recorded values](manifest.md#recorded-values)",
  verify: "the [tutorial](tutorial.md)",
  release: "[Releasing](releasing.md) and [Updating](updating.md)",
  import: "[Importing](importing.md)",
};

/** A help text is written for a terminal. Here it gets a capital, a full stop, and its flags and files as code. */
function sentence(help: string): string {
  const marked = help.replace(
    /--[a-z][\w-]*|\{\$.*?\}|\b\w+\.(?:csv|html|json|py|yml)\b|\b[A-Z]+_[A-Z_]+\b/g,
    code,
  );
  return marked.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, ".");
}

function meaningOf(input: Argument | Option): string {
  const { description, argChoices, defaultValue } = input;
  return [
    sentence(description),
    argChoices && `It is one of ${argChoices.map(code).join(", ")}.`,
    defaultValue !== undefined && `The default is ${code(defaultValue)}.`,
    "mandatory" in input && input.mandatory && "This flag is required.",
  ]
    .filter(Boolean)
    .join(" ");
}

function commandSection(command: Command): string[] {
  const name = command.name();
  return [
    `## ${code(name)}`,
    `\`\`\`text\n${command.createHelp().commandUsage(command)}\n\`\`\``,
    sentence(command.description()) + (GUIDES[name] ? ` See ${GUIDES[name]}.` : ""),
    table(
      ["Argument or flag", "Meaning"],
      [
        ...command.registeredArguments.map((argument) => [code(argument.name()), meaningOf(argument)]),
        ...command.options.map((option) => [code(option.flags.replace(/[<>]/g, "")), meaningOf(option)]),
      ],
    ),
    table(
      ["Exit code", "Meaning"],
      exitCodesOf(command).map(({ code, meaning }) => [`${code}`, meaning]),
    ),
  ];
}

export function commandReference(): string[] {
  const program = createProgram();
  const visible = program.createHelp().visibleCommands(program);
  const commands = program.commands.filter((command) => visible.includes(command));
  return [
    "# Command reference",
    "This page lists every command of `exercise-checker`, with its flags and exit codes. Add `--help` to a command\n" +
      "to read the same in a terminal. `exercise-checker --version` prints the release.",
    table(
      ["Command", "Use it to"],
      commands.map((command) => [
        `[${code(command.name())}](#${command.name()})`,
        sentence(command.summary() || command.description()),
      ]),
    ),
    "A run of student code that is cancelled ends with exit code 130 after Ctrl-C, or 143 after `SIGTERM`.",
    ...commands.flatMap(commandSection),
  ];
}
