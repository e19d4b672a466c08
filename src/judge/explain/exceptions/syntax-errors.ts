// The common syntax errors. Messages differ between Python releases, so the line itself is evidence too.
import type { Prose } from "../../../base/prose.ts";
import type { Rule, Rules } from "../rule.ts";

type BadSyntax = Record<"message" | "line", string>;

const when =
  (patterns: { message?: RegExp; line?: RegExp }, advice: Prose): Rule<BadSyntax> =>
  ({ message, line }) =>
    (patterns.message?.test(message) ?? true) && (patterns.line?.test(line) ?? true) && advice;

export const SYNTAX_RULES: Rules<BadSyntax> = {
  "syntax/merge-conflict": when(
    { line: /^(<{7} |={7}$|>{7} )/ },
    "This line is left from a git merge conflict. Keep the version that you want, and delete the lines with `<<<<<<<`, `=======` and `>>>>>>>`.",
  ),
  "syntax/console-prompt": when(
    { line: /^>>> / },
    "`>>>` is the prompt of Python's console. Leave it out of your file.",
  ),
  "syntax/magic": when(
    { line: /^[!%]\w/ },
    "Lines that start with `!` or `%` work only in a notebook. Remove this one from your script.",
  ),
  "syntax/pip-command": when(
    { line: /^(pip|conda) install / },
    "This is a command for the terminal, not Python. Remove it; the exercise installs its packages itself.",
  ),
  "syntax/backslash": when(
    { message: /unicodeescape/ },
    "In text, a backslash starts a special character. Write paths with forward slashes, as in `data/flow.csv`.",
  ),
  "syntax/encoding": when(
    { message: /utf-8|Non-UTF-8|null bytes/i },
    "Save the file with the encoding UTF-8; your editor offers that under Save As or in its status bar.",
  ),
  "syntax/curly-quotes": when(
    { message: /invalid character '[“”‘’„]'/ },
    "These curly quotation marks come from a word processor. Type plain ones: `\"` or `'`.",
  ),
  "syntax/strange-character": when(
    { message: /invalid (non-printable )?character/ },
    "This character is not part of Python, and probably came in by copying. Type the line again by hand.",
  ),
  "syntax/tabs": when(
    { message: /inconsistent use of tabs/ },
    "Some lines are indented with tabs and some with spaces. Use four spaces for every level.",
  ),
  "syntax/no-block": when(
    { message: /expected an indented block/ },
    "After a line that ends in `:`, at least one line must be indented further. Write `pass` there if nothing should happen yet.",
  ),
  "syntax/extra-indent": when(
    { message: /unexpected indent/ },
    "This line starts further right than the one before it. Start it at the same place as the lines around it.",
  ),
  "syntax/uneven-indent": when(
    { message: /unindent does not match/ },
    "This line must start exactly below the start of an earlier line of its block.",
  ),
  "syntax/open-quote": when(
    { message: /unterminated (triple-quoted )?(f-)?string/ },
    "A quotation mark is opened here and never closed. Text must end with the same mark that it starts with.",
  ),
  "syntax/open-bracket": when(
    { message: /was never closed/ },
    "A bracket is opened here and never closed. Count the opening and closing brackets from this line on.",
  ),
  "syntax/extra-bracket": when(
    { message: /unmatched '|does not match opening/ },
    "This closing bracket has no opening bracket of its kind. Count the brackets up to here.",
  ),
  "syntax/print-statement": when(
    { message: /Missing parentheses in call to 'print'/ },
    '`print` needs brackets: `print("text")`.',
  ),
  "syntax/else-if": when({ line: /^(else\s+if|elseif|elsif)\b/ }, "Python writes `elif`."),
  "syntax/else-condition": when(
    { line: /^else\s+[^:\s#].*:/ },
    "`else` takes no condition. For another condition, write `elif`.",
  ),
  "syntax/assignment-in-condition": when(
    { line: /^(if|elif|while)\b[^=(]*(?<![!<>:])=(?![=<>])/ },
    "`=` assigns a value. To compare, write `==`.",
  ),
  "syntax/no-colon": ({ message, line }) =>
    (/expected ':'/.test(message) ||
      (/invalid syntax/.test(message) &&
        /^(def|class|if|elif|else|for|while|try|except|with)\b[^:]*$/.test(line))) &&
    "A line that starts a block, such as `def`, `if` or `for`, must end with a colon.",
  "syntax/c-operators": when(
    { message: /invalid syntax/, line: /&&|\|\|/ },
    "Python writes `and` and `or`, not `&&` and `||`.",
  ),
  "syntax/no-value": when(
    { message: /invalid syntax/, line: /^[\w.]+\s*=\s*(#.*)?$/ },
    "Nothing follows the `=` yet. Write the value after it.",
  ),
  "syntax/note": when(
    {
      message: /invalid syntax/,
      line: /^(?!(?:If|Elif|While|For|Def|Class|Return|Import|From|Print|Raise) )\p{Lu}\p{Ll}*(?:,? \p{L}+){2,}[.:!?]?$/u,
    },
    "If this line is a note and not code, put `#` in front of it.",
  ),
  "syntax/number-touches-name": when(
    { message: /invalid decimal literal/ },
    "A number touches a name here. Multiply with `*`, as in `2 * x`; a name cannot start with a digit.",
  ),
  "syntax/no-comma": when(
    { message: /forgot a comma/ },
    "Two values follow each other with nothing between them. A comma or an operator is missing.",
  ),
  "syntax/outside-function": when(
    { message: /'(return|yield)' outside function/ },
    "This line must be inside a function. Indent it under its `def`.",
  ),
  "syntax/default-first": when(
    { message: /non-default argument follows|without a default follows/ },
    "Put the parameters with a default value after those without one.",
  ),
  "syntax/keyword-first": when(
    { message: /positional argument follows keyword/ },
    "In a call, put the arguments written as `name=value` last.",
  ),
  "syntax/bad-target": when(
    { message: /cannot assign to/ },
    "The name goes on the left of `=` and the calculation on the right. A name cannot hold spaces or `-`.",
  ),
};
