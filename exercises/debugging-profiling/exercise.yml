version: 1
title: Debugging and profiling
python:
  version: ">=3.10"
  requirements: [numpy, line_profiler, memory_profiler]
tasks:
  - id: bug
    title: Find a bug
    file: profiling.ipynb
    checks:
      - name: a dry day does not count
        points: 2
        eval: runoff_percent([(1, 10), (0.3, 0), (0, 4), (10, 20)])
        expect: { equals: 20 }
        hint: A day without rain counts neither in the sum nor in the number of days. A rainy day without runoff does count.
      - name: no rain at all
        eval: runoff_percent([(0.2, 0), (0.1, 0)])
        expect: { equals: null }
        hint: Without a rainy day there is nothing to average. `None` has to reach the caller, and cannot be multiplied.
      - name: any days
        given:
          days: lists(tuples(integers(0, 3), sampled_from([0, 0.5, 4, 10])), min_size=1, max_size=4)
        eval: runoff_percent(days)
        expect: { equals: { $recorded: true } }
        hint: A day without rain counts neither in the sum nor in the number of days. Any rain at all counts.

  - id: measure
    title: Measure
    file: profiling.ipynb
    checks:
      - name: the time of a call
        points: 0.5
        eval: timing
        expect: { type: TimeitResult }
        hint: "`%timeit` returns its result only with `-o`."
      - name: the time in each function
        points: 0.5
        eval: by_function
        expect: { type: Stats }
        hint: "`%prun` returns its result only with `-r`."
      - name: the time on each line
        points: 0.5
        eval: by_line
        expect: { type: LineProfiler }
        hint: "`%lprun` needs `-r`, then `-f` with the function's name, then the call."
      - name: the peak memory
        points: 0.5
        eval: memory
        expect: { type: MemitResult }
        hint: "`%memit` returns its result only with `-o`."

  - id: lean
    title: Use less memory
    file: profiling.ipynb
    checks:
      - name: lean_checksum is right
        eval: "[lean_checksum(n) for n in (0, 4, 10, 1000)]"
        expect: &checksums { equals: [0, 24, 192, 2018672] }
        hint: &compare Compare with `slow_checksum` for a small `n`. `i` takes five values.
      - name: within 100 KiB
        points: 2
        eval: lean_checksum(10_000)
        expect: { equals: 211713248 }
        budget: { memory: 100KiB }
        hint: Square brackets build the whole list before `sum` sees its first number.

  - id: fast
    title: Use less time
    file: profiling.ipynb
    checks:
      - name: fast_checksum is right
        eval: "[fast_checksum(n) for n in (0, 4, 10, 1000)]"
        expect: *checksums
        hint: *compare
      - name: within 500 lines, and 4 times as fast
        points: 3
        # The baseline is defined here, since a student could slow down the notebook's own.
        setup: |
          def list_version(n):
              return sum([sum([j ^ (j >> i) for j in range(n)]) for i in range(5)])
        eval: fast_checksum(50_000)
        expect: { equals: 5279697760 }
        budget:
          steps: 500
          speedup: { over: list_version(50_000), at-least: 4 }
        hint: Put every `j` in a NumPy array, and calculate with it whole. A `for` over it, or Python's own `sum`, takes its numbers one by one.

  - id: growth
    title: Grow more slowly
    file: profiling.ipynb
    checks:
      - name: keeps the order of first appearance
        eval: without_repeats([7, 3, 7, 1, 3, 9])
        expect: { type: list, equals: [7, 3, 1, 9] }
        hint: A set is quick to search, but does not keep the order.
      - name: grows no faster than n log n
        points: 2
        setup: records = list(range(n, 0, -1)) * 2
        eval: without_repeats(records)[-3:]
        expect: { equals: [3, 2, 1] }
        budget:
          growth: { sizes: [250, 500, 1000, 2000, 4000], at-most: n log n }
        hint: Remember the records that you have seen in something that is quick to search.
      - name: any records
        given:
          records: lists(integers(0, 5), max_size=8)
        eval: without_repeats(records)
        expect: { type: list, equals: { $recorded: true } }
