// The building blocks of the manifest's schema. Import only types from here at run time.
import {
  type NumberOptions,
  type Static,
  type TOptional,
  type TProperties,
  type TSchema,
  Type,
} from "@sinclair/typebox";

export const { Array: List, Unknown } = Type;

/** Read it with `Entry.text`: `3.10` and `True` need no quotes, and stay as they were written. */
export type Text = string | number | boolean;
export const scalar = ["string", "number", "boolean"];

export const AnyText = (description: string) => Type.Unsafe<Text>({ description, type: scalar });
export const Text = (description: string) => Type.Unsafe<Text>({ ...AnyText(description), pattern: "\\S" });
export const Flag = (description: string) => Type.Boolean({ description });
export const Texts = (description: string, minItems = 0) =>
  List(Type.Unsafe<Text>({ type: scalar }), { description, minItems });
export const Integer = (description: string, range: NumberOptions) => Type.Integer({ description, ...range });
export const Real = (description: string, range?: NumberOptions) => Type.Number({ description, ...range });
export const Choice = <const Word>(description: string, words: Word[]) =>
  Type.Unsafe<Word>({ description, enum: words });

const NEEDED = Symbol("needed");
/** Every other key of a mapping may be left out. */
export const Needed = <S extends TSchema>(schema: S) => ({ ...schema, [NEEDED]: true });

type Keys<P extends TProperties> = {
  [Key in keyof P]: typeof NEEDED extends keyof P[Key] ? P[Key] : TOptional<P[Key]>;
};

export function SchemaFields<P extends TProperties>(description: string, properties: P) {
  const keys = Object.entries(properties).map(([key, field]) => [
    key,
    NEEDED in field ? field : Type.Optional(field),
  ]);
  return Type.Object(Object.fromEntries(keys) as Keys<P>, { description, additionalProperties: false });
}

/** A schema that also has a short form. Unlike `anyOf`, a list of types gives one error for each wrong value. */
export const Or = <S extends TSchema>(types: string[], schema: S) =>
  Type.Unsafe<Static<S>>({ ...schema, type: [schema.type, ...types] });

export const Amount = (description: string) => Type.Unsafe<Text>({ description, type: ["string", "number"] });
export const Duration = (what: string) =>
  Amount(`${what} Write it like 500ms, 10s, 2m or 1h, or as a number of seconds.`);
export const Size = (what: string) =>
  Amount(`${what} Write it like 64KiB, 300MiB or 2GB, or as a number of bytes.`);
