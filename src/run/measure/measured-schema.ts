// What the probe's instruments answer. Import only types from here at run time.

import { type Static, Type } from "@sinclair/typebox";
import { Allocation, LineCost, Place, Profile } from "../protocol/evidence-schema.ts";
import { Fields, Flag, Integer, List, OneOf, Optional, Text } from "../protocol/parts-schema.ts";

const Count = Type.Integer({ minimum: 0, maximum: Number.MAX_SAFE_INTEGER });
const Seconds = Type.Number({ minimum: 0 });

export const PATTERN_KINDS = [
  "membership",
  "list-search",
  "list-remove",
  "list-front",
  "list-slice",
  "list-copy",
  "array-copy",
  "array-delete",
  "listed-keys",
  "repeated-calls",
  "array-loop",
  "row-loop",
  "item-call",
  "rescan",
  "same-result",
  "table-filter",
  "throwaway-list",
  "whole-file",
  "huge-integers",
] as const;

/** A slow or wasteful pattern that is clear from one line. */
export const Pattern = Fields({
  kind: OneOf(PATTERN_KINDS),
  /** The variable concerned; for a throwaway list, what reads it. */
  name: Text(),
  /** How long that sequence was. */
  items: Optional(Count),
});
export type Pattern = Static<typeof Pattern>;

export const TracedLine = Fields({
  ...LineCost.properties,
  /** Items, over all its runs, that it copied only to extend a sequence. */
  copied: Count,
  /** Items, over all its runs, of the arrays, columns and lists that it went through whole. */
  scanned: Count,
  /** How it went through them. */
  scan: Optional(Pattern),
  pattern: Optional(Pattern),
});
export type TracedLine = Static<typeof TracedLine>;

export const TracedAllocation = Fields({ ...Allocation.properties, pattern: Optional(Pattern) });
export type TracedAllocation = Static<typeof TracedAllocation>;

export const Calls = Fields({
  /** The calling function's position in the list, or -1 for the check itself. */
  index: Integer(),
  calls: Count,
  /** Those that were not recursive. */
  outerCalls: Count,
  seconds: Seconds,
  ownSeconds: Seconds,
});
export type Calls = Static<typeof Calls>;

export const TracedFunction = Fields({ ...Place.properties, name: Text(), callers: List(Calls) });
export type TracedFunction = Static<typeof TracedFunction>;

export const Measured = Fields({
  setupSeconds: Optional(Seconds),
  /** It was stopped on purpose, so the figures are lower bounds. */
  isCutShort: Optional(Flag()),
  /** Why the figures miss some of the work. */
  blindSpot: Optional(OneOf(["tracer", "processes"])),
  seconds: Optional(Seconds),
  steps: Optional(Count),
  peak: Optional(Count),
  /** Hottest first. */
  lines: Optional(List(TracedLine)),
  functions: Optional(List(TracedFunction)),
  bytecode: Profile.properties.bytecode,
  /** Largest first. */
  allocations: Optional(List(TracedAllocation)),
});
export type Measured = Static<typeof Measured>;
