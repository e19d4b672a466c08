// Students read the released manifest. These rules refuse Python in it that would tell them a sealed answer.
import type { Value } from "../../base/value.ts";
import type { Check, Task } from "../manifest.ts";
import type { Snippet, Written } from "./kind.ts";

const TOKEN =
  /(?<![fF])(?:"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|[\p{L}_][\p{L}\p{N}_]*|\d[\w.]*|[=!<>]=|\S/gu;
const LITERAL = /^(["'].|\d)/;
const OPERATOR = /^([=!<>]=|[-+*/%@&|^<>]|in|is|if|and|or)$/;
const BEFORE_SIGN = /^[(,=[{:]?$/;

const NUMBER = String.raw`(?:\d[\d_.]*(?:[eE][-+]?\d+)?|(?:np|numpy|math)\.(?:pi|e)\b)`;
/** Such as `1e-3`, `10**6` or `np.pi / 2`. Nothing of the student's is in it, so it compares nothing. */
const CONSTANT = new RegExp(String.raw`(?<![\w.])${NUMBER}(?: *(?:\*\*|[-+*/]) *${NUMBER})*`, "g");

/** The braces of an f-string hold code, so it is not taken as one text. */
const tokensOf = (python: string): string[] =>
  (python.match(TOKEN) ?? []).map((token) => token.replace(/^'(.*)'$/, '"$1"'));

/** What stands in `table[…]` only picks a part of the student's value. */
function outsideSubscripts(tokens: string[]): string[] {
  let depth = 0;
  return tokens.filter((token, at) => {
    const before = tokens[at - 1] ?? "";
    if (token === "[" && (depth > 0 || (/[\p{L}\p{N}_)\]]$/u.test(before) && !OPERATOR.test(before))))
      depth++;
    const isOutside = depth === 0;
    if (token === "]" && depth > 0) depth--;
    return isOutside;
  });
}

function hasOperator(tokens: string[]): boolean {
  const count = (word: string) => tokens.filter((token) => token === word).length;
  const operates = (token: string, at: number) =>
    token === "in"
      ? count("in") > count("for")
      : OPERATOR.test(token) && !("+-*".includes(token) && BEFORE_SIGN.test(tokens[at - 1] ?? ""));
  return tokens.some(operates);
}

/** A function of the student's, called with constants alone, has nothing to compare. */
const isPlainCall = ([, bracket, ...rest]: string[]): boolean =>
  bracket === "(" &&
  rest.every(
    (token, at) =>
      LITERAL.test(token) || /^(True|False|None|[-,:=()[\]{}])$/.test(token) || rest[at + 1] === "=",
  );

/**
 * Whether the check's own Python may hold the answer, with the value as a mere verdict on it: `abs(x - 0.427)` is 0,
 * and `x.count("median")` is 1. `parts` are those of the sealed value.
 */
export function mayHoldAnswer(
  { expression = "", setup = "" }: Pick<Check, "expression" | "setup">,
  parts: Value[],
): boolean {
  const forms = formsOf(expression).map((form) => tokensOf(form.replace(CONSTANT, "0")));
  if (hasOperator(outsideSubscripts(forms[0] ?? []))) return true;
  const all = forms.at(-1) ?? [];
  const tokens = outsideSubscripts(all);
  const isVerdict = parts.every(
    (part) => part !== null && (typeof part === "object" || /^(true|false|0|1)$/i.test(String(part))),
  );
  const hasConstant = [...tokens, ...tokensOf(setup)].some((token) => LITERAL.test(token));
  return isVerdict && hasConstant && !(isPlainCall(all) && !setup);
}

const CONVERSION = /^(?:str|int|bool|float|abs|round|list|tuple|set|sorted)\((.*?)(?:, *\d+)?\)$/s;
const TIDYING = /^(.*)\.(?:strip|lower|upper|casefold|round|item|tolist)\(\d*\)$/s;

/** The expression, and what it only converts or tidies: for `choice.lower()`, that is `choice` too. */
export function formsOf(expression: string): string[] {
  const inner = (TIDYING.exec(expression) ?? CONVERSION.exec(expression))?.[1];
  return [expression, ...(inner ? formsOf(inner.trim()) : [])];
}

/** An attribute keeps its dot, and a keyword argument loses its name, so that neither is taken for a variable. */
const spaced = (python: string): string =>
  ` ${tokensOf(python).join(" ")} `.replaceAll(" . ", " .").replace(/(?<=[(,] )\S+ = /g, "");

/** Whether `python` has the expression in it, and has not given its first name another meaning. */
export function usesExpression(python: string, expression: string): boolean {
  const text = spaced(python);
  return formsOf(expression).some((form) => {
    const [name] = tokensOf(form);
    const isRebound = [` ${name} = `, ` for ${name} `, ` lambda ${name} `].some((each) =>
      text.includes(each),
    );
    return !isRebound && text.includes(spaced(form));
  });
}

export interface WrittenCheckOfTask {
  task: Task;
  check: Check;
  entry: Written;
  python: Snippet[];
}

function showsValueOf(sealed: WrittenCheckOfTask, { task, check, python }: WrittenCheckOfTask): boolean {
  const { expression = "", setup, stdin, after } = sealed.check;
  const place = check.after ?? check.before;
  const isOtherState =
    task.file !== sealed.task.file ||
    (after !== undefined && place !== undefined && after !== place) ||
    (setup !== undefined && setup !== check.setup) ||
    (stdin !== undefined && stdin !== check.stdin);
  const hasMatchers = Object.entries(check.expect).some(([key, value]) => key !== "type" && value);
  if (isOtherState || (!hasMatchers && formsOf(expression).includes(check.expression ?? ""))) return false;
  const inputs = check.kind === "given" ? check.strategies.map(([name]) => `${name} = ...`) : [];
  const code = python.filter(({ key }) => key !== "setup" || setup === undefined).map(({ source }) => source);
  return usesExpression([...inputs, ...code].join("\n"), expression);
}

/** Whatever a public check expects of a sealed value, apart from its type, says something about the answer. */
export function refuseOpenTwins(checks: WrittenCheckOfTask[]): void {
  const sealed = checks.filter(({ check }) => check.seal);
  for (const open of checks.filter(({ check }) => !check.seal && !check.hidden)) {
    const twin = sealed.find((each) => showsValueOf(each, open));
    if (twin)
      open.entry.refuse(
        `Students can read this check, and it tests the value that line ${twin.entry.origin.line} seals. Hide it, or let it expect only a \`type\`.`,
      );
  }
}
