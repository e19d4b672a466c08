# The line to look at, by the file of src/diagnosis/ that uses the message. None gives the edit away.

# places.ts
noun/line-of-cell: line {line} of cell {cell}
noun/line-in-task: line {line}
noun/line-in-other-file: line {line} of {file, code}
noun/line-with-source: "{line}, {source, brief, 80},"

# feedback.ts
edit/one-change: One small change at {line}{other, select, undefined {} other {, or at {other},}} would give the expected result{isComplete, select, true {} other { here, though other cases would still fail}}.
edit/after-repair: This still fails once {source, code} is right.

# trace-rules.ts
trace/loop-ended: The loop on line {line} ended after {passes, count} {passes, plural, one {pass} other {passes}}.
trace/loop-did-not-run: The loop on line {line} did not run at all{empty, select, undefined {} other {, because {empty} is empty}}.
trace/none-stored: "{line, capital} is where the `None` came from: {method, code} changes its object and gives `None`. Call it on a line of its own."
trace/not-called: "{line, capital} names a function or method without calling it."
trace/reached-end: "{isAfterLoop, select, true {Then } other {}}{name, code} reached its end without meeting a `return`, so it gave `None`."
trace/first-pass-exit: "{line, capital} ended {isReturn, select, true {the function in the loop's} other {the loop in its}} first pass{count, plural, =0 {} other {, with {values, list, and}}}."
trace/items-not-seen: The other items were never looked at.
trace/no-second-pass: The loop can never reach a second pass.
trace/changed-in-loop: "{line, capital} changed {over, code} while the loop on line {loopLine} was going over it. The loop then skipped items: it saw only {passes} of the {items}."
trace/stub: Your code calls {name, code}, which gives {value, code} whatever its arguments are. Is that function finished?
edit/deciding-condition: "{line, capital} was {wasTrue, select, true {true} other {false}}{count, plural, =0 {} other {, with {values, list, and}}}. If it had been {wasTrue, select, true {false} other {true}}, this check would have passed."
edit/tested-value: "{line, capital} decided that answer."
edit/condition-or-value: "The mistake may be in this condition, in a value that it tests, or in a case that is missing."
trace/still-none: "{name, code} still has the `None` that it got at {line}."
trace/answer-elsewhere: "{kind, select, compared {{line, capital} only compares; a single `=` stores a value.} earlier {That line runs after {line} and replaces its value.} later {{line, capital} did not change that: it never ran, or it is inside a function.} other {{line, capital} sets a similar name. If that is your answer, rename it to {name, code}.}}"
trace/no-branch-taken: No branch handled this input.
trace/no-branch: "No branch handled this input: {line} was false, and so was any `elif` under it. There is no `else`."
trace/wrong-file: "{line, capital} writes that file once more, after an earlier line did."
trace/reordered: "{line, capital} affects the order of the items."
trace/never-changed: "{line, capital} never let the lines under it run, so {name, code} kept its first value."
trace/replaced: "In an earlier pass of the loop, {name, code} had the expected value. {line, capital} replaced it in a later pass."
trace/origin: "{line, capital} {isTest, select, true {decided which steps led to} other {made}} {isPrinted, select, true {that part of the output} other {this value}}."
trace/there-or-missing: "The mistake may be there, or a step may be missing."
trace/idle-call: "The call of {name, code} ended at {line} without changing {expression, brief, 60}. Should it change that?"
trace/unchanged: "No later line changed {name, code} before it was used."
trace/skipped: "{line, capital} has the expected words, but never ran."
noun/lines-of-cell: lines {lines, list, and} of cell {cell}
noun/line-range: "{first} to {last}"
trace/other-numbers: "The result also depends on code in {count, plural, one {line} other {lines}} {lines, list, and}."
trace/other-lines: "The result also depends on {lines, list, and}."
trace/any-or-missing: "The mistake may be in any of these lines, or a step may be missing."

# bad-value-rule.ts
bad-value/replaced: "{name, code} was {part, select, function {a function} other {{kind}}} until {line} gave that name another value. {user, capital} still uses it in the old way."
bad-value/key-lost: "{name, code} had the column or key {part, code} until {line} ran. {user, capital} asks for it after that."
bad-value/misread: "{line, capital} read this table, and named its first column {part, code}. Look at the top of the file: which sign separates the values, and which line holds the names?"
bad-value/emptied: "{line, capital} selected nothing, so {name, code} is empty. Compare what it looks for with the values that are there."
bad-value/path: "That path comes from {line} and {user} only uses it."
bad-value/never-set: "No branch of {line} gave {name, code} a value for this input, and {user} needs one."

