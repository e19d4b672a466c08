// What the other cells of a notebook say about a failure, such as an answer that is in the wrong place.

import { DOWNLOAD } from "../../base/magics.ts";
import { type Message, msg } from "../../base/message.ts";
import { nearMiss } from "../../base/near-miss.ts";
import { mayBeTextNotebook } from "../../manifest/text-notebooks.ts";
import type { Loading } from "../../run/observation.ts";
import type { Raised } from "../../run/protocol/exception-schema.ts";
import { isCausedBy, sharedCause } from "../failures/cause.ts";
import type { Failure } from "../failures/failure.ts";
import { isIdentifier } from "../python.ts";
import { binds, keyAssignment } from "./notebook.ts";
import type { Advice, Rules } from "./rule.ts";

export interface InNotebook {
  /** As it was explained without the other cells. */
  failure: Failure;
  raised: Raised;
  /** The name, or the column or key, that does not exist. */
  name?: string;
  key?: string;
  loading: Loading;
  /** The last cell that had started. */
  ran: number;
}

const DEFINITION = /^(?:def|class) +(\w+).*(?:\n(?:[ \t#)].*)?$)*/gm;

/** The top-level functions and classes of these cells. */
function definitionsIn(cells: Loading["textCells"]): { cell: number; name: string; text: string }[] {
  return cells.flatMap(({ cell, source }) =>
    [...source.matchAll(DEFINITION)].map(([text, name = ""]) => ({ cell, name, text })),
  );
}

/** For a placeholder that ran: the definitions in `cells` that are a real answer in its place. */
function answersFor({ failure, loading }: InNotebook, cells: Loading["textCells"]) {
  if (!isCausedBy(failure, "stub")) return [];
  const { cell = 0, line = 0 } = failure.place ?? {};
  const above =
    loading.page
      .find((other) => other.cell === cell)
      ?.source.split("\n", line)
      .join("\n") ?? "";
  const [name, stub] = [
    [...above.matchAll(DEFINITION)].at(-1)?.[1],
    [...above.matchAll(/\bdef (\w+)/g)].at(-1)?.[1],
  ];
  return definitionsIn(cells).filter(
    (other) =>
      other.name === name && other.text.includes(`def ${stub}(`) && !/raise NotImpl/.test(other.text),
  );
}

const tooLate = (name: string, cell: number, ran: number): Message =>
  msg("notebook/answer-too-late", { cell, name, ran });

/** Code between fences is an example in the task's text. */
const withoutExamples = (source: string): string =>
  source.replace(/^ *(`{3,}|~{3,})[\s\S]*?(^ *\1|$(?![\s\S]))/gm, "");

function inTextCell(evidence: InNotebook): Advice {
  const { name, loading } = evidence;
  const cells = loading.textCells.map(({ cell, source }) => ({ cell, source: withoutExamples(source) }));
  // Indented text is an example too, and a sentence can look like `for x` or `import x`.
  const defines = (source: string, wanted: string) =>
    binds(source.replace(/^(?:[ \t]|for |with |import ).*/gm, ""), wanted);
  const found = name
    ? cells.map((each) => ({ ...each, name })).find(({ source }) => defines(source, name))
    : answersFor(evidence, cells).find(({ text }) => /\n[ \t]+\S/.test(text));
  return (
    found && {
      suggestion: msg("notebook/text-cell", {
        name: found.name,
        cell: found.cell,
        isText: mayBeTextNotebook(loading.file),
      }),
      place: { file: loading.file, cell: found.cell },
    }
  );
}

/** Starters hold lines such as `# runs = ...`, and the `#` is easily left in place. */
function commentedOut({ name, key, raised, loading: { file, page } }: InNotebook): Advice {
  const isWanted = name !== undefined && isIdentifier(name) && !nearMiss(name, raised.candidates ?? []);
  const statement =
    key === undefined ? isWanted && new RegExp(`^# ?${name} *=(?!=)`, "m") : keyAssignment(key, "# ?");
  const { cell, source = "" } = (statement && page.find((each) => statement.test(each.source))) || {};
  if (!statement || !cell) return undefined;
  const line = source.slice(0, source.search(statement)).split("\n").length;
  return {
    place: { file, cell, line },
    suggestion: msg("notebook/commented-out", { cell, key: key ?? name ?? "" }),
    cause: sharedCause("missing", file, key === undefined ? name : `[${key}]`),
  };
}

export const NOTEBOOK_RULES: Rules<InNotebook> = {
  "notebook/defined-later": ({ name, loading, ran, raised }) => {
    const later =
      name &&
      !raised.isCheckName &&
      !raised.bindings?.some((each) => each.name === name && !each.owner && each.place.cell === ran) &&
      loading.page.find(({ cell, source }) => cell > ran && binds(source, name));
    return later && msg("notebook/defined-later", { name, cell: later.cell });
  },
  "notebook/commented-out": commentedOut,
  "notebook/placeholder-replaces": (evidence) => {
    const cell = evidence.failure.place?.cell ?? 0;
    const earlier = answersFor(evidence, evidence.loading.page).findLast((answer) => answer.cell <= cell);
    return earlier && msg("notebook/placeholder-replaces", { name: earlier.name, cell: earlier.cell });
  },
  "notebook/answer-too-late": (evidence) => {
    const later = answersFor(evidence, evidence.loading.page).find(({ cell }) => cell > evidence.ran);
    return later && tooLate(later.name, later.cell, evidence.ran);
  },
  "notebook/text-cell": inTextCell,
  "notebook/method-outside-class": ({ failure, raised: { owner, name }, loading, ran }) => {
    const outside = definitionsIn(loading.page).find(
      ({ cell, text }) => cell <= ran && text.startsWith(`def ${name}(self`),
    );
    return (
      failure.outcome === "missing" &&
      owner &&
      outside &&
      msg("notebook/method-outside-class", { cell: outside.cell, name: outside.name, owner: owner.name })
    );
  },
  "notebook/method-too-late": ({ failure, raised: { owner, name = "" }, loading, ran }) => {
    const later = definitionsIn(loading.page).find(
      (other) => other.cell > ran && other.name === owner?.name && other.text.includes(` def ${name}(`),
    );
    return failure.outcome === "missing" && later && tooLate(name, later.cell, ran);
  },
  "notebook/failed-download": ({ raised, failure, loading }) => {
    const isAbsent = raised.blockedNetwork === "unused" && raised.type === "FileNotFoundError";
    const download = isAbsent && !failure.rule && loading.cells.find(({ source }) => DOWNLOAD.test(source));
    return download && msg("notebook/failed-download", { cell: download.cell });
  },
  // The cell only calls a function that raises on purpose.
  "notebook/tries-exception": ({ failure, raised: { frames, origin } }) => {
    const [call, last] = [frames[0], frames.at(-1)];
    const [cell, statement] = [call?.cell ?? 0, call?.source?.trim() ?? ""];
    return (
      !failure.suggestion &&
      origin === "student" &&
      frames.length > 1 &&
      call?.function === "<module>" &&
      /^[\w.]+\(.*\)\s*$/.test(call.source ?? "") &&
      /^\s*raise\b/.test(last?.source ?? "") &&
      msg("notebook/tries-exception", { statement, cell })
    );
  },
};

/** For a tag or id that no cell has. */
export const TAG_RULES: Rules<{ after: string; known: string[] }> = {
  "tag/misspelt": ({ after, known }) => {
    const near = nearMiss(after, known);
    return near && msg("tag/misspelt", { near, after });
  },
  "tag/absent": ({ after }) => msg("tag/absent", { after }),
};

/** For a name that is undefined although no cell failed. */
export function noteOnRunOrder({ page }: Loading): Message[] {
  const counts = page.flatMap(({ executionCount }) => executionCount ?? []);
  if (counts.every((count, index) => count >= (counts[index - 1] ?? 0))) return [];
  return [msg("notebook/run-order")];
}
