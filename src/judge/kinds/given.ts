import type { GivenCheck } from "../../manifest/kinds/given.ts";
import type { Judge } from "./kind.ts";

export const judgeGiven: Judge<GivenCheck> = () => {
  throw new Error("`given` checks cannot be judged yet.");
};
