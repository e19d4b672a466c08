// The source of `schemas/exercise.schema.json`. Import only types from here at run time.
import { type Static, Type } from "@sinclair/typebox";
import { matchers } from "./expect/matchers-schema.ts";
import {
  Amount,
  AnyText,
  Choice,
  Duration,
  Flag,
  Integer,
  List,
  Needed,
  Or,
  Real,
  SchemaFields,
  Size,
  scalar,
  Text,
  Texts,
} from "./parts-schema.ts";

const Limits = SchemaFields(
  "These limits stop code that runs away. A check's limits override its task's, which override those at the top of the manifest.",
  {
    time: Duration(
      "Each check, the import of a module and each notebook cell may take this long. The default is `30s`.",
    ),
    memory: Size(
      "The student's code may use this much memory. The default is `2GiB`, and the least is `16MiB`.",
    ),
    output: Size("The student's code may print this much text. The default is `1MiB`."),
    disk: Size("The student's code may write this much to files. The default is `1GiB`."),
    processes: Integer("The student's code may have this many processes at one time. The default is 64.", {
      minimum: 1,
    }),
  },
);

const FileMatchers = SchemaFields(
  "These matchers apply to the file's content. `{}` asks only that the file was written.",
  {
    ...matchers,
    sheet: Text("This sheet of an xlsx workbook is read. The default is the first sheet."),
    table: Text("This table of an SQLite file is read. By default all tables are read, each under its name."),
    header: Flag(
      "With `false`, the first row of a table is data, and each row is a list. The default is `true`.",
    ),
  },
);

const TextMatchers = (description: string) =>
  Or(
    scalar,
    SchemaFields(description, {
      ...matchers,
      trim: Flag(
        "With `true`, white space at the start of the text is ignored, as it always is at the end. The default is `false`.",
      ),
    }),
  );

const Expect = SchemaFields(
  "All of this must hold for the check to pass. An `eval` check needs `expect`, and matchers directly under it apply to the value. A `run`, `dialogue` or `command` check without it passes if the program ends cleanly.",
  {
    ...matchers,
    type: Text("The value of `eval` must be of the class with this name, or of a subclass."),
    raises: Text(
      "The code must raise the exception with this name, or a subclass. A `command` check cannot use this.",
    ),
    message: TextMatchers(
      "These matchers apply to the text of the exception that `raises` names. Bare text means `equals`.",
    ),
    stdout: TextMatchers("These matchers apply to what is printed. Bare text means `equals`."),
    stderr: TextMatchers(
      "These matchers apply to what is printed to standard error. Bare text means `equals`.",
    ),
    exit: Type.Unsafe<number | "nonzero">({
      description:
        "The program must end with this exit code. Write `nonzero` to accept any failure. The default is 0. An `eval` check cannot use this.",
      type: ["integer", "string"],
      minimum: 0,
      maximum: 255,
      pattern: "^nonzero$",
    }),
    files: Type.Unsafe<Record<string, Static<typeof FileMatchers>>>({
      description:
        "Each key is the path of a file that must be written, by the check or while the student's file loads.",
      type: "object",
      minProperties: 1,
      additionalProperties: FileMatchers,
    }),
    plots: SchemaFields(
      "These matchers apply to the list of plots that were drawn. A `command` check cannot use this.",
      matchers,
    ),
  },
);

const Budget = SchemaFields(
  "A right answer to an `eval` check earns its points only if it stays within this budget. A budget also turns on `profile`.",
  {
    steps: Integer(
      "At most this many lines of the student's code may run. A line in a loop counts on each pass.",
      { minimum: 1 },
    ),
    memory: Size("The call may hold at most this much memory at one time."),
    speedup: SchemaFields("The expression must be faster than a baseline that you give.", {
      over: Needed(
        Text("This Python expression is the baseline. It usually calls a function that `setup` defines."),
      ),
      "at-least": Needed(
        Real("The student's code must be at least this many times as fast as the baseline.", {
          exclusiveMinimum: 0,
        }),
      ),
    }),
    growth: SchemaFields(
      "This limits how the cost may grow with `n`. Either `setup` or `eval` must use `n`.",
      {
        sizes: Needed(
          List(Type.Integer({ minimum: 1 }), {
            description:
              "The code runs with each of these values of `n`. Give at least 3 rising values, the last at least 4 times the first. `expect` is judged at the first.",
          }),
        ),
        "at-most": Needed(
          Choice("The cost may grow at most this fast.", ["1", 1, "log n", "n", "n log n", "n^2", "n^3"]),
        ),
      },
    ),
  },
);

