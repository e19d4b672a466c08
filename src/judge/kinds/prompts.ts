// A prompt is on the student's screen, but is not output. That needs saying when it holds what was expected.

import { brief, type Prose } from "../../base/prose.ts";
import type { Matchers } from "../../manifest/manifest.ts";
import type { Observation } from "../../run/observation.ts";
import { withinSeconds } from "../matchers/time-limit.ts";

function matchesSoon(text: string, pattern: RegExp): boolean {
  try {
    return withinSeconds(0.1, () => text.search(pattern) >= 0);
  } catch {
    return false;
  }
}

export function expectedInPrompt(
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
