// Draws the inputs of `given` checks. This is the only use of Hypothesis.
import { CheckerError } from "../../base/errors.ts";
import { digestOf } from "../../base/stored.ts";
import { prepareEnvironment } from "../../environment/prepare.ts";
import type { GivenCheck } from "../../manifest/checks.ts";
import type { Manifest } from "../../manifest/manifest.ts";
import type { Input } from "../../manifest/recorded/examples.ts";
import { runScript } from "../run-script.ts";
import type { TrialOptions } from "../trial.ts";

const HYPOTHESIS = "hypothesis>=6.100,<7";
/** More inputs are drawn than are kept, so that the smallest ones are among them. */
const [SPARE_PER_INPUT, MOST_SPARE] = [3, 1000];

/** What `draw.py` gives for one check. `name` is the strategy that the error is about. */
export type DrawnInputs = { inputs: Input[]; extreme: number } | { error: string; name?: string };

/** Inputs are literals, so drawing needs none of the exercise's packages, and has an environment of its own. */
async function pythonWithHypothesis(manifest: Manifest, options: TrialOptions): Promise<string> {
  const bare = {
    ...manifest,
    tasks: [],
    python: { ...manifest.python, requirements: [HYPOTHESIS], isListed: true },
  };
  const { python, packages } = await prepareEnvironment({ ...options, manifest: bare });
  if (Object.hasOwn(packages, "hypothesis")) return python;
  throw new CheckerError(
    `${python} lacks hypothesis (needed to draw the inputs of \`given\`), and installing is turned off. ` +
      `Turn it on, or run: ${python} -m pip install hypothesis`,
  );
}

export async function drawInputs(
  checks: GivenCheck[],
  manifest: Manifest,
  options: TrialOptions,
  mostSpare = MOST_SPARE,
): Promise<DrawnInputs[]> {
  if (checks.length === 0) return [];
  const orders = checks.map(({ strategies, examples, expression, setup, hidden }) => ({
    strategies,
    examples,
    spare: Math.min(SPARE_PER_INPUT * examples, mostSpare),
    expression,
    setup,
    seed: digestOf([manifest.seed, hidden, strategies]),
  }));
  const python = await pythonWithHypothesis(manifest, options);
  return runScript(python, "given.draw.carry_out_all", orders, "draw the inputs");
}