const Run = SchemaFields("The check runs the script as `__main__`, or the notebook from top to bottom.", {
  args: Texts("The script gets these command-line arguments."),
  stdin: AnyText("The program reads this text as its input."),
  module: Text("The check runs this module, as `python -m` does."),
  cell: Text("The check runs the notebook up to the cell with this tag or id, and judges only that cell."),
});

const DialogueStep = SchemaFields("Each step of a dialogue has exactly one of these keys.", {
  sees: TextMatchers(
    "These matchers apply to all that the program has shown since the last `types`, by `print` or as a prompt. Bare text means `contains`.",
  ),
  types: AnyText("This line is typed when the program asks for input."),
  presses: Choice(
    "`ctrl-d` ends the input when the program asks for more, so that `input()` raises `EOFError`.",
    ["ctrl-d"],
  ),
  waits: Flag(
    "With `true` as the last step, the program must ask for input again. Without this step, the program must end.",
  ),
});

const Doctest = SchemaFields(
  "The check runs examples in doctest's format. Give your own examples as text, or give a mapping to run those in the student's docstrings.",
  {
    in: Text(
      "Only the examples of this function or class are run. By default, those of the whole file are run.",
    ),
    "at-least": Integer("The student must have written at least this many examples. The default is 1.", {
      minimum: 1,
    }),
  },
);

const WrittenItem = SchemaFields("Each item is something that the marker can tick.", {
  id: Needed(Text("This names the item in the marks file. It cannot have spaces, commas or semicolons.")),
  text: Needed(Text("The student reads this text if the item is ticked.")),
  points: Needed(
    Real("Ticking the item adds this many points to the mark. Write a deduction as a negative number."),
  ),
});

const Manual = SchemaFields(
  "A person marks this question, so it is left out of the score of a student's own run. Only `name`, `points` and `bonus` may stand beside it.",
  {
    cell: Text("The answer is in the cell with this tag or id."),
    file: Text("The answer is in this file. The default is the task's `file`."),
    guide: Text("This tells the marker what to look for. `release` leaves it out."),
    rubric: List(WrittenItem, {
      description:
        "The marker ticks some of these items, and their points add up to the mark. `release` leaves them out.",
    }),
  },
);

const Named = (description: string, minProperties = 0) =>
  Type.Unsafe<Record<string, Text>>({
    description,
    type: "object",
    minProperties,
    additionalProperties: { type: scalar },
  });

const Env = Named(
  "Student code gets these environment variables, written as `NAME: value`. A task's variables are added to those at the top of the manifest.",
);

const Diagnosis = Choice(
  "This sets how much the feedback shows. `line` points at the line with the mistake, `fix` also shows the corrected line, and `off` does neither. The default is `line`. A task's setting overrides the one at the top.",
  ["line", "fix", "off"],
);

const FollowThrough = Amount(
  "A check that fails only because of a wrong answer to another task earns this share of its points, such as `50%`. The default is `0%`. A task's setting overrides the one at the top.",
);

const Source = SchemaFields("The check reads the student's code, and tests which constructs it uses.", {
  in: Text("The rules apply only inside this function or class. By default they apply to the whole file."),
  require: Texts("The code must use each of these constructs, such as `recursion` or `call:numpy.mean`."),
  forbid: Texts("The code must use none of these constructs, such as `loop` or `import:statistics`."),
});

const Lint = SchemaFields("The check runs Ruff on the code's style, or mypy on its types.", {
  tool: Needed(Choice("The check runs this tool.", ["ruff", "mypy"])),
  select: Texts("Ruff applies these rules, such as `[F, E7]`.", 1),
  config: Text(
    "The tool reads its settings from this file of yours. It never reads settings from the student's files.",
  ),
  paths: Texts("The tool reads these files and folders. The default is the task's `file`.", 1),
  each: Real(
    "Each finding costs this many points, until the check has none left. By default, one finding costs all of them.",
    { minimum: 0.01 },
  ),
  "allow-ignore": Flag(
    "With `true`, comments such as `# noqa` and `# type: ignore` can hide a finding. The default is `false`.",
  ),
});

