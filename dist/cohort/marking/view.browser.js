// Runs in the browser: draws the marking page. All text goes in as text.
import { linesOf } from "./question.browser.js";

/** @typedef {import("./question.browser.js").Question} ShownQuestion */
/** @typedef {import("./question.browser.js").Group} ShownGroup */

export const REUSE_KEYS = [..."abcdefghi"];
const MOST_NAMES = 3;

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`The page has no #${id}`);
}

/** @param {string} id */
export const part = (id) => byId(id, HTMLElement);

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/**
 * @param {string} tag
 * @param {(string | Node)[]} children
 * @param {Record<string, string | number | boolean>} attributes
 */
function element(tag, children, attributes = {}) {
  const made = document.createElement(tag);
  made.append(...children);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  return made;
}

/**
 * @param {string} target
 * @param {string} template
 */
export function showTemplate(target, template) {
  part(target).replaceChildren(byId(template, HTMLTemplateElement).content.cloneNode(true));
  for (const styled of part(target).querySelectorAll("[data-style]"))
    if (styled instanceof HTMLElement || styled instanceof MathMLElement)
      styled.style.cssText = styled.dataset.style ?? "";
}

/**
 * @param {ShownQuestion[]} questions
 * @param {ShownQuestion} current
 */
export function showProgress(questions, current) {
  const tabs = questions.map((question, index) => {
    const { marked, data } = question;
    const progress = marked === data.answers.length ? "✓" : `${marked}/${data.answers.length}`;
    return element("button", [`${data.title} · ${progress}`], {
      "data-question": index,
      "aria-current": question === current,
    });
  });
  part("questions").replaceChildren(...tabs);
  tabs[questions.indexOf(current)]?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/**
 * @param {ShownQuestion} question
 * @param {ShownGroup} group
 * @param {Map<string, string> | undefined} names Nothing while they are hidden.
 */
export function listItem(question, group, names) {
  const [answer] = group;
  const points = question.isMarked(answer) ? (question.markOf(answer)?.points ?? "") : "";
  const label =
    group.length > 1 ? `${group.length}× ${answer.start}` : (names?.get(answer.student) ?? answer.start);
  return element("li", [element("span", [label || "…"]), element("b", [points])]);
}

/**
 * @param {ShownGroup} group
 * @param {Map<string, string> | undefined} names Nothing while they are hidden.
 */
export function whoWrote(group, names) {
  const shown = group.slice(0, MOST_NAMES).map(({ student }) => names?.get(student));
  const rest = group.length > MOST_NAMES ? ` and ${group.length - MOST_NAMES} more` : "";
  if (group.length === 1) return shown[0] ?? "1 student";
  return `${group.length} students, marked together${names ? `: ${shown.join(", ")}${rest}` : ""}`;
}

/**
 * @param {ShownQuestion} question
 * @param {string} comment
 * @param {string} typed Only comments with this text are offered.
 */
export function showReusable({ reusable }, comment, typed = "") {
  const buttons = [...reusable].flatMap(([line, points], index) => {
    if (!line.toLowerCase().includes(typed.toLowerCase())) return [];
    const key = REUSE_KEYS[index];
    const children = [
      key ? element("kbd", [key]) : "",
      ` ${line} `,
      element("span", [points], { class: "quiet" }),
    ];
    return element("button", children, {
      "data-line": line,
      "aria-pressed": linesOf(comment).includes(line),
    });
  });
  part("reusable").replaceChildren(...buttons);
}
