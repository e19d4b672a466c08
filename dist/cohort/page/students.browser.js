// Runs in the browser: searches, sorts and filters the table of students, and opens a student's details.

/**
 * @template {Element} Kind
 * @param {string} selector
 * @param {new () => Kind} kind
 * @param {ParentNode} parent
 */
function find(selector, kind, parent = document) {
  const element = parent.querySelector(selector);
  if (element instanceof kind) return element;
  throw new Error(`The page has no ${selector}`);
}

/** @param {string} text */
const withoutAccents = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

const body = find("#grades > tbody", HTMLTableSectionElement);
const headings = [...find("#grades > thead > tr", HTMLTableRowElement).cells];
const search = find("[type=search]", HTMLInputElement);
const dialog = find("dialog", HTMLDialogElement);
const rows = [...body.rows];
const texts = rows.map((row) => withoutAccents(row.cells[0]?.textContent ?? ""));
/** @type {Set<number> | undefined} */
let selected;

function filter() {
  const words = withoutAccents(search.value).split(/\s+/);
  for (const [index, row] of rows.entries())
    row.hidden = selected?.has(index) === false || !words.every((word) => texts[index]?.includes(word));
  const shown = rows.filter((row) => !row.hidden).length;
  find("[role=status]", HTMLElement).textContent = shown < rows.length ? `${shown} of ${rows.length}` : "";
  find("#all", HTMLElement).hidden = !selected && !search.value;
}

/** @param {string | undefined} indexes Separated by spaces; `undefined` selects everyone. */
function select(indexes) {
  selected = indexes === undefined ? undefined : new Set(indexes.split(" ").map(Number));
  search.value = "";
  filter();
  find("#students", HTMLElement).scrollIntoView();
}

/** @param {HTMLTableCellElement} heading */
function sort(heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of headings) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const keyed = rows.map((row, index) => ({
    row,
    key: Number(row.cells[heading.cellIndex]?.dataset.points ?? index),
  }));
  body.replaceChildren();
  for (const { row } of keyed.sort((one, other) => sign * (one.key - other.key))) body.append(row);
}

/** @param {HTMLTableCellElement} cell */
function showDetails(cell) {
  const details = find("template", HTMLTemplateElement, cell).content.cloneNode(true);
  find("#shown", HTMLElement).textContent = find(".open", HTMLElement, cell).textContent;
  find("dialog > div", HTMLElement).replaceChildren(details);
  dialog.showModal();
  dialog.scrollTop = 0;
}

headings[0]?.setAttribute("aria-sort", "ascending");
search.addEventListener("input", filter);
document.addEventListener("click", ({ target }) => {
  const button = target instanceof Element ? target.closest("button") : null;
  const cell = button?.parentElement;
  if (target === dialog || button?.id === "close") dialog.close();
  else if (button?.matches(".select, #all")) select(button.dataset.rows);
  else if (!(cell instanceof HTMLTableCellElement)) return;
  else if (button?.matches(".sort")) sort(cell);
  else if (button?.matches(".open")) showDetails(cell);
});
