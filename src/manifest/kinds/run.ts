import { msg } from "../../base/message.ts";
import { shorten } from "../../base/prose.ts";
import type { RunCheck } from "../checks.ts";
import { quoted } from "../errors.ts";
import { DOTTED_NAME, readExpect } from "../expect/expect.ts";
import { isOnlyNotebook } from "../text-notebooks.ts";
import { commandLine, type Kind } from "./kind.ts";

/** What a `run` check starts, in the words of a command line. */
export function programOf(
  { module, cell, args }: Pick<RunCheck, "module" | "cell" | "args">,
  file: string,
): string[] {
  if (cell !== undefined) return ["cell", cell];
  return [...(module === undefined ? [file] : ["python", "-m", module]), ...args];
}

export const runKind: Kind<RunCheck> = {
  keys: ["setup", "expect"],
  needsCodeFile: true,

  read(entry, { file = "", reader }, pending) {
    const run = entry.get("run");
    const [args, module, cell] = [run?.get("args"), run?.get("module"), run?.get("cell")];
    if (isOnlyNotebook(file) || (reader && cell)) {
      if (args?.items.length) args.refuse("A notebook takes no `args`. Remove them.");
      module?.refuse(
        "`module` runs a .py file, and this task's file is a notebook. Give it a task of its own.",
      );
    } else cell?.refuse("`cell` names a notebook's cell, and this task's file is no notebook. Remove it.");
    if (module && !DOTTED_NAME.test(module.text.replace(/\.py$/, "/")))
      module.refuse(`${quoted(module.text)} is not the name of a module. Write it like \`shop.cart\`.`);
    const program = { args: args?.texts ?? [], module: module?.text, cell: cell?.text };
    return {
      kind: "run",
      name: commandLine("run", ...programOf(program, file)),
      title: msg("title/run", {
        program: shorten(commandLine(...programOf(program, file)), 116),
        typed: undefined,
      }),
      ...program,
      stdin: run?.get("stdin")?.text,
      expect: readExpect(entry.get("expect"), { kind: "run", hasValue: false, seesPython: true }, pending),
    };
  },

  whatRuns: (check, file) => commandLine(...programOf(check, file)),
  seesHiddenFiles: ({ cell }, file) => cell !== undefined || !isOnlyNotebook(file),
  texts: ({ args, module }) => [...args, ...(module ? [`import ${module}`] : [])],
  recordedInputs({ args, stdin, setup, module, cell }) {
    const later = [setup, module, cell];
    return [args, stdin, ...(later.some((each) => each !== undefined) ? later : [])];
  },
};
