import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fillExport } from "../../../src/cohort/lms/fill.ts";
import { PLATFORM_NAMES } from "../../../src/cohort/lms/platforms.ts";
import { projectRoot } from "../../support/files.ts";
import { read } from "../grading.ts";

/** `grades` holds a score, or else a status. */
function fill(platform, text, grades, run = {}, column = undefined) {
  const standings = Object.entries(grades).map(([student, grade]) =>
    typeof grade === "number"
      ? { student, status: "graded", score: grade }
      : { student, status: grade, score: 0 },
  );
  const whole = { platform, maxScore: 5, roster: Object.keys(grades), ...run };
  return fillExport({ platform, path: "export.csv", text, column }, whole, standings);
}

const canvas = (...grades) =>
  [
    "\ufeffStudent,ID,SIS User ID,SIS Login ID,Section,Quiz (11),Lab 1 (12),Current Score (2027)",
    ",,,,,,Manual Posting,",
    "    Points Possible,,,,,10.00,5.00,(read only)",
    ...["Ash, Ann", "Ash, Ann", "Birch, Bo", "Cole, Cy", "Dale, Di"].map(
      (name, at) =>
        `"${name}",10${at},00${at},user${at}@example.org,"A, ""B""",7.50,${grades[at] ?? ""},75.00`,
    ),
    "",
  ].join("\r\n");

/** The grade of each row of a Canvas upload, by the student's number. */
const uploaded = ({ text }) =>
  Object.fromEntries(
    parse(text, { bom: true, delimiter: [",", ";"], from: 3 }).map((row) => [row[1], row.at(-1)]),
  );

test("Canvas's rows are matched by number, and only finished grades go in", () => {
  const grades = {
    ashann_100: 4.5,
    ashann_101: 1 / 3,
    birchbo_102: 5,
    colecy_103: "unmarked",
    daledi_999: 5,
  };
  const { text, summary } = fill("canvas", canvas("1.00", "", "EX", "2.00"), grades, { title: "lab 1" });
  expect(text.split("\r\n")).toEqual([
    "\ufeffStudent,ID,SIS User ID,SIS Login ID,Section,Lab 1 (12)",
    "    Points Possible,,,,,5.00",
    '"Ash, Ann",100,000,user0@example.org,"A, ""B""",4.5',
    '"Ash, Ann",101,001,user1@example.org,"A, ""B""",0.33',
    "",
  ]);
  expect(summary).toEqual([
    "Filled in 2 grades under `Lab 1 (12)`.",
    "  Left out, excused: `birchbo_102`",
    "  Left out, not fully marked: `colecy_103`",
    "  Left out, matched to no row: `daledi_999`",
    "  Left out, matched to no submission: `Dale, Di`",
  ]);
});

test("folders are matched by a login or a name, unless that fits two", () => {
  const grades = { "Ann Ash": 1, user2: 2, octocat: 3, "004": 4, daledi_104: 5, user0: 5 };
  const enrolled = [
    { student: "octocat", name: "Cy Cole" },
    { student: "user0", name: "Bo Birch" },
  ];
  const filled = fill("canvas", canvas(), grades, { platform: undefined, title: "Lab 1", enrolled });
  expect(uploaded(filled)).toEqual({ 102: "2", 103: "3" });
  expect(filled.summary).toContain("  Left out `user0`: it fits `Ash, Ann` and `Birch, Bo`.");
  expect(filled.summary).toContain("  Left out `004`: `Dale, Di` fits `daledi_104` too.");
});

test("a number that is one student's in Canvas and another's at the school gives neither a grade", () => {
  const text = canvas().replace(",003,", ",102,");
  for (const enrolled of [[{ student: "102" }], [{ student: "102", login: "102" }]]) {
    const filled = fill("canvas", text, { 102: 4 }, { platform: undefined, title: "Lab 1", enrolled });
    expect(uploaded(filled)).toEqual({});
    expect(filled.summary).toContain("  Left out `102`: it fits `Birch, Bo` and `Cole, Cy`.");
  }
});

test("a login settles the row, gives each member of a group their own, and is never overruled by a name", () => {
  const enrolled = [
    { student: "Ann Ash", login: "user1" },
    { student: "Cy Cole", login: "nobody" },
    { student: "x", login: "000", group: "red", submission: "red_103" },
    { student: "y", login: "104", group: "red", submission: "red_103" },
  ];
  const filled = fill(
    "canvas",
    canvas(),
    { "Ann Ash": 1, "Cy Cole": 2, x: 3, y: 4 },
    { title: "Lab 1", enrolled },
  );
  expect(uploaded(filled)).toEqual({ 100: "3", 101: "1", 104: "4" });
  expect(filled.summary).toContain("  Left out `Cy Cole`: no row has the login `nobody`.");
});

