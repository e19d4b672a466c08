# Mistakes that Python passes over without an error, for diagnosis/unnoticed-rules.ts.
unnoticed/swallowed-error: "{line, capital} raised {exception}. The `except` on {handler} caught that error{unset, select, undefined {} other {, so {unset} never got a value}}."
unnoticed/let-through: "{isExit, select, true {An `except` that names no class also catches the exit, so the program goes on.} other {This check expects the error to reach the code that called your function.}}"
unnoticed/went-on: After the `except` block, Python goes on with the next line. Should it?
unnoticed/compared-not-set: "{line, capital} only compares, so {first, code} keeps its old value. A single `=` sets a value."
unnoticed/text-and-number: "{line, capital} compares the text {first, code} with the number {second, code}. Text never equals a number, even if both look the same."
unnoticed/ordered-as-text: "{line, capital} compares texts, not numbers. Texts are ordered character by character, so {first, code} comes before {second, code}."
unnoticed/chained-assignment: "{line, capital} changes only {first, code}, which is a copy. The table itself stays as it was. Assign to the table in one step, as in `table[column] = values` or `table.loc[rows, column] = value`."
unnoticed/column-as-attribute: "{line, capital} does not make a column, because {first, code} can only reach one that exists. A new column needs square brackets: {second, code}."
unnoticed/copy-dropped: "{line, capital} works out a new value, but nothing keeps it. {first, code} itself stays as it was."
unnoticed/defined-again: "{line, capital} uses the name {first, code} again, and so replaces what had that name before. The check passes with the earlier one. Should this function have another name?"
unnoticed/warning: "The library warned about this line: {warning, brief, 160}."
unnoticed/no-number: "{line, capital} made a `nan` or an `inf`, with the warning {warning, brief, 160}. Look at the values that this line was given."

# For the checks that the same edit repairs.
edit/compared-not-set: "{part, brief, 80} only compares. A single `=` sets a value."
edit/text-and-number: "{part, brief, 80} compares text with a number."
edit/ordered-as-text: "{part, brief, 80} compares texts, not numbers."
edit/chained-assignment: "{part, brief, 80} changes only a copy of a part of the table."
edit/column-as-attribute: "{part, brief, 80} does not make a new column."
edit/copy-dropped: "{part, brief, 80} works out a new value, but nothing keeps it."
edit/defined-again: "The function there replaces an earlier {part, code}."
edit/swallowed-error: An `except` catches an error there that should not be caught.
