import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { integerValue } from "../../../src/base/value.ts";
import { contrast } from "../../../src/judge/compare/contrast.ts";
import { sameNumber, sameValue } from "../../../src/judge/compare/equal.ts";
import { textDiff } from "../../../src/judge/compare/text-diff.ts";
import { unpaired } from "../../../src/judge/compare/unordered.ts";
import { match } from "../../../src/judge/matchers/matchers.ts";
import { TooSlow, withinSeconds } from "../../../src/judge/matchers/time-limit.ts";
import { numberRepr, subscripts } from "../../../src/judge/python.ts";
import { numbersIn } from "../../../src/judge/read/numbers-in-text.ts";
import { inWords } from "../../../src/report/messages/words.ts";

const within = (absolute, relative = 0) => ({ absolute, relative });
const subject = (value) => ({ actor: "`f()`", how: "returned", value, nameOf: subscripts });

const scalars = fc.oneof(
  fc.constant(null),
  fc.boolean(),
  fc.double(),
  fc.bigInt().map(integerValue),
  fc.string({ unit: "binary" }),
);
const { values } = fc.letrec((tie) => ({
  values: fc.oneof(
    { maxDepth: 3 },
    scalars,
    fc.array(tie("values"), { maxLength: 4 }),
    fc.dictionary(fc.oneof(fc.string(), fc.constantFrom("__proto__", "constructor")), tie("values"), {
      maxKeys: 4,
    }),
  ),
}));

describe("numbers", () => {
  test.each([
    [0.1 + 0.2, 0.3, undefined, true],
    [1.000001, 1, undefined, false],
    [1e-13, 0, undefined, true],
    [1.1, 1.0, within(0.1), true],
    [1.1000001, 1.0, within(0.1), false],
    [0.1 + 0.2, 0.3, within(0), false],
    [110, 100, within(0, 0.1), true],
    [110.5, 100, within(0, 0.1), false],
    [Number.NaN, Number.NaN, undefined, true],
    [Number.NaN, 1, within(1e300), false],
    [Infinity, Infinity, undefined, true],
    [Infinity, -Infinity, within(0, 1), false],
    [1e308, Infinity, within(0, 1), false],
    [10n ** 30n + 1n, 10n ** 30n, undefined, false],
    [10n ** 30n + 1n, 10n ** 30n, within(1), true],
    [10n ** 30n + 2n, 10n ** 30n, within(1), false],
    [1e30, 10n ** 30n, undefined, true],
    [99_999_999, 100_000_000n, undefined, false],
    [10n ** 400n, Infinity, undefined, false],
    [2n * 10n ** 400n, 10n ** 400n, within(0, 0.3), false],
    [13n * 10n ** 399n, 10n ** 400n, within(0, 0.3), true],
  ])("%s against %s within %o is %s", (actual, expected, tolerance, same) => {
    expect(sameNumber(actual, expected, tolerance)).toBe(same);
  });

  test("two unequal numbers are never shown alike", () => {
    const neighbours = fc.tuple(fc.double({ noNaN: true }), fc.integer({ min: 1, max: 16 }));
    fc.assert(
      fc.property(neighbours, ([number, digit]) => {
        const other = number * (1 + 10 ** -digit);
        fc.pre(other !== number);
        const [found, wanted] = contrast(other, number, within(0));
        expect(found).not.toBe(wanted);
      }),
    );
    expect(contrast(10n ** 300n + 10n ** 150n, 10n ** 300n, undefined)[0]).toMatch(/^`…0+10+…`$/);
  });

  test("are written as Python writes them", () => {
    expect([1e-5, 0.0001, 1e16, -1.5e-100, -Infinity].map(numberRepr)).toEqual([
      "1e-05",
      "0.0001",
      "1e+16",
      "-1.5e-100",
      "-inf",
    ]);
  });
});

describe("equals", () => {
  test("passes exactly the equal values, and can explain any others", async () => {
    await fc.assert(
      fc.asyncProperty(values, values, async (actual, expected) => {
        expect(await match(subject(actual), { equals: structuredClone(actual) })).toBeUndefined();
        const failure = await match(subject(actual), { equals: expected });
        expect(failure === undefined).toBe(sameValue(actual, expected));
        expect(inWords(failure?.message ?? []).length).toBeLessThan(3000);
      }),
      { numRuns: 1000 },
    );
  });

  test("keeps kinds apart", () => {
    const kinds = [null, false, true, 0, 1, Number.NaN, "", "1", [], [1], {}, { 0: 1 }];
    for (const a of kinds) expect(kinds.filter((b) => sameValue(a, b, within(0.5)))).toEqual([a]);
    expect(sameValue({ a: 1 }, { constructor: null })).toBe(false);
  });

  test("finds one difference among two million numbers", async () => {
    const expected = Array.from({ length: 2_000_000 }, (_, index) => index / 4);
    const failure = await match(subject(expected.with(1_999_990, -7)), { equals: expected });
    expect(inWords(failure.message)).toContain(
      "1 of 2,000,000 values differs. [1999990] is `-7`; expected `499997.5`",
    );
  });

  test("a diff shows a late difference in a long line, and white space", async () => {
    const line = "word ".repeat(500);
    const { text, title } = await textDiff(
      `${"same\n".repeat(900)}${line}a\tb`,
      `${"same\n".repeat(900)}${line}a b`,
    );
    expect(text.split("\n")).toEqual([
      "  …",
      "  same",
      "  same",
      expect.stringMatching(/^- ….*a·b$/),
      expect.stringMatching(/^\+ ….*a→b$/),
    ]);
    expect(inWords(title)).toContain("→ is a tab");
  });
});

