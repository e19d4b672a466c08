/** Runs in the browser: searches, sorts and narrows the table, and opens a student's details. */
export const SCRIPT = String.raw`
const find = (selector) => document.querySelector(selector);
const [table, search, dialog] = ["#grades", "[type=search]", "dialog"].map(find);
const rows = [...table.tBodies[0].rows];
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const texts = rows.map((row) => plain(row.cells[0].textContent));
let selected;

function filter() {
  const words = plain(search.value).split(/\s+/);
  let shown = 0;
  rows.forEach((row, index) => {
    row.hidden = selected?.has(index) === false || !words.every((word) => texts[index].includes(word));
    if (!row.hidden) shown++;
  });
  find("[role=status]").textContent = shown < rows.length ? shown + " of " + rows.length : "";
  find("#all").hidden = !selected && !search.value;
}

function select(indexes) {
  selected = indexes && new Set(indexes.split(" ").map(Number));
  search.value = "";
  filter();
  find("#students").scrollIntoView();
}

function sort(heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const keyed = rows.map((row, index) => [row, Number(row.cells[heading.cellIndex].dataset.points ?? index)]);
  table.tBodies[0].replaceChildren();
  for (const [row] of keyed.sort((a, b) => sign * (a[1] - b[1]))) table.tBodies[0].append(row);
}

function showDetails(button) {
  find("#shown").textContent = button.textContent;
  dialog.lastChild.replaceChildren(button.parentNode.querySelector("template").content.cloneNode(true));
  dialog.showModal();
  dialog.scrollTop = 0;
}

table.rows[0].cells[0].setAttribute("aria-sort", "ascending");
search.addEventListener("input", filter);
document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (target === dialog || button?.id === "close") dialog.close();
  else if (button?.matches(".select, #all")) select(button.dataset.rows);
  else if (button?.matches(".sort")) sort(button.parentNode);
  else if (button?.matches(".open")) showDetails(button);
});
`;
