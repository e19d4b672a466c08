import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fillExport } from "../../../src/cohort/upload/fill.ts";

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

test("Canvas's rows are matched by number, and only finished grades go in", () => {
  const grades = {
    ashann_100: 4.5,
    ashann_101: 1 / 3,
    birchbo_102: 5,
    colecy_103: "unmarked",
    daledi_999: 5,
  };
  const { text, summary } = fill("canvas", canvas("1.00", "", "EX", "2.00"), grades, { title: "lab 1" });
  expect(text).toBe(canvas("4.5", "0.33", "EX", "2.00"));
  expect(summary).toEqual([
    "Filled in 2 grades under `Lab 1 (12)`.",
    "  Left out, excused: `birchbo_102`",
    "  Left out, not fully marked: `colecy_103`",
    "  Left out, matched to no row: `daledi_999`",
    "  Left out, matched to no submission: `Dale, Di`",
  ]);
});

test("folders are matched by a login or a name, unless that fits two", () => {
  const grades = { "Ann Ash": 1, user2: 2, octocat: 3, "004": 4, daledi_104: 5 };
  const run = { platform: undefined, enrolled: [{ student: "octocat", name: "Cy Cole" }] };
  expect(fill("canvas", canvas(), grades, run).text).toBe(canvas("", "", 2, 3));
});

test("the assignment is never a guess, and another maximum scales the grade", () => {
  expect(() => fill("canvas", canvas("1.00"), { a_100: 4 })).toThrow(
    /--canvas-column.*`Quiz \(11\)` and `Lab 1 \(12\)`/,
  );
  const { text, summary } = fill("canvas", canvas(), { a_100: 4 }, {}, "11");
  expect(text).toBe(canvas().replace("7.50", "8"));
  expect(summary[0]).toContain("scaled from 5 points to 10");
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
  expect(() => fill("moodle", canvas(), {})).toThrow("--moodle export.csv has no row that starts like");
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

test("every other byte stays as it is", () => {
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
              ["Student", "ID", "Lab (1)", "Notes"],
              [one, "7", grade, two],
            ],
            { delimiter, quoted, quoted_match: /[\r\n]/, record_delimiter: "windows" },
          );
        expect(fill("canvas", file("0"), { a_7: 3 }).text).toBe(file("3"));
      },
    ),
    { seed: 1 },
  );
});
