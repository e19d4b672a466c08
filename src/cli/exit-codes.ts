import type { Command } from "commander";
import { exitCodes } from "../base/errors.ts";

type ExitMeanings = Partial<Record<keyof typeof exitCodes, string>>;

const USUAL: ExitMeanings = {
  passed: "The command did its work.",
  usage: "The command line, the manifest or another input is wrong.",
  fault: "The machine or the checker failed.",
};

const ownMeanings = new WeakMap<Command, ExitMeanings>();

/** Says what a command's exit codes mean, where that is not the usual. */
export function explainExitCodes(command: Command, meanings: ExitMeanings): Command {
  ownMeanings.set(command, meanings);
  return command;
}

export function exitCodesOf(command: Command): { code: number; meaning: string }[] {
  const meanings: Record<string, string> = { ...USUAL, ...ownMeanings.get(command) };
  return Object.entries(exitCodes).flatMap(([name, code]) =>
    meanings[name] ? [{ code, meaning: meanings[name] }] : [],
  );
}

export function exitCodesHelp(command: Command): string {
  return ["\nExit codes:", ...exitCodesOf(command).map(({ code, meaning }) => `  ${code}  ${meaning}`)].join(
    "\n",
  );
}
