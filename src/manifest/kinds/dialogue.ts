import { msg } from "../../base/message.ts";
import { shorten } from "../../base/prose.ts";
import type { DialogueCheck } from "../checks.ts";
import { oneOf, quoted } from "../errors.ts";
import { readExpect, readTextMatchers } from "../expect/expect.ts";
import type { Pending } from "../expect/pending.ts";
import { isOnlyNotebook } from "../text-notebooks.ts";
import { type Kind, keyOf, type Written } from "./kind.ts";

/** In place of a typed line, as at a terminal. `probe/runtime/keyboard.py` reads the same. */
const CTRL_D = "\x04";

export const keysOf = (line = ""): string => (line === CTRL_D ? "Ctrl-D" : line);

function readSteps(check: Written, pending: Pending): Pick<DialogueCheck, "typed" | "sees" | "waits"> {
  const { items } = keyOf(check, "dialogue");
  const dialogue: ReturnType<typeof readSteps> = { typed: [], sees: [], waits: false };
  for (const step of items) {
    const [sees, types, waits] = [step.get("sees"), step.get("types"), step.get("waits")];
    if (step.fields.length !== 1)
      step.refuse(
        `A step has one of ${oneOf(["sees", "types", "presses", "waits"])}. Start each with \`-\`.`,
      );
    const turn = dialogue.typed.length;
    if (sees) dialogue.sees.push({ turn, matchers: readTextMatchers(sees, { kind: "sees", turn }, pending) });
    const line = step.get("presses") ? CTRL_D : types?.text.replace(/\n$/, "");
    if (line?.includes("\n")) types?.refuse("`types` is one line. Give each line a step of its own.");
    if (line !== undefined) dialogue.typed.push(line);
    if (waits && step !== items.at(-1))
      waits.refuse("`waits` can only be the last step. Before `types`, the program must ask anyway.");
    dialogue.waits ||= waits?.json === true;
  }
  return dialogue;
}

export const dialogueKind: Kind<DialogueCheck> = {
  keys: ["setup", "expect"],
  needsCodeFile: true,

  read(entry, { file = "" }, pending) {
    const [steps, expect] = [keyOf(entry, "dialogue"), entry.get("expect")];
    if (isOnlyNotebook(file))
      steps.refuse("A `dialogue` runs a .py script. For a notebook, use `run: { cell: TAG, stdin: TEXT }`.");
    const dialogue = readSteps(entry, pending);
    for (const key of dialogue.waits ? ["exit", "raises", "plots"] : [])
      expect
        ?.child(key)
        ?.refuse(`A program that \`waits\` has not ended, so ${quoted(key)} cannot hold. Remove one.`);
    const typed = dialogue.typed.map((line) => shorten(keysOf(line), 20) || "Enter").join(", ");
    return {
      kind: "dialogue",
      name: typed ? `run ${file}, typing ${typed}` : `run ${file}`,
      title: msg("title/run", { program: file, typed: shorten(typed, 100) || undefined }),
      ...dialogue,
      expect: readExpect(expect, { kind: "dialogue", hasValue: false, seesPython: true }, pending),
    };
  },

  whatRuns: (_, file) => file,
  texts: ({ typed }) => typed,
  recordedInputs: ({ typed, setup }) => [typed, setup],
};