# difference-rules.ts
trace/wording: "{kind, select, words {The wording at {line} differs from the expected text} digits {{line, capital} shows the right number, but with more or fewer digits than expected} other {{line, capital} has the right words and numbers, but its spaces, punctuation or capitals differ from the expected text}}."
trace/unprintable: No line of your code can print {word, code}.
trace/printed-instead: "{line, capital} printed {text, brief, 60} for this input."
trace/output-ends: "The output ends with what {line} printed."
trace/missing-before: "{isEmpty, select, true {An empty line} other {A line}} is missing before what {line} printed."
trace/empty-line: "{line, capital} printed an empty line where none is expected."
trace/led-there: "{line, capital} begins the tests that led there."
trace/similar-text: "{line, capital} has the most similar text."
trace/needs-branch: Does this input need a branch of its own?
trace/surplus-output: "{line, capital} printed something that is not asked for. Without it, the output would be right. Should that line run here?"
trace/other-name: "{line, capital} uses the name {near, code}, but the check looks for {name, code}."
trace/set-elsewhere: "{line, capital} sets {name, code}, but the value that the check looks at does not have it. Is that the right variable, and is it replaced later?"
trace/never-set: "{line, capital} made this value, which has no column or key {name, code}. The mistake may be there or earlier, or a step may be missing."
trace/wrong-element: "{line, capital} was the last to write the wrong element {path, code} of {name, code}."
trace/surplus-columns: "{line, capital} {isAdded, select, true {added the column {column, code}, which} other {built the table, and its column {column, code}}} is not asked for."

# edit-advice.ts
edit/none-stored: "{part, brief, 80} changes its object and gives `None`, and this line uses that `None`."
edit/result-dropped: "{part, brief, 80} gives a result, but this line does nothing with it."
edit/print-for-return: "`print` only shows a value; `return` hands it to the caller."
edit/missing-self: "{part, brief, 80} is a local variable there, so the object does not keep its value."
edit/shared-value: Python makes {part, brief, 80} only once there, so every use shares it, with all that was put into it.
edit/return-value: What should the function return in this case?
edit/missing-return: What should the function return when it gets past this line?
edit/missing-call: "{part, brief, 80} is not a call: a call needs round brackets."
edit/mask-not-applied: "{part, brief, 80} only gives `True` or `False` for each item. Nothing uses that to select the items."
edit/item-for-list: In {part, brief, 80}, check which value is a single item and which is a list.
edit/overwritten: That line overwrites {part, brief, 80}, and the next line still needs the old value.
edit/copy: This line uses {part, brief, 80} itself, not a copy, so changing one changes the other.
edit/comparison: "The change is in the comparison {part, brief, 80}."
edit/empty-test: "{part, brief, 80} does not recognise every empty value, such as the one here."
edit/dedent: "The change is to that line's indentation. Does it belong inside the block that it is in?"
edit/indent: "The change is to that line's indentation. Does it belong inside the block above it?"
edit/missing-else: That line runs whether the `if` above it is true or false. Should it?
edit/move-before-loop: That line runs again in every pass of its loop. How often should it run?
edit/move-into-loop: That line runs only once before the loop below it. How often should it run?
edit/exception-class: That line catches only {part, brief, 80}. What else can be raised there?
edit/argument: "The change is in the options of the call: {part, brief, 80}."
edit/print-space: "`print` puts a space between values that are separated by a comma."
edit/function: Does {part, brief, 80} do what you need here?
edit/brackets: "The change is in the order in which Python works out {part, brief, 80}."
edit/off-by-one: Is a number in {part, brief, 80} off by one?
edit/old-value-lost: That line replaces the old value. Is the old value still needed?
edit/operator: "The change is to an operator in {part, brief, 80}."
edit/logic: "The change is in the logic of {part, brief, 80}. When should it be true?"
edit/variable: Is {part, brief, 80} the value that you mean here?
edit/constant: "The change is to the fixed value in {part, brief, 80}."
edit/keyword: Does {part, brief, 80} do what you need here?
edit/conversion: Does {part, brief, 80} need to be converted or prepared before it is used here?
edit/operand-order: "The change is to the order of the values in {part, brief, 80}."
edit/statement-order: "The change is to the order of this statement and the next."
edit/surplus-part: Is every part of {part, brief, 80} needed?
edit/missing-update: What inside this loop should bring its condition closer to false?
edit/missing-break: The loop goes on after this line. Should it?
edit/surplus-statement: Is this statement needed?
edit/empty-case: What should happen when {part, brief} is empty or zero, as it is here?
