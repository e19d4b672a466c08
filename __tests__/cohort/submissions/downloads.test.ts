import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contentDigest } from "../../../src/base/content-digest.ts";
import { unpackerWith } from "../../../src/cohort/submissions/archives.ts";
import { inWords } from "../../../src/report/messages/words.ts";
import { runCli, sciencePython } from "../../support/cli.ts";
import { folderWith } from "../../support/files.ts";
import { grade, gradeArguments, read, rowsOf, smallExercise, worth, zipOf } from "../grading.ts";

const columns = (cwd, ...names) =>
  Object.values(rowsOf(cwd, "out")).map((row) => names.map((name) => row[name]));

function tarOf(files) {
  const folder = folderWith(files);
  execFileSync(sciencePython, ["-m", "tarfile", "-c", "all.tar.gz", ...Object.keys(files)], { cwd: folder });
  return readFileSync(join(folder, "all.tar.gz"));
}

test("a Canvas zip is graded as it comes", async () => {
  const cwd = folderWith({
    ...smallExercise,
    "exercise/work.zip": zipOf({ "work.py": worth[0] }),
    "submissions.zip": zipOf({
      "again_1_11_work-1.py": "from helper import *",
      "again_1_12_helper-1.py": worth[2],
      "broken_2_21_work.zip": "no archive",
      "doubled_3_31_work.py": worth[2],
      "doubled_3_32_work.py": worth[1],
      "nested_LATE_4_41_all.zip": zipOf({
        "__MACOSX/x": "",
        "all/inner.tar.gz": tarOf({ "mine/Work (1).py": worth[2] }),
      }),
      "typed_5_text.html": "<p>a = 1</p>",
      "zoë_6_61_work.zip": zipOf({ "../../../work.py": worth[1] }),
    }),
  });
  const run = () => runCli(gradeArguments("out").with(1, "submissions.zip"), { cwd });
  expect((await run()).code).toBe(0);
  expect(columns(cwd, "student", "score", "handed_in", "note")).toEqual([
    ["again_1", "2", "", "Graded `work-1.py` as `work.py`. Graded `helper-1.py` as `helper.py`."],
    [
      "broken_2",
      "0",
      "",
      "`work.zip` was not unpacked: it is neither a zip nor a tar file. Not found: `work.py`. Found: `work.zip`.",
    ],
    ["doubled_3", "0", "", "Not found: `work.py`. Found: `doubled_3_31_work.py` and `doubled_3_32_work.py`."],
    [
      "nested_4",
      "2",
      "late",
      "Unpacked `all.zip` and `inner.tar.gz`. Graded `Work (1).py` as `work.py`. Canvas marks it LATE; that alone costs nothing.",
    ],
    ["typed_5", "0", "", "Not found: `work.py`. Found: `text.html`."],
    ["zoë_6", "1", "", "Unpacked `work.zip`."],
  ]);
  expect(read(cwd, "out/again_1/feedback.md")).toContain("Graded `work-1.py` as `work.py`");
  expect((await run()).stdout).toContain("Graded 0 students; 6 had not changed.");
});

test("an unpacked Moodle download is dated by its worksheet, extensions included, and is not changed", async () => {
  const worksheet = (...grades) =>
    [
      'Identifier,"Full name",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (submission)","Last modified (grade)"',
      ...[
        ["Ann Ash", "Submitted", "Monday, 1 March 2027, 11:59 AM"],
        ["Bo Birch", "Submitted - 1 day late", "Tuesday, 2 March 2027, 12:01 PM"],
        [
          "Cy Cole",
          "Submitted - Extension granted until: Friday, 5 March 2027, 9:00 AM",
          "Thursday, 4 March 2027, 1:00 PM",
        ],
        ["Di Dale", "No submission", "-"],
      ].map(
        ([name, status, time], at) =>
          `"Participant ${at + 1}","${name}","${status}",${grades[at] ?? ""},10.00,Yes,"${time}",-`,
      ),
    ].join("\n");
  const cwd = folderWith({
    ...smallExercise,
    "worksheet.csv": worksheet(),
    "submissions/Course-Lab-9/Ann Ash_1_assignsubmission_file/project/work (2).py": "from data import *",
    "submissions/Course-Lab-9/Ann Ash_1_assignsubmission_file/project/data.py": worth[2],
    "submissions/Course-Lab-9/Bo Birch_2_assignsubmission_file_/work.zip": zipOf({ "work.py": worth[2] }),
    "submissions/Course-Lab-9/Bo Birch_2_assignsubmission_onlinetext_/onlinetext.html": "Sorry",
    "submissions/Course-Lab-9/Cy Cole_3_assignsubmission_file_work.py": worth[1],
  });
  const untouched = contentDigest(join(cwd, "submissions"));
  const { code, stderr } = await grade(
    cwd,
    "out",
    "--moodle",
    "worksheet.csv",
    "--due",
    "2027-03-01 12:00",
    "--late-penalty",
    "10%",
  );
  expect(code, stderr).toBe(0);
  expect(columns(cwd, "student", "name", "score", "handed_in", "days_late", "penalty")).toEqual([
    ["Ann Ash_1_assignsubmission_file", "Ann Ash", "2", "on time", "", ""],
    ["Bo Birch_2_assignsubmission_file_", "Bo Birch", "1.6", "late", "2", "0.4"],
    ["Cy Cole_3", "Cy Cole", "1", "on time", "", ""],
  ]);
  expect(read(cwd, "out/moodle.csv")).toBe(worksheet(10, 8, 5));
  expect(stderr).toContain("matched to no submission: `Di Dale (Participant 4)`");
  expect(read(cwd, "out/Bo Birch_2_assignsubmission_file_/feedback.html")).toContain(
    "The work was 2 days late, which cost 0.4 points.",
  );
  expect(contentDigest(join(cwd, "submissions"))).toBe(untouched);

  expect((await grade(cwd, "out", "--moodle", "out/moodle.csv")).stderr).toContain(
    "Keep your export outside --out",
  );
  expect((await grade(cwd, "out", "--due", "2027-03-01")).stderr).toContain("so never late (3)");
  expect(existsSync(join(cwd, "out/moodle.csv"))).toBe(false);
});

test("unpacking stops at its limit", async () => {
  const cwd = folderWith({ "large.zip": zipOf({ zeros: new Uint8Array(3 * 2 ** 20) }) });
  expect(inWords(await unpackerWith(sciencePython)(join(cwd, "large.zip"), join(cwd, "files"), 2))).toBe(
    "it holds more than 2 MiB",
  );
});
