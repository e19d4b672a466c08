// Printed output that is wrong or absent.
import { code } from "../../base/prose.ts";
import type { RunCheck } from "../../manifest/kinds/run.ts";
import { isNotebook } from "../../manifest/manifest.ts";
import type { Observation } from "../../run/observation.ts";
import { sharedCause } from "../failures/cause.ts";
import { type Explanation, placeKey } from "../failures/failure.ts";
import { isClass, lastName } from "../python.ts";
import { tidyText } from "../read/text.ts";
import { explainWith, type Rules } from "./rule.ts";

export const OUTPUT_RULES: Rules<Observation> = {
  "output/not-called": ({ step }) => {
    const name = lastName(
      /<(?:bound method|function|built-in method) ([\w.]+)/.exec(step?.stdout ?? "")?.[1] ?? "",
    );
    return (
      name &&
      `The output shows ${code(name)} itself, which was never called. Write ${code(`${name}()`)}, with brackets.`
    );
  },
  "output/returns-instead": ({ returned, callee, step }) =>
    callee?.returnsValue &&
    returned &&
    !isClass(returned.types, "NoneType") &&
    !step?.stdout.trim() && {
      suggestion: `${code(callee.name)} returns a value but prints nothing. This task asks you to \`print\` it.`,
      cause: sharedCause("no-print", placeKey(callee.place)),
    },
};

export const explainOutput = (observation: Observation): Explanation | undefined =>
  explainWith(OUTPUT_RULES, observation);

interface ProgramOutput {
  check: RunCheck;
  printed: string;
  /** It ended well, and showed nothing at all. */
  isSilent: boolean;
  file: string;
}

export const PROGRAM_OUTPUT_RULES: Rules<ProgramOutput> = {
  "output/cell-value": ({ isSilent, file }) =>
    isSilent &&
    isNotebook(file) &&
    "Jupyter shows a cell's last value, but that is not printed output. Use `print`.",
  "output/nothing-printed": ({ isSilent }) =>
    isSilent &&
    'A script shows only what it prints, and a function runs only when it is called. If you wrote `main`, call it under `if __name__ == "__main__":`.',
  "output/printed-prompt": ({ check: { stdin, expect }, printed }) => {
    const expected = expect.stdout?.equals;
    const answer = typeof expected === "string" && tidyText(expected);
    return (
      stdin &&
      answer &&
      printed.endsWith(answer) &&
      /[:?>]\s*$/.test(printed.slice(0, -answer.length).slice(-20)) &&
      'The end is right. If the text before it asks for input, write it as `input("Question: ")`; a prompt given there does not count as output.'
    );
  },
};

/** For the wrong output of a whole script or notebook. */
export function explainProgramOutput(
  check: RunCheck,
  { step, exit }: Observation,
  file = "",
): Explanation | undefined {
  const printed = tidyText(step?.stdout ?? "");
  const isSilent = !printed && exit === 0 && !step?.stderr;
  return explainWith(PROGRAM_OUTPUT_RULES, { check, printed, isSilent, file });
}
