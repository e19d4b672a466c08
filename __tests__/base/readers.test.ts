import fc from "fast-check";
import { expect, test } from "vitest";
import { nearMiss } from "../../src/base/near-miss.ts";
import { formatBytes, formatSeconds, shorten } from "../../src/base/prose.ts";
import { decodeText } from "../../src/base/text.ts";
import { parseJson } from "../../src/base/value.ts";

const withNumbers = (_: string, value: unknown) => (typeof value === "bigint" ? Number(value) : value);

test("parseJson reads whatever JSON.parse reads, to the same value", () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: "binary" }), (text) => {
      expect(JSON.stringify(parseJson(text), withNumbers)).toBe(JSON.stringify(JSON.parse(text)));
    }),
  );
});

test("parseJson keeps integers exact, and reads Python's NaN and Infinity", () => {
  fc.assert(
    fc.property(fc.bigInt(), (integer) => {
      expect(String(parseJson(`${integer}`))).toBe(String(integer));
    }),
  );
  expect(
    parseJson('[NaN, -Infinity, "NaN", 1e9, 1000000000.0, 1000000000, {"\\u0000i1": "\\u0000i1"}]'),
  ).toEqual([Number.NaN, Number.NEGATIVE_INFINITY, "NaN", 1e9, 1e9, 1_000_000_000n, { "\0i1": "\0i1" }]);
});

test.each([
  "{'a': 1}",
  "{NaN: 1}",
  "{12345678901: 1}",
  "[012345678901]",
  "[1,]",
  `${"[".repeat(300)}${"]".repeat(300)}`,
])("parseJson refuses %.20s", (text) => {
  expect(() => parseJson(text)).toThrow(SyntaxError);
});

test("decodeText gives the same text for each Unicode encoding", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), (tail) => {
      const text = `x = ${tail}`;
      const wide = (prefix: string) => Buffer.from(prefix + text, "utf16le");
      const saved = [
        Buffer.from(text),
        Buffer.from(`\ufeff${text}`),
        wide(""),
        wide("\ufeff"),
        wide("\ufeff").swap16(),
      ];
      expect(saved.map((bytes) => decodeText(bytes).text)).toEqual(saved.map(() => text));
    }),
  );
  expect(decodeText(Buffer.from([0x35, 0x80, 0xb5]))).toEqual({ text: "5€µ", encoding: "windows-1252" });
});

test("a near miss is a slip, not any similar name", () => {
  expect(nearMiss("feet_to_meter", ["meter_to_feet", "feet_to_metre"])).toBe("feet_to_metre");
  expect(nearMiss("calc_density", ["calcDensity"])).toBe("calcDensity");
  expect(nearMiss("min", ["max", "mix"])).toBeUndefined();
});

test("figures and long texts are put briefly", () => {
  expect([0.0123456, 2, 125.4].map(formatSeconds)).toEqual(["12.3 ms", "2 s", "125 s"]);
  expect([1, 1536, 300 * 2 ** 20].map(formatBytes)).toEqual(["1 byte", "1.5 KiB", "300 MiB"]);
  expect(shorten("abcdefghijklmnopqrstuvwxyz", 11)).toBe("abcdefg…xyz");
});
