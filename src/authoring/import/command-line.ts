import { parse } from "shell-quote";

const QUOTED = String.raw`'[^']*'|"(?:\\.|[^"\\])*"|\\.`;
const COMMAND = new RegExp(String.raw`((?:${QUOTED}|&(?!&)|[^;&\n])+)(&&|;|\n|$)`, "gs");
/** In a line with these, taking one command out could change what the others mean. */
const COMPOUND = /[(){}`]|\|\||<<|(^|[;&\n])\s*(if|for|while|until|case)\s/;

const PIP = /^(?:python[\d.]* -m pip|pip[\d.]*|uv pip) install /;
const INSTALL_IF_PRESENT = /\bif \[ -[ef] \S+ \];\s*then\s+([\w -]*pip3? install -r \S+?)[;\s]+fi\b/g;
const HARMLESS_PIP_OPTION =
  /^(-[Uq]+|--(upgrade|quiet|user|system|no-cache-dir|break-system-packages|disable-pip-version-check|force-reinstall))$/;
/** Commands that the checker's own environment makes needless. */
const ENVIRONMENT =
  /^(python[\d.]* -m (venv|ensurepip)|virtualenv|(source|\.) \S*activate|apt(-get)? (-\S+ )*update)( |$)/;
const NEEDS_THE_MACHINE =
  /^(sudo|apt|apt-get|brew|conda|mamba|npm|curl|wget|docker|poetry|pipenv|pip[\d.]*|python[\d.]* -m pip|git clone)( |$)/;

/** The words of a command that has no operator, variable or pattern. */
export function plainWords(command: string): string[] | undefined {
  if (/[$`\n]/.test(command)) return undefined;
  const words = parse(command).filter((word) => typeof word === "string" || !("comment" in word));
  return words.every((word) => typeof word === "string") ? words : undefined;
}

/** What a `pip install` asks for, if a list of requirements can say the same. */
function requirementsOf(command: string): string[] | undefined {
  const written = PIP.test(command) ? command.replace(PIP, "") : undefined;
  // Output that is thrown away does not matter, and a version that lacks its quotes was meant as one.
  const words =
    written &&
    plainWords(written.replace(/\s(\d?>|&>)\s*\S+/g, "").replace(/(?<=\s|^)[\w.-]+[<>]\S+/g, "'$&'"));
  if (!words) return undefined;
  const requirements: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word === "-r" || word === "--requirement") requirements.push(`-r ${words.shift()}`);
    else if (!word.startsWith("-")) requirements.push(word);
    else if (word !== "-e" && !HARMLESS_PIP_OPTION.test(word)) return undefined;
  }
  return requirements.filter((requirement) => requirement !== "pip");
}

export interface SplitLine {
  requirements: string[];
  /** Commands that need root or the network, which checks do not have. */
  impossible: string[];
  /** All else, as one shell line. */
  rest: string;
}

/** Takes the installing out of a shell line. */
export function splitInstalls(line: string): SplitLine {
  const split: SplitLine = { requirements: [], impossible: [], rest: "" };
  const joined = line.replace(/\\\r?\n/g, " ").replace(INSTALL_IF_PRESENT, "$1");
  if (COMPOUND.test(joined.replace(new RegExp(QUOTED, "gs"), ""))) {
    const installs = /\b(sudo|apt-get|pip[\d.]* install)\b/.test(joined);
    return installs ? { ...split, impossible: [line.trim()] } : { ...split, rest: line.trim() };
  }
  for (const [whole, written = ""] of joined.matchAll(COMMAND)) {
    const command = written
      .trim()
      .replace(/\s+/g, " ")
      .replace(/^sudo (-[HE] )*/, "");
    const requirements = requirementsOf(command);
    if (requirements) split.requirements.push(...requirements);
    else if (command === "" || command.startsWith("#") || ENVIRONMENT.test(command)) continue;
    else if (NEEDS_THE_MACHINE.test(command)) split.impossible.push(written.trim());
    else split.rest += whole.replace(/^(\s*)sudo (-[HE] )*/, "$1");
  }
  return { ...split, rest: split.rest.trim().replace(/\s*(&&|;)$/, "") };
}