const Pytest = SchemaFields(
  "The check runs pytest or unittest files. Give their path, or a mapping with `path` and further settings.",
  {
    path: Needed(Text("The tests are in this file or folder. Add `::TEST` to run only one test.")),
    args: Texts("These arguments are passed on to pytest, such as `[-k, mean]`."),
    partial: Flag(
      "With `true`, the points are split evenly over the tests. With `false`, they are given only if every test passes. The default is `true`.",
    ),
    against: SchemaFields(
      "This grades tests that the student wrote, by running them on your versions of the code. Each version is a folder whose files replace the student's.",
      {
        right: Texts("The student's tests must pass on each of these versions, or the check earns nothing."),
        wrong: Texts(
          "The points are split evenly over these versions. The student earns a version's share if one of their tests fails on it.",
        ),
      },
    ),
  },
);

const Check = SchemaFields(
  "Each check has exactly one of the keys `eval`, `run`, `dialogue`, `asserts`, `doctest`, `source`, `lint`, `pytest`, `command` and `manual`, which says what it does.",
  {
    name: Text("Students see this as the check's name. By default they see what the check runs."),
    points: Real("The check is worth this many points. The default is 1. Zero and fractions are allowed.", {
      minimum: 0,
    }),
    bonus: Flag(
      "With `true`, the check's points count in the score but not in the maximum, and missing them is no failure. The default is `false`.",
    ),
    hint: Text("The student sees this text when the check fails."),
    hidden: Flag(
      "With `true`, students see only the check's outcome and points, and `release` leaves the check out. The default is `false`.",
    ),
    sealed: Flag(
      "With `true`, students can run this `eval` check, but never see the value of `equals`. The default is `false`.",
    ),
    digits: Integer(
      "A sealed check compares numbers to this many significant digits. It needs this if its value holds a float.",
      { minimum: 1, maximum: 10 },
    ),
    "hidden-files": Texts(
      "These files and folders exist only while this hidden check runs, and not while the student's file loads. `release` leaves them out.",
    ),
    limits: Limits,
    eval: Text(
      "The check evaluates this Python expression, which can use the names in the student's file. A `.py` file is imported, so its `__main__` block does not run.",
    ),
    run: Or(["null"], Run),
    given: Named(
      "The `eval` check is tried on generated inputs. Each key is a name that `eval` can use, and each value is a Hypothesis strategy. `record` draws the inputs.",
      1,
    ),
    examples: Integer("`record` draws this many inputs for `given`. The default is 100.", {
      minimum: 1,
      maximum: 10_000,
    }),
    dialogue: List(DialogueStep, {
      description: "The check runs the script as `__main__`, and talks with it step by step.",
      minItems: 1,
    }),
    asserts: Text("The check runs these Python statements, and passes if they reach their end."),
    doctest: Or(["string"], Doctest),
    manual: Or(["null"], Manual),
    source: Source,
    lint: Lint,
    pytest: Or(["string"], Pytest),
    command: Text("The check runs this shell line, with the exercise's Python on `PATH`."),
    setup: AnyText(
      "These Python statements run before an `eval`, `run`, `dialogue`, `asserts` or `doctest` check.",
    ),
    stdin: AnyText(
      "An `eval`, `asserts`, `doctest` or `command` check reads this text as its input. The student's file can also read it while it loads.",
    ),
    after: Text(
      "In a notebook, an `eval`, `asserts` or `doctest` check runs right after the cell with this tag or id. By default it runs after the last cell.",
    ),
    before: Text(
      "In a notebook, an `eval`, `asserts` or `doctest` check runs right before the cell with this tag or id.",
    ),
    expect: Expect,
    profile: Flag(
      "With `true`, the feedback on an `eval` check shows which functions and lines took the time and the memory. The default is `false`.",
    ),
    budget: Budget,
  },
);

