import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { enrol } from "../../../src/cohort/enrolment.ts";
import { readMarksFiles } from "../../../src/cohort/sheets/marks-file.ts";
import { unpackerWith } from "../../../src/cohort/submissions/archives.ts";
import { listSubmissions } from "../../../src/cohort/submissions/listing.ts";
import { sciencePython } from "../../support/cli.ts";
import { folderWith } from "../../support/files.ts";
import { zipOf } from "../grading.ts";

const filesAt = (paths) => Object.fromEntries(paths.map((path) => [path, "x"]));
const list = (path, options = {}) =>
  listSubmissions(path, {
    leaveOut: [],
    scratch: folderWith(),
    unpack: unpackerWith(sciencePython),
    wanted: ["lab.py"],
    ...options,
  });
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

test.each([
  ["hw_3_1001_a.zip hw_3_1002_b.zip", "hw_3_1001_a hw_3_1002_b"],
  ["hw_3_1001_a.zip hw_3_1002_b.zip Lab_3_1003_c.zip", "Lab_3_1003_c hw_3_1001_a hw_3_1002_b"],
  ["ann.zip bo.zip cy_1_2_final.zip", "ann bo cy_1_2_final"],
  ["ann_1_11_lab.zip bo_2_21_lab.zip bo_2_22_data.zip", "ann_1 bo_2"],
  ["ann_1_11_lab-1.py ann_1_12_helper.py", "ann_1"],
])("the files %s belong to %s", async (files, students) => {
  expect(namesIn(await listingOf(...files.split(" "))).join(" ")).toBe(students);
});

test.each([
  ["hw_3_1001_lab.py hw_3_1002_lab.py", 1],
  ["mon_1_11_a.zip mon_1_12_b.zip tue_2_21_c.zip tue_2_22_d.zip", 2],
])("the files %s are refused until --platform or the export settles them", async (files, count) => {
  const folder = folderWith(filesAt(files.split(" ")));
  await expect(list(folder)).rejects.toThrow(/one Canvas student.*several students.*--platform canvas/);
  expect(namesIn(await list(folder, { platform: "canvas" }))).toHaveLength(count);
  const [name, id] = files.split("_");
  const participants = new Map([["canvas", [{ name, id }]]]);
  expect(namesIn(await list(folder, { participants }))).toHaveLength(count);
});

test("in a small class, one name with two answers is refused, and one with an answer and its data is not", async () => {
  const classOf = (second, more = {}) =>
    folderWith({
      "cs_101_1001_a.zip": zipOf({ "a/lab.py": "x" }),
      "cs_101_1002_b.zip": zipOf({ [second]: "x" }),
      "hw_3_1003_c.zip": zipOf({ "lab.py": "x" }),
      ...more,
    });
  await expect(list(classOf("Lab.py"))).rejects.toThrow(/`cs_101`.*--platform canvas.*--platform none/);
  expect(namesIn(await list(classOf("data.csv")))).toEqual(["cs_101", "hw_3"]);
  const many = filesAt([..."abcdefgh"].map((name, id) => `${name}_2${id}_9${id}_lab.zip`));
  expect(namesIn(await list(classOf("lab.py", many)))).toHaveLength(10);
  await expect(listingOf("cs_1_11_a.py", "cs_1_12_b.py", "hw_3_13_c.py")).rejects.toThrow("several students");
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
  const marked = (name) => readMarksFiles([sheet(`student,task,points\n${name},a,1`)], run).marks[0].student;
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

describe("a worksheet's own due dates", () => {
  const enrolled = async (headings, rows, roster) => {
    const lines = rows.map((cells, at) => `Teilnehmer/in${at};S${at};${cells}`);
    const exports = [
      { platform: "moodle", path: "sheet.csv", text: [`ID;Name;${headings}`, ...lines].join("\n") },
    ];
    const listing = await listingOf(...rows.map((_, at) => `S${at}_${at}_assignsubmission_file/lab.py`));
    return enrol(listing, roster, { conditions: { due: "2027-03-02T00:00:00Z" }, exports }).enrolled;
  };
  const fifth = new Date(2027, 2, 5, 12).toISOString().replace(".000", "");

  test("are read with or without a colon, and only where they are later", async () => {
    const statuses = [
      "Submetido - Prazo prolongado até sexta-feira, 5 de março de 2027 às 12:00",
      "Abgegeben - 1 Tag zu spät - Verlängert bis: Freitag, 5. März 2027, 12:00",
      "Gönderildi - 5 Mart 2027, Cuma, 12:00 tarihine kadar uzatıldı",
      "Palautettu - Lisäaikaa: perjantai 5. maaliskuuta 2027, 12.00",
      "Abgegeben - Verlängert bis: Freitag, 26. Februar 2027, 12:00",
      "Abgegeben - 2 Tage zu spät",
    ];
    const students = await enrolled(
      "Status;Bewertung;Bestwertung",
      statuses.map((status) => `${status};;10,00`),
    );
    expect(students.map(({ due }) => due)).toEqual([fifth, fifth, fifth, fifth, undefined, undefined]);
  });

  test("are refused under a heading that is not known, unless the roster gives one", async () => {
    const rows = [1, 1, 5].map((day) => `Abgegeben;${day}. März 2027, 12:00;;10,00`);
    const under = (heading, roster) => enrolled(`Status;${heading};Bewertung;Bestwertung`, rows, roster);
    expect((await under("Fälligkeitsdatum"))[2].due).toBe(fifth);
    await expect(under("Frist")).rejects.toThrow(/^sheet.csv:4: This student has dates of their own/);
    expect((await under("Frist", sheet("student,due\n2,2027-03-05 12:00")))[2].due).toBe(fifth);
  });
});
