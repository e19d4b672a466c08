// What the marking page's script is given.

/** A row of the marks file, as text. */
export interface MarkRow {
  student: string;
  task: string;
  check: string;
  points: string;
  comment: string;
  answer: string;
  others?: Record<string, string>;
}

export interface PageStudent {
  id: string;
  name?: string;
  aliases: string[];
}

export interface PageAnswer {
  student: PageStudent["id"];
  /** The id of the template that shows it. Identical answers share one. */
  template: string;
  digest: string;
  /** Its first words. */
  start: string;
}

export interface PageQuestion {
  task: string;
  /** As the marks file names it, and as else it may. */
  check: string;
  aliases: string[];
  title: string;
  points: number;
  /** The id of the template with the guide. */
  template: string;
  answers: PageAnswer[];
}

export interface PageData {
  title: string;
  students: PageStudent[];
  tasks: { id: string; aliases: string[] }[];
  questions: PageQuestion[];
  /** Those of `--marks`. */
  marks: MarkRow[];
}
