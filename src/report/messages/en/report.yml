# What the comment, the terminal and the page say around the feedback on each check.
noun/points: "{points} {points, plural, one {point} other {points}}"
noun/failures: "{count, count} {kind, select, hidden {{count, plural, one {hidden check} other {hidden checks}}} test {{count, plural, one {test} other {tests}}} other {{count, plural, one {check} other {checks}}}}"
noun/questions: "{count, count} {count, plural, one {question} other {questions}} worth {points}"
noun/cell-number: cell {cell}
noun/line-number: line {line}
report/outcome: "{outcome, select, passed {passed} wrong {wrong result} error {stopped with an error} missing {not found} timeout {ran out of time} memory {ran out of memory} outputLimit {too much output} crashed {Python crashed} overBudget {right, but over budget} other {skipped}}"

# The top and the end
report/score: "{score, verbatim} points"
report/all-tasks: All tasks
report/no-score: No score yet
report/some-passed: "{passed, count} of {count, count} {count, plural, one {check} other {checks}} passed."
report/all-passed: "{count, plural, =0 {Nothing here is checked automatically.} one {The check passed.} other {All {count, count} checks passed.}}"
report/graded-commit: Graded commit
report/fixed: "Fixed since last time:"
report/broken: "Newly broken:"
report/start-with: "Fix this first:"
report/unconfined: "Your code ran {level, select, none {unconfined} other {only partly confined}} on this system"
report/cell-counting: Cells are counted from the top of the notebook, text cells included.
report/rows-left-out: … and {count, count} more
report/lines-left-out: "… {count, select, undefined {lines} other {{count, count} {count, plural, one {line} other {lines}}}} left out …"

# Sections
report/problems: "{count, plural, one {What to fix} other {Fix this first}}"
report/later-problems: After that
report/more-problems: "{count, count} more {count, plural, one {problem} other {problems}}, explained once those above are fixed"
report/failed-cells: "{hasProblems, select, true {Other cells} other {Cells}} that failed"
report/notes: Notes
report/folded-notes: "{count, count} {count, plural, one {note} other {notes}}"
report/overview: Overview
report/passes: "{count, count} {count, plural, one {check} other {checks}} passed"
report/task-passes: "{count, plural, =0 {by hand} other {{passed} of {count}}}"
report/to-do: "{isUntouched, select, true {What to do} other {Still to do}}"
report/begin: The checks are working, and you can begin.
report/to-do-advice: "Take these tasks one at a time: put your code in place of the placeholder, save, and check again."

# One problem
report/part-of: part of {check, verbatim} ({score, verbatim})
report/all-skipped: "{failures} skipped"
report/syntax-stops: A syntax error stops {failures}
report/cost: "costs {points}{failures, select, undefined {} other { in {failures}}}"
report/followers: "{names} {count, plural, one {is} other {are}} computed from {source, code}, so fix this first."
report/members: "{isWhole, select, true {Stopped by this} other {Also failing for this reason}}"
report/hint: "Hint:"
report/hidden-check-advice: A hidden check shows only its outcome. Test your code on other inputs too.
report/hidden-check-waits: A hidden check, too, runs only once the tasks that it builds on pass.
report/line-count: "({count, count} {count, plural, one {line} other {lines}})"
report/source: "{line, select, undefined {The line} other {{isDefinition, select, true {Defined on line} other {Line}} {line}}}"
report/frame: "{name, select, undefined {Top level} other {In {name, brief, 500}}}"
report/frame-variables: with {variables, verbatim}
report/recursion: "… {count, count} more recursive {count, plural, one {call} other {calls}} …"
report/variables: "Variables at that moment:"
report/calls: The calls that led there
report/setup: The check's setup
report/fix: A change that gives the expected result
report/stdout: Your code printed
report/stderr: Warnings and error output

