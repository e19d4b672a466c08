import { CheckerError } from "../../base/errors.ts";
import { listedUpTo, shorten } from "../../base/prose.ts";
import { nameOf, type Requirement } from "../requirements/requirements.ts";
import { withoutPasswords } from "./index-settings.ts";
import type { Order } from "./install-files.ts";

const UNREACHABLE =
  /NewConnectionError|ConnectTimeout|ProxyError|SSLError|error sending request|Failed to fetch|tcp connect error/i;

/** pip logs each package that it gets to; only the lines from the first error on are about the failure. */
function complaintIn(output: string): string {
  const start = output.search(/^\s*(error\b|×)/im);
  return output.slice(Math.max(start, 0)).trim();
}

function blamed(requirements: Requirement[], complaint: string): Requirement[] {
  const words = new Set(
    complaint
      .toLowerCase()
      .match(/[a-z\d]+([-_.]+[a-z\d]+)*/g)
      ?.map((word) => word.replace(/[-_.]+/g, "-")),
  );
  const named = requirements.filter(
    (line) => words.has(nameOf(line) ?? "") || (line.text && complaint.includes(line.text)),
  );
  return named.length > 0 ? named : requirements.filter((line) => !line.isConstraint);
}

/** Names the package and where it was asked for, and quotes the installer. */
export function installFailure(
  { requirements, interpreter }: Order,
  installer: string,
  output: string,
): CheckerError {
  const complaint = complaintIn(output);
  const packages = blamed(requirements, complaint).map(
    ({ text, local, origin }) => `${local?.path ?? text.replace(/\s+--hash.*/, "")} (${origin})`,
  );
  const advice = UNREACHABLE.test(output)
    ? "The package index could not be reached. Check the network, and the index and proxy settings."
    : "Check the package's name and version in the exercise's requirements.";
  const lines = [
    `Could not install ${listedUpTo(packages, 6)} for Python ${interpreter.version}.`,
    `This is a fault in the set-up, not in the submitted work. ${advice}`,
    `${installer} said:`,
    shorten(complaint, 3000).replace(/^/gm, "  "),
  ];
  return new CheckerError(withoutPasswords(lines.join("\n")));
}
