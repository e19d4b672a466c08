# A failed assertion. These follow the sentence that names the test.
noun/claimed: "{claim, select, unequal {something other than {other}} identical {the very same object as {other}} less {less than {other}} atMost {at most {other}} more {more than {other}} atLeast {at least {other}} subset {all of its items to be in {other}} superset {it to contain every item of {other}} within {it to be in {other}} notWithin {it not to be in {other}} contains {it to contain {other}} lacks {it not to contain {other}} true {it to be true} false {it to be false} other {{other}}}"
assertion/needs: "{claim, select, equal {The two should be equal.} close {The two should be nearly equal.} unequal {The two should differ.} identical {The two should be the very same object.} less {The first should be less than the second.} atMost {The first should be at most the second.} more {The first should be more than the second.} atLeast {The first should be at least the second.} subset {Every item of the first should be in the second.} superset {Every item of the second should be in the first.} within {The first should be in the second.} other {The first should not be in the second.}}"
assertion/differ-at: At {path}, the first has {first} and the second has {second}.
assertion/not-raised: It expected {raises, brief} to be raised, but nothing was.
assertion/other-message: The exception's message is {found, brief}; expected it to match {pattern, brief}.
assertion/says: "The test says: {text, verbatim}."
assertion/reported: What the test reported

# One test, or one statement of an `asserts` check
noun/the-test: the test
test/failed: "{test, capital} failed."
symptom/test-failed: "{test, capital} failed"
test/unfinished: "{test, capital} did not run to its end."
symptom/unfinished-test: did not reach its end
test/line: The test's line {line} in {file, code}
test/around: The test that ran this line
test/not-run: "{test} did not run to its end, so it earns nothing."
test/skipped: "{test} was skipped, so it earns nothing{reason, select, undefined {} other {: {reason}}}."
test/may-fail: "{test} is marked as a test that may fail. It did not pass, so it earns nothing."
symptom/test-skipped: was skipped
test/stopped: "{test} failed: {reason, select, memory {it used more memory than is allowed} output {it printed more than is allowed} disk {it wrote more to disk than is allowed} processes {it started more processes than are allowed} crash {Python itself stopped while it ran} other {it was still running when its time was up}}."
test/failed-because: "{test} failed{reason, select, mustFail {: it is marked as a test that must fail, but it passed} noFixture {: it needs {fixture, brief}, which no test file or plugin provides} endedRun {: it ended the whole test run} inSetup { before the test itself ran} inTeardown { after the test itself had run} other {}}."
test/low-score: "{test} failed: it gave your answer {score} out of {weight}."

# A run of pytest
tests/summary: "{passed, count} of {total, count} {total, plural, one {test} other {tests}} in {target, brief} passed; {tally, list, and}."
noun/test-tally: "{count, count} {status, select, failed {failed} skipped {skipped} other {not run}}"
symptom/not-passed: "{test, brief} did not pass"
tests/none: No test was found in {target, brief}, so there is nothing that could pass.
symptom/no-test: no test ran
tests/example-rule: Examples are docstring lines that start with `>>> `.
tests/name-rule: Tests are functions whose names start with `test`.
tests/write-one: Write one like `def test_total():`, with an `assert` in it.
tests/restore: If you changed or moved the test files, restore them.
tests/exit: The tests in {target, brief} passed, but pytest ended with exit code {exit}.
symptom/pytest-exit: pytest ended with exit code {exit}

# The student's own tests
own-tests/fail-on-right: Your tests must pass on right code before they earn anything. They do not pass on the right version {version, brief}.
own-tests/mistaken: The mistake is in the test. Check what it expects against the task, and use only the names and behaviour that the task describes.
symptom/fails-on-right: a test fails on right code
own-tests/none-passed: Your tests must pass on right code before they earn anything. On the right version {version, brief}, no test ran to its end and passed.
own-tests/skipped: A skipped test earns nothing.
own-tests/not-run: The tests did not run on {version, brief}.
own-tests/missed: "Your tests caught {caught, count} of {total, count} {total, plural, one {wrong version} other {wrong versions}}. None of them fails on {names, list, and}, although {count, plural, one {it has} other {each has}} a bug."
own-tests/add-one: "Add a test that passes on right code and fails on {count, plural, one {that version} other {one of those}}. A test can only fail where it has an `assert`, or where the code raises."
symptom/missed-versions: did not catch {names, list, and}

# Doctest examples
example/failed: "{call} {actual, select, undefined {gave `None` and printed nothing} other {{hasRaised, select, true {raised} other {gave}} {actual}}}; expected {expected, select, undefined {no output} other {{mustRaise, select, true {it to raise } other {}}{expected}}}."
symptom/example: "{call, select, undefined {} other {{call} }}{actual, select, undefined {gave `None` and printed nothing} other {{hasRaised, select, true {raised} other {gave}} {actual}}}"
example/other-output: "{call} gave other output than the example shows."
symptom/other-output: "{call} gave other output than the example shows"
example/expects: The example expects {exception, brief}.
example/earlier: The examples before it
example/also-failing: "Also failing: {examples}."
example/numpy-type: The value is right, but NumPy writes its own types in another way. Convert it with `float()`, `int()` or `bool()`.
example/extra-quotes: The quotes show that a string was returned. The example shows printed text, or a value that is no string.
example/missing-quotes: The quotes in the example mean that a string is returned. Printed text and numbers have none.
example/single-quotes: Python shows this string with single quotes, and doctest compares the text exactly.
example/equal-numbers: The numbers are equal, but doctest compares them as text. `/` always gives a float, and `//` keeps whole numbers whole.
example/in-docstring: This example is in the docstring of {name, brief}. Either the code or the example is wrong.
example/rule: "{fault, select, uneven {Its `...` lines must start in the same column as its `>>>`.} noSpace {A space must follow `>>>` and `...`.} outdented {Its expected output must not start further left than its `>>>`.} other {doctest has no directive {directive, brief, 80}.}}"
example/unreadable: doctest cannot read the example {line, brief} in the docstring of {name, brief}.
symptom/unreadable-example: has an unreadable example
example/too-few: "{owner} has {count, plural, =0 {no docstring example} one {1 docstring example} other {{count, count} docstring examples}}; expected at least {atLeast}."
symptom/examples: "has {count, plural, =0 {no example} one {1 docstring example} other {{count, count} docstring examples}}"
example/how-to-write: "Write examples in the docstring, the text in triple quotes right below the `def` line: a line with `>>> ` and a call, then a line with its result."
example/not-counted: Imports, assignments and copies do not count.
example/unused: No example in {owner} uses {name, brief}.
symptom/no-example-uses: has no example that uses it

# What students see of hidden checks and tests
hidden/check: Hidden check {number}
hidden/test: Hidden test {number}
hidden/test-failed: A hidden test shows only its outcome. Test your code on other inputs too.
symptom/hidden-test: a hidden test failed
