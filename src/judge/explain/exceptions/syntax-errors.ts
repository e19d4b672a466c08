// The common syntax errors. Messages differ between Python releases, so the line itself is evidence too.
import { PASTED_MAGIC } from "../../../base/magics.ts";
import { msg } from "../../../base/message.ts";
import type { Rule, Rules } from "../rule.ts";

type BadSyntax = Record<"message" | "line", string>;

const ifSyntax =
  (patterns: { message?: RegExp; line?: RegExp }): Rule<BadSyntax> =>
  ({ message, line }) =>
    (patterns.message?.test(message) ?? true) && (patterns.line?.test(line) ?? true);

export const SYNTAX_RULES: Rules<BadSyntax> = {
  "syntax/merge-conflict": ifSyntax({ line: /^(<{7} |={7}$|>{7} )/ }),
  "syntax/console-prompt": ifSyntax({ line: /^>>> / }),
  "syntax/magic": ifSyntax({ line: PASTED_MAGIC }),
  "syntax/pip-command": ifSyntax({ line: /^(pip|conda) install / }),
  "syntax/backslash": ifSyntax({ message: /unicodeescape/ }),
  "syntax/encoding": ifSyntax({ message: /utf-8|Non-UTF-8|null bytes/i }),
  "syntax/curly-quotes": ifSyntax({ message: /invalid character '[“”‘’„]'/ }),
  "syntax/strange-character": ifSyntax({ message: /invalid (non-printable )?character/ }),
  "syntax/tabs": ifSyntax({ message: /inconsistent use of tabs/ }),
  "syntax/no-block": ifSyntax({ message: /expected an indented block/ }),
  // A sentence is most likely part of a docstring, whose quotation marks are out of step.
  "syntax/extra-indent": ifSyntax({ message: /unexpected indent/, line: /^(?!\p{Lu}\p{Ll}+ \p{L})/u }),
  "syntax/uneven-indent": ifSyntax({ message: /unindent does not match/ }),
  "syntax/open-quote": ({ message }) =>
    /unterminated (triple-quoted )?(f-)?string/.test(message) &&
    msg("syntax/open-quote", { isTriple: message.includes("triple") }),
  "syntax/open-bracket": ifSyntax({ message: /was never closed/ }),
  "syntax/extra-bracket": ifSyntax({ message: /unmatched '|does not match opening/ }),
  "syntax/print-statement": ifSyntax({ message: /Missing parentheses in call to 'print'/ }),
  "syntax/else-if": ifSyntax({ line: /^(else\s+if|elseif|elsif)\b/ }),
  "syntax/else-condition": ifSyntax({ line: /^else\s+[^:\s#].*:/ }),
  "syntax/assignment-in-condition": ifSyntax({ line: /^(if|elif|while)\b[^=(]*(?<![!<>:])=(?![=<>])/ }),
  "syntax/no-colon": ({ message, line }) =>
    /expected ':'/.test(message) ||
    (/invalid syntax/.test(message) &&
      /^(def|class|if|elif|else|for|while|try|except|with)\b[^:]*$/.test(line)),
  "syntax/c-operators": ifSyntax({ message: /invalid syntax/, line: /&&|\|\|/ }),
  "syntax/no-value": ifSyntax({ message: /invalid syntax/, line: /^[\w.]+\s*=\s*(#.*)?$/ }),
  "syntax/note": ifSyntax({
    message: /invalid syntax/,
    line: /^(?!(?:If|Elif|While|For|Def|Class|Return|Import|From|Print|Raise) )\p{Lu}\p{Ll}*(?:,? \p{L}+){2,}[.:!?]?$/u,
  }),
  "syntax/number-touches-name": ifSyntax({ message: /invalid decimal literal/ }),
  "syntax/no-comma": ifSyntax({ message: /forgot a comma/ }),
  "syntax/outside-function": ifSyntax({ message: /'(return|yield)' outside function/ }),
  "syntax/default-first": ifSyntax({ message: /non-default argument follows|without a default follows/ }),
  "syntax/keyword-first": ifSyntax({ message: /positional argument follows keyword/ }),
  "syntax/bad-target": ifSyntax({ message: /cannot assign to/ }),
};
