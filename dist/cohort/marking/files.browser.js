// Runs in the browser: saving, loading, and the marks of other tabs.
import { searchable } from "../../report/html/searchable.browser.js";
import { readCsv, writeCsv } from "./csv.browser.js";
import {
  data,
  openQuestion,
  question,
  questions,
  redraw,
  say,
  shelf,
  showState,
  store,
  whileTyping,
} from "./desk.browser.js";
import { isEmptyMark } from "./marks.browser.js";
import { MARKS_SETTING } from "./shelf.browser.js";
import { byId, counted } from "./view.browser.js";

// `grade` may have written the page anew, perhaps with marks that were edited by hand.
/** In milliseconds. No answer comes if the file is gone, as it is while `grade` runs. */
const WAIT = { forFrame: 20_000, afterLoad: 1000 };

/**
 * The stamp that the page's file has at this moment, if that can be found out. A local page may read no file,
 * but it may open one in a frame. There the page does nothing but send its stamp.
 * @returns {Promise<unknown>}
 */
async function stampOfFile() {
  const frame = Object.assign(document.createElement("iframe"), { hidden: true });
  const stamp = await new Promise((resolve) => {
    window.onmessage = ({ source, data }) => source === frame.contentWindow && resolve(data);
    frame.addEventListener("load", () => setTimeout(resolve, WAIT.afterLoad));
    setTimeout(resolve, WAIT.forFrame);
    // A browser refuses a frame with the very address of its page.
    frame.src = `${location.href.replace(/[?#].*/, "")}?${Date.now()}`;
    document.body.append(frame);
  });
  frame.remove();
  return stamp;
}

/** @import { PageAnswer } from "./page-data.js" */

export const filePicker = byId("file", HTMLInputElement);
/** Tells the reloaded page to finish saving. */
const SAVING = "#save";
/** Each tab stores its stamp under this name when it opens. Tabs with another one are outdated, and reload. */
const STAMP_SETTING = "stamp";
let pendingRefresh = 0;
let isSaving = false;

/** What keeps `grade` from taking the marks as they are. */
export function troubleWords() {
  const conflicts = store.places.filter((rivals) => rivals.length > 1).length;
  const lost = store.places.filter(([mark]) => mark && store.lackOf(mark)).length;
  return [
    conflicts > 0 &&
      `Choose between marks that differ in ${counted(conflicts, "place")}, or grade will stop.`,
    lost > 0 && `The exercise has no place for ${counted(lost, "mark")}: see “Other marks”.`,
    store.offers.length > 0 && "This browser has marks from under another title: see “Other marks”.",
  ];
}

/** @param {string | false} warning */
function download(warning = false) {
  const rows = store.save();
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([writeCsv(rows)], { type: "text/csv" }));
  link.download = `${["marks", ...(searchable(store.marker).match(/[\p{L}\p{N}]+/gu) ?? [])].join("-")}.csv`;
  link.click();
  const count = rows.filter((row) => row.student && !isEmptyMark(row)).length;
  say(
    `Saved ${counted(count, "mark")} as ${link.download}, among your downloads. Give the newest such file to grade as --marks.`,
    warning,
    ...troubleWords(),
  );
  showState();
}

/** Saving from an outdated page would undo the edits that `grade` has been given since. */
export async function save() {
  if (isSaving) return;
  isSaving = true;
  const stamp = await stampOfFile();
  const isOutdated = stamp !== undefined && stamp !== data.stamp;
  if (isOutdated && shelf.isKept) {
    location.hash = SAVING;
    return location.reload();
  }
  isSaving = false;
  // Without storage, a reload would lose the marks.
  download(isOutdated && "This page is older than the last run of grade. Give the file of that run too.");
}

export async function load() {
  /** @type {(string | false)[]} */
  const sentences = [];
  for (const file of [...(filePicker.files ?? [])]) {
    try {
      const counts = store.load(readCsv(new Uint8Array(await file.arrayBuffer())), file.name);
      sentences.push(
        `Loaded ${counted(counts.new, "new mark")} from ${file.name}.`,
        counts.replaced > 0 &&
          `For ${counted(counts.replaced, "other")}, this page has a later version, which stays.`,
      );
    } catch (error) {
      sentences.push(`${file.name} was not loaded. ${error instanceof Error ? error.message : error}`);
    }
  }
  filePicker.value = "";
  redraw();
  const isInConflict =
    (/** @type {import("./question.browser.js").Question} */ each) => (/** @type {PageAnswer} */ answer) =>
      each.troubleOf(answer) === "conflict";
  const first = [question, ...questions].find((each) => each.answers.some(isInConflict(each)));
  openQuestion(first, first?.answers.find(isInConflict(first))?.student);
  say(...sentences, ...troubleWords());
}

/** @param {StorageEvent} event */
export function onStorage({ key, newValue }) {
  if (key === shelf.keyFor(STAMP_SETTING) && newValue !== data.stamp && shelf.isKept && !isSaving)
    location.reload();
  // Reacting to other settings too would bounce between two tabs.
  if (key !== shelf.keyFor(MARKS_SETTING)) return;
  clearTimeout(pendingRefresh);
  pendingRefresh = setTimeout(() => {
    whileTyping(() => {
      store.refresh();
      redraw();
    });
    say(...troubleWords());
  }, 200);
}

/** Says what the grades lack, and finishes a save that had to reload the page. */
export function resume() {
  shelf.set(STAMP_SETTING, data.stamp);
  const { ungraded } = store;
  say(
    ungraded > 0 && `This browser kept ${counted(ungraded, "mark")} that the grades do not have yet.`,
    ...troubleWords(),
  );
  if (location.hash !== SAVING) return;
  location.hash = "";
  download();
}
