/** Material for the HTML page that is too large for the report. Never from a hidden check. */
export interface Exhibits {
  /** The figures that the student's code drew, as base64 PNG. */
  pictures: { caption: string; png: string }[];
  /** The student's code: one entry per `.py` file and per notebook cell. */
  sources: { file: string; cell?: number; text: string }[];
}
