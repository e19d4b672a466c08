import type { AssertsCheck } from "../../manifest/kinds/asserts.ts";
import type { Judge } from "./kind.ts";

export const judgeAsserts: Judge<AssertsCheck> = () => {
  throw new Error("`asserts` checks cannot be judged yet.");
};
