// The matchers as they are written. Import only types from here at run time.
import { Type } from "@sinclair/typebox";
import { AnyText, Flag, List, Or, Real, SchemaFields, scalar, Texts, Unknown } from "../parts-schema.ts";

const Tolerance = SchemaFields(
  "Each number may differ from the expected one by this much. A bare number is an absolute tolerance. If you give both `relative` and `absolute`, the larger applies. By default, integers must be exact and floats may differ only by rounding.",
  {
    relative: Real(
      "A number may be off by this share of the expected number, which must be below 1. For example, 0.01 is 1 %.",
      { minimum: 0 },
    ),
    absolute: Real("A number may be off by this much.", { minimum: 0 }),
  },
);

export const matchers = {
  equals: Unknown({
    description:
      "The value must equal this. Write `{$recorded: true}` for the value that your solution gives.",
  }),
  tolerance: Or(["number"], { ...Tolerance, minimum: 0 } as typeof Tolerance),
  unordered: Flag("With `true`, the items of the outer list may come in any order. The default is `false`."),
  "sorted-by": Or(
    scalar,
    Texts(
      "The table is sorted by this column, or by this list of columns. Rows that tie there may stand in any order.",
      1,
    ),
  ),
  schema: Type.Unsafe<object | string>({
    description:
      "The value must be valid under this JSON Schema. Write the schema here, or give the path of a file.",
    type: ["object", "string"],
  }),
  contains: Or(scalar, Texts("The text must contain this text, or each text of this list.", 1)),
  regex: AnyText("This regular expression, in Python's syntax, must be found somewhere in the text."),
  numbers: List(Type.Number(), {
    description: "The text must hold these numbers in this order, whatever words stand around them.",
  }),
};
