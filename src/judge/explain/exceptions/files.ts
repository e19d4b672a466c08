// Files that cannot be found, opened or read.
import { posix } from "node:path";
import { brief } from "../../../base/prose.ts";
import { isNotebook } from "../../../manifest/manifest.ts";
import { isClass } from "../../python.ts";
import { BACKSLASH, nearPath } from "../paths.ts";
import type { Advice, Rule, Rules } from "../rule.ts";
import { type Evidence, variablesOn, when } from "./evidence.ts";

/** In `"data\flow.csv"`, Python reads `\f` as one character. */
const ESCAPED: Record<string, string> = {
  "\x07": "a",
  "\b": "b",
  "\f": "f",
  "\n": "n",
  "\r": "r",
  "\t": "t",
  "\v": "v",
};

interface Absent {
  /** As the code has it, and with forward slashes. */
  given: string;
  path: string;
  /** The quoted path that was probably meant, from where the code runs. */
  meant?: string;
  differs?: "in-case" | "otherwise";
}

function absentFile({ bases, name, message, context: { file = "", paths } }: Evidence): Absent | undefined {
  if (!isClass(bases, "OSError") || !/No such file|not found|non-existent|Permission denied/.test(message))
    return undefined;
  // NumPy and pandas name the file only in their message.
  const given =
    name ?? /^(.+) not found\.$|non-existent directory: '(.+)'/.exec(message)?.slice(1).find(Boolean);
  if (given === undefined) return undefined;
  const path = given.replace(/\\+|\p{Cc}/gu, (sign) => `/${ESCAPED[sign] ?? ""}`);
  const folder = isNotebook(file) ? posix.dirname(file) : ".";
  const exact = posix.join(folder, path);
  const near = paths.includes(exact) ? exact : nearPath(exact, paths);
  if (!near) return { given, path };
  const meant = brief(posix.relative(`/${folder}`, `/${near}`));
  const differs = near.toLowerCase() === exact.toLowerCase() ? "in-case" : "otherwise";
  return { given, path, meant, differs: near === exact ? undefined : differs };
}

const ifAbsent =
  (advice: (absent: Absent, evidence: Evidence) => Advice): Rule<Evidence> =>
  (evidence) => {
    const absent = absentFile(evidence);
    return absent && advice(absent, evidence);
  };

const OPENS_FOR_WRITING = /, ?(mode=)?["'][wax]b?["']|savefig|savetxt/;

export const FILE_RULES: Rules<Evidence> = {
  "file/chdir": ifAbsent(
    (_, { line }) =>
      /\bchdir\(/.test(line) &&
      "That folder does not exist here. Remove this line, and use paths within the exercise.",
  ),
  "file/no-folder": ifAbsent(
    ({ given }, { message, line }) =>
      (/non-existent directory/.test(message) || OPENS_FOR_WRITING.test(line)) &&
      /^\w[\w./ -]*$/.test(given) &&
      !message.includes("Permission") &&
      "The folder to write in does not exist; git does not keep empty folders. Create it in your code, with `os.makedirs(folder, exist_ok=True)`.",
  ),
  "file/absolute-path": ifAbsent(
    ({ path, meant }) =>
      /^([A-Za-z]:|~)?\//.test(path) &&
      `That path exists only ${path.startsWith("/content/") ? "in Colab" : "on your own computer"}. Use a path within the exercise${meant ? `: ${meant}` : ", and hand the file in with your code"}.`,
  ),
  "file/backslash": ifAbsent(
    ({ given, path, meant }) => path !== given && `${BACKSLASH} Write ${meant ?? brief(path)}.`,
  ),
  "file/other-case": ifAbsent(
    ({ meant, differs }) =>
      differs === "in-case" &&
      `The file is called ${meant}. Upper and lower case matter here, though they may not on your computer.`,
  ),
  "file/similar-name": ifAbsent(({ meant, differs }) => differs && `Did you mean ${meant}?`),
  "file/closed": when(
    "ValueError",
    /I\/O operation on closed file/,
    "The file is already closed here. A `with` block closes it at its end, so indent this line into the block.",
  ),
  "file/other-mode": when(
    "UnsupportedOperation",
    /not (writable|readable)/,
    'The file was opened in another mode: `"r"` reads, `"w"` overwrites and `"a"` appends.',
  ),
  "file/workbook-as-text": when(
    "UnicodeDecodeError",
    /codec can't decode/,
    (evidence) =>
      /\.xlsx?['"]/.test([evidence.line, ...variablesOn(evidence).map(({ value }) => value)].join()) &&
      "A workbook is not a text file. Read it with `pd.read_excel`.",
  ),
  "file/other-encoding": when(
    "UnicodeDecodeError",
    /codec can't decode/,
    'The file is saved in another encoding. Name it when opening the file, such as `encoding="cp1252"`.',
  ),
  "file/no-sheet": when(
    "IndexError",
    /^At least one sheet must be visible/,
    "No sheet was written in this `with` block, most likely because a line in it failed first. Fix the other errors, then run the block's lines one by one.",
  ),
};
