// What a Canvas gradebook and a Moodle worksheet have in common.
import type { Row } from "../sheets/sheet.ts";

/** A student's row. */
export interface Participant {
  row: Row;
  name: string;
  /** For messages. */
  label: string;
  /** The number that ends the student's name in a download. */
  id: string;
  /** Full names, logins and addresses. */
  aliases: string[];
  /** Cells that may name the student's group. */
  groups?: string[];
  /** Why the grade must stay as it is. */
  lockedBy?: string;
  /** Times, as the platform wrote them. */
  submitted?: string;
  due?: string;
}

export interface GradeSheet {
  rows: Row[];
  separator: string;
  /** The column to fill in. */
  column: number;
  heading: string;
  /** What the assignment is worth there, as it is written: `10.00` or `10,00`. */
  maximum: string;
  participants: Participant[];
}

/** A login or an address, with and without its domain. */
export const withLocalPart = (text: string): string[] => [text, text.replace(/@.*/, "")];

/** The last point or comma is the decimal sign, as Canvas reads it. */
export function parseMaximum(text: string): number {
  return Number(text.replace(/[.,\s](?=.*[.,])/g, "").replace(",", "."));
}
