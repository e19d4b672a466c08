import { expect, test } from "vitest";
import { loadChecks, refusal, withChecks } from "../../support/manifests.ts";

const check = (equals, expression = "x") => `- eval: ${expression}\n  expect:\n    equals: ${equals}`;

test.each([
  ["[(1, 2)]", "Write `[1, 2]` for the tuple"],
  ["[('a', 1), ('b', 2)]", "Write `['a', 1]`"],
  ["[(1, 'a')]", "square brackets"],
  ["[([1], 2)]", "square brackets"],
  ["[(1,)]", "Write `[1]`"],
  ["[Point(1, 2)]", '`"Point(1, 2)"` for the text'],
  ["(1, None, (2.5,))", "Write `[1, null, [2.5]]`"],
  ["{a: (1, 2)}", "Write `[1, 2]`"],
  ["{(1, 2): 3}", 'needs quotes: `"(1, 2)"`'],
  ["{10, 9}", "sorted list: `[9, 10]`"],
  ["[{'b', 'a'}]", "sorted list: `[a, b]`"],
  ["{a:1}", "space after the colon"],
  ["{a: Oslo, Norway}", "text that has a comma"],
  ["set()", "Write `[]`"],
  ["np.array([1, 2])", "Write `[1, 2]`"],
  ["[np.nan]", "Write `.nan`"],
  ["float('-inf')", "Write `-.inf`"],
])("`equals: %s` is refused with the right spelling", async (equals, fix) => {
  const message = await refusal({ "exercise.yml": withChecks(check(equals)) });
  expect(message).toMatch(/^exercise\.yml:8: [^\n]*$/);
  expect(message).toContain(fix);
});

test.each([
  ['["(1", "2)"]', ["(1", "2)"]],
  ["[(, 1, )]", ["(", 1, ")"]],
  ["[(()), ()()]", ["(())", "()()"]],
  ["(see note, below)", "(see note, below)"],
  ["(1,000)", "(1,000)"],
  ["{a: , b: null}", { a: null, b: null }],
  ["(1, 2)", "(1, 2)", "str(point)"],
])("`equals: %s` is taken as it is", async (equals, value, expression?) => {
  const [read] = await loadChecks(check(equals, expression));
  expect(read.expect.value.equals).toEqual(value);
});
