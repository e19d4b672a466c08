// The checks that `stability.ts` makes on `algorithms.py`, with the outcome that each should have.
export interface Case {
  eval: string;
  setup: string;
  budget: {
    growth?: { sizes: number[]; "at-most": string };
    speedup?: { over: string; "at-least": number };
  };
  isWithin: boolean;
}

const SORTED = "data = list(range(n))";
const SHUFFLED = `import random\n${SORTED}\nrandom.shuffle(data)`;
const ARRAY = "values = np.arange(n, dtype=float)";
const LABELS = "values = np.random.default_rng(0).integers(0, n, n)";
const PLAIN = "def plain(k): return sum([i for i in range(k)])";

const within = (setup: string, budget: Case["budget"], ...expressions: string[]): Case[] =>
  expressions.map((expression) => ({ eval: expression, setup, budget, isWithin: true }));
const over = (...parts: Parameters<typeof within>): Case[] =>
  within(...parts).map((one) => ({ ...one, isWithin: false }));

const growth = (atMost: string, first: number, length = 5): Case["budget"] => ({
  growth: { sizes: Array.from({ length }, (_, index) => first * 2 ** index), "at-most": atMost },
});
const speedup = (atLeast: number, k: number): Case["budget"] => ({
  speedup: { over: `plain(${k})`, "at-least": atLeast },
});

export const cases: Case[] = [
  ...within(SORTED, growth("1", 1000), "middle(data)"),
  ...within("data = set(range(n))", growth("1", 1000), "is_in(data, n - 1)"),
  ...over(SORTED, growth("1", 1000), "is_in(data, -1)"),

  ...within(SORTED, growth("log n", 1000), "binary_search(data, n - 1)", "library_search(data, n - 1)"),
  ...over(SORTED, growth("log n", 1000), "linear_search(data, n - 1)", "index_search(data, n - 1)"),

  ...within(
    SHUFFLED,
    growth("n", 1000),
    "distinct_with_set(data)",
    "tally(data)",
    "reverse_with_deque(data)",
  ),
  ...within(ARRAY, growth("n", 1000), "squares_at_once(values)"),
  ...within(`${ARRAY}\norder = np.arange(n) * 7919 % n`, growth("n", 125_000), "gather(values, order)"),
  ...within("", growth("n", 1000), "fibonacci(n)"),
  ...over(SORTED, growth("n", 500), "reverse_with_insert(data)", "drain_from_front(data)"),
  ...over(ARRAY, growth("n", 1000), "squares_by_append(values)", "anomalies_with_mean_in_loop(values)"),
  ...over("", growth("n", 5), "naive_fibonacci(n)"),

  ...within(SHUFFLED, growth("n log n", 250), "library_sort(data)", "merge_sort(data)"),
  ...over(SHUFFLED, growth("n log n", 250), "distinct_with_list(data)", "insertion_sort(data)"),
  ...within(ARRAY, growth("n log n", 500, 4), "least_gap_by_sorting(values)"),
  ...within(LABELS, growth("n log n", 50_000, 4), "distinct_with_unique(values)"),
  ...over(ARRAY, growth("n log n", 500, 4), "least_gap_by_broadcast(values)", "ranks_by_broadcast(values)"),

  ...within(SORTED, growth("n^2", 25), "count_pairs(data)", "count_sums_with_set(data)"),
  ...over(SORTED, growth("n^2", 15), "count_sums_with_list(data)", "count_triples(data)"),

  ...within(SORTED, growth("n^3", 5), "count_triples(data)"),

  ...within(PLAIN, speedup(10, 100_000), "total_by_array(100000)"),
  ...within(PLAIN, speedup(5, 1000), "total_by_formula(1000)"),
  ...over(PLAIN, speedup(3, 100_000), "total_by_loop(100000)"),
];
