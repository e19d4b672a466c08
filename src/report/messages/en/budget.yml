# Budgets of time and memory, by the file of src/judge/budget/ that uses the message.

# judge/budget/blame.ts
remedy/membership: "`in` goes through {name, brief} item by item, every time. Keep those items in a `set`, which finds one in a single step."
remedy/list-search: "`count` and `index` go through {name, brief} item by item, every time. Go through it once, and keep the counts or positions in a `dict`."
remedy/list-remove: "`remove` searches {name, brief} and moves its later items, every time. Build a new list of the items to keep."
remedy/list-slice: A slice of the list {name, brief} is a copy, made again every time. Keep the list whole, and work with a position in it.
remedy/list-front: Adding or removing at the front of the list {name, brief} moves all its other items. Work at its end, or use a `collections.deque`.
remedy/list-copy: "`+` copies the whole of {name, brief} every time. Use its `append` or `extend` method; to add at the front, append and reverse it once at the end."
remedy/array-copy: This copies the whole of {name, brief} every time. Collect the pieces in a list, and join them once after the loop.
remedy/array-delete: Taking out one item copies the whole of {name, brief} every time. Select the items to keep all at once, as in `a[a > 0]`.
remedy/listed-keys: This makes a list from {name, brief} and goes through it, every time. Use `in` on the dictionary itself, which finds a key in a single step.
remedy/repeated-calls: "{name, brief} calculates the same results again and again. Keep them, with `@functools.cache` or a `dict`, or build them up in a loop."
remedy/array-loop: The loop takes the array {name, brief} one item at a time. Use an array operation, so that NumPy works on all of it at once.
remedy/row-loop: This takes {name, brief} one row at a time. Calculate with whole columns, as in `table["a"] * table["b"]`, so that pandas works on all rows at once.
remedy/item-call: Python's own `sum`, `min`, `max` and `map` take the array {name, brief} one item at a time, and so does `np.vectorize`. Calculate with the whole array, as in `a * 2` or `a.sum()`.
remedy/rescan: This looks like one step, but goes through all of {name, brief} every time. Carry a running result from one pass to the next, or sort or select once, outside the loop.
remedy/same-result: "{name, brief} goes through all the items on every pass, and gives the same result each time. Calculate it once, before the loop."
remedy/table-filter: This compares all of {name, brief} for each value that you look for. `groupby` or `merge` handles all the values at once.
remedy/whole-file: "{name, brief} holds the whole file at once. Loop over the open file itself, as in `for line in file:`, which reads one line at a time."
remedy/throwaway-list: This list is built only for {name, brief} to go through once. Use a generator or the `range` itself, which gives one item at a time.
blame/repeated-calls: "{source} repeats calls that were made before."
blame/busiest: The busiest line is {source}.
blame/slowest: "{n, plural, =0 {} other {At n = {n, count}, }}{source} takes {percent} % of the time."
blame/most-items: The line that {how, select, copied {copies} other {reads}} the most items is {source}.
blame/most-memory: The line that uses the most memory is {source}.
remedy/huge-result: This builds something far larger than its input, such as a table of every pair of items. Find a way that does not need it.
blame/allocates: "{source} allocates {size, bytes} of that."

# judge/budget/overrun.ts
noun/measured-amount: "{isCutShort, select, true {more than } other {}}{unit, select, bytes {{amount, bytes}} seconds {{amount, seconds}} exactBytes {{amount, count} {amount, plural, one {byte} other {bytes}}} other {{amount, count}}}"
noun/growth: "{isBeyond, select, true {`n^4` or worse} other {{growth, brief, 500}}}"
budget/steps: "{actor, select, undefined {It} other {{actor} gives the right result, but it}} ran {isCutShort, select, true {more than } other {}}{amount, count} {amount, plural, one {line} other {lines}} of your code; the budget allows {allowed, count}."
budget/steps-symptom: ran too many lines
budget/memory: "{actor, select, undefined {It} other {{actor} gives the right result, but it}} held {peak} of memory at its peak; the budget allows {allowed}."
budget/memory-symptom: used too much memory
budget/speedup: "{actor, select, undefined {It} other {{actor} gives the right result, but it}} runs at {isCutShort, select, true {less than } other {}}{factor} times the speed of {over, brief}; the budget asks for {atLeast} times."
budget/speedup-times: It took {own}, and {over, brief} took {theirs}.
budget/speedup-symptom: not fast enough
budget/growth-figures: From n = {from, count} to n = {to, count}, the {axis, select, steps {lines run} copies {items copied} scans {items gone through} bytes {memory filled} other {CPU time}} went from {first} to {last}; growth like {allowed, code} would give about {expected}.
budget/growth: "{actor, select, undefined {Its} other {{actor} gives the right result, but its}} work grows like {measured}; the budget allows {allowed, code}."
budget/growth-symptom: grows like {measured}
budget/unfinished: "{actor, select, undefined {It} other {{actor} gives the right result, but it}} was still running after {time, seconds} with n = {n, count}, so growth like {allowed, code} could not be confirmed."
budget/unfinished-symptom: too slow at the larger sizes

# judge/budget/budget.ts
noun/measured-again: "{part, select, setup {the preparation of {actor}} baseline {the baseline for {actor}} other {{actor}}}, run again to measure its cost,"
noun/measured-at-size: "{part, select, setup {the preparation of {actor}} baseline {the baseline for {actor}} other {{actor}}}, measured with n = {n, count},"
budget/baseline-failed: The baseline is part of the exercise, so tell your instructor.
budget/not-measured: "{actor} gives the right result, but its cost could not be measured: {blindSpot, select, tracer {it switches off or replaces the tracing that measures it} processes {it does its work in other processes} other {no figure came back}}."
budget/without-tracer: Remove `sys.settrace`, `tracemalloc` and profilers from the code that this check calls.
budget/without-processes: Do this task without `multiprocessing`.
budget/not-measured-symptom: could not be measured
