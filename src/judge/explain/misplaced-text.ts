// Expected text that is on the student's screen, but not where the check looks for it.

import { brief, type Prose } from "../../base/prose.ts";
import type { Matchers } from "../../manifest/manifest.ts";
import type { Observation } from "../../run/observation.ts";
import { withinSeconds } from "../matchers/time-limit.ts";
import type { Rules } from "./rule.ts";

function matchesSoon(text: string, pattern: RegExp): boolean {
  try {
    return withinSeconds(0.1, () => text.search(pattern) >= 0);
  } catch {
    return false;
  }
}

function expectedInPrompt(
  { equals, contains = [], regex, numbers = [] }: Matchers,
  { prompts = [], step }: Observation,
): Prose | undefined {
  const printed = step?.stdout ?? "";
  const lines = typeof equals === "string" ? equals.split("\n") : [];
  const absent = [...contains, ...lines, ...numbers.map(String)]
    .map((text) => text.trim())
    .filter((text) => !printed.includes(text));
  const prompt = prompts.find(
    (text) =>
      absent.some(
        (part) => text.includes(part) || (text.trim().length > 3 && part.startsWith(text.trim())),
      ) ||
      (regex && matchesSoon(text, regex.pattern)),
  );
  if (prompt === undefined) return undefined;
  return `The expected text is in the prompt ${brief(prompt.trim())} of \`input()\`, and this check does not count prompts as output. Show that text with \`print\`.`;
}

interface MisplacedText {
  stream: "stdout" | "stderr";
  matchers: Matchers;
  observation: Observation;
  /** Whether the other stream has what is expected. */
  isOnOther: boolean;
}

export const MISPLACED_TEXT_RULES: Rules<MisplacedText> = {
  "output/in-prompt": ({ stream, matchers, observation }) =>
    stream === "stdout" && expectedInPrompt(matchers, observation),
  "output/on-stderr": ({ stream, isOnOther }) =>
    stream === "stdout" &&
    isOnOther &&
    "The expected text went to standard error, as that of `sys.exit(text)` does. Show it with a plain `print`.",
  "output/on-stdout": ({ stream, isOnOther }) =>
    stream === "stderr" &&
    isOnOther &&
    "The expected text was printed as ordinary output. Use `print(text, file=sys.stderr)`, or `sys.exit(text)` to end with it.",
};
