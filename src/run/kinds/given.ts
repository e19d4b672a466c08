import type { GivenCheck } from "../../manifest/kinds/given.ts";
import { loadsForNames, type Runner } from "./kind.ts";

export const givenRunner: Runner<GivenCheck> = {
  loads: loadsForNames,
  runsCode: true,
  isSingleStep: () => false,
  request() {
    throw new Error("`given` checks cannot be run yet.");
  },
};
