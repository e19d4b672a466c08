import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "../support/files.ts";

/** Makes the students' repositories in `cwd/submissions`. A commit is dated noon UTC on a day of March 2027. */
export function repositoriesIn(cwd: string) {
  const submissions = join(cwd, "submissions");

  function git(student, args, date = "2027-01-01T00:00Z") {
    const identity = ["-c", "user.name=student", "-c", "user.email=student@example.org"];
    const time = new Date(date).toISOString();
    const env = { PATH: process.env.PATH, HOME: cwd, GIT_COMMITTER_DATE: time, GIT_AUTHOR_DATE: time };
    mkdirSync(join(submissions, student), { recursive: true });
    return execFileSync("git", [...identity, ...args], {
      cwd: join(submissions, student),
      env,
      encoding: "utf8",
      stdio: "pipe",
    }).trim();
  }

  function commit(student, day, files, author = "student") {
    git(student, ["init", "--initial-branch=main"]);
    writeFiles(join(submissions, student), files);
    git(student, ["add", "."]);
    git(
      student,
      ["commit", "-m", `Work in ${student}`, `--author=${author} <${author}@example.org>`],
      `2027-03-${day}T12:00Z`,
    );
    return git(student, ["rev-parse", "HEAD"]);
  }

  return { git, commit };
}
