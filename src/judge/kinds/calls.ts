// Reads the calls in a check's Python text.

export interface Call {
  /** The last part of the called name. */
  name: string;
  count: number;
  /** Equal for calls that fill the same parameters. */
  form: string;
  /** Nothing follows it, so its result is that of the whole expression. */
  isLast: boolean;
}

const TEXT_OR_COMMENT = /("""|'''|"|')(?:\\.|(?!\1)[^\\])*\1|#[^\n]*/gs;
const TOKEN = /([\p{ID_Start}_]\p{ID_Continue}*)?\(|[[{)\]},]|[^\p{ID_Continue}()[\]{},]+|\p{ID_Continue}+/gu;

function callOf(name: string, written: string[], isLast: boolean): Call {
  const given = written.filter((argument) => argument.trim());
  const keywords = given.map((argument) => /^\s*(\p{ID_Continue}+)\s*=(?!=)/u.exec(argument)?.[1] ?? "");
  return { name, count: given.length, form: keywords.sort().join(), isLast };
}

export function callsIn(source: string): Call[] {
  const bare = source.replace(TEXT_OR_COMMENT, (found) => (found[0] === "#" ? "" : "0")).trim();
  const open: { name?: string; written: string[] }[] = [];
  const calls: Call[] = [];
  for (const { 0: token, 1: name, index } of bare.matchAll(TOKEN)) {
    const written = open.at(-1)?.written ?? [];
    if (token === ",") written.push("");
    else if (/[)\]}]/.test(token)) {
      const closed = open.pop();
      if (closed?.name) calls.push(callOf(closed.name, written, index === bare.length - 1));
    } else {
      written.push(`${written.pop() ?? ""}${token}`);
      if (/[([{]$/.test(token)) open.push({ name, written: [] });
    }
  }
  return calls;
}
