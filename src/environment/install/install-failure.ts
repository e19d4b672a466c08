import { CheckerError, DISK_FULL } from "../../base/errors.ts";
import { listedUpTo, shorten } from "../../base/prose.ts";
import { minorOf, NEWEST_TESTED_MINOR } from "../python/versions.ts";
import { nameOf, type Requirement } from "../requirements/requirements.ts";
import { withoutPasswords } from "./index-settings.ts";
import type { InstallRequest } from "./install-files.ts";

const UNREACHABLE =
  /NewConnectionError|ConnectTimeout|ProxyError|SSLError|error sending request|Failed to fetch|tcp connect error/i;

/** pip logs each package that it gets to; only the lines from the first error on are about the failure. */
function errorTextIn(output: string): string {
  const start = output.search(/^\s*(error\b|×)/im);
  return output.slice(Math.max(start, 0)).trim();
}

function blamed(requirements: Requirement[], errorText: string): Requirement[] {
  const words = new Set(
    errorText
      .toLowerCase()
      .match(/[a-z\d]+([-_.]+[a-z\d]+)*/g)
      ?.map((word) => word.replace(/[-_.]+/g, "-")),
  );
  const named = requirements.filter(
    (line) => words.has(nameOf(line) ?? "") || (line.text && errorText.includes(line.text)),
  );
  return named.length > 0 ? named : requirements.filter((line) => !line.isConstraint);
}

function adviceFor(output: string, version: string): string {
  if (DISK_FULL.test(output))
    return "The disk is full. Make room, or set EXERCISE_CHECKER_CACHE to a folder on another disk.";
  if (UNREACHABLE.test(output))
    return "The package index could not be reached. Check the network, and the index and proxy settings.";
  if (minorOf(version) > NEWEST_TESTED_MINOR)
    return `The package may not support this Python yet. Try Python 3.${NEWEST_TESTED_MINOR}.`;
  return "Check the package's name and version in the exercise's requirements.";
}

/** Names the package and where it was asked for, and quotes the installer. */
export function installFailure(
  { requirements, interpreter }: InstallRequest,
  installer: string,
  output: string,
): CheckerError {
  const errorText = errorTextIn(output.replaceAll("\r", ""));
  const packages = blamed(requirements, errorText).map(
    ({ text, local, origin }) => `${local?.path ?? text.replace(/\s+--hash.*/, "")} (${origin})`,
  );
  const lines = [
    `Could not install ${listedUpTo(packages, 6)} for Python ${interpreter.version}.`,
    `This is a fault in the set-up, not in the submitted work. ${adviceFor(output, interpreter.version)}`,
    `${installer} said:`,
    shorten(errorText, 3000).replace(/^/gm, "  "),
  ];
  return new CheckerError(withoutPasswords(lines.join("\n")));
}
