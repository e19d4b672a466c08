// The explanation of a failure, as the report holds it. Import only types from here at run time.
import { type Static, Type } from "@sinclair/typebox";
import { OUTCOMES } from "../judge/feedback.ts";
import { Grid, TraceStep } from "../run/protocol/diagnosis-schema.ts";
import { Frame, Place } from "../run/protocol/evidence-schema.ts";

const { Array: List, Literal, Object: Fields, Optional, String: Text, Union } = Type;

export const OutcomeName = Union(OUTCOMES.map((outcome) => Literal(outcome)));

export const WordedFeedback = Fields(
  {
    message: Text({ description: "What ran, what happened and what was expected." }),
    details: Optional(List(Text(), { description: "Further differences, one sentence each." })),
    suggestion: Optional(Text({ description: "What to try, where the evidence supports it." })),
    diagnosis: Optional(
      Text({ description: "What a trace, or a search for a small edit, found at `place`." }),
    ),
    place: Optional(Place),
    blocks: Optional(
      List(
        Fields({
          title: Text(),
          language: Union([Literal("text"), Literal("diff"), Literal("python")]),
          text: Text(),
        }),
        { description: "Verbatim material, such as a diff." },
      ),
    ),
    table: Optional(Grid),
    findings: Optional(
      List(Fields({ place: Place, rule: Text(), message: Text() }), {
        description: "The first 100 findings of a `lint` check, each with the tool's name for its rule.",
      }),
    ),
    frames: Optional(List(Frame, { description: "The student's calls, outermost first." })),
    fix: Optional(Text({ description: "With `diagnosis: fix`, a diff that gives the expected result." })),
    trace: Optional(List(TraceStep, { description: "What the code did in this check, abridged." })),
    stdout: Optional(Text({ description: "What the student's code printed, shortened." })),
    stderr: Optional(Text()),
    rule: Optional(
      Text({
        description:
          "The id of the rule that gave the diagnosis or else the suggestion, such as `index/list-shrank`.",
      }),
    ),
    expected: Optional(
      Text({ description: "What the check expects, in a few words: `[1, 2]`, to raise `ValueError`." }),
    ),
    raised: Optional(Text({ description: "The class of the exception that ended the code." })),
    cause: Text({ description: "Failures with the same cause have the same text here, and one fix." }),
    follows: Optional(
      Fields(
        { name: Text(), source: Text(), cause: Text() },
        {
          description:
            "This check's value, `name`, is computed from `source`, which failed with that `cause`.",
        },
      ),
    ),
    symptom: Text({ description: "A phrase that groups students with the same failure: returned `0.0119`." }),
  },
  { description: "Why a check failed. Sentences are plain text with code between backticks." },
);
export type WordedFeedback = Static<typeof WordedFeedback>;

export const TranslatedName = Optional(
  Text({
    description: "A `name` that the checker made, in the report's `language`. The name itself stays English.",
  }),
);

export const TestReport = Fields(
  {
    name: Text({ description: "For a hidden test in a student's report, only `Hidden test N`." }),
    title: TranslatedName,
    passed: Type.Boolean(),
    hidden: Optional(Type.Boolean({ description: "By Gradescope's `@visibility`." })),
    weight: Optional(Type.Number({ description: "Where Gradescope's weights divide the check's points." })),
    score: Optional(Type.Number({ description: "How much of its `weight` it earned." })),
    feedback: Optional(WordedFeedback),
  },
  { description: "One test of a `pytest` check." },
);
export type TestReport = Static<typeof TestReport>;
