// Runs in the browser: one question, with its answers in groups that are marked together.
import { valueOfMark } from "./store.browser.js";

/** @typedef {import("./page-data.js").PageAnswer} Answer */
/** @typedef {[Answer, ...Answer[]]} Group */

/** @param {string} comment */
export const linesOf = (comment) => comment.split("\n").flatMap((line) => line.trim() || []);

export class Question {
  /** @type {Group[]} */
  groups = [];
  /** Each line of a comment, with the points that it first came with. Their order, and so their keys, stay. */
  reusable = /** @type {Map<string, string>} */ (new Map());
  #store;

  /**
   * @param {import("./page-data.js").PageQuestion} data
   * @param {import("./store.browser.js").Store} store
   */
  constructor(data, store) {
    this.data = data;
    this.#store = store;
    this.regroup();
  }

  /** Identical answers with the same mark go together, the commonest first. Similar ones follow each other. */
  regroup() {
    /** @type {Map<string, Group>} */
    const groups = new Map();
    for (const answer of this.data.answers) {
      const key = answer.template + valueOfMark(this.markOf(answer));
      const group = groups.get(key);
      if (group) group.push(answer);
      else groups.set(key, [answer]);
    }
    this.groups = [...groups.values()].sort(
      (one, other) =>
        other.length - one.length ||
        one[0].start.localeCompare(other[0].start) ||
        one[0].digest.localeCompare(other[0].digest),
    );
    this.collectComments();
  }

  /** @param {number} index */
  split(index) {
    this.groups.splice(
      index,
      1,
      ...(this.groups[index] ?? []).map((answer) => /** @type {Group} */ ([answer])),
    );
  }

  collectComments() {
    const marks = this.groups.flatMap(([answer]) => this.markOf(answer) ?? []);
    const used = marks.flatMap(({ comment, points }) => linesOf(comment).map((line) => ({ line, points })));
    for (const { line, points } of used) if (!this.reusable.get(line)) this.reusable.set(line, points);
  }

  /** @param {Answer} answer */
  markOf({ student }) {
    return this.#store.get({ student, task: this.data.task, check: this.data.check });
  }

  /**
   * @param {Group} group
   * @param {string} points
   * @param {string} comment
   */
  mark(group, points, comment) {
    const { task, check } = this.data;
    const isGiven = Boolean(points || comment);
    this.#store.set(
      group.map(({ student, digest }) => ({
        student,
        task,
        check,
        points,
        comment,
        answer: isGiven ? digest : "",
      })),
    );
  }

  /** @param {Answer} answer */
  hasChanged(answer) {
    const marked = this.markOf(answer)?.answer;
    return Boolean(marked && answer.digest && marked !== answer.digest);
  }

  /** @param {Answer} answer */
  isMarked(answer) {
    const points = this.markOf(answer)?.points;
    return Boolean(points) && Number(points) <= this.data.points && !this.hasChanged(answer);
  }

  get marked() {
    return this.data.answers.filter((answer) => this.isMarked(answer)).length;
  }

  /**
   * The first group after `index` that needs a mark, going round. -1 if there is none.
   * @param {number} index
   */
  nextUnmarked(index) {
    const open = this.groups.flatMap(([answer], at) => (this.isMarked(answer) ? [] : at));
    return open.find((at) => at > index) ?? open[0] ?? -1;
  }
}
