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

/** Starts a string that stands for something JSON cannot hold. `probe/values/plain_viewer.py` writes the same. */
const TAG = "\u0000";
/** Starts `[NOTED, list or object, notes]`. */
const NOTED = `${TAG}n`;

/** What Python knew about a list or an object beyond its items. */
export interface Notes {
  /** Some keys or labels were not text, so they can be spelt in several ways: `1` and `1.0`. */
  hasTypedKeys?: boolean;
  /** The object is a complex number. */
  isComplex?: boolean;
  /** The row labels of a Series or a DataFrame. Empty when they are the positions. */
  labels?: string[];
  /** The columns of a DataFrame's view that come from its index. */
  labelColumns?: string[];
  /** The items do not show the labels, and these are not whole numbers. */
  needsLabels?: boolean;
  /** The labels rise, as `groupby` leaves them, and are not times. */
  isInDefaultOrder?: boolean;
  /** The items do not show the labels, and these have a name, such as `year`. */
  isNamed?: boolean;
  /** The object is a quantity, and these are its numbers in other units. The unit `""` gives a plain number. */
  conversions?: ValueObject;
  /** The units that were asked for and measure something else. */
  unconvertible?: string[];
  /** Those that count an angle where the quantity counts cycles, or the reverse: `rad/s` and `Hz`. */
  offByATurn?: string[];
  /** The names of a DataArray's dimensions. */
  dims?: string[];
  /** Its coordinates that have one dimension. */
  coords?: Record<string, Value[]>;
  /** How Python writes the list, if not with square brackets. */
  brackets?: "()" | "{}";
}

/** Kept apart from the values, so that whatever reads only JSON need not know of them. A copy has none. */
const allNotes = new WeakMap<object, Notes>();

export function notesOf(value: Value | undefined): Notes | undefined {
  return typeof value === "object" && value !== null ? allNotes.get(value) : undefined;
}

export function withNotes<Part extends Value[] | ValueObject>(value: Part, notes: Notes | undefined): Part {
  if (notes) allNotes.set(value, notes);
  return value;
}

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

/** The notes come from the student's process, so their form is checked. */
function decodeNoted([, tagged, notes]: unknown[], depth: number): Value {
  const value = decodeValue(tagged, depth);
  const {
    labels,
    labelColumns,
    unconvertible,
    offByATurn,
    dims,
    brackets,
    conversions = {},
    coords = {},
  } = notes as Notes;
  const areTexts = (list: unknown[] = []) => list.every((each) => typeof each === "string");
  const isSound =
    [labels, labelColumns, unconvertible, offByATurn, dims].every(areTexts) &&
    [conversions, coords].every((part) => isObject(part) && decodeValue(part, depth + 1)) &&
    Object.values(coords).every(Array.isArray);
  if (!isSound || brackets) throw new SyntaxError("bad notes");
  return withNotes(value as ValueObject, notes as Notes);
}

export class NestedTooDeep extends SyntaxError {
  readonly levels = MAX_DEPTH;
}

/** Turns parsed, tagged JSON into a value. It works in place, since values can be very large. */
export function decodeValue(tagged: unknown, depth = 0): Value {
  if (typeof tagged === "string") return tagged[0] === TAG ? untag(tagged) : tagged;
  if (typeof tagged !== "object" || tagged === null) return tagged as Value;
  if (depth > MAX_DEPTH) throw new NestedTooDeep(`it is nested more than ${MAX_DEPTH} levels deep`);
  if (Array.isArray(tagged)) {
    if (tagged[0] === NOTED) return decodeNoted(tagged, depth);
    for (let index = 0; index < tagged.length; index++) {
      if (typeof tagged[index] !== "number") tagged[index] = decodeValue(tagged[index], depth + 1);
    }
    return tagged;
  }
  const object = tagged as ValueObject;
  for (const key of Object.keys(object)) object[key] = decodeValue(object[key], depth + 1);
  return object;
}

/** What `JSON.parse` rejects or rounds. */
const SPECIAL_NUMBER = /-?Infinity|NaN|(?<![\w.+-])-?\d{9,}(?![\w.+-])/;
const STRING_OR_NUMBER = new RegExp(String.raw`"[^"\\]*(?:\\.[^"\\]*)*"|${SPECIAL_NUMBER.source}`, "g");

/** The text with tags, as the probe would have written it. */
function withTags(text: string): string {
  // Most text needs no tag, and a copy of a large recording would double the memory.
  if (!SPECIAL_NUMBER.test(text) && !text.includes("\\u0000")) return text;
  return text.replace(STRING_OR_NUMBER, (token, offset: number) => {
    const isKey = () => /^\s*:/.test(text.slice(offset + token.length, offset + token.length + 200));
    if (token[0] === '"')
      return token.startsWith('"\\u0000') && !isKey() ? `"\\u0000s${token.slice(1)}` : token;
    if (/^-?[1-9]\d*$/.test(token)) return isKey() ? token : `"\\u0000i${token}"`;
    return /[IN]/.test(token) && !isKey() ? `"\\u0000f${token}"` : token;
  });
}

/** Parses JSON as Python does: integers stay exact, and `NaN` and `Infinity` are numbers. */
export function parseJson(text: string): Value {
  try {
    return decodeValue(JSON.parse(withTags(text)));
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
