// The source of `schemas/report.schema.json`. Import only types from here at run time.

import { type Static, Type } from "@sinclair/typebox";
import type { KindName } from "../manifest/checks.ts";
import { KIND_NAMES } from "../manifest/kinds/table.ts";
import { Confinement, Profile, Usage } from "../run/protocol/evidence-schema.ts";
import {
  about,
  Described,
  Fields,
  Flag,
  Integer,
  List,
  Literal,
  Optional,
  Real,
  Text,
} from "../run/protocol/parts-schema.ts";
import { OutcomeName, TestReport, TranslatedName, WordedFeedback } from "./feedback-schema.ts";

const Points = (description?: string) => Type.Number({ minimum: 0, ...about(description) });
const points = { score: Points(), maxScore: Points() };

const bonus = Optional(
  Flag("Its `score` counts in the totals, and its `maxScore` does not. Missing it is no failure."),
);

export const CheckReport = Fields({
  name: Text("For a hidden check in a student's report, only `Hidden check N`."),
  title: TranslatedName,
  kind: Optional(Type.Unsafe<KindName>({ type: "string", enum: KIND_NAMES })),
  outcome: OutcomeName,
  ...points,
  followThrough: Optional(
    Flag("It did not pass, but does with the solution's answers to the other tasks that lost points."),
  ),
  followThroughPoints: Optional(Points("The part of `score` that came that way.")),
  mayFollowThrough: Optional(
    Flag("From a run without the solution: the instructor's run may give follow-through points."),
  ),
  bonus,
  sealed: Optional(Flag("No report says what such a check expects.")),
  hidden: Optional(Flag("A student's report says nothing else of such a check.")),
  hint: Optional(Text("The instructor's hint, when the check failed.")),
  setup: Optional(Text("The statements that ran before the expression, when it failed.")),
  feedback: Optional(WordedFeedback),
  tests: Optional(List(TestReport)),
  usage: Optional(Usage),
  profile: Optional(Profile),
  notes: Optional(List(Text(), "Remarks that do not change the outcome.")),
});
export type CheckReport = Static<typeof CheckReport>;

export const ManualReport = Described("A question that a person marks.", {
  name: Text(),
  title: TranslatedName,
  position: Integer(
    "Among the task's checks as the manifest writes them, from 1. It is 0 for a `bonus` row of the marks file.",
  ),
  maxScore: Points(),
  bonus,
  status: Optional(
    Type.Union([Literal("marked"), Literal("unmarked")], {
      description: "Only from `grade`. Without it, the question is left out of all totals.",
    }),
  ),
  score: Optional(Points()),
  comment: Optional(Text("From the marker.")),
});
export type ManualReport = Static<typeof ManualReport>;

export const TaskReport = Fields({
  id: Text(),
  title: Optional(Text()),
  file: Optional(Text()),
  ...points,
  checks: List(CheckReport, "In the manifest's order."),
  manual: Optional(List(ManualReport)),
  adjustment: Optional(Real("What the instructor added to the checks' points. It is part of `score`.")),
  comment: Optional(Text("From the instructor.")),
});
export type TaskReport = Static<typeof TaskReport>;

const CellReport = Fields({
  cell: Integer("Position on the page, from 1, text cells included."),
  usage: Usage,
  feedback: Optional(WordedFeedback),
});

export const FileReport = Described("Loading or running one of the student's files.", {
  file: Text(),
  usage: Usage,
  cells: Optional(List(CellReport, "Each code cell that ran; `feedback` if it failed.")),
  notes: Optional(List(Text())),
});
export type FileReport = Static<typeof FileReport>;

export const Report = Fields(
  {
    version: Literal(1, { description: "The format. Later releases only add fields to it." }),
    title: Optional(Text()),
    language: Optional(Text("The code of the language of its sentences. Absent for English.")),
    ...points,
    tasks: List(TaskReport, "In the manifest's order."),
    withheldChecks: Optional(
      Described("The hidden checks that `release` left out. They are in no total.", {
        count: Integer(),
        points: Points(),
        bonusPoints: Points(),
      }),
    ),
    late: Optional(
      Fields({
        days: Integer("Days begun since the work was due."),
        penalty: Points("The points that were taken off `score`."),
      }),
    ),
    files: List(FileReport),
    notes: List(Text(), "Remarks on the run as a whole."),
    seconds: Real("Wall-clock time of the run, without installing."),
    checker: Fields({ version: Text() }),
    python: Fields({
      version: Text(),
      packages: Type.Record(Text(), Text(), { description: "Installed distributions and their versions." }),
    }),
    manifest: Fields({ sha256: Text() }),
    confinement: Confinement,
  },
  { title: "exercise-checker report", description: "The result of checking one submission." },
);
export type Report = Static<typeof Report>;
