import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compileRegex, matchesAnything } from "../../../src/manifest/expect/regex.ts";
import { sciencePython } from "../../support/cli.ts";

const SEARCH = `
import json, re, sys, warnings
warnings.simplefilter("ignore")
def search(pattern, texts):
    try: return [bool(re.search(pattern, text)) for text in texts]
    except re.error: return None
print(json.dumps([search(*case) for case in json.load(sys.stdin.buffer)]))`;

test("a pattern finds what Python's re finds", () => {
  const atoms = String.raw`a B ö . \. \- \w \W \d \s \n [a-c] [^a] []a] [\w.-] [^\W\d] [\W1] [a\]] (a|b) (?:1\ ) { } ] \: \#`;
  const piece = fc.oneof(
    fc
      .tuple(
        fc.constantFrom(...atoms.split(/(?<!\\) /)),
        fc.constantFrom("", "", "*", "+", "?", "+?", "{2}", "{,2}"),
      )
      .map((parts) => parts.join("")),
    fc.constantFrom("^", "$", "\\A", "\\Z", "\\b", " ", "|", "(?P<x>.)(?P=x)", "(?=a)", "(?<!a)", "(?#note)"),
  );
  const flags = fc.constantFrom("", "", "(?i)", "(?m)", "(?s)", "(?ims)", "(?x)", "(?a)");
  const pattern = fc
    .tuple(flags, fc.array(piece, { minLength: 1, maxLength: 4 }))
    .map(([start, rest]) => start + rest.join(""));
  const text = fc.string({ unit: fc.constantFrom(..."aabBö1 .-]{\n"), maxLength: 5 });
  const cases = fc.sample(fc.tuple(pattern, fc.array(text, { minLength: 8 })), 3000);
  const expected = JSON.parse(
    execFileSync(sciencePython, ["-c", SEARCH], { input: JSON.stringify(cases), encoding: "utf8" }),
  );
  expect(expected.filter(Boolean).length).toBeGreaterThan(2800);
  for (const [index, [written, texts]] of cases.entries()) {
    if (!expected[index]) continue;
    const compiled = compileRegex(written);
    expect(
      texts.map((each) => compiled.test(each)),
      `${written} in ${JSON.stringify(texts)}`,
    ).toEqual(expected[index]);
    if (matchesAnything(written, compiled)) expect(expected[index]).not.toContain(false);
  }
});
