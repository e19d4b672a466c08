// What `results.jsonl` holds. Fields are only ever added, as optional ones.
import type { Prose } from "../base/prose.ts";
import type { ManualCheck } from "../manifest/checks.ts";
import type { Exhibits } from "../report/exhibits.ts";
import type { Report } from "../report/report-schema.ts";
import type { Source } from "../run/submission/student-files.ts";
import type { Platform } from "./lms/platforms.ts";
import type { MarkRow } from "./marking/page-data.js";

export interface Shard {
  index: number;
  count: number;
}

/** Everything that decides a grade, apart from the submission and the instructor's sheets. */
export interface Conditions {
  checker: string;
  manifest: string;
  protected: string;
  /** Only where it decides points: for follow-through, and to tell which cells a student added. */
  solution?: string;
  python: string;
  packages: Record<string, string>;
  requirements?: string;
  /** Of the feedback. Absent for English. */
  language?: string;
  before?: string;
  path?: string;
  due?: string;
  /** Percent for each day. */
  latePenalty?: number;
}

export interface HostedRepository {
  /** `OWNER/NAME`. */
  name: string;
  /** Absent where the roster gives no address. */
  host?: string;
}

/** What the roster, the download and the Moodle worksheet say of a student. Times are UTC. */
export interface Enrolment {
  student: string;
  name?: string;
  /** The name of the folder or download, where that is not `student`. */
  submission?: string;
  /** The same for all members. They share a submission, its dates and its repository. */
  group?: string;
  github?: string;
  /** On the platform that gets the grades. */
  login?: string;
  /** The roster's. `Run.repositories` has the clones' too. */
  repository?: HostedRepository;
  due?: string;
  submitted?: string;
  isAbsent?: boolean;
  /** By Canvas, which gives no time. */
  isFlaggedLate?: boolean;
}

/** What a row of the marks file gives a student. Rubric items are part of its points and its comment. */
export interface Mark {
  student: string;
  task: string;
  /** Of the check. Absent for the task as a whole, and `BONUS_POSITION` for a bonus. */
  position?: number;
  points?: number;
  comment?: string;
  /** The `digest` of the answer that was marked. Markers who agree may have seen several: spaces separate them. */
  answer?: string;
  /** What the group was given, where this member has a row of their own too. */
  ofGroup?: Pick<Mark, "points" | "comment">;
  /** The instructor's own columns. Only a run without `markRows` has them here. */
  others?: Record<string, string>;
}

export type AnswerPart =
  | { kind: "markdown" | "code" | "text" | "output" | "note"; text: string }
  /** `data` is base64. */
  | { kind: "image" | "pdf"; type: string; data: string };

/** What a student wrote for a manual check. */
export interface Answer {
  parts: AnswerPart[];
  /** Of what was handed in, without output from our own run. Absent if the marker must look elsewhere. */
  digest?: string;
  /** Empty, missing or still the starter's. */
  isBlank?: boolean;
}

/** The code that a task's automatic checks ran. */
export interface TaskCode {
  /** The task's file. Empty for tasks that name none. */
  file: string;
  sources: Source[];
  digest: string;
  /** It is too long to keep in full. */
  isCut?: boolean;
}

export interface Question extends ManualCheck {
  /** The text cell above the answer. */
  prompt?: AnswerPart[];
  solution?: AnswerPart[];
}

export interface TaskOutline {
  id: string;
  title?: string;
  file?: string;
  checks?: { name: string; position: number; points: number; bonus?: boolean }[];
  manual?: Question[];
}

/** The gradebook of Canvas or the worksheet of Moodle, as it was exported. */
export interface PlatformExport {
  platform: Platform;
  path: string;
  text: string;
  /** `--canvas-column`. */
  column?: string;
}

/** A run as a whole. It is written when the run starts, and again when it has finished. */
export interface Run {
  format: number;
  finished: boolean;
  conditions: Conditions;
  shard: Shard;
  /** The students of all shards, absent ones too. */
  roster: string[];
  title?: string;
  maxScore: number;
  tasks: TaskOutline[];
  /** Where the submissions were downloaded from. */
  platform?: Platform;
  enrolled?: Enrolment[];
  marks?: Mark[];
  /** The rows that `marks` come from, for the marking page to go on with. */
  markRows?: MarkRow[];
  exports?: PlatformExport[];
  repositories?: (HostedRepository & { student: string })[];
  /** The score that each student was given, once the run has finished. It is `null` after a fault. */
  scores?: [string, number | null][];
}

/** What the checks made of one state of a student's files. Marks and penalties come later. */
export interface Version {
  commit?: string;
  /** The date of the commit. */
  submitted?: string;
  /** The author's date of the commit, where that is earlier. */
  written?: string;
  /** Another student's repository has the commit too, and this student did not write it. */
  isForeign?: boolean;
  /** For the instructor: how the submission was found, or why it has no grade. */
  note?: Prose;
  /** The student lost points, and `note` names files or commits that may hold their answer. */
  isDoubted?: boolean;
  isEmpty?: boolean;
  /** Absent after a fault, and for an absent student. */
  report?: Report;
  /** With the hidden checks in full; absent if that is the same report. */
  unredacted?: Report;
  /** The plots and code of the student's page. Results of 1.1.0 and earlier have none. */
  exhibits?: Exhibits;
  /** For each manual check, in the manifest's order. */
  answers?: Answer[];
  /** Changes with the student's own code and answers. */
  answersDigest?: string;
  code?: TaskCode[];
  /** The student went on to change these answers, so the marker is not shown them. */
  isDraft?: boolean;
}

export interface Result extends Version {
  student: string;
  /** A hash of the conditions and the submission. Absent after a fault, so that the next run tries again. */
  fingerprint?: string;
  /** Something came after `--before`, and was not graded. */
  hasLaterWork?: boolean;
  /** Older commits that may earn more under a due date. The newest comes first. */
  earlier?: Version[];
  /** The other commits that were tried, without their answers' text. Only a mark can make one of them the best. */
  outscored?: Version[];
  /** Under `--before` alone: an earlier commit that does not count, and whose checks give more. */
  betterCommit?: { commit: string; score: number };
  /** The student's latest commit, if it came late and an older one earns as much. The result is then an older commit's. */
  needlessCommit?: string;
  /** Format 2 has this in place of `earlier`: the last commit by the due date. */
  inTime?: Version;
}