const Task = SchemaFields("A task is a group of checks on one file.", {
  id: Needed(Text("This names the task. No two tasks may have the same id.")),
  title: Text("Students see this as the task's title. The default is the `id`."),
  file: Text(
    "This is the student's `.py` file or notebook. Only `pytest`, `command` and `manual` checks, and `lint` checks with `paths`, work without it.",
  ),
  cwd: Text(
    "The student's code starts in this folder. The default is the exercise folder, or for a notebook the folder that holds it.",
  ),
  bonus: Flag("With `true`, every check of this task is a bonus. The default is `false`."),
  needs: Texts("This task is skipped unless every check passed in the tasks with these ids."),
  limits: Limits,
  env: Env,
  "stop-at-failure": Flag(
    "With `true`, the task's later checks are skipped once one fails. Put all points on the last check to make the task all or nothing. The default is `false`.",
  ),
  "before-load": Text(
    "These Python statements run before the student's file is loaded. The student's code does not see the names that they define.",
  ),
  diagnosis: Diagnosis,
  answer: Or(
    ["string", "number"],
    Texts(
      "This tells follow-through which code answers this task. Name a cell of a notebook or a top-level name of a script, or give a list of them.",
      1,
    ),
  ),
  "follow-through": FollowThrough,
  checks: Needed(
    List(Check, {
      description: "These are the task's checks, in the order in which students see them.",
      minItems: 1,
    }),
  ),
});

const Python = SchemaFields("This says which Python and which packages the exercise needs.", {
  version: Text(
    'The exercise runs on these versions of Python. Give one, such as `"3.12"`, or a range as pip writes it, such as `">=3.10,<3.14"`. The default is 3.10 or later.',
  ),
  requirements: Or(
    ["string"],
    Texts(
      "These packages are installed. Give a list, or the path of a file. `[]` installs none. By default they are read from the project's own files, such as `requirements.txt`.",
    ),
  ),
});

const TopLevel = SchemaFields("A manifest says how to check one Python exercise.", {
  $schema: Text("This tells an editor where to find the manifest's schema. The checker ignores it."),
  version: Needed(Type.Literal(1, { description: "This is the version of the manifest's format." })),
  title: Text("This is the heading of the feedback."),
  language: Text(
    "This is the language of all that students read, such as `es` for Spanish or `pt` for Portuguese. The default is `en`.",
  ),
  checker: Text(
    'Only these releases of the checker may grade the exercise, such as `">=1.0 <2"`. By default any release may.',
  ),
  python: Python,
  limits: Limits,
  deadline: Duration("All checks of one submission may take this long together. The default is `30m`."),
  seed: Integer(
    "This seeds `random` and NumPy's global generator, so that each run draws the same numbers. The default is 0.",
    { minimum: 0, maximum: 2 ** 32 - 1 },
  ),
  env: Env,
  diagnosis: Diagnosis,
  "follow-through": FollowThrough,
  network: Flag("With `true`, student code may use the network. The default is `false`."),
  protected: Texts(
    "These files and folders are always taken from the manifest's folder, whatever the submission holds.",
  ),
  "hand-out": Texts(
    "`release` gives these files and folders to students, although they look like an answer.",
  ),
  originals: Named(
    "Each key is a student's notebook, and its value is the path of your copy. The locked cells of your copy replace the student's.",
  ),
  checksums: Type.Unsafe<Record<string, Text>>({
    description:
      "Each key is a file that students must not edit, and its value is the file's SHA-256. `release` writes these.",
    type: "object",
    additionalProperties: { type: scalar },
  }),
  tasks: Needed(
    List(Task, {
      description: "These are the tasks, in the order in which students see them.",
      minItems: 1,
    }),
  ),
});

export const ManifestFile = { title: "exercise-checker manifest", ...TopLevel };

export type ManifestFile = Static<typeof TopLevel>;
export type WrittenTask = Static<typeof Task>;
export type WrittenCheck = Static<typeof Check>;
export type WrittenLimits = Static<typeof Limits>;
export type WrittenBudget = Static<typeof Budget>;
export type WrittenExpect = Static<typeof Expect>;
export type WrittenMatchers = Static<typeof FileMatchers>;
export type WrittenText = Static<ReturnType<typeof TextMatchers>>;
