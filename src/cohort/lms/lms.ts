// What the checker needs to know of a learning management system. CONTRIBUTING.md has the recipe for a new one.
import type { Prose } from "../../base/prose.ts";
import type { PlatformExport, Run } from "../records.ts";
import type { Cell, Row } from "../sheets/sheet.ts";

export interface Lms {
  /** Whose file or folder this is, if it is named as in a download of all submissions. */
  readName(name: string, isFile: boolean): DownloadName | undefined;
  /** Whether a folder, in which `readName` knows some entries, is a download. Throws if it may be something else too. */
  isDownload(folder: PossibleDownload): Promise<boolean>;
  /** What instructors call the student `NAME_ID`, apart from its two halves. */
  otherNames?(name: string, id?: string): string[];
  /** A download spells out each name, so that the gradebook can show it. */
  hasFullNames?: boolean;
  /** Throws if the file is no export, or if the assignment in it is in doubt. */
  readExport(exported: PlatformExport, exercise: ExerciseFacts): GradeSheet;
}

export type ExerciseFacts = Pick<Run, "title" | "maxScore">;

export interface DownloadName {
  /** `NAME_ID`. */
  student: string;
  /** The student's own name for the file. Empty for a folder that holds all their files. */
  file: string;
  isFlaggedLate?: boolean;
}

export interface PossibleDownload {
  /** The entries that `readName` knows. */
  named: (DownloadName & { entry: string })[];
  /** How many other folders and archives there are. */
  others: number;
  /** The paths in an entry that is an archive. None, if it cannot be opened. */
  packedIn(entry: string): Promise<string[]>;
  /** The files that the exercise asks for. */
  wanted: string[];
  /** The rows of this platform's export, if that was given. */
  participants?: Participant[];
}

/** A student's row in an export. */
export interface Participant {
  row: Row;
  name: string;
  /** For messages. */
  label: string;
  /** The number that ends the student's name in a download. */
  id: string;
  /** Logins, addresses, student numbers and other forms of the name. */
  aliases: string[];
  /** Why the grade must stay as it is. */
  lockedBy?: string;
  /** Times, as the platform wrote them. Of several due dates, the latest holds. */
  submitted?: string;
  due?: string[];
  /** A time that may be this student's own due date, in a column whose meaning is unknown. */
  unclearDue?: string;
}

export interface RowMatch {
  rows: Participant[];
  /** Why there is no row, or why the instructor should look at the match. A clause. */
  doubt?: Prose;
}

export interface Upload {
  rows: Cell[][];
  /** What the instructor must know before they upload it. */
  advice?: Prose[];
}

export interface GradeSheet {
  /** Of the column to fill in. */
  heading: string;
  /** What the assignment is worth there, as it is written: `10.00` or `10,00`. */
  maximum: string;
  participants: Participant[];
  /** The platform ignores a grade above `maximum`. */
  isCapped?: boolean;
  /** It says when work came and when it was due. */
  hasTimes?: boolean;
  /** The upload's. */
  separator: string;
  /** The row of a student, or the rows of a group, whose name in this platform's download is `NAME_ID`. */
  rowsOf(name: string, id: string): RowMatch;
  /** A file that sets these grades, and changes nothing else on the platform. */
  upload(grades: Map<Participant, string>): Upload;
}

export function splitStudent(student: string): { name: string; id?: string } {
  const [, name = student, id] = /^(.*)_(\d+)$/s.exec(student) ?? [];
  return { name, id };
}

/** A name's words, without the accents and punctuation that downloads may drop. */
export function nameWords(name: string): string[] {
  const plain = name.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu, "");
  return plain.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

export const nameLetters = (name: string): string => nameWords(name).join("");

/** A login or an address, with and without its domain. */
export const withLocalPart = (text: string): string[] => [text, text.replace(/@.*/, "")];

/** The last point or comma is the decimal sign, as Canvas reads it. */
export function parseMaximum(text: string): number {
  return Number(
    text
      .normalize("NFKC")
      .replace(/\s|[.,'’](?=.*[.,])/g, "")
      .replace(",", "."),
  );
}

/** `text` in place of a cell's own, quoted as that was. */
export const cellWith = (text: string, cell?: Cell): Cell => ({ text, isQuoted: cell?.isQuoted ?? false });
