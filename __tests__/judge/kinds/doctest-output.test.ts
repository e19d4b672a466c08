// Our reading and comparing of examples, held against CPython's own doctest module.
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { outputMatches } from "../../../src/judge/kinds/doctest-output.ts";
import { readExamples } from "../../../src/manifest/kinds/doctest-examples.ts";
import { sciencePython } from "../../support/cli.ts";

/** Calls the Python function `answer` on each case. */
function inPython(source: string, cases: unknown[]) {
  const script = `import doctest, json, sys\n${source}\njson.dump([answer(c) for c in json.load(sys.stdin)], sys.stdout)`;
  const options = { input: JSON.stringify(cases), encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  return JSON.parse(execFileSync(sciencePython, ["-X", "utf8", "-c", script], options));
}

test("output is compared as OutputChecker compares it", () => {
  const piece = fc.constantFrom(
    ...["a", "b", "1", "0", "True", "False", ".", "...", " ", "  ", "\t", "\r", "\x1c", "\n", "\n\n"],
    ...["<BLANKLINE>", "\n<BLANKLINE>\n", "é", "\\xe9", "\u00a0", "\u2028", "🍪"],
  );
  const pairs = fc.array(
    fc.oneof(
      piece.map((same) => [same, same]),
      fc.tuple(piece, piece),
      piece.map((any) => ["...", any]),
      fc.constant(["<BLANKLINE>", " "]),
    ),
    { maxLength: 5 },
  );
  const options = fc.subarray([
    "ELLIPSIS",
    "NORMALIZE_WHITESPACE",
    "DONT_ACCEPT_TRUE_FOR_1",
    "DONT_ACCEPT_BLANKLINE",
  ]);
  const cases = fc
    .sample(fc.tuple(pairs, options), { seed: 1, numRuns: 20_000 })
    .map(([parts, flags]) => [
      ...[0, 1].map((side) => `${parts.map((part) => part[side]).join("")}\n`),
      flags,
    ]);
  const theirs = inPython(
    "answer = lambda c: doctest.OutputChecker().check_output(c[0], c[1], sum(getattr(doctest, f) for f in c[2]))",
    cases,
  );
  expect(cases.filter((each, index) => outputMatches(...each) !== theirs[index])).toEqual([]);
  const lenient = cases.filter(([expected, actual], index) => theirs[index] && expected !== actual);
  expect(lenient.length).toBeGreaterThan(1000);
  expect(theirs.filter((matches) => !matches).length).toBeGreaterThan(1000);
});

test("examples are read as DocTestParser reads them", () => {
  const line = fc.constantFrom(
    ...[">>> f(1)", ">>> f(1)", ">>> for x in y:", "...     g(x)", "...", "", " ", "3", "  4", "Some words."],
    ...[
      "Traceback (most recent call last):",
      "  ...",
      "ValueError: no",
      ">>> # a note",
      ">>>",
      ">>>f()",
      "a\tb",
    ],
    ...[">>> f() # doctest: +ELLIPSIS, -SKIP", ">>> g() #doctest:+SKIP", ">>> h() # doctest: +NOPE", "...x"],
  );
  const margin = fc.constantFrom("", "    ", "\t");
  const texts = fc
    .sample(fc.tuple(margin, fc.array(line, { maxLength: 7 })), { seed: 1, numRuns: 10_000 })
    .map(([indent, lines]) => `${lines.map((each) => indent + each).join("\n")}\n`);
  const theirs = inPython(
    `def answer(text):
    try: examples = doctest.DocTestParser().get_examples(text)
    except ValueError: return "refused"
    return [[e.source.rstrip("\\n"), e.want, e.exc_msg, e.lineno, e.options.get(doctest.ELLIPSIS, False)]
            for e in examples if not e.options.get(doctest.SKIP) and compiles_to_something(e.source)]
compiles_to_something = lambda source: any(line.strip()[:1] not in ("", "#") for line in source.split("\\n"))`,
    texts,
  );
  const ours = texts
    .map(readExamples)
    .map(({ examples, error }) =>
      error
        ? "refused"
        : examples.map((each) => [
            each.source.replace(/\n+$/, ""),
            each.expected,
            each.exception ?? null,
            each.line,
            each.options.includes("ELLIPSIS"),
          ]),
    );
  expect(
    texts.filter((_, index) => JSON.stringify(ours[index]) !== JSON.stringify(theirs[index])).slice(0, 5),
  ).toEqual([]);
  expect(ours.filter((each) => each !== "refused" && each.length > 0).length).toBeGreaterThan(1000);
});
