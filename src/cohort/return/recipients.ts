// Who gets their grade on GitHub, and who is left out before anything is sent.
import { isDeepStrictEqual } from "node:util";
import { groupBy } from "../../base/groups.ts";
import type { Prose } from "../../base/prose.ts";
import { type Grade, Grader, statusOf } from "../final-grade.ts";
import type { HostedRepository, Result, Run } from "../records.ts";
import { teamsOf } from "../roster.ts";
import { standingOf } from "../standing.ts";

/** One student, or the members of a group. */
export interface Recipient {
  students: string[];
  repository: string;
  /** It holds nothing that is about one member alone. */
  grade(): Grade;
  /** The members who have a mark or a comment that the group's post lacks. */
  withOwnMarks: string[];
}

export interface NotReached {
  students: string[];
  why: Prose;
}

const WHY_NOT = {
  absent: "Absent.",
  fault: "A fault left no grade. The gradebook's note has the cause.",
  unmarked: "Not all answers are marked.",
};

function whyNotFinal(grade: Grade): Prose | undefined {
  const status = statusOf(grade);
  if (status !== "graded") return WHY_NOT[status];
  const isOpen = standingOf(grade).hasCheckerFailed && !grade.hasMarks;
  return isOpen ? "The checker itself failed on a check. Give that check a mark." : undefined;
}

export function recipientsOf(
  run: Run,
  resultOf: (student: string) => Result | undefined,
  host: string,
): { recipients: Recipient[]; leftOut: NotReached[] } {
  const grader = new Grader(run);
  const repositories = new Map(run.repositories?.map((each) => [each.student, each]));
  const teams = teamsOf(run).map((students) => ({
    students,
    hosted: students.map((student) => repositories.get(student)).find(Boolean),
  }));
  const claims = groupBy(teams, ({ hosted }) => hosted?.name.toLowerCase());

  function whyNotThere(hosted?: HostedRepository): Prose | undefined {
    if (!hosted) return "No repository is known. Grade a clone, or give the roster a column `repository`.";
    if (hosted.host && hosted.host.replace(/^(www|ssh)\./, "") !== host)
      return `The repository is on ${hosted.host}, not on ${host}. Set GITHUB_API_URL, or give the roster a column \`repository\`.`;
    if (claims.get(hosted.name.toLowerCase())?.length !== 1)
      return `${hosted.name} is also the repository of someone else. Correct the clone or the roster, or make them a group.`;
    return undefined;
  }

  const sorted = { recipients: [] as Recipient[], leftOut: [] as NotReached[] };
  for (const { students, hosted } of teams) {
    const stored = (student = students[0] ?? ""): Result => resultOf(student) ?? { student };
    const grade = (): Grade => grader.sharedGradeOf(stored());
    const [shared, own] = [grade(), students.map((student) => grader.gradeOf(stored(student)))];
    const unshared =
      whyNotFinal(shared) &&
      "The members have marks of their own, and the group has none. Hand out their own feedback.";
    const why = own.map(whyNotFinal).find(Boolean) ?? unshared ?? whyNotThere(hosted);
    const withOwnMarks = students.filter((_, index) => !isDeepStrictEqual(own[index]?.report, shared.report));
    if (hosted && !why) sorted.recipients.push({ students, repository: hosted.name, grade, withOwnMarks });
    else sorted.leftOut.push({ students, why: why ?? "" });
  }
  return sorted;
}
