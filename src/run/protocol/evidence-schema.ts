// Facts about a run that go into the report as they are. Import only types from here at run time.

import type { Static } from "@sinclair/typebox";
import { Fields, Integer, List, Literal, Optional, Real, Text, Union } from "./parts-schema.ts";

const placeFields = {
  file: Text({ description: "Path from the exercise folder." }),
  cell: Optional(Integer({ description: "Position on the notebook's page, from 1, text cells included." })),
  line: Optional(Integer({ description: "From 1, within the cell if there is one." })),
  source: Optional(Text({ description: "The text of that line." })),
};

export const Place = Fields(placeFields, { description: "A place in the student's code." });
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
  png: Optional(Text({ pattern: "^[A-Za-z0-9+/=]*$" })),
  sketch: Optional(Sketch),
  title: Optional(Text()),
  /** The outermost line of the student's that was running when its first axes was made. */
  place: Optional(Place),
});
export type Picture = Static<typeof Picture>;

export const Frame = Fields(
  {
    ...placeFields,
    function: Text({ description: "`<module>` for top-level code." }),
    variables: List(Fields({ name: Text(), value: Text() })),
    omitted: Optional(Integer({ description: "How many recursive calls after this one are left out." })),
  },
  { description: "A call in the student's code that was under way." },
);
export type Frame = Static<typeof Frame>;

export const HotLine = Fields({ ...placeFields, share: Real({ description: "Of the CPU time, 0 to 1." }) });
export type HotLine = Static<typeof HotLine>;

export const Usage = Fields(
  {
    seconds: Real({ description: "Wall-clock time." }),
    peakMemory: Integer({ description: "Peak resident bytes of the interpreter; 0 where unknown." }),
    hotLines: List(HotLine, { description: "Sampled, hottest first; empty for very short runs." }),
  },
  { description: "What running some code cost." },
);
export type Usage = Static<typeof Usage>;

export const FunctionCost = Fields({
  ...placeFields,
  name: Text(),
  calls: Integer(),
  seconds: Real({ description: "Including the functions it called." }),
  ownSeconds: Real({ description: "Without the student's other functions; library time included." }),
});
export type FunctionCost = Static<typeof FunctionCost>;

export const LineCost = Fields({ ...placeFields, hits: Integer(), share: Real() });

export const Allocation = Fields({ ...placeFields, bytes: Integer() });

export const Profile = Fields(
  {
    steps: Optional(Integer({ description: "Lines of the student's code executed." })),
    functions: Optional(List(FunctionCost, { description: "Slowest first." })),
    lines: Optional(List(LineCost, { description: "Hottest first." })),
    bytecode: Optional(Fields({ ...placeFields, listing: Text() }, { description: "Of the hottest line." })),
    peakAllocated: Optional(Integer({ description: "Bytes, during the call." })),
    allocations: Optional(List(Allocation, { description: "Largest first." })),
    speedup: Optional(Fields({ over: Text(), factor: Real() })),
    growth: Optional(
      Fields({
        allowed: Text(),
        measured: Text({ description: "The growth class that fits best." }),
        points: List(
          Fields({
            n: Integer(),
            steps: Optional(Integer()),
            seconds: Optional(Real()),
            copies: Optional(
              Integer({ description: "Items copied to extend sequences, where they are many." }),
            ),
            scans: Optional(
              Integer({ description: "Items of sequences gone through whole, where they are many." }),
            ),
            bytes: Optional(
              Integer({ description: "Peak allocation, where it is far more than the input." }),
            ),
          }),
        ),
      }),
    ),
  },
  { description: "A deep profile. A part that could not be measured is absent." },
);
export type Profile = Static<typeof Profile>;

export const Confinement = Fields(
  {
    level: Union([Literal("full"), Literal("partial"), Literal("none")]),
    measures: List(Text(), { description: "What was in force, such as `landlock-7` or `seccomp`." }),
    gaps: List(Text(), { description: "What this system could not stop, as sentences." }),
  },
  { description: "How student code was confined." },
);
export type Confinement = Static<typeof Confinement>;
