import { join } from "node:path";
import { expect, test } from "vitest";
import { analystWith } from "../../../src/authoring/import/notebooks/analysis.ts";
import { readCourse } from "../../../src/authoring/import/notebooks/nbgrader-config.ts";
import { sciencePython } from "../../support/cli.ts";
import { folderWith } from "../../support/files.ts";

const courseWith = (text) =>
  readCourse(join(folderWith({ "nbgrader_config.py": text }), "source/ps1"), analystWith(sciencePython));

test("values are worked out without running the file, and settings that change no grade may be anything", async () => {
  const course = await courseWith(`import os, missing
raise SystemExit
try:
    config = get_config()
except NameError:
    config = missing.get_config()
config.CourseDirectory.root = os.environ["ROOT"]
if missing.debug:
    config.Exchange.root = missing.folder(config.CourseDirectory.root)
print(config)
word = "GEHEIM"
hidden = config.GenerateAssignment.ClearHiddenTests
hidden.begin_test_delimeter, unused = f"{word} AN", 0
config["ClearHiddenTests"]["end_test_delimeter"] = word + " AUS"
config.Autograde.exclude_overwriting = {name: ["a.py"] for name in ("ps1", "ps2")}
config.Autograde.exclude_overwriting["ps1"] = ["b.py"]
config.CourseDirectory.ignore.extend(["private", "*_sol[!v].py"])
config.ExecutePreprocessor.timeout = -1
config.LateSubmissionPlugin.penalty_method = "zero"`);
  expect(course).toMatchObject({
    delimiters: [
      ["GEHEIM AN", "BEGIN HIDDEN TESTS"],
      ["GEHEIM AUS", "END HIDDEN TESTS"],
    ],
    studentFiles: ["b.py"],
    seconds: Number.POSITIVE_INFINITY,
    notes: [expect.anything(), expect.stringMatching(/:19: .*--late-penalty/)],
  });
  const files = ["private/a.csv", "a_sol1.py", "a_solv.py", "feedback/a.html", "a.py"];
  expect(files.filter(course.isHandedOut)).toEqual(["a_solv.py", "a.py"]);
});

test.each([
  ["c.ClearSolutions.begin_solution_delimeter = os.environ['MARK']", /:1: Only running .*--config/],
  ["c.ClearHiddenTests.begin_test_delimeter, end = marks()", /:1: Only running/],
  [
    "for step in (c.ClearHiddenTests,):\n    step.begin_test_delimeter = 'A'",
    /:1: This line lets other code/,
  ],
  ["if exam:\n    c.Autograde.exclude_overwriting = {}", /:2: Only running/],
  [
    "files = ['a']\nfor f in found:\n    files.append(f)\nc.CourseDirectory.ignore = files",
    /:4: Only running/,
  ],
  [
    "c.Autograde.exclude_overwriting = {'ps1': []}\nc.Autograde.exclude_overwriting['ps1'].append(f)",
    /:2: Only/,
  ],
  ["c = get_config()\nconfigure(c)", /:2: This line lets other code/],
  ["load_subconfig('more.py')", /:1: This line lets other code/],
  ["c.GenerateAssignment.preprocessors = [Mine]", /:1: .* may cut or grade/],
  ["c.Autograde.exclude_overwriting = ['a.py']", /:1: .* cannot be/],
  ["\nc.Execute.timeout =", /not valid Python .*line 2/],
])("%j is refused with its line", (text, told) => expect(courseWith(text)).rejects.toThrow(told));
