import type { DoctestCheck } from "../../manifest/kinds/doctest.ts";
import { loadsForNames, type Runner } from "./kind.ts";

export const doctestRunner: Runner<DoctestCheck> = {
  loads: loadsForNames,
  runsCode: true,
  isSingleStep: () => false,
  request() {
    throw new Error("`doctest` checks cannot be run yet.");
  },
};