test("the assignment is never a guess, and another maximum scales the grade", () => {
  expect(() => fill("canvas", canvas(), { a_100: 4 })).toThrow(
    /--canvas-column.*`Quiz \(11\)` and `Lab 1 \(12\)`/,
  );
  const filled = fill("canvas", canvas(), { a_100: 4 }, {}, "11");
  expect(uploaded(filled)).toEqual({ 100: "8" });
  expect(filled.summary[0]).toContain("scaled from 5 points to 10");

  const sole = (heading, grade, title) =>
    fill(
      "canvas",
      `Student,ID,Section,${heading}\nPoints Possible,,,50.00\nAnn,1,A,${grade}`,
      { ann_1: 4 },
      { title },
    );
  const unnamed = sole("Week 1 (7)", "", "Rainfall");
  expect(uploaded(unnamed)).toEqual({ 1: "40" });
  expect(unnamed.summary.at(-1)).toContain("--canvas-column 7 confirms it");
  expect(sole("Rainfall (7)", "", "Rainfall").summary).toHaveLength(1);
  for (const facts of [
    ["Essay (7)", "31", "Rainfall"],
    ["Essay (7)", "31"],
    ["Lab 1 (7)", "", "Lab 2"],
  ])
    expect(() => sole(...facts)).toThrow(/^The only assignment.*--canvas-column 7/);
  // Canvas ignores the first of these two columns.
  expect(sole("Final Grade (7)", "").text).toMatch(
    /^Student,ID,Section,Final Grade \(7\),Final-Grade \(7\)\n/,
  );
});

const worksheet = (...grades) =>
  [
    "ID;Vollständiger Name;Status;Gruppe;Bewertung;Bestwertung;Bewertung kann geändert werden;Zuletzt geändert (Abgabe);Zuletzt geändert (Bewertung);Feedback als Kommentar",
    ...[
      "Ann Ash;Zur Bewertung abgegeben;Team 2",
      "Bo Birch;Keine Abgabe;Team 1",
      "Cy Cole;Keine Abgabe;Team 1",
    ].map((cells, at) => `Teilnehmer/in${at + 7};${cells};${grades[at] ?? ""};100,00;Ja;-;-;"Zwei\nZeilen"`),
  ].join("\n");

test("Moodle's worksheet is filled in whatever its language, and a group's number is no participant's", () => {
  expect(fill("moodle", worksheet(), { "Ann Ash_7": 1.125, "Bo Birch_8": "fault" }).text).toBe(
    worksheet("22,5"),
  );
  expect(fill("moodle", worksheet(), { "Team 1_7": 4 }).text).toBe(worksheet("", 80, 80));
  const renamed = fill("moodle", worksheet(), { Red_8: 4, "Cole Cy_9": 0 });
  expect(renamed.text).toBe(worksheet("", "", 0));
  expect(renamed.summary.join()).toMatch(
    /`Red_8`: no group has that name.*Bo Birch.*skip a grade of 0.*Cy Cole/,
  );
  const locked = fill("moodle", worksheet().replace("Ja", "Nein"), { "Ann Ash_7": 1, "Bo Birch_8": 1 });
  expect(locked.summary.join()).toMatch(/^Filled in 1 grade.*locked in Moodle: `Ann Ash_7`/);
  expect(() => fill("moodle", canvas(), {})).toThrow("Download grading worksheet");
  expect(() => fill("canvas", worksheet(), {})).toThrow("is not a Canvas gradebook");
});

test("a Moodle student's grade never goes to a namesake whose login spells their name", () => {
  const sheet = (grade) =>
    `Identifier,Full name,Username,Grade,Maximum grade\nParticipant 1,Ann Ash,annash,,5.00\nParticipant 2,Ann Ash,ash2,${grade},5.00`;
  expect(fill("moodle", sheet(""), { "Ann Ash_2": 4 }).text).toBe(sheet(4));
});

test("a Moodle folder is matched by its number, also in results that name no platform", () => {
  const grades = { "Ann Ash_7_assignsubmission_file_": 1, Participant_8_assignsubmission_: 2 };
  expect(fill("moodle", worksheet(), grades, { platform: undefined }).text).toBe(worksheet(20, 40));
});

test("every other byte of a worksheet stays as it is", () => {
  const cell = fc.string({ unit: fc.constantFrom(..."a1é ,;\t\"'=\n\r") });
  fc.assert(
    fc.property(
      fc.array(cell, { minLength: 2, maxLength: 2 }),
      fc.constantFrom(",", ";", "\t"),
      fc.boolean(),
      ([one, two], delimiter, quoted) => {
        const file = (grade) =>
          stringify(
            [
              ["Identifier", "Full name", "Grade", "Maximum grade", "Feedback comments"],
              ["Participant 7", `a ${one}`, grade, "5.00", two],
            ],
            { delimiter, quoted, quoted_match: /[\r\n]/, record_delimiter: "windows" },
          );
        expect(fill("moodle", file("0"), { Participant_7: 3 }).text).toBe(file("3"));
      },
    ),
    { seed: 1 },
  );
});

