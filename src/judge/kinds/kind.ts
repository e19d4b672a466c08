// How a kind of check is judged. `table.ts` lists the kinds.
import type { Check } from "../../manifest/manifest.ts";
import type { StepObservation } from "../../run/observation.ts";
import type { Failure } from "../failures/failure.ts";
import type { Context, Verdict } from "../verdict.ts";

/** Without a `failure`, the check has passed. */
export type KindVerdict = { failure?: Failure } & Partial<Pick<Verdict, "credit" | "tests">>;

/** Called only once the file has loaded and the check's own `step` has run. */
export type Judge<C extends Check> = (
  check: C,
  observation: StepObservation,
  context: Context,
) => KindVerdict | Promise<KindVerdict>;
