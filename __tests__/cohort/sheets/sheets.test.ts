import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { linkRoster } from "../../../src/cohort/roster-links.ts";
import { readMarksFiles } from "../../../src/cohort/sheets/marks-file.ts";
import { readRosterFile } from "../../../src/cohort/sheets/roster-file.ts";
import { timeReader } from "../../../src/cohort/sheets/times.ts";
import { folderWith } from "../../support/files.ts";

const fileWith = (content) => join(folderWith({ "sheet.csv": content }), "sheet.csv");
const local = (...parts) => new Date(...parts).toISOString().replace(".000", "");

describe("the marks file", () => {
  const rubric = [
    { id: "units", text: "No units.", points: -1 },
    { id: "sign", text: "Wrong sign.", points: -2.5 },
  ];
  const run = {
    platform: "canvas",
    roster: ["ann_101", "zoë_102", "sam_103", "sam_104"],
    tasks: [
      { id: "code", checks: [{ name: "f(1)", position: 1, points: 4 }] },
      { id: "essay", manual: [{ name: "essay", position: 1, points: 3, rubric }] },
      { id: "both", manual: ["why", "how"].map((name, at) => ({ name, position: at + 1, points: 2 })) },
    ],
  };
  const marksIn = (content) => readMarksFiles([fileWith(content)], run).marks;
  const plain = 'student,task,points,comment\nzoë_102,essay,2.5,"Good; but ""why"",\nand how?"\n';
  const european = plain.replace(/,(?=\w|")(?!")|,(?="G)/g, ";").replace("2.5", "2,5");

  test.each([
    ["plain", plain],
    ["with a mark and CRLF", `\ufeff${plain.replaceAll("\n", "\r\n")}`],
    ["with CR", plain.replaceAll("\n", "\r")],
    ["with semicolons, in Windows-1252", Buffer.from(`sep=;\n${european}`, "latin1")],
    ["as Unicode text", Buffer.from(`\ufeff${european.replace(/;(?! )/g, "\t")}`, "utf16le")],
    ["with a title and blank rows", `Marks for lab 1,,,\n,,,\n${plain},,,\n\nann_101,essay,,\n`],
    [
      "as typed",
      plain
        .replace("student,task,points,comment", "Student , Task,POINTS,Comments")
        .replace('zoë_102,essay,2.5,"', ' Zoe\u0308_102, Essay, 2.50, "'),
    ],
    ["with the bare Canvas number", plain.replace("zoë_102", "102")],
  ])("is read %s", (_, content) => {
    expect(marksIn(content)).toEqual([
      { student: "zoë_102", task: "essay", position: 1, points: 2.5, comment: 'Good; but "why",\nand how?' },
    ]);
  });

  test("names a check by its name or number, and a task by no check", () => {
    const rows = [
      "ann,both,why,1,",
      "ann,both,2,0,'-2 for the units",
      "ann,both,,,Well done",
      "ann,code,,3,",
      "zoë,code,f(1),4,",
    ];
    expect(marksIn(["student,task,check,points,comment", ...rows].join("\n"))).toMatchObject([
      { student: "ann_101", position: 1, points: 1 },
      { position: 2, points: 0, comment: "-2 for the units" },
      { position: undefined, points: undefined, comment: "Well done" },
      { task: "code", position: undefined, points: 3 },
      { task: "code", position: 1, points: 4 },
    ]);
  });

  test.each([
    ["anm_101,essay,1,", ":4: There is no student `anm_101`. Did you mean `ann_101`?"],
    ["sam,essay,1,", ":4: `sam` fits several students"],
    ["ann,esay,1,", ":4: There is no task `esay`. Did you mean `essay`?"],
    ["ann,essay,3.5,", ":4: 3.5 is above the maximum: `essay` is worth 3 points."],
    ["ann,code,5,", ":4: 5 is above the maximum"],
    ["ann,essay,-1,", ":4: `-1` is not a number of points"],
    ["ann,essay,02-May,", ":4: `02-May` is not a number of points"],
    ["ann,essay,2,5", ":4: The points are 2 and the comment is 5."],
    ["ann,essay,2,Good, but short", ":4: The row has more cells than headings."],
    [
      "ann,both,1,",
      ":4: The task `both` has several manual checks. Name one under `check`: `why` and `how`.",
    ],
    ["102,essay,1,", "sheet.csv:2 already gives `zoë_102` another mark"],
    ['ann,essay,1,"Good', "a quotation mark in row 3 is never closed"],
  ])("refuses %s", (row, message) => {
    expect(() => marksIn(plain + row)).toThrow(message);
  });

  test("is joined with others: equal marks agree, and different ones name both files and lines", () => {
    const files = ["Ann,2", "Bo,2.0", "Cy,1"].map((end) =>
      fileWith(`student,task,marker,points\nann,essay,${end}`),
    );
    expect(readMarksFiles(files.slice(0, 2), run).marks).toMatchObject([{ student: "ann_101", points: 2 }]);
    expect(() => readMarksFiles(files, run)).toThrow(
      `${files[2]}:2: ${files[0]}:2 already gives \`ann_101\` another mark for \`essay\`: points 2 by \`Ann\`. This row has points 1 by \`Cy\`.`,
    );
  });

  const withItems = (...rows) => marksIn(["student,task,points,comment,rubric", ...rows].join("\n"));

  test.each([
    [["ann,essay,,Close,units"], 2, "No units. (−1)\nClose"],
    [["ann,essay,,,units sign"], 0, "No units. (−1)\nWrong sign. (−2.5)"],
    [["ann,essay,1.5,,units"], 1.5, "No units."],
    [["ann,essay,,,units neat", ",essay,2,Neat.,neat"], 3, "No units. (−1)\nNeat. (+2)"],
    [["ann,essay,,,units", ",essay,-3,An earlier wording,units"], 2, "No units. (−1)"],
    [["ann,essay,1,,band B"], 1, undefined],
  ])("adds up the rubric items of %j", (rows, points, comment) => {
    expect(withItems(...rows)).toMatchObject([{ points, comment }]);
  });

  test.each([
    [["ann,essay,,,unit"], ":2: `essay` has no rubric item `unit`."],
    [[",essay,,Neat.,neat"], ":2: A row without a `student` defines a rubric item."],
    [[",code,-1,Slow.,slow"], ":2: `code` is not a manual check"],
    [[",essay,-1,Long.,long", ",essay,-2,Long.,long"], ":2 already defines the item `long` in another way"],
  ])("refuses the rubric items of %j", (rows, message) => {
    expect(() => withItems(...rows)).toThrow(message);
  });

  test("does not turn the mark of a removed question into that of its task", () => {
    expect(() => marksIn("student,task,points,answer\nann,code,1,a0123")).toThrow("has no manual check");
  });

  test("is refused without its headings, or as a workbook", () => {
    expect(() => marksIn("name,grade\nann,1")).toThrow(
      "no row of headings with `student`, `task` and `points`",
    );
    expect(() => marksIn("PK\x03\x04")).toThrow("Save the sheet as CSV");
  });
});

describe("the roster", () => {
  const rosterIn = (text) =>
    linkRoster(readRosterFile(fileWith(text)), { path: "", submitters: ["007", "ann"] });

  test("finds students as a spreadsheet writes them, and a due day lasts to its end", () => {
    expect(rosterIn("Student;Name;Due date\n7;James;25/3/2027 12:00\nANN;;5/3/2027\nbob;Bob;")).toEqual([
      { student: "007", name: "James", due: local(2027, 2, 25, 12) },
      { student: "ann", due: local(2027, 2, 5, 23, 59, 59) },
      { student: "bob", name: "Bob", isAbsent: true },
    ]);
  });

  test("with a deadline, a time under another heading is read or refused, and never passed over", () => {
    const read = (text, hasDeadline = true) => readRosterFile(fileWith(text), undefined, hasDeadline);
    expect(read("student,Extension,Submitted At\nann,2027-03-05,2027-03-04 12:00\nbo,no,")).toMatchObject([
      { due: local(2027, 2, 5, 23, 59, 59), submitted: local(2027, 2, 4, 12) },
      { due: undefined, submitted: undefined },
    ]);
    for (const text of ["Extension\nann,2 days", "Slip days\nann,2", "Last submission\nann,2027-03-04"]) {
      expect(() => read(`student,${text}`)).toThrow(/:2: .* whether `ann` is late.*put # before/);
      expect(read(`student,#${text}`)).toHaveLength(1);
      expect(read(`student,${text}`, false)).toHaveLength(1);
    }
    const notes = "student,due,Extension reason,Submission ID,Born\nann,2027-03-05,ill,1234,2007-01-01";
    expect(read(notes)).toHaveLength(1);
  });

  test.each([
    ["ann,3/5/2027 12:00", ":2: `3/5/2027 12:00` does not show which is the day"],
    ['ann,"March 5, 11pm"', ":2: `March 5, 11pm` names no year"],
    ["ann,5 March 11.30pm", ":2: `5 March 11.30pm` names no year"],
    ["ann,March 5 at 11-12pm", ":2: `March 5 at 11-12pm` names no year"],
    ["ann,Friday", ":2: `Friday` is not a time"],
    ["ann,\nAnn,", ":3: `ann` is on line 2 too"],
    ["../ann,", "cannot be the name of a folder"],
    [",2027-03-01", ":2: The row has no `student`"],
  ])("refuses %s", (rows, message) => {
    expect(() => rosterIn(`student,due\n${rows}`)).toThrow(message);
  });
});

test("times are read in the forms of spreadsheets and of Moodle's languages", () => {
  const forms = [
    "2027-03-02 13:05",
    "2027/3/2 13:05:00",
    "02.03.2027 13:05",
    "3/2/27 1:05\u202fPM",
    "2-Mar-27 13:05",
    "Tuesday, 2 March 2027, 1:05 PM",
    "Tuesday, March 2, 2027, 1:05 PM",
    "Dienstag, 2. März 2027, 13:05",
    "mardi 2 mars 2027, 13:05",
    "martes, 2 de marzo de 2027, 13:05",
    "terça-feira, 2 mar. 2027, 13:05",
    "wtorek, 2 marca 2027, 13:05",
    "вторник, 2 марта 2027, 13:05",
    "2027年 03月 2日(火曜日) 13:05",
    "2027年03月2日 星期二 下午1:05",
  ];
  const read = timeReader([...forms, "3/25/27"]);
  for (const form of forms) expect(read(form, "start"), form).toBe(local(2027, 2, 2, 13, 5));
  for (const form of [
    "March 2, 2027, 11pm",
    "2027-03-02 11 p.m.",
    "2 mars 2027 23h",
    "2 Mar 27 23:00",
    "2.3.2027 23 Uhr",
  ])
    expect(read(form, "start"), form).toBe(local(2027, 2, 2, 23));
  for (const form of ["Tue 2 March 2027", "2-Mar-27", "2.3.2027", "martes, 2 de marzo de 2027"])
    expect(read(form, "start"), form).toBe(local(2027, 2, 2));
  expect(read("March 2, 2027 12:05 AM", "start")).toBe(local(2027, 2, 2, 0, 5));
  for (const form of ["2027-03-02T13:05:00+01:00", "2027-03-02 12:05 UTC", "2027-03-02T12:05:00.000Z"])
    expect(read(form, "start"), form).toBe("2027-03-02T12:05:00Z");
  for (const form of [
    "2027-03-02 13:05 EST",
    "30 February 2027",
    "46448.5",
    "2 March",
    "2 March 23",
    "3/2 11",
    "2.3. 11",
    "2 March 2027 noon",
    "2027-03-02 EST",
    "2027-03-02 13:05 AM",
  ])
    expect(read(form, "start"), form).toBeUndefined();
});