describe("renaming or reordering students and columns moves no grade", () => {
  const names = fc.constantFrom(
    "Ann Ash",
    "Ash Ann",
    "Ann",
    "Zoë O'Neil",
    "Team 1",
    "user1",
    "Grade",
    "李 明",
  );
  const cohort = fc.array(names, { minLength: 2, maxLength: 5 });
  const shuffled = (count) => fc.shuffledSubarray([...Array(count).keys()], { minLength: count });
  const saving = (columns) =>
    fc.record({
      columns: shuffled(columns),
      rows: shuffled(5),
      recase: fc.constantFrom(
        (text) => text,
        (text) => text.toUpperCase(),
        (text) => text.toLowerCase(),
      ),
      delimiter: fc.constantFrom(",", ";", "\t"),
    });
  const saved = (top, students, { columns, rows, recase, delimiter }) => {
    const table = [
      top[0].map(recase),
      ...top.slice(1),
      ...rows.flatMap((at) => (students[at] ? [students[at]] : [])),
    ];
    return stringify(
      table.map((row) => columns.map((at) => row[at])),
      { delimiter },
    );
  };
  const rowsIn = ({ text }) =>
    parse(text, {
      delimiter: /[,;\t]/.exec(text)[0],
      columns: (row) => row.map((each) => each.toLowerCase()),
    });

  test("in Canvas", () => {
    const titles = fc.shuffledSubarray(
      ["Lab 1", "Lab 11", "Final Grade Calculator", "Current Score", "12", "ID"],
      { minLength: 2, maxLength: 2 },
    );
    fc.assert(
      fc.property(cohort, titles, saving(7), (people, [title, other], how) => {
        const top = [
          [
            "Student",
            "ID",
            "SIS Login ID",
            "Section",
            `${title} (11)`,
            `${other} (12)`,
            "Final Score (2027)",
          ],
          ["    Points Possible", "", "", "", "5.00", "5.00", "(read only)"],
        ];
        const students = people.map((name, at) => [name, `10${at}`, `user${at}`, "A", "1.00", "", "20.00"]);
        const grades = Object.fromEntries(
          people.map((name, at) => [`${name.replace(/\W/g, "")}_10${at}`, at]),
        );
        const filled = fill("canvas", saved(top, students, how), grades, { title });
        expect(filled.text).toMatch(/^Student.ID.SIS Login ID.Section(.[^,;]+ \(11\))+\n/);
        const given = rowsIn(filled)
          .slice(1)
          .map((row) => [row.id, row[`${title} (11)`.toLowerCase()]]);
        expect(given.sort()).toEqual(people.map((_, at) => [`10${at}`, `${at}`]));
      }),
      { seed: 1 },
    );
  });

  test.each([
    ["Identifier,Full name,Status,Grade,Maximum grade,Grade can be changed", "Participant ", "Yes"],
    ["Identificador,Nome completo,Estado,Nota,Nota máxima,A nota pode ser alterada", "Participante ", "Sim"],
    [
      "ID,Vollständiger Name,Status,Bewertung,Bestwertung,Bewertung kann geändert werden",
      "Teilnehmer/in",
      "Ja",
    ],
  ])("in Moodle, under %s", (headings, prefix, yes) => {
    const top = [headings.split(",")];
    const [identifier, , , grade] = top[0].map((heading) => heading.toLowerCase());
    fc.assert(
      fc.property(cohort, saving(6), (people, how) => {
        const students = people.map((name, at) => [`${prefix}${at}`, name, "Submitted", "", "5.00", yes]);
        const grades = Object.fromEntries(people.map((name, at) => [`${name}_${at}`, at]));
        const given = rowsIn(fill("moodle", saved(top, students, how), grades)).map((row) => [
          row[identifier],
          row[grade],
        ]);
        expect(given.sort()).toEqual(people.map((_, at) => [`${prefix}${at}`, `${at}`]));
      }),
      { seed: 1 },
    );
  });
});

test.each(PLATFORM_NAMES)("the manual has the flag --%s", (name) => {
  expect(read(projectRoot, "docs/uploading.md")).toContain(`\`--${name} FILE\``);
});

test("a Canvas export without a maximum says that the grades are not scaled", () => {
  const { summary } = fill("canvas", 'Student,ID,Lab (1)\n"Ash, Ann",100,', { ashann_100: 4 });
  expect(summary.join("\n")).toContain("the grades are not scaled");
});

test("a Moodle column in which everyone has full marks is not taken for the maximum", () => {
  const headings = "ID,Vollständiger Name,Bestwertung,Bewertung,Zuletzt geändert (Bewertung)";
  const { text } = fill("moodle", `${headings}\nTeilnehmer/in7,Ann Ash,5,5,-`, { "Ann Ash_7": 4 });
  expect(text).toContain("Ann Ash,5,4,-");
});
