import type { CommandCheck } from "../checks.ts";
import { readExpect } from "../expect/expect.ts";
import type { Kind } from "./kind.ts";

export const commandKind: Kind<CommandCheck> = {
  keys: ["stdin", "expect"],
  needsCodeFile: false,

  read(entry, _task, pending) {
    const line = entry.get("command")?.text.trim() ?? "";
    const visible = { kind: "command", hasValue: false, seesPython: false };
    return { kind: "command", name: line, line, expect: readExpect(entry.get("expect"), visible, pending) };
  },

  whatRuns: ({ line }) => line,
  texts: ({ line }) => [line],
  recordedInputs: ({ line, stdin }) => [line, stdin],
};
