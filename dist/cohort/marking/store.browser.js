// Runs in the browser: the marks that the page came with, and the marker's changes on top of them.

/** @typedef {import("./page-data.js").MarkRow} Row */
/** @typedef {import("./page-data.js").PageData} Data */
/** @typedef {Pick<Row, "student" | "task" | "check">} Place */
/**
 * @typedef {object} Change
 * @property {Row} row
 * @property {string[]} replaced The marks that it came after. A page that was written with any other knows better.
 * @property {boolean} isSaved
 */

/** Starts the name under which a task's changes are kept. */
export const MARKS = "marks of ";

/** @param {Place} place */
const keyOf = ({ student, task, check }) => JSON.stringify([student, task, check]);

/** @param {Row} [row] */
export const valueOfMark = (row) =>
  JSON.stringify([row?.points ?? "", row?.comment ?? "", row?.answer ?? ""]);

/**
 * The points as they are stored, or `undefined` if they are no number from 0 to `most`.
 * @param {string} text
 * @param {number} most
 */
export function readPoints(text, most) {
  if (!text.trim()) return "";
  const points = /^\s*(\d+[.,]?\d*|[.,]\d+)\s*$/.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
  return points <= most ? String(points) : undefined;
}

/**
 * @template {{ aliases: string[] }} Item
 * @param {Item[]} items
 * @param {(item: Item) => string} nameOf
 * @param {string} name
 */
function lookUp(items, nameOf, name) {
  /** @param {string} text */
  const loose = (text) =>
    text
      .normalize("NFKC")
      .toLowerCase()
      .replace(/^0+(?=\d+$)/, "");
  const exact = items.find((item) => nameOf(item) === name);
  const fitting = exact
    ? [exact]
    : items.filter((item) => [nameOf(item), ...item.aliases].map(loose).includes(loose(name)));
  return fitting.length === 1 ? fitting[0] : undefined;
}

export class Store {
  /** False once the browser has refused to keep a change. */
  isKept = true;
  #data;
  #prefix;
  #given;
  /** @type {Map<string, Change>} */
  #changes = new Map();

  /** @param {Data} data */
  constructor(data) {
    this.#data = data;
    // In some browsers, all local files share one storage.
    this.#prefix = `exercise-checker ${JSON.stringify([location.pathname, data.title])} `;
    this.#given = new Map(data.marks.map((row) => [keyOf(row), row]));
    this.refresh();
  }

  /** Reads the changes that this tab, an earlier one or another one has kept. */
  refresh() {
    const students = new Set(this.#data.students.map(({ id }) => id));
    for (const { id: task } of this.#data.tasks) {
      // A change that has reached the marks file is dropped, so that the file can change it again.
      const [kept, isFiled] = [
        this.#kept(task),
        (/** @type {Change} */ change) =>
          change.isSaved && this.#givenFor(change.row) === valueOfMark(change.row),
      ];
      for (const change of kept.filter(({ row }) => students.has(row.student))) {
        const isCurrent = !change.isSaved || change.replaced.includes(this.#givenFor(change.row));
        if (isCurrent && !isFiled(change)) this.#changes.set(keyOf(change.row), change);
        else this.#changes.delete(keyOf(change.row));
      }
      if (kept.some(isFiled))
        this.setting(MARKS + task, JSON.stringify(kept.filter((change) => !isFiled(change))));
    }
  }

  /** @param {Place} place */
  #givenFor(place) {
    return valueOfMark(this.#given.get(keyOf(place)));
  }

  /**
   * @param {string} task
   * @returns {Change[]}
   */
  #kept(task) {
    return JSON.parse(this.setting(MARKS + task) ?? "[]");
  }

  /**
   * @template Value
   * @param {(storage: Storage) => Value} use
   */
  #withStorage(use) {
    try {
      return use(localStorage);
    } catch {
      this.isKept = false;
      return undefined;
    }
  }

  /**
   * Reads a setting of the page, or with a value changes it.
   * @param {string} name
   * @param {string} [value]
   */
  setting(name, value) {
    if (value !== undefined) this.#withStorage((storage) => storage.setItem(this.#prefix + name, value));
    return this.#withStorage((storage) => storage.getItem(this.#prefix + name));
  }

  /** @param {Place} place */
  get(place) {
    return this.#changes.get(keyOf(place))?.row ?? this.#given.get(keyOf(place));
  }

  /** @param {Row[]} rows */
  set(rows, isSaved = false) {
    const changed = rows.filter((row) => row.others || valueOfMark(this.get(row)) !== valueOfMark(row));
    this.#keep(
      changed.map((row) => {
        const earlier = this.#changes.get(keyOf(row));
        // Only a mark that was in a file can come back in a later page.
        const filed = [this.#givenFor(row), ...(earlier?.isSaved ? [valueOfMark(earlier.row)] : [])];
        const replaced = [...new Set([...(earlier?.replaced ?? []), ...filed])];
        return { row: { others: this.get(row)?.others, ...row }, replaced, isSaved };
      }),
    );
  }

  /**
   * One write for each task: a browser queues many small ones, and drops the queue when the tab closes.
   * @param {Change[]} changes
   */
  #keep(changes) {
    for (const change of changes) this.#changes.set(keyOf(change.row), change);
    for (const task of new Set(changes.map(({ row }) => row.task))) {
      const all = [...this.#kept(task), ...changes.filter(({ row }) => row.task === task)];
      const latest = new Map(all.map((change) => [keyOf(change.row), change]));
      this.setting(MARKS + task, JSON.stringify([...latest.values()]));
    }
  }

  get unsaved() {
    return [...this.#changes.values()].filter(({ isSaved }) => !isSaved).length;
  }

  /** Every mark, for the marks file. They count as saved from now on. */
  save() {
    this.#keep([...this.#changes.values()].map((change) => ({ ...change, isSaved: true })));
    const keys = [...new Set([...this.#given.keys(), ...this.#changes.keys()])].sort();
    const rows = keys.flatMap((key) => this.#changes.get(key)?.row ?? this.#given.get(key) ?? []);
    return rows.filter(({ points, comment }) => points || comment);
  }

  /** @param {{ line: number, row: Row }} entry */
  #resolve({ line, row }) {
    const student = lookUp(this.#data.students, ({ id }) => id, row.student)?.id;
    const task = lookUp(this.#data.tasks, ({ id }) => id, row.task)?.id;
    if (student === undefined) throw new Error(`Line ${line}: there is no student "${row.student}".`);
    if (task === undefined) throw new Error(`Line ${line}: there is no task "${row.task}".`);
    const question = lookUp(
      this.#data.questions.filter((each) => each.task === task),
      ({ check }) => check,
      row.check,
    );
    const points = readPoints(row.points, question?.points ?? Number.POSITIVE_INFINITY);
    if (points === undefined)
      throw new Error(
        `Line ${line}: "${row.points}" is not a number of points${question ? ` from 0 to ${question.points}` : ""}.`,
      );
    return { ...row, student, task, check: question?.check ?? row.check, points };
  }

  /**
   * Takes all the rows of a file or, if one is wrong, none. Changes that were never saved stay.
   * @param {{ line: number, row: Row }[]} entries
   */
  load(entries) {
    const rows = entries.filter(({ row }) => row.points || row.comment).map((entry) => this.#resolve(entry));
    const taken = rows.filter((row) => this.#changes.get(keyOf(row))?.isSaved !== false);
    this.set(taken, true);
    return { taken: taken.length, left: rows.length - taken.length };
  }
}
