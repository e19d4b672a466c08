// Runs in the browser: what the marker's keys and clicks do. The keyboard stays in the field for points.
import { readCsv, writeCsv } from "./csv.browser.js";
import { linesOf, Question } from "./question.browser.js";
import { MARKS, readPoints, Store } from "./store.browser.js";
import {
  byId,
  counted,
  listItem,
  part,
  REUSE_KEYS,
  showProgress,
  showReusable,
  showTemplate,
  whoWrote,
} from "./view.browser.js";

/** @type {import("./page-data.js").PageData} */
const data = JSON.parse(part("data").textContent ?? "");
const store = new Store(data);
const questions = data.questions.map((each) => new Question(each, store));
const names = new Map(
  data.students.map(({ id, name }) => [id, name && !id.includes(name) ? `${name} (${id})` : id]),
);
const pointsField = byId("points", HTMLInputElement);
const commentField = byId("comment", HTMLTextAreaElement);
const anonymous = byId("anonymous", HTMLInputElement);
const filePicker = byId("file", HTMLInputElement);

let question = /** @type {Question} */ (questions[Number(store.setting("question"))] ?? questions[0]);
let at = 0;
/** What the answer had when it was opened. It keeps that while the field holds no valid number. */
let pointsBefore = "";
let pendingRefresh = 0;

const shownNames = () => (anonymous.checked ? undefined : names);

/** @param {string} text */
function say(text) {
  part("message").textContent = store.isKept
    ? text
    : `This browser does not keep your marks. Save them before you close the page.\n${text}`;
}

function showState() {
  const group = question.groups[at];
  const { unsaved } = store;
  part("save").textContent = unsaved > 0 ? `Save marks (${unsaved} new)` : "Save marks";
  part("save").classList.toggle("unsaved", unsaved > 0);
  showProgress(questions, question);
  if (!group) return;
  const item = listItem(question, group, shownNames());
  item.setAttribute("aria-current", "true");
  part("list").querySelector("[aria-current]")?.removeAttribute("aria-current");
  part("list").children[at]?.replaceWith(item);
  item.scrollIntoView({ block: "nearest" });
  part("who").textContent = whoWrote(group, shownNames());
  part("warning").textContent = question.hasChanged(group[0])
    ? "This answer has changed since it was marked. Enter keeps the mark."
    : "";
}

/** @param {number} index */
function openAnswer(index) {
  question.collectComments();
  at = Math.min(Math.max(index, 0), question.groups.length - 1);
  const [answer] = question.groups[at] ?? [];
  const mark = answer && question.markOf(answer);
  pointsBefore = mark?.points ?? "";
  pointsField.value = pointsBefore;
  commentField.value = mark?.comment ?? "";
  part("error").textContent = "";
  if (answer) showTemplate("answer", answer.template);
  part("reading").scrollTop = 0;
  showReusable(question, commentField.value);
  showState();
  focusPoints();
}

function focusPoints() {
  pointsField.focus({ preventScroll: true });
  pointsField.select();
}

/**
 * @param {Question | undefined} next
 * @param {number} [index] By default, the first unmarked answer.
 */
function openQuestion(next, index) {
  if (!next) return;
  question = next;
  store.setting("question", String(questions.indexOf(next)));
  part("most").textContent = `of ${next.data.points}`;
  part("list").replaceChildren(...next.groups.map((group) => listItem(next, group, shownNames())));
  showTemplate("guide", next.data.template);
  openAnswer(index ?? next.nextUnmarked(-1));
}

/** Keeps what the fields hold. False if the points are not valid. */
function keep() {
  const group = question.groups[at];
  const points = readPoints(pointsField.value, question.data.points);
  part("error").textContent = points === undefined ? `Give a number from 0 to ${question.data.points}.` : "";
  if (group) question.mark(group, points ?? pointsBefore, commentField.value.trim());
  say("");
  showState();
  return points !== undefined;
}

function advance() {
  if (!keep()) return focusPoints();
  const next = question.nextUnmarked(at);
  if (next >= 0) return openAnswer(next);
  const open = questions.find((each) => each.nextUnmarked(-1) >= 0);
  if (!open) {
    openAnswer(at + 1);
    return say("Every answer is marked. Save the marks, and run grade again with --marks marks.csv.");
  }
  say(`${question.data.title} is marked. This is ${open.data.title}.`);
  openQuestion(open);
}

/**
 * Adds an earlier comment, with its points if there are none yet, or takes it off again.
 * @param {string | undefined} line
 * @param {string} typed The words that were typed to find it.
 */
function reuse(line, typed = "") {
  if (line === undefined) return;
  const lines = linesOf(commentField.value).filter((each) => each !== typed);
  const isNew = !lines.includes(line);
  commentField.value = (isNew ? [...lines, line] : lines.filter((each) => each !== line)).join("\n");
  if (isNew && !pointsField.value) pointsField.value = question.reusable.get(line) ?? "";
  keep();
  showReusable(question, commentField.value);
  focusPoints();
}

