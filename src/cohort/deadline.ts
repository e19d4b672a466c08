import { UsageError } from "../base/errors.ts";

const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.\d+)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** An ISO 8601 time as UTC. Without an offset it is local, and a date alone means the day's start. */
export function parseDeadline(text: string): string {
  const [, day, time = "00:00", seconds = ":00", zone = ""] = TIME.exec(text.trim()) ?? [];
  const offset = zone.replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours, minutes = "00") => `${hours}:${minutes}`);
  const instant = new Date(`${day}T${time}${seconds}${offset}`);
  // `Date` takes 30 February for 2 March.
  if (day && !Number.isNaN(instant.getTime()) && new Date(day).toISOString().startsWith(day))
    return instant.toISOString().replace(".000", "");
  throw new UsageError(`--before ${text} is not a time. Write it like 2027-03-01T23:59:59+01:00.`);
}
