import type { AssertsCheck } from "../../manifest/kinds/asserts.ts";
import { loadsForNames, type Runner } from "./kind.ts";

export const assertsRunner: Runner<AssertsCheck> = {
  loads: loadsForNames,
  runsCode: true,
  isSingleStep: () => false,
  request() {
    throw new Error("`asserts` checks cannot be run yet.");
  },
};
