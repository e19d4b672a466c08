// What the other cells of a notebook say about a failure, such as an answer that is in the wrong place.
import { nearMiss } from "../../base/near-miss.ts";
import { brief, code, type Prose } from "../../base/prose.ts";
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
const DOWNLOAD = /^\s*[!%](?:wget|curl|gdown|git clone)\b/m;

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

const tooLate = (name: string, cell: number, ran: number): Prose =>
  `Cell ${cell} has code for ${code(name)}, but this check looks at your work right after cell ${ran}. Put your answer in cell ${ran}.`;

/** Code between fences is an example in the task's text. */
const withoutExamples = (source: string): string =>
  source.replace(/^ *(```|~~~)[\s\S]*?(^ *\1|$(?![\s\S]))/gm, "");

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
      suggestion: `Your code for ${code(found.name)} is in cell ${found.cell}, which is a text cell, so Python never runs it. Change that cell's type from Markdown to Code.`,
      place: { file: loading.file, cell: found.cell },
    }
  );
}

/** Starters hold lines such as `# runs = ...`, and the `#` is easily left in place. */
function commentedOut({ name, key, raised, loading: { file, page } }: InNotebook): Advice {
  const isWanted = name !== undefined && isIdentifier(name) && !nearMiss(name, raised.candidates ?? []);
  const statement =
    key === undefined ? isWanted && new RegExp(`^# ?${name} *=(?!=)`, "m") : keyAssignment(key, "# ?");
  const cell = statement && page.find(({ source }) => statement.test(source))?.cell;
  if (!cell) return undefined;
  return {
    suggestion: `In cell ${cell}, the line that sets ${code(key ?? name ?? "")} starts with \`#\`, so Python skips it. Remove the \`#\` and the space after it, and complete the line.`,
    cause: sharedCause("missing", file, key === undefined ? name : `[${key}]`),
  };
}

export const NOTEBOOK_RULES: Rules<InNotebook> = {
  "notebook/defined-later": ({ name, loading, ran, raised }) => {
    const later =
      name &&
      !raised.isCheckName &&
      loading.page.find(({ cell, source }) => cell > ran && binds(source, name));
    return later && `${code(name)} is defined only further down, in cell ${later.cell}. Move that part up.`;
  },
  "notebook/commented-out": commentedOut,
  "notebook/placeholder-replaces": (evidence) => {
    const cell = evidence.failure.place?.cell ?? 0;
    const earlier = answersFor(evidence, evidence.loading.page).findLast((answer) => answer.cell <= cell);
    return (
      earlier &&
      `You defined ${code(earlier.name)} further up, in cell ${earlier.cell}, but this placeholder runs afterwards and replaces it. Move your code here.`
    );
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
      `In cell ${outside.cell}, ${code(outside.name)} stands outside the class. Put it inside ${code(owner.name)}, indented like the other methods.`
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
    return (
      download &&
      `Cell ${download.cell} tries to download files, but checks run without a network. Put the file into the exercise's folder, and hand it in with your code.`
    );
  },
  // The cell only calls a function that raises on purpose.
  "notebook/tries-exception": ({ failure, raised: { frames, origin } }) => {
    const [call, last] = [frames[0], frames.at(-1)];
    return (
      !failure.suggestion &&
      origin === "student" &&
      frames.length > 1 &&
      call?.function === "<module>" &&
      /^[\w.]+\(.*\)\s*$/.test(call.source ?? "") &&
      /^\s*raise\b/.test(last?.source ?? "") &&
      `If ${brief(call.source?.trim() ?? "")} in cell ${call.cell} only tries out this exception, delete that line, or put it in \`try\` and \`except\`.`
    );
  },
};

/** For a tag or id that no cell has. */
export const TAG_RULES: Rules<{ after: string; known: string[] }> = {
  "tag/misspelt": ({ after, known }) => {
    const near = nearMiss(after, known);
    return near && `One cell has ${brief(near)}. Change that to ${brief(after)}.`;
  },
  "tag/absent": ({ after }) =>
    `The starter's cell was probably deleted or replaced. Add the tag ${brief(after)} to the cell with your answer, or copy your work into a fresh starter.`,
};

/** For a name that is undefined although no cell failed. */
export function noteOnRunOrder({ page }: Loading): Prose[] {
  const counts = page.flatMap(({ executionCount }) => executionCount ?? []);
  if (counts.every((count, index) => count >= (counts[index - 1] ?? 0))) return [];
  return [
    "The run order saved in the notebook differs from the order on the page. The checker runs the cells from top to bottom, so a name from a later or deleted cell does not exist. Restart the kernel and run all cells to see what the checker sees.",
  ];
}
