// The common syntax errors. Messages differ between Python releases, so the line itself is evidence too.
import type { Prose } from "../../base/prose.ts";
import type { Raised } from "../../run/protocol/exception-schema.ts";

interface Rule {
  message?: RegExp;
  line?: RegExp;
  advice: Prose;
}

const RULES: Rule[] = [
  {
    line: /^(<{7} |={7}$|>{7} )/,
    advice:
      "This line is left from a git merge conflict. Keep the version that you want, and delete the lines with `<<<<<<<`, `=======` and `>>>>>>>`.",
  },
  { line: /^>>> /, advice: "`>>>` is the prompt of Python's console. Leave it out of your file." },
  {
    line: /^[!%]\w/,
    advice: "Lines that start with `!` or `%` work only in a notebook. Remove this one from your script.",
  },
  {
    line: /^(pip|conda) install /,
    advice:
      "This is a command for the terminal, not Python. Remove it; the exercise installs its packages itself.",
  },
  {
    message: /unicodeescape/,
    advice:
      "In text, a backslash starts a special character. Write paths with forward slashes, as in `data/flow.csv`.",
  },
  {
    message: /utf-8|Non-UTF-8|null bytes/i,
    advice:
      "Save the file with the encoding UTF-8; your editor offers that under Save As or in its status bar.",
  },
  {
    message: /invalid character '[“”‘’„]'/,
    advice: "These curly quotation marks come from a word processor. Type plain ones: `\"` or `'`.",
  },
  {
    message: /invalid (non-printable )?character/,
    advice:
      "This character is not part of Python, and probably came in by copying. Type the line again by hand.",
  },
  {
    message: /inconsistent use of tabs/,
    advice: "Some lines are indented with tabs and some with spaces. Use four spaces for every level.",
  },
  {
    message: /expected an indented block/,
    advice:
      "After a line that ends in `:`, at least one line must be indented further. Write `pass` there if nothing should happen yet.",
  },
  {
    message: /unexpected indent/,
    advice: "This line starts further right than the one before it. Line it up with its neighbours.",
  },
  {
    message: /unindent does not match/,
    advice: "This line must start exactly below the start of an earlier line of its block.",
  },
  {
    message: /unterminated (triple-quoted )?(f-)?string/,
    advice:
      "A quotation mark is opened here and never closed. Text must end with the same mark that it starts with.",
  },
  {
    message: /was never closed/,
    advice:
      "A bracket is opened here and never closed. Count the opening and closing brackets from this line on.",
  },
  {
    message: /unmatched '|does not match opening/,
    advice: "This closing bracket has no opening bracket of its kind. Count the brackets up to here.",
  },
  { message: /Missing parentheses in call to 'print'/, advice: '`print` needs brackets: `print("text")`.' },
  { line: /^(else\s+if|elseif|elsif)\b/, advice: "Python writes `elif`." },
  { line: /^else\s+[^:\s#].*:/, advice: "`else` takes no condition. For another condition, write `elif`." },
  {
    line: /^(if|elif|while)\b[^=(]*(?<![!<>:])=(?![=<>])/,
    advice: "`=` assigns a value. To compare, write `==`.",
  },
  {
    message: /expected ':'/,
    advice: "A line that starts a block, such as `def`, `if` or `for`, must end with a colon.",
  },
  {
    message: /invalid syntax/,
    line: /^(def|class|if|elif|else|for|while|try|except|with)\b[^:]*$/,
    advice: "A line that starts a block, such as `def`, `if` or `for`, must end with a colon.",
  },
  { message: /invalid syntax/, line: /&&|\|\|/, advice: "Python writes `and` and `or`, not `&&` and `||`." },
  {
    message: /invalid syntax/,
    line: /^[\w.]+\s*=\s*(#.*)?$/,
    advice: "Nothing follows the `=` yet. Write the value after it.",
  },
  {
    message: /invalid syntax/,
    line: /^(?!(?:If|Elif|While|For|Def|Class|Return|Import|From|Print|Raise) )\p{Lu}\p{Ll}*(?:,? \p{L}+){2,}[.:!?]?$/u,
    advice: "If this line is a note and not code, put `#` in front of it.",
  },
  {
    message: /invalid decimal literal/,
    advice:
      "A number touches a name here. Multiply with `*`, as in `2 * x`; a name cannot start with a digit.",
  },
  {
    message: /forgot a comma/,
    advice: "Two values follow each other with nothing between them. A comma or an operator is missing.",
  },
  {
    message: /'(return|yield)' outside function/,
    advice: "This line must be inside a function. Indent it under its `def`.",
  },
  {
    message: /non-default argument follows|without a default follows/,
    advice: "Put the parameters with a default value after those without one.",
  },
  {
    message: /positional argument follows keyword/,
    advice: "In a call, put the arguments written as `name=value` last.",
  },
  {
    message: /cannot assign to/,
    advice:
      "The name goes on the left of `=` and the calculation on the right. A name cannot hold spaces or `-`.",
  },
];

export function explainSyntax({ message, syntax }: Raised): Prose | undefined {
  const source = syntax?.place.source?.trim() ?? "";
  return RULES.find((rule) => (rule.message?.test(message) ?? true) && (rule.line?.test(source) ?? true))
    ?.advice;
}
