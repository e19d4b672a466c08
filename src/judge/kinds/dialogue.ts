import type { DialogueCheck } from "../../manifest/kinds/dialogue.ts";
import type { Judge } from "./kind.ts";

export const judgeDialogue: Judge<DialogueCheck> = () => {
  throw new Error("`dialogue` checks cannot be judged yet.");
};