/** The last line of the comment, while it is not one that was used before. */
function typedLine() {
  const line = commentField.value.split("\n").at(-1)?.trim() ?? "";
  return question.reusable.has(line) ? "" : line;
}

function save() {
  const rows = store.save();
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([writeCsv(rows)], { type: "text/csv" }));
  link.download = "marks.csv";
  link.click();
  say(
    `Saved ${counted(rows.length, "mark")} as marks.csv, among your downloads. Give the newest such file to grade as --marks.`,
  );
  showState();
  focusPoints();
}

function regroup() {
  const [shown] = question.groups[at] ?? [];
  for (const each of questions) each.regroup();
  openQuestion(
    question,
    question.groups.findIndex((group) => shown && group.includes(shown)),
  );
}

/** @param {File} file */
async function load(file) {
  try {
    const { taken, left } = store.load(readCsv(new Uint8Array(await file.arrayBuffer())));
    regroup();
    say(
      `Loaded ${counted(taken, "mark")}.${left > 0 ? ` Kept ${counted(left, "unsaved mark")} of this page in place of the file's.` : ""}`,
    );
  } catch (error) {
    say(`${file.name} was not loaded. ${error instanceof Error ? error.message : error}`);
  }
  filePicker.value = "";
}

/** @type {Record<string, (event: KeyboardEvent) => unknown>} */
const COMMANDS = {
  Enter: advance,
  ArrowDown: () => openAnswer(at + 1),
  ArrowUp: () => openAnswer(at - 1),
  j: () => openAnswer(at + 1),
  k: () => openAnswer(at - 1),
  n: () => openQuestion(questions[questions.indexOf(question) + 1]),
  p: () => openQuestion(questions[questions.indexOf(question) - 1]),
  m({ repeat }) {
    // A key that is held down must not give marks to answers that nobody has read.
    if (repeat) return;
    pointsField.value = String(question.data.points);
    advance();
  },
  x() {
    question.split(at);
    openQuestion(question, at);
  },
  " ": ({ shiftKey }) => part("reading").scrollBy(0, part("reading").clientHeight * (shiftKey ? -0.8 : 0.8)),
  o: () => part("answer").querySelector("a")?.click(),
  v: () => anonymous.click(),
  s: save,
  l: () => filePicker.click(),
  ...Object.fromEntries(
    REUSE_KEYS.map((key, index) => [key, () => reuse([...question.reusable.keys()][index])]),
  ),
};

/** @param {KeyboardEvent} event */
function commandFor({ key, target, ctrlKey, metaKey, altKey, shiftKey, isComposing }) {
  if (ctrlKey || metaKey) return key === "s" ? save : undefined;
  if (altKey || isComposing) return undefined;
  if (key === "Escape") return focusPoints;
  if (target === commentField) return key === "Enter" && !shiftKey ? advance : undefined;
  const isOnControl =
    target instanceof Element && target !== pointsField && target.matches("button, input, summary, a");
  return isOnControl && (key === "Enter" || key === " ") ? undefined : COMMANDS[key];
}

document.addEventListener("keydown", (event) => {
  const command = commandFor(event);
  if (command) event.preventDefault();
  // A digit goes to the points even after a click into the answer.
  else if (/^\d$/.test(event.key) && event.target !== commentField && event.target !== pointsField)
    focusPoints();
  command?.(event);
});
document.addEventListener("click", ({ target }) => {
  const clicked = target instanceof Element ? target.closest("button, #list li") : null;
  if (!(clicked instanceof HTMLElement)) return;
  if (clicked.matches("li")) openAnswer([...part("list").children].indexOf(clicked));
  else if (clicked.dataset.question) openQuestion(questions[Number(clicked.dataset.question)]);
  else if (clicked.dataset.line)
    reuse(
      clicked.dataset.line,
      clicked.dataset.line.toLowerCase().includes(typedLine().toLowerCase()) ? typedLine() : "",
    );
});
pointsField.addEventListener("input", keep);
commentField.addEventListener("input", () => {
  keep();
  showReusable(question, commentField.value, typedLine());
});
part("next").addEventListener("click", advance);
part("save").addEventListener("click", save);
part("load").addEventListener("click", () => filePicker.click());
filePicker.addEventListener("change", () => filePicker.files?.[0] && load(filePicker.files[0]));
anonymous.addEventListener("change", () => {
  store.setting("anonymous", String(anonymous.checked));
  openQuestion(question, at);
});
addEventListener("storage", ({ key }) => {
  // Reacting to settings too would bounce between two tabs.
  if (!key?.includes(MARKS)) return;
  clearTimeout(pendingRefresh);
  pendingRefresh = setTimeout(() => {
    store.refresh();
    regroup();
  }, 200);
});
addEventListener("beforeunload", (event) => !store.isKept && store.unsaved > 0 && event.preventDefault());

anonymous.checked = store.setting("anonymous") === "true";
openQuestion(question);
say(
  store.unsaved > 0 ? `This browser kept ${counted(store.unsaved, "mark")} that you have not saved yet.` : "",
);