# Marks
marks/heading: Marked by your instructor
marks/apart: Your instructor marks {questions} by hand, apart from this score.
marks/awaited: Your instructor has yet to mark {questions}.
marks/changed: "Your instructor gave you {points} {isMore, select, true {more} other {less}} than the checks gave."
marks/given: "Your instructor marked {count, count} {count, plural, one {question} other {questions}} by hand, and gave you {score, verbatim} points there."
marks/late: "The work was {days, count} {days, plural, one {day} other {days}} late{penalty, select, undefined {} other {, which cost {penalty}}}."
marks/open: "{points}, {status, select, undefined {marked by hand} other {not marked yet}}"
marks/adjusted: "{score, verbatim}, {points} {isMore, select, true {more} other {less}} than the checks gave"

# The steps of a trace
report/marked-table: "Your table, with ✗ at each value that differs:"
steps/heading: What your code did, step by step
steps/call: called
steps/true: "true"
steps/false: "false"
steps/pass: pass {count}
steps/loop-end: "{count, plural, =0 {does not run} one {ends after {count, count} pass} other {ends after {count, count} passes}}"
steps/return: returns {value, brief, 500}
steps/end: ends without `return`
steps/raise: raises {value, brief, 500}
steps/gap: "… {count, count} {count, plural, one {step} other {steps}} left out …"
steps/stopped: is stopped
steps/prints: prints {text, brief, 500}
steps/read: with {variables, verbatim}
steps/cell: "{name, code} gets {value, code} in row {row, code}, column {column, code}"
steps/stack: "Calls:"
steps/table: "{name, code}{hasChanged, select, true { (the cells that changed are marked)} other {}}"
steps/runs: runs
steps/position: "Step {number} of {count}{place, select, undefined {} other { · {place, verbatim}}}:"
steps/variables: "Variables:"
steps/slider: Step
steps/back: Back
steps/next: Next

# The page
page/title: Feedback
page/plots: Your plots
page/other-plots: Your other plots
page/plot: Plot {number}
page/see-plot: This is about plot {number}, which is shown above.
page/code: Your code
page/heat: Colour shows the largest share that a line took of any one run's time.
page/first-lines: "{place, verbatim}, first {count} lines"

# Time and memory
usage/heading: Time and memory
usage/profile: "{check, select, undefined {Where the time and memory go} other {Profile of {check, verbatim}}}"
usage/growth: The work grows like {measured}; the budget allows {allowed, brief, 500}.
usage/interpreted: "Python interprets these instructions one by one each time the line runs, checking types as it goes, so a loop pays for all of them on every pass{compiledHelps, select, true {; a built-in or NumPy function loops in compiled code instead} other {}}."
usage/inside-instruction: "Here that is the smaller part: most of the {each, seconds} that one run takes is spent inside an instruction, such as a call or a search through a list."
usage/bytecode: What Python does on the hottest line (`dis`)
usage/steps: "Ran {count, count} {count, plural, one {line} other {lines}} of your code"
usage/peak: "{peak, bytes} allocated at the peak"
usage/speedup: "{factor} times the speed of {over, brief, 500}"
usage/at-size: "At n = {n, count}:"
usage/unknown: unknown
usage/hot-lines: Hot lines of
usage/cells: Each cell
usage/checks: Each check
curve/allowed: "budget: {allowed, verbatim}"
curve/measure: "{measure, select, steps {lines run} seconds {CPU time} copies {items copied} scans {items gone through} other {memory filled}}"
curve/size: size n
curve/label: "Growth curve: {measured} measured, {allowed, verbatim} allowed"
curve/caption: Work as a multiple of that at the smallest size shown.

# The titles of columns
column/task: Task
column/checks: Checks
column/points: Points
column/line: Line
column/event: What happened
column/time: Time
column/runs: Runs
column/size: Size n
column/steps: Lines run
column/seconds: CPU time
column/copies: Items copied
column/scans: Items gone through
column/bytes: Memory filled
column/function: Function
column/calls: Calls
column/total-time: Total time
column/own-time: Own time
column/allocated: Allocated
column/peak: Peak memory
column/file: File
column/cell: Cell
column/check: Check
