// Text that the code printed or raised, as matchers see it.

import type { Prose } from "../../base/prose.ts";
import type { FileMatchers } from "../../manifest/manifest.ts";
import { subscripted } from "../compare/part-names.ts";
import type { Failure } from "../failures/failure.ts";
import { wrong } from "../failures/failure.ts";
import type { Subject } from "../matchers/mismatch.ts";
import { textValue, tidyText } from "../read/text.ts";
import { Unreadable } from "../read/unreadable.ts";
/** `verb` stands between the actor and the text: "printed". */
export function textSubject(
  whole: string | undefined,
  matchers: FileMatchers,
  actor: Prose,
  verb: string,
): Subject | Failure {
  if (whole === undefined) return wrong(`${actor} did not run.`, "did not run");
  const text = tidyText(matchers.trim ? whole.trimStart() : whole);
  try {
    return {
      lead: `${actor} ${verb}`,
      verb,
      text,
      value: textValue(text, matchers),
      nameOf: subscripted("output"),
    };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    if (!text) return wrong(`${actor} ${verb} nothing; expected JSON.`, `${verb} nothing`);
    const suggestion =
      error.suggestion ?? "Print one JSON value, with `print(json.dumps(value))`, and nothing else.";
    return wrong(
      `What ${actor} ${verb} cannot be read as JSON: ${error.message}.`,
      `${verb} something other than JSON`,
      suggestion,
    );
  }
}
