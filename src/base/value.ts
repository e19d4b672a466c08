/**
 * The JSON view of a Python value, or a value that an instructor expects.
 *
 * Numbers may be NaN or infinite. An integer of `EXACT_FROM` or more in size is always a bigint, and
 * a float never is: below that size the default tolerance cannot confuse two integers, and above it
 * the type tells an exact integer from a float. Read keys with `Object.hasOwn`; any text can be one.
 */
export type Value = null | boolean | number | bigint | string | Value[] | ValueObject;
export type ValueObject = { [key: string]: Value };

export const EXACT_FROM = 100_000_000;
const MAX_DEPTH = 200;

/** Starts a string that stands for something JSON cannot hold. `probe/values.py` writes the same. */
const TAG = "\u0000";

export function isObject(value: Value | undefined): value is ValueObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function integerValue(integer: bigint): number | bigint {
  return integer >= EXACT_FROM || integer <= -EXACT_FROM ? integer : Number(integer);
}

function untag(text: string): Value {
  const rest = text.slice(2);
  if (text[1] === "i") return integerValue(BigInt(rest));
  if (text[1] === "x") return rest[0] === "-" ? -BigInt(rest.slice(1)) : BigInt(rest);
  if (text[1] === "f") return Number(rest);
  return rest;
}

/** Turns parsed, tagged JSON into a value. It works in place, since values can be very large. */
export function decodeValue(tagged: unknown, depth = 0): Value {
  if (typeof tagged === "string") return tagged[0] === TAG ? untag(tagged) : tagged;
  if (typeof tagged !== "object" || tagged === null) return tagged as Value;
  if (depth > MAX_DEPTH) throw new SyntaxError(`it is nested more than ${MAX_DEPTH} levels deep`);
  if (Array.isArray(tagged)) {
    for (let index = 0; index < tagged.length; index++) {
      if (typeof tagged[index] !== "number") tagged[index] = decodeValue(tagged[index], depth + 1);
    }
    return tagged;
  }
  const object = tagged as ValueObject;
  for (const key of Object.keys(object)) object[key] = decodeValue(object[key], depth + 1);
  return object;
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN|-?\d[\d.eE+-]{8,}/g;

/** Parses JSON as Python does: integers stay exact, and `NaN` and `Infinity` are numbers. */
export function parseJson(text: string): Value {
  const tagged = text.replace(STRING_OR_NUMBER, (token, offset: number) => {
    const isKey = () => /^\s*:/.test(text.slice(offset + token.length, offset + token.length + 200));
    if (token[0] === '"')
      return token.startsWith('"\\u0000') && !isKey() ? `"\\u0000s${token.slice(1)}` : token;
    if (/^-?[1-9]\d*$/.test(token)) return isKey() ? token : `"\\u0000i${token}"`;
    return /[IN]/.test(token) && !isKey() ? `"\\u0000f${token}"` : token;
  });
  try {
    return decodeValue(JSON.parse(tagged));
  } catch (error) {
    // Positions in the error should be those of the text that the reader has.
    JSON.parse(
      text.replace(STRING_OR_NUMBER, (token) => (/^-?[IN]/.test(token) ? "0".padEnd(token.length) : token)),
    );
    throw error;
  }
}

/** The keys and positions that a JSON Pointer passes through. */
export function pointerSteps(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}
