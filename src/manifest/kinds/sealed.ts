// Reads `sealed` and `digits`, and refuses what a hash could not judge, or could not keep secret.
import { isObject, type Value } from "../../base/value.ts";
import type { CheckBase, Seal } from "../checks.ts";
import { quoted } from "../errors.ts";
import type { Expect } from "../expect/expected.ts";
import type { Written } from "./kind.ts";
import { mayHoldAnswer } from "./sealed-reading.ts";

/** `equals: {$sealed: "SALT:HASH"}` is what `release` writes in place of the value. */
export const SEALED_KEY = "$sealed";
const SALT_AND_HASH = /^[\da-f]{16}:[\da-f]{64}$/;
export const MOST_SEALED_PARTS = 1000;

const KEYS_OF_SEALED_EXPECT = ["equals", "unordered", "type"];

/** The value, and each of its parts at any depth. */
export function partsOfValue(value: Value): Value[] {
  const items = typeof value === "object" && value !== null ? Object.values(value) : [];
  return [value, ...items.flatMap(partsOfValue)];
}

/** Why this value cannot be the sealed answer to the expression, with the remedy. */
export function whyUnsealable(
  value: Value,
  { digits }: Seal,
  python: Pick<CheckBase, "expression" | "setup">,
): string | undefined {
  const parts = partsOfValue(value);
  const numbers = parts.filter((part) => typeof part === "number" || typeof part === "bigint").map(Number);
  if (parts.length > MOST_SEALED_PARTS)
    return `A sealed value may have ${MOST_SEALED_PARTS} parts. Check a summary of it, or use \`hidden\`.`;
  if (parts.some((part) => isObject(part) && Object.hasOwn(part, "$rows")))
    return "A hash cannot let tied rows stand in any order, as `$rows` does. Seal a list, such as `list(result.index)`.";
  if (parts.some((part) => isObject(part) && ["$formula", "$unit", "$dims"].some((key) => key in part)))
    return "A hash cannot allow for another form of a formula, another unit or another order of dimensions. Seal a number, such as `result.subs(x, 2)` or `result.m_as('km')`.";
  if (parts.some((part) => isObject(part) && Object.keys(part).length === 0))
    return "A hash cannot tell `{}` from an object without public attributes. Seal another value, such as its length.";
  if (digits === undefined && numbers.some((number) => Number.isFinite(number) && !Number.isInteger(number)))
    return "A hash cannot allow for the rounding errors of a float. Say how many significant digits count, as in `digits: 3`.";
  if (digits !== undefined && numbers.length === 0)
    return "`digits` has no number to apply to in this value. Remove it.";
  if (mayHoldAnswer(python, parts))
    return "Students can read `eval` and `setup`, and a comparison or calculation there would give the answer away. Put only their value in `eval` and yours in `equals`, or use `hidden`.";
  return undefined;
}

/** Takes a hash out of `expect`, where it would be read as the value. */
export function readSeal(entry: Written, expect: Expect, expression: string): Seal | undefined {
  const [sealed, digits, written] = [entry.get("sealed"), entry.get("digits"), entry.get("expect")];
  const equals = written?.child("equals");
  const hash = equals?.child(SEALED_KEY);
  if (!sealed?.json) {
    digits?.refuse("`digits` applies to sealed checks. Add `sealed: true`, or use `tolerance`.");
    return hash?.refuse("`$sealed` is the hash of a sealed answer. Add `sealed: true` to the check.");
  }
  if (entry.get("hidden")?.json)
    sealed.refuse("Students run a sealed check, and never get a hidden one. Remove `sealed` or `hidden`.");
  const others = written?.fields.filter(([key]) => !KEYS_OF_SEALED_EXPECT.includes(key)) ?? [];
  for (const [key, field] of others) {
    field.refuse(
      key === "tolerance"
        ? "A hash cannot tell how close a number is. Put `digits` beside `sealed`, in place of `tolerance`."
        : key === "sorted-by"
          ? "A hash cannot let tied rows stand in any order. Remove `sorted-by`, or use `hidden`."
          : `Only \`equals\` can be sealed, so students could read ${quoted(key)}. Move it to another check.`,
    );
  }
  if (!equals && others.length === 0) sealed.refuse("There is nothing to seal. Add `equals` to `expect`.");

  const seal: Seal = { digits: digits?.json, hash: hash?.text };
  if (hash && (equals?.fields.length !== 1 || !SALT_AND_HASH.test(hash.text)))
    hash.refuse("This is not a hash as `release` writes it. Give the value itself, or undo the edit.");
  const { value = {} } = expect;
  // A recorded value is looked at once it has been read.
  if (hash || value.isRecorded) delete value.equals;
  const reason =
    value.equals !== undefined &&
    others.length === 0 &&
    whyUnsealable(value.equals, seal, { expression, setup: entry.get("setup")?.text });
  if (reason) equals?.refuse(reason);
  return seal;
}
