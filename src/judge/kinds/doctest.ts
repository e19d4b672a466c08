import type { DoctestCheck } from "../../manifest/kinds/doctest.ts";
import type { Judge } from "./kind.ts";

export const judgeDoctest: Judge<DoctestCheck> = () => {
  throw new Error("`doctest` checks cannot be judged yet.");
};
