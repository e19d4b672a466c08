// Chooses the advice for an exception.

import { posix } from "node:path";
import { code, type Prose } from "../../base/prose.ts";
import { isNotebook } from "../../manifest/manifest.ts";
import type { Frame } from "../../run/protocol/evidence-schema.ts";
import type { Raised } from "../../run/protocol/exception-schema.ts";
import type { Explanation } from "../failures/failure.ts";
import { OUT_OF_MEMORY } from "../failures/stop.ts";
import { isClass } from "../python.ts";
import type { Context } from "../verdict.ts";
import { placeOnly } from "../wording.ts";
import { explainAbsentMethod, explainAbstract } from "./classes.ts";
import { explainShadowing, explainUnknown } from "./names.ts";
import { explainAbsentInput, noteOnCopy } from "./paths.ts";
import { explainStub } from "./result.ts";
import { lineOf } from "./rule.ts";
import { explainRuntime } from "./runtime.ts";

function explainFileError(raised: Raised, { file = "", paths }: Context): Prose | undefined {
  const { name, message } = raised;
  // NumPy and pandas name the file only in their message.
  const path =
    name ?? /^(.+) not found\.$|non-existent directory: '(.+)'/.exec(message)?.slice(1).find(Boolean);
  if (path === undefined || !/No such file|not found|non-existent|Permission denied/.test(message))
    return undefined;
  if (/\bchdir\(/.test(lineOf(raised)))
    return "That folder does not exist here. Remove this line, and use paths within the exercise.";
  const isWriting =
    /non-existent directory/.test(message) ||
    /, ?(mode=)?["'][wax]b?["']|savefig|savetxt/.test(lineOf(raised));
  if (isWriting && /^\w[\w./ -]*$/.test(path) && !message.includes("Permission"))
    return "The folder to write in does not exist; git does not keep empty folders. Create it in your code, with `os.makedirs(folder, exist_ok=True)`.";
  return explainAbsentInput(path, paths, isNotebook(file) ? posix.dirname(file) : ".");
}

const MAIN_GUARD =
  'The checker imports your file, which runs every line outside a function. Move such lines under `if __name__ == "__main__":`.';

function explainPlaceholder(raised: Raised, frame: Frame, { paths }: Context): Explanation {
  if (frame.function === "<module>")
    return { suggestion: "This line is the placeholder from the starter. Replace it with your solution." };
  const abstract = explainAbstract(raised);
  if (abstract) return { suggestion: abstract };
  const stub = explainStub({ name: frame.function, place: placeOnly(frame) });
  const isComparison = /^__(eq|ne|lt|le|gt|ge)__$/.test(frame.function);
  return {
    ...stub,
    details: noteOnCopy(frame.file, paths),
    suggestion: isComparison
      ? "If this line is a placeholder, replace it with your solution. To decline a comparison, write `return NotImplemented`, without `raise` or `Error`."
      : `${code(frame.function)} has no code of yours yet, or none that returns before this placeholder. Replace this line with your solution, then save and hand in the file.`,
  };
}

export function explainException(raised: Raised, context: Context, atImport: boolean): Explanation {
  const { bases, message, frames } = raised;
  const frame = frames.at(-1);
  if (
    isClass(bases, "NotImplementedError") &&
    frame &&
    /^\s*raise NotImplementedError|: raise NotImplementedError/.test(frame.source ?? "")
  )
    return explainPlaceholder(raised, frame, context);
  if (isClass(bases, "EOFError") && /reading a line|input/.test(`${message}${frame?.source}`)) {
    if (atImport)
      return { suggestion: `\`input()\` runs before any check, when nobody can answer. ${MAIN_GUARD}` };
    return {
      suggestion:
        "Your code calls `input()` more often than the check has answers. Ask only for what the task names; a function gets its values from its parameters.",
    };
  }
  if (
    atImport &&
    (isClass(bases, "SystemExit") || (isClass(bases, "IndexError") && frame?.source?.includes("argv[")))
  )
    return { suggestion: MAIN_GUARD };
  if (isClass(bases, "SystemExit"))
    return { suggestion: "`exit()` ends the whole program. To leave a function, use `return`." };
  if (isClass(bases, "MemoryError")) return { suggestion: OUT_OF_MEMORY };
  const fileAdvice = isClass(bases, "OSError") ? explainFileError(raised, context) : undefined;
  return {
    suggestion:
      fileAdvice ?? explainShadowing(raised) ?? explainUnknown(raised, context) ?? explainRuntime(raised),
    ...explainAbsentMethod(raised, context),
  };
}
