// The names in a Moodle download. See `mod/assign/classes/downloader.php` in Moodle.
import type { DownloadName, Lms } from "./lms.ts";
import { readMoodleWorksheet } from "./moodle-worksheet.ts";

/** A folder or a file's prefix. The default group has no ID. */
const ENTRY_NAME = /^(.+?)_assignsubmission(?:_(?:file|onlinetext))?(?:_(.*))?$/s;

export function readMoodleName(name: string): DownloadName | undefined {
  const [, student, file = ""] = ENTRY_NAME.exec(name) ?? [];
  return student ? { student: student.normalize(), file } : undefined;
}

function otherNames(name: string, id?: string): string[] {
  const short = id ? `${name}_${id}` : name;
  const folders = ["", "_file", "_onlinetext"].map((type) => `${short}_assignsubmission${type}`);
  return [
    ...(id ? [`Participant ${id}`] : []),
    short,
    ...folders.flatMap((folder) => [folder, `${folder}_`]),
  ];
}

export const moodle: Lms = {
  readName: readMoodleName,
  // Nothing else has `_assignsubmission` in its name.
  isDownload: async () => true,
  otherNames,
  hasFullNames: true,
  readExport: readMoodleWorksheet,
};
