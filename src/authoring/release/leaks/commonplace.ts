// Tells a line that says something about an answer from one that any program may have.

const wordsIn = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const KEYWORDS = wordsIn(`
  and as assert async await break continue del elif else except false finally for from global if in is lambda
  none nonlocal not or pass raise return self true try while with yield`);

/** Python's own names, those of the usual libraries, and what everybody calls a variable. */
const EVERYDAY = wordsIn(`
  abs add all any append args argv array arr ax axes axis bool char close col columns copy count counts csv data
  default df dict dtype encoding enumerate error exception exit extend fig figsize figure file filename float format
  get grid head header idx index init input int isinstance item items join json key keys kwargs label legend len
  line lines linspace list load lower lst main map math max mean message min name names newline np num number
  numbers nums open os out output pandas numpy path pd plot plt print random range read reader readline readlines
  res result results round row rows scatter seed set shape show size sort sorted split sqrt str string strip
  subplots sum super sys text tight layout title total tuple txt type typeerror upper utf val value valueerror
  values word words write xlabel xs ylabel ys zeros zip
  cmap color colorbar fontsize linestyle linewidth log marker xlim xscale ylim yscale`);

const TELLING = 4;
const FEWEST_WORDS = 6;

function weightOf(token: string, given: Set<string>): number {
  if (/^\d/.test(token)) {
    const digits = token.replace(/\D/g, "").replace(/^0+|0+$/g, "");
    return /^[12]?$/.test(digits) ? 0 : ([1, 2][digits.length - 1] ?? TELLING);
  }
  if (KEYWORDS.has(token) || token.length === 1) return 0;
  return EVERYDAY.has(token) || given.has(token) ? 0.5 : 2;
}

/** Names count by their parts, so that `read_csv` is as everyday as `read` and `csv`. */
export const tokensOf = (code: string): Set<string> =>
  new Set(code.toLowerCase().match(/\d+(\.\d+)?|\p{L}+/gu));

/** Imports and headings, which do no work. */
export const isFrame = (line: string): boolean =>
  /^\s*(import|from|(async )?def|class|%\w+|@\w+|!pip|if __name__)\b/.test(line);

/**
 * `for row in rows:` is commonplace, and `return width * height` is not.
 * Words that students are `given` count little, as the name of the function that a check calls.
 */
export function isTellingCode(line: string, given = new Set<string>()): boolean {
  // Without an operator or a bracket, it may as well be a row of the data.
  if (!/[-+*/=([<>]|\breturn\b/.test(line.replace(/"[^"]*"|'[^']*'/g, ""))) return false;
  return [...tokensOf(line)].reduce((sum, token) => sum + weightOf(token, given), 0) >= TELLING;
}

/** For prose and data. Some scripts put no spaces between words. */
export const isTellingText = (line: string): boolean =>
  (line.match(/[\p{L}\p{N}]+/gu) ?? []).length >= FEWEST_WORDS || /\p{Lo}{12}/u.test(line);
