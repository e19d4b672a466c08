import { brief } from "../../base/prose.ts";
import type { FileMatchers, Matchers } from "../../manifest/manifest.ts";
import { explainDifference } from "../explain/difference.ts";
import type { Failure } from "../failures/failure.ts";
import { quotedValue } from "../python.ts";
import { tidyText } from "../read/text.ts";
import { matchEquals } from "./equals.ts";
import type { Mismatch, Subject } from "./mismatch.ts";
import { matchNumbers } from "./numbers.ts";
import { matchSchema } from "./schema.ts";
import { matchContains, matchRegex } from "./text.ts";
import { TooSlow } from "./time-limit.ts";

/** Expected text is compared with the text of output or of a file, however that could be parsed. */
function comparable(
  subject: Subject,
  { equals = null, unordered, schema, trim }: Matchers,
): [Subject, typeof equals] {
  const { text } = subject;
  if (text === undefined || typeof equals !== "string") return [subject, equals];
  if (typeof subject.value === "string" && (schema || subject.value !== text))
    return [{ ...subject, text: undefined }, equals];
  const prepared = (words: string) => (unordered ? words.split("\n") : words);
  return [
    { ...subject, value: prepared(text), isTable: false },
    prepared(tidyText(trim ? equals.trimStart() : equals)),
  ];
}

async function* mismatches(subject: Subject, matchers: Matchers): AsyncGenerator<Mismatch | undefined> {
  const { schema, contains, regex, numbers } = matchers;
  if (matchers.equals !== undefined) {
    const [compared, expected] = comparable(subject, matchers);
    const mismatch = await matchEquals(compared, expected, matchers);
    yield mismatch && { ...mismatch, ...explainDifference(compared, expected, matchers) };
  }
  if (schema) yield matchSchema(subject, schema);
  if (!contains && !regex && !numbers) return;
  const text = subject.text ?? subject.value;
  if (typeof text !== "string") {
    const shown = subject.returned ? brief(subject.returned.shown) : quotedValue(text);
    yield { message: `${subject.lead} ${shown}; expected text.`, symptom: `${subject.verb} ${shown}` };
    return;
  }
  if (contains) yield matchContains(subject, text, contains);
  if (regex) yield matchRegex(subject, text, regex);
  if (numbers) yield matchNumbers(subject, text, numbers, matchers);
}

/** The first matcher that does not hold. A comparison that cannot be finished does not hold. */
export async function match(subject: Subject, matchers: Matchers): Promise<Failure | undefined> {
  try {
    for await (const mismatch of mismatches(subject, matchers)) {
      if (mismatch) return { outcome: "wrong", ...mismatch };
    }
    return undefined;
  } catch (error) {
    // A pattern can also use up the stack, on a long enough text.
    if (!(error instanceof TooSlow || error instanceof RangeError)) throw error;
    const reason = error instanceof TooSlow ? error.message : "it is too large";
    return {
      outcome: error instanceof TooSlow ? "timeout" : "wrong",
      message: `${subject.lead} something that could not be compared with what is expected: ${reason}.`,
      suggestion:
        "Look for output that is much longer than the task asks for. If yours seems right, tell your instructor.",
      symptom: "could not be compared",
    };
  }
}

export const asksNothing = ({ equals, schema, contains, regex, numbers, sheet }: FileMatchers): boolean =>
  [equals, schema, contains, regex, numbers, sheet].every((matcher) => matcher === undefined);
