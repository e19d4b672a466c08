import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { renderTerminal } from "../../src/report/terminal.ts";
import { sample } from "./samples.ts";

test("starts and ends with the score, and shows what the comment folds", () => {
  const text = renderTerminal(sample, { color: false, width: 100 });
  const lines = text.trimEnd().split("\n");
  expect(lines[0]).toBe("✗ 2.5/12.5 points · Weather station");
  expect(lines.at(-1)).toContain("2.5/12.5 points");
  for (const phrase of ["`top=617`", "│ +30·days", "✓ keeps the temperature", "████████░░ 80%", "25 MiB"]) {
    expect(text).toContain(phrase);
  }
  expect(stripVTControlCharacters(text)).toBe(text);
});

test.each([false, true])("wraps to the width without splitting code (colour: %s)", (color) => {
  const text = renderTerminal(sample, { color, width: 60 });
  const plain = stripVTControlCharacters(text);
  expect(plain !== text).toBe(color);
  expect(plain.split("\n").filter((line) => line.length > 60)).toEqual([]);
  expect(plain).toContain("return ratio(x * 617, x - 1)");
});
