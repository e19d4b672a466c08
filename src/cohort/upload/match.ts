import type { Run } from "../records.ts";
import { Lookup } from "../sheets/lookup.ts";
import { type Platform, platformOfStudent, splitStudent } from "../submissions/download-names.ts";
import type { Participant } from "./grade-sheet.ts";

/** Both platforms drop punctuation from the names in a download. */
const letters = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/** Each student's row, or a group's rows. Where there is any doubt, a student has none. */
export function matchStudents(
  participants: Participant[],
  platform: Platform,
  run: Pick<Run, "roster" | "enrolled" | "platform">,
): Map<string, Participant[]> {
  const byAlias = new Lookup(participants, ({ aliases }) => ["", ...aliases]);
  const byId = new Lookup(participants, ({ id }) => [id]);
  const byGroup = new Lookup(participants, ({ groups = [] }) => ["", ...groups.map(letters)]);
  const names = new Map(run.enrolled?.map(({ student, name }) => [student, name]));

  const rowsOf = (student: string): Participant[] => {
    const { name, id = "" } = splitStudent(student);
    const numbered = byId.one(id);
    if (numbered && letters(numbered.name) === letters(name)) return [numbered];
    if (platformOfStudent(student, run.platform) === platform) {
      // A group's folder ends in the group's number, which is someone else's too.
      const members = byGroup.all(letters(name));
      if (members.length > 0 || id) return members.length > 0 ? members : numbered ? [numbered] : [];
    }
    const found = byAlias.one(student) ?? byAlias.one(names.get(student) ?? "");
    return found ? [found] : [];
  };

  const matches = run.roster.map((student) => ({ student, rows: rowsOf(student) }));
  const claims = new Map<Participant, number>();
  for (const row of matches.flatMap(({ rows }) => rows)) claims.set(row, (claims.get(row) ?? 0) + 1);
  return new Map(matches.map(({ student, rows }) => [student, rows.filter((row) => claims.get(row) === 1)]));
}
