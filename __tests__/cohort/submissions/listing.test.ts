import { join } from "node:path";
import { expect, test } from "vitest";
import { enrol } from "../../../src/cohort/enrolment.ts";
import { readMarksFile } from "../../../src/cohort/sheets/marks-file.ts";
import { unpackerWith } from "../../../src/cohort/submissions/archives.ts";
import { listSubmissions } from "../../../src/cohort/submissions/listing.ts";
import { sciencePython } from "../../support/cli.ts";
import { folderWith } from "../../support/files.ts";
import { zipOf } from "../grading.ts";

const filesAt = (paths) => Object.fromEntries(paths.map((path) => [path, "x"]));
const list = (path) =>
  listSubmissions(path, { leaveOut: [], scratch: folderWith(), unpack: unpackerWith(sciencePython) });
const listingOf = (...paths) => list(folderWith(filesAt(paths)));
const namesIn = ({ submissions }) => [...submissions.keys()];
const sheet = (text) => join(folderWith({ "sheet.csv": text }), "sheet.csv");

test.each([
  [["lab_1_2027_ann/lab.py", "lab_1_2027_bo/lab.py", "marks_2027_03_final.csv"]],
  [["ann_1_11_lab/lab.py", "bo_2_21_lab/lab.py", "ann_1_11_lab.zip", "bo_2_21_lab.zip"]],
  [["ann/lab.py", "ann/rain_2027_03_daily.csv"]],
  [["Ann Ash_1_assignsubmission_file/lab.py", "Bo Birch_2_assignsubmission_onlinetext_/onlinetext.html"]],
])("the folders of %j keep their names, as in release 1.0.0", async (paths) => {
  const folders = new Set(paths.filter((path) => path.includes("/")).map((path) => path.split("/")[0]));
  expect(namesIn(await listingOf(...paths))).toEqual([...folders]);
});

test("a Moodle student has one name, zipped or not, and sheets may use any form of it", async () => {
  const students = ["Ann Ash_1_assignsubmission_file_", "Ann Ash_2_assignsubmission_file"];
  const paths = [
    ...students.map((name) => `${name}/lab.py`),
    "Ann Ash_1_assignsubmission_onlinetext_/a.html",
  ];
  const zipped = await list(join(folderWith({ "all.zip": zipOf(filesAt(paths)) }), "all.zip"));
  expect([namesIn(zipped), namesIn(await listingOf(...paths))]).toEqual([students, students]);

  const run = { roster: students, tasks: [{ id: "a", checks: [{ points: 1 }] }] };
  const marked = (name) => readMarksFile(sheet(`student,task,points\n${name},a,1`), run)[0].student;
  for (const name of ["2", "Ann Ash_2", "Participant 2", "Ann Ash_2_assignsubmission_file_"]) {
    expect(marked(name)).toBe(students[1]);
    expect(enrol(zipped, sheet(`student\n${name}`), { conditions: {} }).roster).toEqual(students);
  }
  expect(() => marked("Ann Ash")).toThrow(":2: `Ann Ash` fits several students");
});

test("an archive beside the folders is a submission if the roster names it", async () => {
  const listing = await listingOf("ann/lab.py", "Bo.zip", "backup.zip");
  const { enrolled } = enrol(listing, sheet("student\nann\nbo\ncy"), { conditions: {} });
  expect(enrolled.filter(({ isAbsent }) => isAbsent)).toMatchObject([{ student: "cy" }]);
  expect([namesIn(listing), listing.skipped]).toEqual([["ann", "bo"], ["backup.zip"]]);
});

test.each([
  ["Last modified (submission),Last modified (grade)", [undefined, "2027-03-09T12:00:00Z"]],
  ["Last modified (grade),Feedback comments", [undefined, undefined]],
])("a worksheet with %s dates no repository, and nothing by the time of grading", async (headings, dates) => {
  const rows = ["Ann", "Bo"].map((name, at) => `Participant ${at + 1},${name},,5.00,9 March 2027 12:00 UTC,`);
  const text = [`Identifier,Full name,Grade,Maximum grade,${headings}`, ...rows].join("\n");
  const settings = { conditions: { due: "2027-03-01T00:00:00Z" }, exports: [{ platform: "moodle", text }] };
  const listing = await listingOf("ann/.git/HEAD", "bo/lab.py");
  const { enrolled } = enrol(listing, undefined, settings);
  expect(enrolled.map(({ submitted }) => submitted)).toEqual(dates);
});
