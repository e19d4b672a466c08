import type { Prose } from "../../base/prose.ts";

/** Output that cannot be read as what it should be. The message is a clause: "line 3 has no end". */
export class Unreadable extends Error {
  override name = "Unreadable";
  readonly suggestion?: Prose;

  constructor(reason: Prose, suggestion?: Prose) {
    super(reason);
    this.suggestion = suggestion;
  }
}
