import { brief, listed, type Prose } from "../../base/prose.ts";
import type { Expect, Matchers } from "../../manifest/manifest.ts";
import { quotedValue } from "../python.ts";

function matcherWords({ equals, contains, numbers }: Matchers = {}): Prose | undefined {
  if (equals !== undefined) return quotedValue(equals);
  if (numbers) return `with the numbers ${quotedValue(numbers)}`;
  return contains && `with ${listed(contains.slice(0, 3).map((text) => brief(text, 40)))}`;
}

/** What a check expects, in a few words that can follow "expected". Schemas, files and plots are too long. */
export function expectedWords({ value, raises, stdout, exit }: Expect): Prose | undefined {
  const [result, output] = [matcherWords(value), matcherWords(stdout)];
  const parts = [
    result && (value?.equals === undefined ? `text ${result}` : result),
    raises && `it to raise ${brief(raises)}`,
    output && `output ${output}`,
    exit ? `exit code ${exit}` : undefined,
  ];
  return listed(parts.filter((part) => part !== undefined)) || undefined;
}
