// Facts about a run that go into the report as they are. Import only types from here at run time.

import { type Static, Type } from "@sinclair/typebox";
import { Described, Fields, Integer, List, Literal, Optional, Real, Text, Union } from "./parts-schema.ts";

const placeFields = {
  file: Text("Path from the exercise folder."),
  cell: Optional(Integer("Position on the notebook's page, from 1, text cells included.")),
  line: Optional(Integer("From 1, within the cell if there is one.")),
  source: Optional(Text("The text of that line.")),
};

export const Place = Described("A place in the student's code.", placeFields);
export type Place = Static<typeof Place>;

/** One thing on a turtle's canvas. Colours are Tk's, and an empty one is not drawn. */
export const SketchMark = Fields({
  /** x and y by turns, in pixels, with y downwards. */
  points: List(Real()),
  stroke: Text(),
  /** Only a polygon or a text has one. */
  fill: Optional(Text()),
  /** The width of the line, or the size of the letters. */
  size: Real(),
  text: Optional(Text()),
  anchor: Optional(Union([Literal("start"), Literal("middle"), Literal("end")])),
});
export type SketchMark = Static<typeof SketchMark>;

/** A turtle's drawing. It travels as data, since an SVG file from the student's process could hold a script. */
export const Sketch = Fields({ background: Text(), marks: List(SketchMark) });
export type Sketch = Static<typeof Sketch>;

/** A figure that the student's code drew: either `png` or `sketch`. */
export const Picture = Fields({
  /** Base64. */
  png: Optional(Type.String({ pattern: "^[A-Za-z0-9+/=]*$" })),
  sketch: Optional(Sketch),
  title: Optional(Text()),
  /** The outermost line of the student's that was running when its first axes was made. */
  place: Optional(Place),
});
export type Picture = Static<typeof Picture>;

export const Frame = Described("A call in the student's code that was under way.", {
  ...placeFields,
  function: Text("`<module>` for top-level code."),
  variables: List(Fields({ name: Text(), value: Text() })),
  omitted: Optional(Integer("How many recursive calls after this one are left out.")),
});
export type Frame = Static<typeof Frame>;

export const HotLine = Fields({ ...placeFields, share: Real("Of the CPU time, 0 to 1.") });
export type HotLine = Static<typeof HotLine>;

export const Usage = Described("What running some code cost.", {
  seconds: Real("Wall-clock time."),
  peakMemory: Integer("Peak resident bytes of the interpreter; 0 where unknown."),
  hotLines: List(HotLine, "Sampled, hottest first; empty for very short runs."),
});
export type Usage = Static<typeof Usage>;

export const FunctionCost = Fields({
  ...placeFields,
  name: Text(),
  calls: Integer(),
  seconds: Real("Including the functions it called."),
  ownSeconds: Real("Without the student's other functions; library time included."),
});
export type FunctionCost = Static<typeof FunctionCost>;

export const LineCost = Fields({ ...placeFields, hits: Integer(), share: Real() });

export const Allocation = Fields({ ...placeFields, bytes: Integer() });

export const Profile = Described("A deep profile. A part that could not be measured is absent.", {
  steps: Optional(Integer("Lines of the student's code executed.")),
  functions: Optional(List(FunctionCost, "Slowest first.")),
  lines: Optional(List(LineCost, "Hottest first.")),
  bytecode: Optional(Described("Of the hottest line.", { ...placeFields, listing: Text() })),
  peakAllocated: Optional(Integer("Bytes, during the call.")),
  allocations: Optional(List(Allocation, "Largest first.")),
  speedup: Optional(Fields({ over: Text(), factor: Real() })),
  growth: Optional(
    Fields({
      allowed: Text(),
      measured: Text("The growth class that fits best."),
      points: List(
        Fields({
          n: Integer(),
          steps: Optional(Integer()),
          seconds: Optional(Real()),
          copies: Optional(Integer("Items copied to extend sequences, where they are many.")),
          scans: Optional(Integer("Items of sequences gone through whole, where they are many.")),
          bytes: Optional(Integer("Peak allocation, where it is far more than the input.")),
        }),
      ),
    }),
  ),
});
export type Profile = Static<typeof Profile>;

export const Confinement = Described("How student code was confined.", {
  level: Union([Literal("full"), Literal("partial"), Literal("none")]),
  measures: List(Text(), "What was in force, such as `landlock-7` or `seccomp`."),
  gaps: List(Text(), "What this system could not stop, as sentences."),
});
export type Confinement = Static<typeof Confinement>;
