const WORD = "\\p{L}\\p{N}_";
const [START, END] = ["(?<![^])", "(?![^])"];
const [AFTER_WORD, BEFORE_WORD] = [`(?<=[${WORD}])`, `(?=[${WORD}])`];
const [AFTER_OTHER, BEFORE_OTHER] = [`(?<![${WORD}])`, `(?![${WORD}])`];

const ESCAPE = String.raw`\\(?:U[\da-fA-F]{8}|[pP]\{\w+(?:=\w+)?\}|0[0-7]{0,2}|[^])`;
const SET = String.raw`\[\^?\]?(?:\\[^]|[^\]\\])*\]`;
const GROUP = String.raw`\(\?(?:P<|P=\w+\)|#[^)]*\)|[a-z-]+[:)]|>)`;
const TOKEN = String.raw`${ESCAPE}|${SET}|${GROUP}|\{\d*,\d*\}|\{\d+\}|[^]`;

const literal = (point: number): string => `\\u{${point.toString(16)}}`;

/** An escape that means the same inside and outside a set. */
function translateEscape(token: string): string {
  const name = token.slice(1);
  if (name === "a") return literal(7);
  if (/^U./.test(name)) return literal(Number.parseInt(name.slice(1), 16));
  if (name[0] === "0") return literal(Number.parseInt(name, 8));
  return /^[a-z\d]/i.test(name) ? token : literal(name.codePointAt(0) ?? 0);
}

function translateSet(token: string, isAscii: boolean): string {
  const negation = token[1] === "^" ? "^" : "";
  let hasNonWord = false;
  const members = token
    .slice(1 + negation.length, -1)
    // Python reads a hyphen beside a class as itself.
    .replace(new RegExp(String.raw`\\[wdsWDS]-?|${ESCAPE}|\]`, "gu"), (member) => {
      if (member === "]") return "\\]";
      if (!/^\\[wds]/i.test(member)) return translateEscape(member);
      const [name, hyphen] = [member.slice(0, 2), member.slice(2) && "\\-"];
      if (isAscii || !/w/i.test(name)) return name + hyphen;
      hasNonWord ||= name === "\\W";
      return (name === "\\w" ? WORD : "") + hyphen;
    })
    .replace(/^\^/, "\\^");
  if (!hasNonWord) return `[${negation}${members}]`;
  return negation ? `(?:(?![${members}])[${WORD}])` : `(?:[${members}]|[^${WORD}])`;
}

function replacements(flags: string): Map<string, string> {
  const unicode = {
    "\\w": `[${WORD}]`,
    "\\W": `[^${WORD}]`,
    "\\b": `(?:${AFTER_WORD}${BEFORE_OTHER}|${AFTER_OTHER}${BEFORE_WORD})`,
    "\\B": `(?:${AFTER_WORD}${BEFORE_WORD}|${AFTER_OTHER}${BEFORE_OTHER})`,
  };
  return new Map(
    Object.entries({
      ...(flags.includes("a") ? {} : unicode),
      "\\A": START,
      "\\Z": END,
      "\\z": END,
      "^": flags.includes("m") ? "(?<![^\\n])" : "^",
      $: flags.includes("m") ? "(?![^\\n])" : "(?=\\n?$)",
      ".": flags.includes("s") ? "[^]" : "[^\\n]",
      "(?P<": "(?<",
      "{": "\\{",
      "}": "\\}",
      "]": "\\]",
    }),
  );
}

/** Compiles a regular expression as Python's `re` reads it. Throws a `SyntaxError` with the reason. */
export function compileRegex(written: string): RegExp {
  const [flags = ""] = /^(?:\(\?[aimsux]+\))+/.exec(written) ?? [];
  const simple = replacements(flags);
  const isVerbose = flags.includes("x");
  const tokens = new RegExp(isVerbose ? `#.*|${TOKEN}` : TOKEN, "gu");
  const source = written.slice(flags.length).replace(tokens, (token) => {
    const replacement = simple.get(token);
    if (replacement) return replacement;
    if (token.startsWith("(?#") || (isVerbose && /^[#\s]/.test(token))) return "";
    if (token.startsWith("(?P=")) return `\\k<${token.slice(4, -1)}>`;
    if (token === "(?>") throw new SyntaxError("atomic groups are not supported");
    if (token.startsWith("(?")) throw new SyntaxError("flags go at the very start, like (?i)");
    if (token.length === 1) return token;
    if (token[0] === "[") return translateSet(token, flags.includes("a"));
    return token[0] === "\\" ? translateEscape(token) : token.replace("{,", "{0,");
  });
  try {
    return new RegExp(source, flags.includes("i") ? "iu" : "u");
  } catch (error) {
    // The engine's message quotes the translation, which the instructor never wrote.
    throw new SyntaxError(String(error).split(": ").at(-1)?.toLowerCase());
  }
}

/** Whether a search succeeds in every text: it matches nothing at all, wherever it stands. */
export function matchesAnything(written: string, pattern: RegExp): boolean {
  const looksAround = /(?<!\[)\^|\$|\\[AZzbB]|\(\?<?!/.test(written);
  return !looksAround && pattern.test("");
}
