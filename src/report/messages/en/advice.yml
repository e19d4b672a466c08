# What to try after other failures, by the file of src/judge/explain/ that has the rule.

# judge/explain/names.ts
missing/misspelt: "Your code has {near, brief}. If that is your answer, rename it to {name, brief}; the spelling must match exactly."
missing/inside: "{line, capital} defines {name, code} inside {owner}, so the name exists only there. The check looks for it at the top level, outside any function or class."
missing/not-run: '{line, capital} defines {name, code}, but the check found no such name. Does that line run?{isNotebook, select, true {} other { Lines under `if __name__ == "__main__":` do not run for this check.}}'
missing/not-a-member: "{isMethod, select, true {{line, capital} defines {name, code}, but not as a method. Its `def` must be inside the class, indented like the other methods.} other {{line, capital} sets a local variable {name, code}. An attribute needs `self.` in front of its name.}}"
missing/other-name: "{line, capital} defines {other, code}. If that is your answer, rename it to {name, code}. If not, {name, code} is still to be written."
missing/import: The check uses {name, code}. Add {statement, code} at the top of your code.
missing/definition: Write {name, brief}. If you have, check that it is at the top level, not inside a function{isNotebook, select, true {} other { or under `if __name__ == "__main__":`}}.

# judge/explain/paths.ts
submission/similar-name: There is {near, brief}. If that is your answer, {isMoved, select, true {move} other {rename}} it to {file, brief}.
submission/other-form: There is {other, brief}, but this task needs {isScript, select, true {a script} other {a notebook}}, named {file, brief}.
submission/absent: Check that the file has exactly this name, and that it was committed and pushed.
submission/copy: If your work is in {copy, brief}, save it as {file, brief}. Only that is checked.
written/backslash: Your code wrote a file named {near, brief}.
written/similar-name: Your code wrote {near, brief} instead. The name and the folder must match exactly.
written/other-files: Your code wrote {files}.

# judge/explain/output.ts
output/not-called: The output shows {name, code} itself, which was never called. Write {example, code}, with brackets.
output/returns-instead: "{name, code} returns a value but prints nothing. This task asks you to `print` it."
output/no-message: Give the exception its text in brackets, as in {example, code}.
output/empty-cell: This cell has no answer yet. Only this cell counts here, so write your code in it and not in a new one.
output/cell-value: Jupyter shows a cell's last value, but that is not printed output. Use `print`.
output/nothing-printed: A script shows only what it prints, and a function runs only when it is called. If you wrote `main`, call it under `if __name__ == "__main__":`.
output/cell-sets-value: This check runs the cell with its own value of {name, code}, but your cell sets {name, code} again. Remove that line, so that the cell works for any value.
output/printed-prompt: 'The end is right. If the text before it asks for input, write it as `input("Question: ")`; a prompt given there does not count as output.'