describe("unordered", () => {
  function mostPairs([first, ...rest], expected, tolerance) {
    if (first === undefined) return 0;
    const taken = expected.map((item, index) =>
      sameValue(first, item, tolerance) ? 1 + mostPairs(rest, expected.toSpliced(index, 1), tolerance) : 0,
    );
    return Math.max(mostPairs(rest, expected, tolerance), ...taken);
  }

  test("leaves over as little as a search of every pairing does", () => {
    const number = fc.integer({ min: 0, max: 4 });
    const lists = fc.oneof(
      ...[number, fc.tuple(number, number), fc.record({ a: number, b: fc.constantFrom("x", "y") })].map(
        (item) => fc.array(fc.tuple(item, item), { maxLength: 7, size: "max" }),
      ),
    );
    fc.assert(
      fc.property(
        lists,
        fc.constantFrom(undefined, within(1), within(2), within(0, 0.5)),
        (pairs, tolerance) => {
          const [actual, expected] = [pairs.map((pair) => pair[0]), pairs.map((pair) => pair[1])];
          const { missing, extra } = unpaired(actual, expected, tolerance);
          const left = pairs.length - mostPairs(actual, expected, tolerance);
          expect([missing.length, extra.length]).toEqual([left, left]);
        },
      ),
      { numRuns: 1000 },
    );
  });

  test("any list equals itself shuffled", () => {
    const shuffled = fc
      .array(values)
      .chain((list) => fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length })));
    fc.assert(
      fc.property(
        shuffled,
        ([list, other]) => void expect(unpaired(other, list, undefined)).toEqual({ missing: [], extra: [] }),
      ),
    );
  });

  test("copes with a large noisy grid and with many equal items", () => {
    const grid = Array.from({ length: 90_000 }, (_, index) => [index % 300, Math.floor(index / 300)]);
    const noisy = grid.map(([x, y]) => [x + Math.sin(x * y) / 200, y + Math.cos(x + y) / 200]).reverse();
    expect(unpaired(noisy, grid, within(0.01))).toEqual({ missing: [], extra: [] });
    const zeros = Array(200_000).fill(0);
    expect(unpaired(zeros.with(5, 1), zeros, undefined)).toEqual({ missing: [0], extra: [1] });
  });
});

describe("numbers in text", () => {
  test.each([
    ["It is -3.5 °C, or 269.65 K.", [-3.5, 269.65]],
    ["2024-03-02T02:15:30", [2024, 3, 2, 2, 15, 30]],
    ["on 02.03.2024, days 5-10, from -5--3", [2, 3, 2024, 5, 10, -5, -3]],
    ["12 m3/s of CO2, 4 m^2, 9.81 m s**-2, PM2.5", [12, 4, 9.81]],
    ["1e-05 2.5E+3 [1.e-02 .5] 3eggs", [1e-5, 2500, 0.01, 0.5, 3]],
    ["There are 31. Wait...5", [31, 5]],
    ["x=-1 (−2) day-3 5%-6% -$7 ---8", [-1, -2, 3, 5, 6, -7, 8]],
    ["np.float64(3.0) in a 3x4 grid, 10km", [3, 3, 4, 10]],
    ["1,234,567.5 and 1,2,3 and 1_000", [1234567.5, 1, 2, 3, 1000]],
    ["結果は42です", [42]],
    ["nan, information, inf", []],
    ["15511210043330985984000001", [15511210043330985984000001n]],
  ])("%s", (text, numbers) => expect(numbersIn(text)).toEqual(numbers));

  test("what is expected settles commas", async () => {
    expect(await match(subject("100,200 and 1,234"), { numbers: [100, 200, 1234] })).toBeUndefined();
    expect(await match(subject("1,234"), { numbers: [1] })).toMatchObject({ outcome: "wrong" });
  });

  test("numbers are found again whatever the wording", () => {
    const words = fc.constantFrom(" ", ", ", ". Then ", "\n", " m3, ", ": ", "; x = ", ") (");
    const number = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(fc.array(fc.tuple(number, words)), (parts) => {
        const text = parts.map(([value, word]) => numberRepr(value) + word).join("");
        expect(
          sameValue(
            numbersIn(text),
            parts.map(([value]) => value),
            within(0),
          ),
        ).toBe(true);
      }),
    );
  });
});

describe("slow matchers", () => {
  const endless = `${"a".repeat(60)}!`;

  test("a pattern that backtracks without end is given up, and fails", async () => {
    const failure = await match(subject(endless), { regex: { written: "^(a+)+$|!", pattern: /^(a+)+$|!/ } });
    expect(failure).toMatchObject({
      outcome: "timeout",
      symptom: { id: "symptom/not-compared" },
    });
  });

  test("the watchdog stops any work, and can be used again", () => {
    expect(() => withinSeconds(0.05, () => /^(a+)+$/.test(endless))).toThrow(TooSlow);
    expect(withinSeconds(60, () => 7)).toBe(7);
  });
});
