// Answers that are in a notebook, but not where they take effect.
import { code } from "../../base/prose.ts";
import type { Loading } from "../../run/observation.ts";
import type { Callee, Raised } from "../../run/protocol/exception-schema.ts";
import { sharedCause } from "../failures/cause.ts";
import { type Explanation, placeKey } from "../failures/failure.ts";
import { namesIn } from "../python.ts";

const DEFINITION = /^(?:def|class) +(\w+).*(?:\n(?:[ \t#)].*)?$)*/gm;

/** The top-level functions and classes on the page. */
function definitionsOn({ page }: Loading): { cell: number; name: string; text: string }[] {
  return page.flatMap(({ cell, source }) =>
    [...source.matchAll(DEFINITION)].map(([text, name = ""]) => ({ cell, name, text })),
  );
}

function tooLate(name: string, cell: number, ran: number): Explanation {
  return {
    suggestion: `Cell ${cell} has code for ${code(name)}, but this check looks at your work right after cell ${ran}. Put your answer in cell ${ran}.`,
  };
}

/** For a placeholder that raised although another cell holds an answer. `ran` is the last cell that ran. */
export function explainSecondDefinition({ frames }: Raised, loading: Loading, ran: number): Explanation {
  const { cell = 0, line = 0, function: stub } = frames.at(-1) ?? {};
  const source = loading.page.find((other) => other.cell === cell)?.source ?? "";
  const name = [...source.split("\n", line).join("\n").matchAll(DEFINITION)].at(-1)?.[1];
  const answers = definitionsOn(loading).filter(
    (other) =>
      other.name === name && other.text.includes(`def ${stub}(`) && !/raise NotImpl/.test(other.text),
  );
  const [earlier, later] = [
    answers.findLast((one) => one.cell <= cell),
    answers.find((one) => one.cell > ran),
  ];
  if (earlier)
    return {
      suggestion: `You defined ${code(earlier.name)} further up, in cell ${earlier.cell}, but this placeholder runs afterwards and replaces it. Move your code here.`,
    };
  return later ? tooLate(later.name, later.cell, ran) : {};
}

/** For a method that stands outside its class, or that only a later version of the class has. */
export function explainStrayMethod({ owner, name }: Raised, loading: Loading, ran: number): Explanation {
  const definitions = definitionsOn(loading);
  const outside = definitions.find(({ cell, text }) => cell <= ran && text.startsWith(`def ${name}(self`));
  if (owner && outside)
    return {
      suggestion: `In cell ${outside.cell}, ${code(outside.name)} stands outside the class. Put it inside ${code(owner.name)}, indented like the other methods.`,
    };
  const later = definitions.find(
    (other) => other.cell > ran && other.name === owner?.name && other.text.includes(` def ${name}(`),
  );
  return later && name ? tooLate(name, later.cell, ran) : {};
}

/** In a notebook, a function that takes a variable of another cell for its parameter seems to work. */
export function explainUnusedParameter({ name, place }: Callee, { page }: Loading): Explanation | undefined {
  const lines = page.find(({ cell }) => cell === place.cell)?.source.split("\n") ?? [];
  const [head = "", ...rest] = lines.slice((place.line ?? 1) - 1);
  const [, indent = "", parameters] = /^(\s*)def \w+\(([^()[\]{}"'#]*)\)[^:]*:\s*(?:#.*)?$/.exec(head) ?? [];
  const end = rest.findIndex((line) => /^\s*[^\s#]/.test(line) && line.search(/\S/) <= indent.length);
  const body = rest.slice(0, end < 0 ? undefined : end).join("\n");
  // A line further left may also lie within a text, and the body go on.
  const endsInText = body.split(/"""|'''/).length % 2 === 0;
  const used = namesIn(endsInText ? rest.join("\n") : body);
  const unused = parameters
    ?.split(",")
    .map((parameter) => /^\s*([a-z]\w*)\s*(?::[^=]*)?$/i.exec(parameter)?.[1])
    .find((parameter) => parameter && !/^(self|cls)$/.test(parameter) && !used.has(parameter));
  if (!unused || used.has("locals")) return undefined;
  return {
    suggestion: `${code(name)} never uses its parameter ${code(unused)}, so what the check passes in has no effect. Work with ${code(unused)}, not with a fixed value or a variable from outside the function.`,
    cause: sharedCause("unused", placeKey(place)),
  };
}
