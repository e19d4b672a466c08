// Takes from an observation the things that matchers apply to.
import { brief, code, type Prose } from "../../base/prose.ts";
import type { Check, FileMatchers } from "../../manifest/manifest.ts";
import type { Observation } from "../../run/observation.ts";
import { inPlots, inTable, subscripted } from "../compare/part-names.ts";
import { explainAbsentOutput } from "../explain/paths.ts";
import type { Failure } from "../failures/failure.ts";
import type { Subject } from "../matchers/mismatch.ts";
import { isClass, isIdentifier, type Path, quotedValue, subscripts } from "../python.ts";
import { formatOf, readOutputFile } from "../read/file.ts";
import { textValue, tidyText } from "../read/text.ts";
import { NoSuchSheet, Unreadable } from "../read/unreadable.ts";
import { actorOf } from "../wording.ts";

/** Where in `expect` a set of matchers stands. */
export type Target = "value" | "stdout" | "plots" | { file: string };

function wrong(message: Prose, symptom: string, suggestion?: Prose): Failure {
  return { outcome: "wrong", message, symptom, suggestion };
}

/** A call returns; a variable or a tuple is. */
export function verbOf(check: Check): string {
  return check.kind === "eval" && /^[^(].*\)$/s.test(check.expression.trim()) ? "returned" : "is";
}

function returnedValue(check: Check, { returned }: Observation, actor: Prose): Subject | Failure {
  const verb = verbOf(check);
  if (returned?.view === undefined) {
    const reason = returned?.unviewable ?? "no value came back";
    return wrong(
      `${actor} ${verb} ${brief(returned?.shown ?? "nothing")}, which cannot be compared: ${reason}.`,
      reason,
    );
  }
  // Its view is an empty object, which a loose schema would accept.
  if (isClass(returned.types, "ellipsis"))
    return wrong(`${actor} ${verb} \`...\`, which is no answer.`, `${verb} \`...\``);
  const isTable = isClass(returned.types, "DataFrame");
  const expression = check.kind === "eval" ? check.expression.trim() : "";
  const root = expression.split(".").every(isIdentifier) ? expression : "result";
  const hasAttributes = !returned.types.some((type) => /dict|Mapping/.test(type));
  const hasNumberKeys = /[{ (]-?[\d.]+\)?: /.test(returned.shown) && !/\d': /.test(returned.shown);
  const nameOf = (path: Path): Prose =>
    hasAttributes && typeof path[0] === "string"
      ? code(`${root}.${path[0]}${subscripts(path.slice(1), hasNumberKeys)}`)
      : subscripted(root, hasNumberKeys)(path);
  return {
    lead: `${actor} ${verb}`,
    verb,
    value: returned.view,
    returned,
    isTable,
    hasNumberKeys,
    columns: returned.columns,
    nameOf: isTable ? inTable : nameOf,
  };
}

function printedText(matchers: FileMatchers, { step }: Observation, actor: Prose): Subject | Failure {
  if (!step) return wrong(`${actor} did not run.`, "did not run");
  const text = tidyText(matchers.trim ? step.stdout.trimStart() : step.stdout);
  try {
    return {
      lead: `${actor} printed`,
      verb: "printed",
      text,
      value: textValue(text, matchers),
      nameOf: subscripted("output"),
    };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    if (!text) return wrong(`${actor} printed nothing; expected JSON.`, "printed nothing");
    const suggestion =
      error.suggestion ?? "Print one JSON value, with `print(json.dumps(value))`, and nothing else.";
    return wrong(
      `What ${actor} printed cannot be read as JSON: ${error.message}.`,
      "printed something other than JSON",
      suggestion,
    );
  }
}

export function noPlot(actor: Prose): Failure {
  return wrong(`${actor} drew no plot with Matplotlib.`, "drew no plot");
}

function drawnPlots({ plots }: Observation, actor: Prose): Subject | Failure {
  if (plots === undefined) return noPlot(actor);
  return { lead: `${actor} drew`, verb: "drew", value: plots, nameOf: inPlots, noun: "a figure" };
}

/** Why a file does not count as written, if it does not. */
export function unwritten(
  path: string,
  { files = {}, written = [] }: Observation,
  actor: Prose,
): Failure | undefined {
  const file = Object.hasOwn(files, path) ? files[path] : undefined;
  if (file?.state === "written") return undefined;
  const name = brief(path);
  if (file?.state === "unusable")
    return wrong(`After ${actor} ran, ${name} could not be read: ${file.reason}.`, `${name} is unusable`);
  const suggestion =
    file?.state === "untouched"
      ? `The ${name} that you handed in does not count: your code must write it each time it runs.`
      : explainAbsentOutput(
          path,
          written.filter((other) => !Object.hasOwn(files, other)),
        );
  return wrong(`${actor} did not write ${name}.`, `did not write ${name}`, suggestion);
}

async function writtenFile(
  path: string,
  matchers: FileMatchers,
  observation: Observation,
  actor: Prose,
): Promise<Subject | Failure> {
  const file = observation.files?.[path];
  if (file?.state !== "written") return unwritten(path, observation, actor) as Failure;
  const format = formatOf(path);
  const name =
    matchers.sheet === undefined ? brief(path) : `sheet ${quotedValue(matchers.sheet)} of ${brief(path)}`;
  try {
    const content = await readOutputFile(path, file.bytes, matchers);
    const isTable = format === "a table" || format === "a workbook";
    return {
      ...content,
      lead: `After ${actor} ran, ${name} held`,
      verb: `${brief(path)} held`,
      isTable,
      nameOf: isTable ? inTable : subscripted("data"),
    };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const form = format === "text" && matchers.schema ? "JSON" : format;
    const fault =
      error instanceof NoSuchSheet ? error.message : `it cannot be read as ${form}: ${error.message}`;
    return wrong(
      `${actor} wrote ${brief(path)}, but ${fault}.`,
      error instanceof NoSuchSheet ? `${name} is missing` : `${brief(path)} is unreadable`,
      error.suggestion,
    );
  }
}

/**
 * The thing at `target`, whose `value` is what `equals` is compared with, or a `Failure` that says
 * why there is none. To record a value, pass the matchers without `equals`.
 */
export async function subjectOf(
  check: Check,
  target: Target,
  matchers: FileMatchers,
  observation: Observation,
  file?: string,
): Promise<Subject | Failure> {
  const actor = actorOf(check, file);
  if (target === "value") return returnedValue(check, observation, actor);
  if (target === "stdout") return printedText(matchers, observation, actor);
  if (target === "plots") return drawnPlots(observation, actor);
  return writtenFile(target.file, matchers, observation, actor);
}