# judge/explain/answer-cells.ts
notebook/answer-too-late: Cell {cell} has code for {name, code}, but this check looks at your work right after cell {ran}. Put your answer in cell {ran}.
notebook/text-cell: Your code for {name, code} is in cell {cell}, which is a text cell, so Python never runs it. {isText, select, true {Move it into a code cell, written like the other code cells of this file.} other {Change that cell's type from Markdown to Code.}}
notebook/commented-out: In cell {cell}, the line that sets {key, code} starts with `#`, so Python skips it. Remove the `#` and the space after it, and complete the line.
notebook/defined-later: "{name, code} is defined only further down, in cell {cell}. Move that part up."
notebook/placeholder-replaces: You defined {name, code} further up, in cell {cell}, but this placeholder runs afterwards and replaces it. Move your code here.
notebook/method-outside-class: In cell {cell}, {name, code} stands outside the class. Put it inside {owner, code}, indented like the other methods.
notebook/failed-download: Cell {cell} tries to download files, but checks run without a network. Put the file into the exercise's folder, and hand it in with your code.
notebook/tries-exception: If {statement, brief} in cell {cell} only tries out this exception, delete that line, or put it in `try` and `except`.
tag/misspelt: One cell has {near, brief}. Change that to {after, brief}.
tag/absent: The starter's cell was probably deleted or replaced. Add the tag {after, brief} to the cell with your answer, or copy your work into a fresh starter.
notebook/run-order: The run order saved in the notebook differs from the order on the page. The checker runs the cells from top to bottom, so a name from a later or deleted cell does not exist. Restart the kernel and run all cells to see what the checker sees.

# judge/explain/difference.ts
difference/index-column: The column without a name is probably the DataFrame's index. `index=False` leaves it out.
difference/no-header: The first row holds numbers, where the names of the columns are expected.
difference/float-key: "{float, code} is a float, and the whole number is expected. Convert it with `int()`."
difference/other-names: Rename {near} to {name}; the spelling must match exactly.
difference/number-as-text: The digits are there, but as text. Convert text with `float()` or `int()`, and do not format a number that is a result.
difference/text-as-number: Text is expected here. `str()` or an f-string turns a number into text.
difference/constant-as-text: Write {value} without quotation marks; with them it is text.
difference/no-f-string: "{field, code} was not filled in. Put an `f` in front of the opening quotation mark."
difference/slash-n: A line break is written `\n`, with a backslash, not `/n`.
difference/json-twice: This was turned into JSON twice. Use `json.dump` or `json.dumps` on the value itself, not one after the other.
difference/nan-in-table: A cell is empty or `nan`. If it is calculated, mind that one `nan` makes a whole sum or mean `nan`.
difference/nan: One `nan` in the data makes a whole sum or mean `nan`. If values are missing, use `np.nanmean`, `np.nansum` and the like, which leave them out.
difference/transposed: Rows and columns are swapped. Swap the two indexes, or transpose the array with `.T`.
difference/decimal-comma: "A comma makes two numbers of it. Python writes decimals with a point: {number, code}."
difference/wrapped-in-series: The right value is there, but inside a Series of one item. `.iloc[0]` takes it out.
difference/wrapped: The right value is there, but inside a list or array of one item. `[0]` takes it out.
difference/nesting: The items and their order are right; only the way they are grouped differs.
difference/reversed: The items are right, but in reverse order.
difference/order: The items are right, but in the wrong order.
difference/spacing: Only the spaces or line breaks differ.
difference/case: Only upper and lower case differ.

# judge/explain/scale.ts
scale/sign: Only the sign is wrong. Look for a subtraction the wrong way round, or a lost minus.
scale/percent: "That is 100 times too large. Check the unit: a percentage is 100 times the fraction, for example."
scale/power-of-ten: "{isSingle, select, true {That is} other {The wrong numbers are all}} {isHuge, select, true {10^{power}} other {{factor, count}}} times too {isSmall, select, true {small} other {large}}. A unit that was not converted can cause this, and so can a wrong or missing factor."
scale/kelvin: "{isSingle, select, true {That is} other {The wrong numbers are all}} off by 273.15, the difference between kelvin and degrees Celsius."
scale/rounded: "{isSingle, select, true {That is} other {The wrong numbers are all}} right but rounded. Keep all the digits; round only where the task asks for it."
scale/truncated: The part after the decimal point is lost. `//`, `int()` and `round()` without digits give whole numbers; `/` keeps that part.

# judge/explain/result.ts
none/from-print: "`print` only shows a value, and gives `None`."
none/in-place-call: "{isOfList, select, true {} other {With `inplace=True`, }}{method, code} changes the object itself and gives `None`. Call it on a line of its own, without using its result."
placeholder/function: "{name, code} has no code of yours yet. Replace its placeholder with your solution, then save and hand in the file."
result/prints-instead: "{name, code} prints, but does not return its result. `print` only shows a value; `return` gives it to the caller."
result/no-return: "{name, code} has no `return` of its own with a value, so it gives `None`. End it with `return` and the result."
result/returns-none-call: The `None` comes from {line}.
result/returns-none: This call ended on {line}, which gives `None`.
result/reaches-end: This call reached the end of {name, code} without meeting a `return`, and so gave `None`. Every path through the function needs one.
result/unused-parameter: "{name, code} never uses its parameter {unusedParameter, code}, so what the check passes in has no effect."
result/global-for-parameter: Line {line} reads {name, code}, a variable from outside the function. Work with {unusedParameter, code} there.
placeholder/value: "`...` is the placeholder from the starter. Replace it with your answer."
result/not-called: That is the {type, select, function {function} other {method}} itself, which was never called. Brackets after its name call it{call, select, undefined {} other {, as in {call}}}.
result/defined-as-function: "`def` made {name, code} a function, but the check asks for a value with that name. Store the value with `=`."
result/complex: The `j` marks a complex number. `**` gives one when it raises a negative number to a power that is not whole.
result/list-for-generator: A function gives a generator when it produces its items with `yield`, not in a list.

# judge/explain/stopped.ts
endless/change-after-loop: "{line, capital}, comes after the loop. To be part of it, it must be indented further."
endless/no-exit: This `while` loop has no `break` or `return`, so it never ends.
endless/nothing-changes: No line in this `while` loop changes {names, list, or}, so its condition stays true.
endless/change-skipped: This `while` loop was still running. What its condition reads changes only on {lines}, and a pass can skip {count, plural, one {that line} other {those lines}}.
endless/get-closer: Check that every pass gets closer to the end.
endless/while: "This `while` loop was still running. Check that it can end: {count, plural, =0 {does it ever reach a `break` or `return`?} other {print {names, list, and} in each pass, and see whether the condition gets closer to being false.}}"
timeout/sleep: It was waiting in `sleep`. Shorten or remove the pause.
endless/list-grows: This loop goes through {source, code} while {line}, makes it longer, so it never gets to the end. Add the items to another list.
timeout/general: Look for a loop that never ends, or for work that is repeated far more often than needed.
limit/deadline: Speed up the slowest parts of your code first; this part may well be right.
limit/memory: Look for a list or array that grows without end, or that is far larger than you meant.
limit/output: Look for a `print` inside a loop that runs very often or never ends.
limit/disk: Look for a write inside a loop that runs very often or never ends.
limit/processes: Use a pool with a few workers, and start it only once.
checker/unavailable: This is not a mistake in your work. Your instructor's run will check it.
checker/failed: This is probably not your mistake, so show it to your instructor. It can also happen if your code replaces parts of Python or of a library.
crash/segfault: Very deep recursion or a fault inside a compiled library can cause this.
crash/exit: Look for a call of `os._exit()`, which ends Python at once.

# judge/explain/absent-text.ts
text/case-or-spacing: "{text} is there with other capitals or spacing. Both must match exactly."
text/look-alike: "{text} seems to be there."

# judge/explain/misplaced-text.ts
output/in-prompt: The expected text is in the prompt {prompt, brief} of `input()`, and this check does not count prompts as output. Show that text with `print`.
output/on-stderr: The expected text went to standard error, as that of `sys.exit(text)` does. Show it with a plain `print`.
output/on-stdout: The expected text was printed as ordinary output. Use `print(text, file=sys.stderr)`, or `sys.exit(text)` to end with it.

# look-alike.ts
noun/characters: "{kind, select, space {a space} invisible {an invisible character} other {{text, code}}} ({codes, verbatim})"
look-alike/pair: "Here {found} stands in place of {wanted}. It looks alike, but it is another character."
look-alike/invisible: The two look alike, but only one has {characters}.
look-alike/copy: Copy the text from the task.
