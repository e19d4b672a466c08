// What the probe reports about a value.
import { type Static, Type } from "@sinclair/typebox";
import { Fields, Flag, Integer, List, Optional, Text, Unknown } from "./parts-schema.ts";
import { Remark } from "./remark-schema.ts";

export const Returned = Fields({
  /** The value's class and its bases, nearest first. */
  types: List(Text()),
  /** A bounded `repr`. */
  shown: Text(),
  /** The tagged JSON view, when it was asked for and exists. */
  view: Optional(Unknown()),
  /** Why there is no view. */
  unviewable: Optional(
    Remark([
      "reason/opaque",
      "reason/endless",
      "reason/circular",
      "reason/deep",
      "reason/same-keys",
      "reason/not-data",
      "reason/lazy-frame",
    ]),
  ),
  shape: Optional(List(Integer())),
  columns: Optional(List(Text())),
  /** The class of the first object in the view that has no public attributes, and so is viewed as `{}`. */
  opaqueClass: Optional(Text()),
  /** The first private attribute that the view leaves out: `Account._balance`. */
  privateAttribute: Optional(Text()),
  /** Some text in the view was a date or a time in Python. */
  hasDates: Optional(Flag()),
  hasFloat32: Optional(Flag()),
  /** The texts in the view that were SymPy formulas. */
  formulas: Optional(List(Text())),
  /** What is declared of each symbol in them, such as `positive`. */
  symbols: Optional(Type.Record(Text(), Text())),
});
export type Returned = Static<typeof Returned>;

/** What a list or an object in the view carries beside its items. `Notes` in `base/value.ts` explains them. */
export const ValueNotes = Fields({
  hasTypedKeys: Optional(Flag()),
  isComplex: Optional(Flag()),
  labels: Optional(List(Text())),
  labelColumns: Optional(List(Text())),
  needsLabels: Optional(Flag()),
  isInDefaultOrder: Optional(Flag()),
  isNamed: Optional(Flag()),
  conversions: Optional(Type.Record(Text(), Unknown())),
  unconvertible: Optional(List(Text())),
  offByATurn: Optional(List(Text())),
  dims: Optional(List(Text())),
  coords: Optional(Type.Record(Text(), Unknown())),
});
