// A fork costs more than most checks. Quick checks that leave the loaded state as it was share one.
import type { Limits } from "../manifest/manifest.ts";
import type { Request, RequestOf } from "./protocol/request-schema.ts";
import { type Answer, hasFailed } from "./protocol/step.ts";

export interface Order {
  request: Request;
  limits: Limits;
}

type Sharable = Order & { request: RequestOf<"eval"> };

const FEWEST_CHECKS = 3;
/** If a shared fork takes longer, its checks run one by one. */
const MOST_SECONDS = 2;
/** After this many forks that answered one check or none, sharing is given up. */
const MOST_MISSES = 2;

/** It needs nothing but the expression's value or exception. */
function isSharable(order: Order): order is Sharable {
  const { request } = order;
  if (request.op !== "eval" || request.stdin !== undefined || request.n !== undefined) return false;
  return !(request.flush || request.plots || request.pictures || request.listLibraries || request.ownNames);
}

function strictest(orders: Order[]): Limits {
  const least = (key: keyof Limits): number => Math.min(...orders.map(({ limits }) => limits[key]));
  const [memory, output, disk, processes] = [
    least("memory"),
    least("output"),
    least("disk"),
    least("processes"),
  ];
  return { time: Math.min(least("time"), MOST_SECONDS), memory, output, disk, processes };
}

/** The answers from shared forks of one loaded state. */
export class SharedForks {
  /** `undefined` for a check that must run by itself. */
  readonly #answers = new Map<string, Answer | undefined>();
  #misses = 0;

  /** Nothing is returned for a check that must run by itself. `run` runs a request in a new fork. */
  async answerTo(
    order: Order,
    following: () => Order[],
    run: (order: Order) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    if (!isSharable(order)) return undefined;
    const key = JSON.stringify(order);
    if (!this.#answers.has(key) && this.#misses < MOST_MISSES)
      await this.#runTogether([order, ...following().filter(isSharable)], run);
    return this.#answers.get(key);
  }

  async #runTogether(orders: Sharable[], run: (order: Order) => Promise<Answer>): Promise<void> {
    if (orders.length < FEWEST_CHECKS) return;
    const checks = orders.map(({ request: { setup, expression, view } }) => ({ setup, expression, view }));
    const { step, reply } = await run({ request: { op: "eval-many", checks }, limits: strictest(orders) });
    // Output could be from any of the checks, and so could a passed limit.
    if (hasFailed(step) || step.stdout || step.stderr || step.notes.length > 0) {
      this.#misses = MOST_MISSES;
      return;
    }
    const results = reply.shared?.slice(0, orders.length) ?? [];
    for (const [index, { seconds, ...own }] of results.entries()) {
      const usage = { ...step.usage, seconds: Number(seconds?.toFixed(6)), hotLines: [] };
      const answer = { step: { ...step, usage, raised: own.raised }, reply: own };
      this.#answers.set(JSON.stringify(orders[index]), seconds === undefined ? undefined : answer);
    }
    if (results.filter(({ seconds }) => seconds !== undefined).length < 2) this.#misses++;
  }
}
