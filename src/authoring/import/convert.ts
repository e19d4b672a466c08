import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { messageOf } from "../../base/errors.ts";
import { filesIn } from "../../base/files.ts";
import { counted } from "../../base/prose.ts";
import { quoted } from "../../manifest/errors.ts";
import { compileRegex, matchesAnything } from "../../manifest/expect/regex.ts";
import { pathOfTarget } from "../../manifest/manifest.ts";
import type { AutogradingTest, Classroom } from "./classroom.ts";
import { plainWords, splitInstalls } from "./command-line.ts";
import type { Owner } from "./owners.ts";
import { asPytestCheck, runsPytest, testFiles } from "./pytest-line.ts";
import { ownerOfTestFile } from "./test-owner.ts";

interface ConvertedCheck {
  pytest?: string | { path: string; partial: boolean };
  [key: string]: unknown;
}

interface ConvertedTask {
  title: string;
  file?: string;
  answer?: string;
  checks: [ConvertedCheck];
}

/** Gathers what the tests need as a whole, while turning each into a task. */
export class Conversion {
  readonly requirements = new Set<string>();
  readonly protected = new Set<string>();
  readonly notes: Set<string>;
  /** The files that may be tests or the students' work, each with a clause that says why. */
  readonly doubts = new Map<string, string>();
  readonly #folder: string;
  readonly #flagged: Map<string, Owner>;

  constructor({ folder, notes, scripts }: Classroom, flagged: Map<string, Owner>) {
    this.#flagged = flagged;
    for (const [file, owner] of flagged) if (owner === "instructor") this.protected.add(file);
    this.#folder = folder;
    this.notes = new Set(notes);
    for (const rest of scripts.map((script) => this.#withoutInstalls(script))) {
      if (rest) this.notes.add(`The workflow's step ${quoted(rest)} is not carried over.`);
    }
  }

  #withoutInstalls(line: string): string {
    const { requirements, impossible, rest } = splitInstalls(line);
    for (const requirement of requirements) {
      const [, local] = /^(?:-r |(?=\.))([^[]*)/.exec(requirement) ?? [];
      if (local && !existsSync(join(this.#folder, local))) {
        this.notes.add(`${quoted(local)} is not in the repository, so it is not installed.`);
        continue;
      }
      if (requirement.startsWith(".")) {
        this.notes.add(
          `Of ${quoted(requirement)}, only the dependencies are installed. Check that the tests can import the code.`,
        );
      }
      this.requirements.add(requirement);
    }
    for (const command of impossible) {
      this.notes.add(
        `${quoted(command)} is not carried over: checks have no root and no network. List packages under \`python.requirements\`.`,
      );
    }
    // The exercise's own interpreter is the one that has its packages.
    return rest.replace(/(?<![\w/.-])(?:\/usr\/bin\/python[\d.]*|python3\.\d+)(?=\s)/g, "python");
  }

  /** The text of the repository's own script, if a set-up line only starts one that only installs. */
  #installScript(setup: string): string | undefined {
    const [, name] = /^(?:(?:ba)?sh +(?:\.\/)?|\.\/)([\w/.-]+)$/.exec(setup.trim()) ?? [];
    if (!name || !filesIn(this.#folder).includes(name)) return undefined;
    const script = readFileSync(join(this.#folder, name), "utf8").replace(/^\s*(#|set -).*/gm, "");
    return splitInstalls(script).rest === "" ? script : undefined;
  }

  #isStudents(file: string): boolean {
    const owner = this.#flagged.get(file) ?? ownerOfTestFile(this.#folder, file);
    if (typeof owner === "object") this.doubts.set(file, owner.doubt);
    return owner === "student";
  }

  #protect(targets: string[]): void {
    const files = targets.flatMap((target) => testFiles(this.#folder, target));
    for (const file of files) if (!this.#isStudents(file)) this.protected.add(file);
  }

  /** Throws if the comparison cannot be carried over. */
  #stdoutOf({ name, output, input, comparison }: AutogradingTest): object | undefined {
    const text = output.replaceAll("\r\n", "\n").trim();
    if (!output && !input) return undefined;
    if (comparison === "regex") {
      return matchesAnything(output, compileRegex(output)) ? undefined : { regex: output, trim: true };
    }
    if (/[ \t]\n/.test(text)) this.notes.add(`${name}: spaces at the end of a line no longer count.`);
    if (comparison === "exact") return { equals: text, trim: true };
    return text ? { contains: [text] } : undefined;
  }

  #action(test: AutogradingTest): ConvertedCheck & { file?: string } {
    const setup = this.#withoutInstalls(this.#installScript(test.setup) ?? test.setup);
    if (test.run === undefined) {
      if (setup) this.notes.add(`${test.name}: its set-up ${quoted(setup)} is not carried over.`);
      this.notes.add(
        `${test.name}: a skipped test earns nothing, and packages come only from \`python.requirements\`.`,
      );
      this.#protect(["."]);
      return { pytest: "." };
    }
    const run = this.#withoutInstalls(test.run);
    if (!run) throw new Error("nothing is left to run");
    if (`${run}${test.input}${test.output}`.includes("${{"))
      throw new Error("it uses an expression of the workflow");
    const stdout = this.#stdoutOf(test);
    const pytest = setup || stdout || test.input ? undefined : asPytestCheck(run, this.#folder);
    if (pytest) {
      this.#protect([pytest.path]);
      const file = posix.normalize(pathOfTarget(pytest.path));
      if (!this.#isStudents(file)) return { pytest: { ...pytest, partial: false } };
      this.notes.add(
        `${quoted(file)} is taken for the students' own file, so they can edit the tests in it. If it is yours, import again with --protect.`,
      );
      return { file, pytest: { ...pytest, partial: false } };
    }
    if (runsPytest(run)) this.requirements.add("pytest");
    const named = plainWords(run)?.filter((word) => /^\w.*\.py(::|$)|^tests?\/?$/.test(word)) ?? [];
    this.#protect(named.length === 0 && /\b(py|unit)test\b/.test(run) ? ["."] : named);
    if (setup)
      this.notes.add(
        `The set-up ${quoted(setup)} now runs inside its check, with no network, and serves no later test. List any packages that it installs under \`python.requirements\`.`,
      );
    // The set-up had a shell of its own, and neither its output nor its input counted.
    const command = setup ? `(\n${setup}\n) </dev/null >&2 || exit\n${run}` : run;
    return { command, stdin: test.input || undefined, expect: stdout && { stdout } };
  }

  /** The task for a test, without its id; none if it cannot be carried over, which the notes then say. */
  taskFor(test: AutogradingTest): ConvertedTask | undefined {
    try {
      const { name, points, minutes } = test;
      const { file, ...action } = this.#action(test);
      return {
        title: name,
        file,
        answer: undefined,
        checks: [{ name, points, limits: { time: `${minutes}m` }, ...action }],
      };
    } catch (error) {
      this.notes.add(
        `${test.name} is left out, with its ${counted(test.points, "point")}: ${messageOf(error)}.`,
      );
      return undefined;
    }
  }
}
