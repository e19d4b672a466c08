// Which submission each row of the roster has. A row that could have two stops the run.

import { groupsBy } from "../base/groups.ts";
import { brief, listed, listedUpTo } from "../base/prose.ts";
import type { Platform } from "./lms/platforms.ts";
import { aliasesOf } from "./lms/table.ts";
import type { Enrolment } from "./records.ts";
import { isFolderName } from "./roster.ts";
import { Lookup, looseKey } from "./sheets/lookup.ts";
import type { RosterRow } from "./sheets/roster-file.ts";
import { Problems, type Warn } from "./sheets/sheet.ts";
import { longerNameOf, type NamedFolder, namedFolders, slugOf } from "./submissions/folder-names.ts";

export interface Linking {
  /** Of the roster. */
  path: string;
  submitters: string[];
  platform?: Platform;
  /** In a download, the submission of the student who has this login in the platform's export. */
  submissionOfLogin?: (login: string) => string | undefined;
  warn?: Warn;
}

interface Link {
  row: RosterRow;
  /** The submission's name where `student` is a form of it, so that `007` stays `007` after a spreadsheet. */
  student: string;
  /** Those that are named after the student. */
  own: string[];
}

const quoted = (names: string[]): string => listed(names.map((name) => brief(name, 100)));

/** Finds submissions by the names in the roster. */
class SubmissionFinder {
  readonly #byAlias: Lookup<string>;
  /** The submissions that a `student` names as they are. */
  readonly #taken: Set<string>;
  readonly #named: NamedFolder[];
  readonly #linking: Linking;
  readonly #rows: RosterRow[];
  readonly #problems: Problems;

