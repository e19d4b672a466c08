import type { Prose } from "../../base/prose.ts";
import { TooSlow, withinSeconds } from "../matchers/time-limit.ts";

const MOST_SECONDS = 20;

/** Output that cannot be read as what it should be. The message is a clause: "line 3 has no end". */
export class Unreadable extends Error {
  override name = "Unreadable";
  readonly suggestion?: Prose;

  constructor(reason: Prose, suggestion?: Prose) {
    super(reason);
    this.suggestion = suggestion;
  }
}

/** The workbook itself can be read. */
export class NoSuchSheet extends Unreadable {}

/** Some contents make a parser take far longer than their size suggests. */
export function readInTime<Content>(read: () => Content): Content {
  try {
    return withinSeconds(MOST_SECONDS, read);
  } catch (error) {
    throw error instanceof TooSlow ? new Unreadable(error.message) : error;
  }
}
