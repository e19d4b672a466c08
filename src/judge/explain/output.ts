// Printed output that is wrong or absent.

import { msg } from "../../base/message.ts";
import type { Check } from "../../manifest/manifest.ts";
import { isOnlyNotebook } from "../../manifest/text-notebooks.ts";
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
    return name && msg("output/not-called", { name, example: `${name}()` });
  },
  "output/returns-instead": ({ returned, callee, step }) =>
    callee?.returnsValue &&
    returned &&
    !isClass(returned.types, "NoneType") &&
    !step?.stdout.trim() && {
      suggestion: msg("output/returns-instead", { name: callee.name }),
      cause: sharedCause("no-print", placeKey(callee.place)),
    },
};

export const explainOutput = (observation: Observation): Explanation | undefined =>
  explainWith(OUTPUT_RULES, observation);

export const MESSAGE_RULES: Rules<Raised> = {
  "output/no-message": ({ type, message }) =>
    !message && msg("output/no-message", { example: `raise ${lastName(type)}("…")` }),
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
    cellSource?.split("\n").every((line) => /^\s*(#|$|pass\s*$|\.\.\.\s*$)/.test(line)),
  "output/cell-value": ({ isSilent, file, cellSource }) =>
    isSilent && (cellSource === undefined ? isOnlyNotebook(file) : !namesIn(cellSource).has("print")),
  "output/nothing-printed": ({ isSilent, cellSource }) => isSilent && cellSource === undefined,
  "output/cell-sets-value": ({ check, cellSource }) => {
    const name = namesSetIn(cellSource).find((each) => namesSetIn(check.setup).includes(each));
    return name && msg("output/cell-sets-value", { name });
  },
  "output/printed-prompt": ({ check: { stdin, expect }, printed }) => {
    const expected = expect.stdout?.equals;
    const answer = typeof expected === "string" && tidyText(expected);
    return (
      stdin &&
      answer &&
      printed.endsWith(answer) &&
      /[:?>]\s*$/.test(printed.slice(0, -answer.length).slice(-20))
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
