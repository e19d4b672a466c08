// The explanation of a failure, as the report holds it. Import only types from here at run time.
import type { Static } from "@sinclair/typebox";
import { OUTCOMES } from "../judge/feedback.ts";
import { Grid, TraceStep } from "../run/protocol/diagnosis-schema.ts";
import { Frame, Place } from "../run/protocol/evidence-schema.ts";
import {
  Described,
  Fields,
  Flag,
  List,
  Literal,
  Optional,
  Real,
  Text,
  Union,
} from "../run/protocol/parts-schema.ts";

export const OutcomeName = Union(OUTCOMES.map((outcome) => Literal(outcome)));

export const WordedFeedback = Described(
  "Why a check failed. Sentences are plain text with code between backticks.",
  {
    message: Text("What ran, what happened and what was expected."),
    details: Optional(List(Text(), "Further differences, one sentence each.")),
    suggestion: Optional(Text("What to try, where the evidence supports it.")),
    diagnosis: Optional(Text("What a trace, or a search for a small edit, found at `place`.")),
    place: Optional(Place),
    blocks: Optional(
      List(
        Fields({
          title: Text(),
          language: Union([Literal("text"), Literal("diff"), Literal("python")]),
          text: Text(),
        }),
        "Verbatim material, such as a diff.",
      ),
    ),
    table: Optional(Grid),
    findings: Optional(
      List(
        Fields({ place: Place, rule: Text(), message: Text() }),
        "The first 100 findings of a `lint` check, each with the tool's name for its rule.",
      ),
    ),
    frames: Optional(List(Frame, "The student's calls, outermost first.")),
    fix: Optional(Text("With `diagnosis: fix`, a diff that gives the expected result.")),
    trace: Optional(List(TraceStep, "What the code did in this check, abridged.")),
    stdout: Optional(Text("What the student's code printed, shortened.")),
    stderr: Optional(Text()),
    rule: Optional(
      Text("The id of the rule that gave the diagnosis or else the suggestion, such as `index/list-shrank`."),
    ),
    expected: Optional(Text("What the check expects, in a few words: `[1, 2]`, to raise `ValueError`.")),
    raised: Optional(Text("The class of the exception that ended the code.")),
    cause: Text("Failures with the same cause have the same text here, and one fix."),
    follows: Optional(
      Described("This check's value, `name`, is computed from `source`, which failed with that `cause`.", {
        name: Text(),
        source: Text(),
        cause: Text(),
      }),
    ),
    symptom: Text("A phrase that groups students with the same failure: returned `0.0119`."),
  },
);
export type WordedFeedback = Static<typeof WordedFeedback>;

export const TranslatedName = Optional(
  Text("A `name` that the checker made, in the report's `language`. The name itself stays English."),
);

export const TestReport = Described("One test of a `pytest` check.", {
  name: Text("For a hidden test in a student's report, only `Hidden test N`."),
  title: TranslatedName,
  passed: Flag(),
  hidden: Optional(Flag("By Gradescope's `@visibility`.")),
  weight: Optional(Real("Where Gradescope's weights divide the check's points.")),
  score: Optional(Real("How much of its `weight` it earned.")),
  feedback: Optional(WordedFeedback),
});
export type TestReport = Static<typeof TestReport>;
