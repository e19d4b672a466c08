// Printed output that is wrong or absent.
import { code } from "../../base/prose.ts";
import { type Check, isNotebook } from "../../manifest/manifest.ts";
import type { Observation } from "../../run/observation.ts";
import type { Raised } from "../../run/protocol/exception-schema.ts";
import { sharedCause } from "../failures/cause.ts";
import { type Explanation, placeKey } from "../failures/failure.ts";
import { isClass, lastName, namesIn } from "../python.ts";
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

export const MESSAGE_RULES: Rules<Raised> = {
  "output/no-message": ({ type, message }) =>
    !message && `Give the exception its text in brackets, as in ${code(`raise ${lastName(type)}("…")`)}.`,
};

/** The names that unindented lines set to a value that does not depend on them. */
function namesSetIn(source = ""): string[] {
  return [...source.matchAll(/(?:^|; *)(\w+) *=(?!=)([^;\n]*)/gm)].flatMap(([, name = "", value = ""]) =>
    namesIn(value).has(name) ? [] : name,
  );
}

interface ProgramOutput {
  check: Check;
  printed: string;
  /** It ended well, and showed nothing at all. */
  isSilent: boolean;
  file: string;
  cellSource?: string;
}

export const PROGRAM_OUTPUT_RULES: Rules<ProgramOutput> = {
  "output/empty-cell": ({ cellSource }) =>
    cellSource?.split("\n").every((line) => /^\s*(#|$|pass\s*$|\.\.\.\s*$)/.test(line)) &&
    "This cell has no answer yet. Only this cell counts here, so write your code in it and not in a new one.",
  "output/cell-value": ({ isSilent, file }) =>
    isSilent &&
    isNotebook(file) &&
    "Jupyter shows a cell's last value, but that is not printed output. Use `print`.",
  "output/nothing-printed": ({ isSilent }) =>
    isSilent &&
    'A script shows only what it prints, and a function runs only when it is called. If you wrote `main`, call it under `if __name__ == "__main__":`.',
  "output/cell-sets-value": ({ check, cellSource }) => {
    const name = namesSetIn(cellSource).find((each) => namesSetIn(check.setup).includes(each));
    return (
      name &&
      `This check runs the cell with its own value of ${code(name)}, but your cell sets ${code(name)} again. Remove that line, so that the cell works for any value.`
    );
  },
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
  check: Check,
  { step, exit, cellSource }: Observation,
  file = "",
): Explanation | undefined {
  const printed = tidyText(step?.stdout ?? "");
  const isSilent = !printed && exit === 0 && !step?.stderr;
  return explainWith(PROGRAM_OUTPUT_RULES, { check, printed, isSilent, file, cellSource });
}
