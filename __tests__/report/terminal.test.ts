import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { renderTerminal } from "../../src/report/terminal.ts";
import { writeText } from "../../src/report/text.ts";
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

test("a long line of code does not push a table's next column aside", () => {
  const rows = [
    [["`x = 1`"], ["one two three four five six seven eight nine ten"]],
    [[`\`${"long + ".repeat(9)}1\``], ["eleven"]],
  ];
  const columns = [{ title: "Line" }, { title: "What happened" }];
  const text = writeText([{ kind: "table", columns, rows }], { color: false, width: 100 });
  expect(text.match(/^.*(?=What|one|eleven)/gm).map(({ length }) => length)).toEqual([68, 68, 68]);
});
