// The names that Canvas and Moodle give to the files in a download.

export type Platform = "canvas" | "moodle";

export interface DownloadName {
  /** `NAME_ID`. */
  student: string;
  /** The student's own name for the file. Empty for a folder that holds all their files. */
  file: string;
  isFlaggedLate?: boolean;
}

/** `NAME[_LATE]_USERID_FILEID_FILENAME`, or a text or link entry. See `lib/content_zipper.rb` in Canvas. */
const CANVAS =
  /^(?:(LATE_)?(anon_[^_]+)(_LATE)?|(.*?)_(LATE_|late_)?(\d+))_(?:\d+_(.+)|((?:text|link)\.html))$/s;
/** A folder or a file's prefix. The default group has no ID. See `mod/assign/classes/downloader.php` in Moodle. */
const MOODLE = /^(.+?)_assignsubmission(?:_(?:file|onlinetext))?(?:_(.*))?$/s;

export function readCanvasName(name: string): DownloadName | undefined {
  const [whole, lateBefore, anonymous, lateAfter, user, late, id, file, entry] = CANVAS.exec(name) ?? [];
  if (!whole) return undefined;
  const isFlaggedLate = Boolean(late ?? lateBefore ?? lateAfter);
  return { student: (anonymous ?? `${user}_${id}`).normalize(), file: file ?? entry ?? "", isFlaggedLate };
}

export function readMoodleName(name: string): DownloadName | undefined {
  const [, student, file = ""] = MOODLE.exec(name) ?? [];
  return student ? { student: student.normalize(), file } : undefined;
}

/** The two halves of `NAME_ID`, which may be the start of a Moodle folder's name. */
export function splitStudent(student: string): { name: string; id?: string } {
  const short = readMoodleName(student)?.student ?? student;
  const [, name = short, id] = /^(.*)_(\d+)$/s.exec(short) ?? [];
  return { name, id };
}

/** Results of release 1.0.0 name no platform, but their Moodle folders show it. */
export const platformOfStudent = (student: string, platform?: Platform): Platform | undefined =>
  platform ?? (readMoodleName(student) && "moodle");

/** What else an instructor may call a student of a download. */
export function aliasesOf(student: string, platform?: Platform): (string | undefined)[] {
  const { name, id } = splitStudent(student);
  if (platformOfStudent(student, platform) !== "moodle") return platform ? [id, name] : [];
  const short = id ? `${name}_${id}` : name;
  const folders = ["", "_file", "_onlinetext"].map((type) => `${short}_assignsubmission${type}`);
  return [id, name, id && `Participant ${id}`, short, ...folders.flatMap((folder) => [folder, `${folder}_`])];
}
