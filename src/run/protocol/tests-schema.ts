// The requests and replies of `pytest`, `asserts` and `doctest` checks.
import type { Static } from "@sinclair/typebox";
import { Place } from "./evidence-schema.ts";
import { Callee, Raised } from "./exception-schema.ts";
import { Fields, Flag, List, OneOf, Operation, Optional, Real, Text } from "./parts-schema.ts";
import { Returned } from "./value-schema.ts";

/** What an assertion says of its first operand. */
export const CLAIMS = [
  ...["equal", "unequal", "identical", "less", "atMost", "more", "atLeast", "subset", "superset"],
  ...["within", "notWithin", "contains", "lacks", "true", "false", "instance"],
] as const;

export const AssertedOperand = Fields({
  /** Its expression, with the test's own variables filled in. */
  code: Text(),
  value: Returned,
  /** It is the output that `capsys` has captured. */
  isPrinted: Flag(),
});
export type AssertedOperand = Static<typeof AssertedOperand>;

export const AssertedTolerance = Fields({ relative: Real(), absolute: Real() });

/** An `assert`, or a call such as `assertEqual`, that failed. Only `text` is known of one that is unusual. */
export const Assertion = Fields({
  /** The text of its exception. */
  text: Text(),
  /** The message that the test's author gave it. */
  says: Optional(Text()),
  claim: Optional(OneOf(CLAIMS)),
  operands: Optional(List(AssertedOperand)),
  /** The first operand is the student's, and the second is what the test holds it against. */
  knowsSides: Optional(Flag()),
  tolerance: Optional(AssertedTolerance),
  isUnordered: Optional(Flag()),
  wantedType: Optional(Text()),
  /** The values within the operands, such as that of `f(2)` in `len(f(2))`. */
  parts: Optional(List(AssertedOperand)),
});
export type Assertion = Static<typeof Assertion>;

export const TestResult = Fields({
  name: Text(),
  /** pytest's node id. */
  id: Optional(Text()),
  status: OneOf(["passed", "failed", "skipped", "not-run"]),
  assertion: Optional(Assertion),
  /** A doctest example that pytest ran, and that failed. */
  example: Optional(Fields({ source: Text(), output: Text(), expected: Text() })),
  /** What is special about how it ended. `mustFail` and `mayFail` are the two kinds of `xfail`. */
  reason: Optional(OneOf(["mustFail", "mayFail", "noFixture", "endedRun", "inSetup", "inTeardown"])),
  /** The reason for a skip, or the name of the fixture that is absent. */
  text: Optional(Text()),
  /** The test's own failing line. */
  place: Optional(Place),
  /** The limit or the crash that ended it. */
  stoppedBy: Optional(Text()),
  /** In a trial, the values in its failed assertion. They show whether an edit changed anything. */
  compared: Optional(Text()),
  /** Anything raised other than a failed assertion. */
  raised: Optional(Raised),
  /** The student's function that the test called last. */
  callee: Optional(Callee),
  stdout: Optional(Text()),
  /** From Gradescope's `@weight` or `@partial_credit`. */
  weight: Optional(Real()),
  /** What the test gave to `set_score`. */
  score: Optional(Real()),
  /** By Gradescope's `@visibility`. */
  isHidden: Optional(Flag()),
  /** By Gradescope's `@hide_errors`. */
  hidesErrors: Optional(Flag()),
});
export type TestResult = Static<typeof TestResult>;

/** How the statements of an `asserts` check ended. */
export const Asserted = Fields({
  reachedEnd: Flag(),
  /** The statement that failed. */
  statement: Optional(Text()),
  /** The top-level statement that ran it, such as a `for`, a `try` or the call of a helper. */
  around: Optional(Text()),
  assertion: Optional(Assertion),
});

/** What one doctest example did. */
export const ExampleResult = Fields({
  output: Text(),
  raised: Optional(Raised),
  /** The last part of the traceback, which is what doctest compares. */
  exception: Optional(Text()),
  /** The name of the task's file as a module, if that defines the exception's class. */
  module: Optional(Text()),
  callee: Optional(Callee),
  /** If the output is `False`: what was compared. */
  assertion: Optional(Assertion),
});
export type ExampleResult = Static<typeof ExampleResult>;

/** One of the student's docstrings that has examples. */
export const Docstring = Fields({ name: Text(), text: Text(), place: Optional(Place) });
export type Docstring = Static<typeof Docstring>;

const pytestFields = {
  target: Text(),
  args: List(Text()),
  file: Optional(Text()),
  /** The files of all tasks. */
  answers: List(Text()),
  protected: List(Text()),
};

export const testRequests = [
  Operation("asserts", "testing.asserts.run_asserts", { setup: Optional(Text()), statements: Text() }),
  /** The examples of one group share their variables. Their expected output is never sent. */
  Operation("doctest", "testing.examples.run_examples", {
    setup: Optional(Text()),
    groups: List(List(Text())),
  }),
  Operation("docstrings", "testing.docstrings.find_docstrings", { in: Optional(Text()) }),
  /** Only in a trial. The last of the tests is reported, under `name`. */
  Operation("single-test", "diagnosis.pytest_trial.run_single_test", {
    ...pytestFields,
    ids: List(Text()),
    name: Text(),
    hasHidden: Flag(),
  }),
  Operation("pytest", "testing.launch.run_tests", {
    ...pytestFields,
    /** The student wrote these tests. */
    isOwn: Flag(),
    /** Paths within `target` that are not collected. */
    ignored: List(Text()),
    /** The Python files that a right or wrong version has put in place. */
    versionFiles: Optional(List(Text())),
    progress: Optional(
      Fields({
        /** The file in the home folder that takes each test's result. */
        journal: Text(),
        /** Tests that an earlier process has dealt with. */
        done: List(Text()),
        /** Without this, hidden tests are listed but do not run. */
        withHidden: Flag(),
        /** Seconds to divide among the others. */
        sharedSeconds: Optional(Real()),
      }),
    ),
  }),
] as const;

export const testReply = {
  tests: Optional(List(TestResult)),
  /** Sentences for the instructor, each on one test that cannot fail. */
  cannotFail: Optional(List(Text())),
  asserted: Optional(Asserted),
  /** In the order sent. It is shorter if a limit stopped one. */
  examples: Optional(List(ExampleResult)),
  docstrings: Optional(List(Docstring)),
};
