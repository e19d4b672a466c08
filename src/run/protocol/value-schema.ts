// What the probe tells of a value.
import type { Static } from "@sinclair/typebox";
import { Fields, Integer, List, Optional, Text, Unknown } from "./parts-schema.ts";

export const Returned = Fields({
  /** The value's class and its bases, nearest first. */
  types: List(Text()),
  /** A bounded `repr`. */
  shown: Text(),
  /** The tagged JSON view, when it was asked for and exists. */
  view: Optional(Unknown()),
  /** Why there is no view, as a clause: "it contains itself". */
  unviewable: Optional(Text()),
  shape: Optional(List(Integer())),
  columns: Optional(List(Text())),
});
export type Returned = Static<typeof Returned>;