  constructor(rows: RosterRow[], linking: Linking, problems: Problems) {
    const { submitters, platform } = linking;
    this.#byAlias = new Lookup(submitters, (student) => [student, ...aliasesOf(student, platform)]);
    const names = rows.flatMap(({ student, github = student, group = "" }) => [github, group]);
    this.#taken = new Set(rows.flatMap(({ student }) => this.#byAlias.all(student)));
    this.#named = namedFolders(platform ? [] : submitters, names).filter(
      ({ folder, prefix }) => !prefix || !this.#taken.has(folder),
    );
    this.#linking = linking;
    this.#rows = rows;
    this.#problems = problems;
  }

  #endingIn(name: string): NamedFolder[] {
    const slug = slugOf(name);
    const fitting = this.#named.filter((each) => each.name === slug);
    const whole = fitting.filter(({ prefix }) => !prefix);
    return whole.length > 0 ? whole : fitting;
  }

  ofGroup(group: string): string[] {
    // In a download, a number is a student's ID and no group's name.
    const named = /^\d+$/.test(group) ? [] : this.#byAlias.all(group);
    const found = named.length > 0 ? named : this.#endingIn(group).map(({ folder }) => folder);
    return found.filter((folder) => !this.#taken.has(folder));
  }

  linkOf(row: RosterRow): Link {
    const { line, student, github, login, repository } = row;
    const { platform, submissionOfLogin } = this.#linking;
    // One student's name may be another's GitHub name.
    const isOthers = (folder: string): boolean =>
      Boolean(github) &&
      this.#rows.some((other) => other !== row && other.github && slugOf(other.github) === slugOf(folder));
    const direct = this.#byAlias.all(student).filter((folder) => !isOthers(folder));
    const ending = direct.length > 0 && !github ? [] : this.#endingIn(github ?? student);
    for (const each of ending) {
      const longer = longerNameOf(each, this.#named);
      if (longer && ending.length === 1)
        this.#problems.add(
          line,
          `${brief(each.folder, 100)} may be the work of ${brief(github ?? student)}, or of ${brief(longer)}, who is not on the roster. ` +
            "Add a row for the latter, or write the folder's whole name under `github`.",
        );
    }
    const ofLogin = (name: string) => (submissionOfLogin ? submissionOfLogin(name) : this.#byAlias.all(name));
    const byLogin = (platform && login && ofLogin(login)) || [];
    const named = [direct, ending.map(({ folder }) => folder), byLogin].flat();
    const own = [
      ...new Set(named.length > 0 ? named : this.#byAlias.all(repository?.name.split("/")[1] ?? "")),
    ];
    if (own.length > 1)
      this.#problems.add(
        line,
        `${brief(student)} fits several submissions: ${quoted(own)}. ` +
          `Write the whole name of one under \`${github || ending.length > 0 ? "github" : "student"}\`, or remove the others.`,
      );
    return { row, student: direct[0] ?? student, own: own.slice(0, 1) };
  }
}

const ownOf = (members: Link[]): string[] => [...new Set(members.flatMap(({ own }) => own))];
const nameOf = (members: Link[]): string => members[0]?.row.group ?? "";

/** Rosters also use `group` for tutorial groups, in which each student hands in their own work. */
function areTutorialGroups(groups: Link[][], finder: SubmissionFinder): boolean {
  const larger = groups.filter(({ length }) => length > 1);
  const separate = larger.filter((members) => ownOf(members).length > 1);
  return (
    separate.length > larger.length / 2 &&
    groups.every((members) => finder.ofGroup(nameOf(members)).length === 0)
  );
}

/** The members' shared facts: the group's name, its submission and its repository. */
function shareAmong(members: Link[], finder: SubmissionFinder, problems: Problems) {
  const [group, line = 0] = [nameOf(members), members[0]?.row.line];
  const found = [...new Set([...finder.ofGroup(group), ...ownOf(members)])];
  if (found.length > 1)
    problems.add(
      line,
      `The group ${brief(group)} has several submissions: ${quoted(found)}. ` +
        "Remove those that do not count, or clear `group` for a member who worked alone.",
    );
  const repositories = members.flatMap(({ row }) => row.repository ?? []);
  const times = members.flatMap(({ row }) => row.submitted ?? []);
  const differing = { repository: repositories.map(({ name }) => name.toLowerCase()), submitted: times };
  for (const [column, values] of Object.entries(differing))
    if (new Set(values).size > 1)
      problems.add(
        line,
        `The members of ${brief(group)} differ under \`${column}\`: ${quoted([...new Set(values)])}. Give one.`,
      );
  return { group, submission: found[0], repository: repositories[0], submitted: times[0] };
}

/** A row without a submission is absent. */
export function linkRoster(rows: RosterRow[], linking: Linking): Enrolment[] {
  const { path, submitters, warn } = linking;
  const problems = new Problems(path);
  const finder = new SubmissionFinder(rows, linking, problems);
  const links = rows.map((row) => finder.linkOf(row));
  const groups = groupsBy(links, ({ row: { group = "" } }) => looseKey(group) || undefined);
  const isIgnored = areTutorialGroups(groups, finder);
  const names = listedUpTo(
    groups.map((members) => brief(nameOf(members))),
    4,
  );
  if (isIgnored)
    warn?.(
      `${path}: not using \`group\`, since members of ${names} have submissions of their own. Each is graded alone.`,
    );
  const shared = new Map(
    (isIgnored ? [] : groups).flatMap((members) => {
      const facts = shareAmong(members, finder, problems);
      return members.map((member) => [member, facts] as const);
    }),
  );

  const [lines, owners] = [new Map<string, number>(), new Map<string, Link>()];
  const enrolled = links.map((link): Enrolment => {
    const { line, group: _, ...row } = link.row;
    const { student, own } = link;
    const { submission, ...facts } = shared.get(link) ?? { submission: own[0] };
    const key = submitters.includes(student) ? student : looseKey(student);
    const rival = owners.get(submission ?? "");
    if (!isFolderName(student) && student !== submission)
      problems.add(line, `${brief(student)} cannot be the name of a folder.`);
    else if (lines.has(key)) problems.add(line, `${brief(student)} is on line ${lines.get(key)} too.`);
    else if (rival && !(shared.has(link) && shared.get(link) === shared.get(rival)))
      problems.add(
        line,
        `${brief(submission ?? "", 100)} fits both ${brief(student)} and ${brief(rival.student)} on line ${rival.row.line}. If they worked together, give them the same \`group\`.`,
      );
    lines.set(key, line);
    if (submission) owners.set(submission, link);
    return {
      ...row,
      ...facts,
      student,
      submission: submission === student ? undefined : submission,
      isAbsent: submission ? undefined : true,
    };
  });
  problems.throwIfAny();
  return enrolled;
}
