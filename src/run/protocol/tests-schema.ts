// The requests and replies of `pytest`, `asserts` and `doctest` checks.
import type { Static } from "@sinclair/typebox";
import { Place } from "./evidence-schema.ts";
import { Callee, Raised } from "./exception-schema.ts";
import { Fields, List, Literal, Operation, Optional, Real, Text, Union } from "./parts-schema.ts";

export const TestResult = Fields({
  name: Text(),
  status: Union([Literal("passed"), Literal("failed"), Literal("skipped"), Literal("not-run")]),
  /** The failed assertion in plain words, or the reason for a skip. */
  message: Optional(Text()),
  /** The test's own failing line. */
  place: Optional(Place),
  /** The limit or the crash that ended it. */
  stoppedBy: Optional(Text()),
  /** Anything raised other than a failed assertion. */
  raised: Optional(Raised),
  /** The student's function that the test called last. */
  callee: Optional(Callee),
  stdout: Optional(Text()),
});
export type TestResult = Static<typeof TestResult>;

export const testRequests = [
  Operation("pytest", "testing.launch.run_tests", {
    target: Text(),
    args: List(Text()),
    file: Optional(Text()),
    protected: List(Text()),
    progress: Optional(
      Fields({
        /** The file in the home folder that takes each test's result. */
        journal: Text(),
        /** Tests that an earlier process has dealt with. */
        done: List(Text()),
        /** Seconds to divide among the others. */
        ration: Optional(Real()),
      }),
    ),
  }),
] as const;

export const testReply = { tests: Optional(List(TestResult)) };
