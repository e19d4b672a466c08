import type { DialogueCheck } from "../../manifest/kinds/dialogue.ts";
import { loadsForNames, type Runner } from "./kind.ts";

export const dialogueRunner: Runner<DialogueCheck> = {
  loads: loadsForNames,
  runsCode: true,
  isSingleStep: () => false,
  request() {
    throw new Error("`dialogue` checks cannot be run yet.");
  },
};
