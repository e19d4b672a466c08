# What to try after an exception, by the file of src/judge/explain/exceptions/ that has the rule.

# facts.ts
noun/quoted-line: line {line}, {source, brief, 60}
noun/line-numbers: "{count, plural, one {line} other {lines}} {lines, list, and}"
noun/kind-of-operand: "{type, select, list {a list} tuple {a tuple} dict {a dictionary} set {a set} str {text} ndarray {an array} Series {a Series} DataFrame {a DataFrame} range {a range} other {of type {type, code}}}"
noun/some-number: a number
noun/this-number: the number {value, code}
advice/set-on-line: It is set on {line}.

# attributes.ts
attribute/use-len: To count its items, use `len(...)`.
attribute/use-append: To add an item to a list, use `.append(...)`.
attribute/use-add: To add an item to a set, use `.add(...)`.
attribute/use-function: "That is a function: the list goes between its brackets."
attribute/use-array: NumPy arrays have one, and `np.array(...)` makes an array of a list.
attribute/misspelt-init: The method that sets up an object must be spelt `__init__`, with two underscores on each side.
attribute/no-method: Define {name, code} with `def`, indented inside the class.
attribute/not-set: An attribute exists only once a line such as {example, code} has run. If a method sets it, that method must be called first.
attribute/parent-not-initialised: This attribute is set in the `__init__` of {base, code}, and the subclass's own `__init__` replaces that one. Call it there, with `super().__init__(...)`.
attribute/private-elsewhere: "{short} can be reached only inside the class {home, code}. Elsewhere, use a property or a method of that class."
attribute/private: The class {home, code} keeps this value as {short}, with two underscores.
advice/did-you-mean: Did you mean {near, code}?
attribute/assigned-backwards: "`=` stores from right to left, so write {example, code}."
attribute/unchangeable: "{operand, code} is {kind} here, which cannot be changed, so it has no {name, code}. A list can: {example, code} makes one with the same items."
attribute/other-type: "{operand, code} is {kind} here, which has no {name, code}."

# calls.ts
call/column-is-method: "{method, code} is a method of every DataFrame. For your column, write {example, code}."
call/assigned-without-call: "{source, code} is a function here, because {line}, does not call it."
call/add-brackets: To get its result, write {example, code}.
call/def-does-not-fit: The parameters in your `def` line do not fit this call. Compare their number, order and names with the task.
call/removed-keyword: "The option {keyword, code} has been removed from {name, code}, though older tutorials still show it. {count, plural, =0 {Leave it out.} other {Use {replacements, list, or} instead.}}"
call/unknown-keyword: The function that this line calls has no option {keyword, code} in the version that is installed here. Look up its options with `help` or in its documentation.
call/library-does-not-fit: This call does not fit the library's function. Look up its parameters with `help` or in its documentation.{isTooMany, select, true { Some options must be given by name, as in `name=value`.} other {}}
call/arguments-do-not-fit: This call does not fit the function's parameters. Compare their number, order and names with its `def` line.
call/square-brackets: "{operand, code} is a function, and round brackets call it: {example, code}. Square brackets pick an item."
call/not-called: A function or method is used here without being called. If you mean its result, put round brackets after its name, as in `values.mean()`. If you mean a variable, give that a name of its own and a value first.
call/round-brackets: "{operand, code} is {kind}, and round brackets call a function. To pick an item, use square brackets: {example, code}."
call/number: "{operand, code} is {kind} here, and brackets after it try to call it. To multiply, write `*`. If you mean a function of that name, rename the variable."
call/general: Round brackets call a function, and the value before them is not one. An attribute such as `.shape` needs no brackets, an item needs square ones, and a product needs `*`.
call/endless-recursion: The function keeps calling itself. It needs a case that returns without another call, and every call must get closer to that case.

# classes.ts
class/no-operator: For this, {owner, code} needs a method {method, code}. If you wrote it, check that it has two underscores on each side, and is indented inside the class.
class/no-self: "Python passes a method its object as the first argument. Add `self` as the first parameter: {example, code}."
class/self-passed-to-super: "`super()` passes `self` on by itself. Leave it out of the call."
class/super-not-called: "`super` needs brackets of its own: `super().__init__(...)`."
class/no-init: "{name, code} has no `__init__` method to take the arguments. Check its spelling, with two underscores on each side, and that it is indented inside the class."
class/no-object: The method was called on the class itself. Make an object first, with brackets after the class's name.
class/str-not-text: "{example, code} must `return` text, not print it."
class/no-setter: If this property is yours, it needs a method under {example, code}, which must be named {name, code} too.
class/property-calls-itself: A property that uses its own name calls itself without end. Keep the value under another name, such as `self._value`.

# collections.ts
empty/other-type: Line {line} compares {tested, code} with {against, code}, but {value, code} is not equal to {against, code}. {example, code} is true for both.
empty/in-recursion: The function called itself with it, so check the case in which it stops calling itself.
empty/handle-before-line: "Find out why it is empty. If it may be empty, handle the empty case before this line uses it."
advice/takes-items-out: "{line, capital}, takes items out of it."
empty/check-loop: Check how often the loop on line {loopLine} runs.
list/item-for-list: "{operator, code} joins {type, select, tuple {a tuple only with another tuple} other {a list only with another list}}, and {item, code} is {kind, select, undefined {a single value} other {{kind}}}."
list/write-tuple: "A tuple of one item needs a comma: {example, code}."
list/write-append: To add one item, write {example, code}.
list/write-list: To make a list of one item, write {example, code}.
unpack/dictionary: A loop over a dictionary gives only its keys. For keys and values, loop over {example, code}.
list/number-for-list: "{operand, code} is {kind} here, and line {line} uses it as if it had items, like a list."
empty/no-extreme: "{items, code} is empty here, so it has no {name, select, max {largest} other {smallest}} item."
empty/no-extreme-here: What {name, select, max {`max()` gets here is empty, so it has no largest} other {`min()` gets here is empty, so it has no smallest}} item. Find out why it is empty, or handle the empty case first.
empty/pop: "{operand, code} is empty here, so there is nothing to take out."
list/item-not-found: "{name, code} looks for an item by its value, and {value, code} is not in {operand, code}, which is {items, code} here."
list/item-not-found-here: "`remove` and `index` look for an item by its value, and this one is not there. `in` tests for that."
list/with-tuple: A list and a tuple cannot be joined, and {operand, code} is {kind} here. Use square brackets for both, or round ones for both.
list/arithmetic: "{list, code} is a list and {operand, code} is {kind}, so {name, code} cannot combine them."
list/use-loop-or-array: To calculate with every item, use a loop or a NumPy array. To get one number, pick an item or use a function such as `sum`.
list/extend-with-item: "`extend` and `list()` need several items. To add one item to a list, use `append`."
loop/over-number: A `for` loop needs items to go through, and {operand, code} is {kind}. To count up to it, loop over {example, code}.
loop/range-of-list: "`range` needs a number, and {operand, code} is {kind}. For its positions, write {example, code} there."
loop/over-type: "{type, code} is the name of a type, not one of your variables."
loop/name-of-parameter: Your parameter is called {name, code}.
loop/changes-its-items: The loop changes what it is looping over. Loop over a copy, such as `list(items)`.
unpack/general: The number of names on the left of `=`, or after `for`, must equal the number of values.
list/general: This line needs several items, such as a list, and gets a single number.

# files.ts
file/chdir: That folder does not exist here. Remove this line, and use paths within the exercise.
file/no-folder: The folder to write in does not exist; git does not keep empty folders. Create it in your code, with `os.makedirs(folder, exist_ok=True)`.
file/absolute-path: "That path exists only {isColab, select, true {in Colab} other {on your own computer}}. Use a path within the exercise{meant, select, undefined {, and hand the file in with your code} other {: {meant}}}."
file/backslash: A backslash separates folders only on Windows; a forward slash works everywhere. Write {path}.
file/other-case: The file is called {meant}. Upper and lower case matter here, though they may not on your computer.
file/similar-name: Did you mean {meant}?
file/closed: The file is already closed here. A `with` block closes it at its end, so indent this line into the block.
file/other-mode: 'The file was opened in another mode: `"r"` reads, `"w"` overwrites and `"a"` appends.'
file/workbook-as-text: A workbook is not a text file. Read it with `pd.read_excel`.
file/other-encoding: The file is saved in another encoding. Name it when opening the file, such as `encoding="cp1252"`.
file/no-sheet: No sheet was written in this `with` block, most likely because a line in it failed first. Fix the other errors, then run the block's lines one by one.

# imports.ts
import/misspelt-folder: There is the folder {folder, brief}. Its name must match the `import` exactly, in upper and lower case too.
import/folder-elsewhere: There is the folder {folder, brief}, but Python does not look there. Move it {isTest, select, true {to the top of the exercise's folder} other {into the same folder as {importer, brief}}}.
import/from-inside-folder: There is the folder {folder, brief}, but {importer, brief} runs from inside it, where Python does not see the folder itself.
import/leave-out-folder: To import a file of the same folder, leave out {prefix, code}.
import/hidden-by-file: Your file {file, brief} hides Python's own module {name, code}. Give your file another name.
import/colab: "`google.colab` exists only in Colab. Remove these lines, and read files from the exercise's folder."
import/with-ending: "An `import` leaves out the `.py`: write {module, code}."
import/file-elsewhere: "There is {file, brief}{isSameName, select, true {, but Python does not look in that folder for this `import`.} other {. If you mean that file, its name and the one in the `import` must match exactly.}}"
import/not-installed: The package {name, code} {hasRequirements, select, true {is not among this exercise's requirements, so it is not installed here} other {is not installed in the Python that ran this check}}. Do without it, or ask your instructor to add it. If it is a file of your own, hand it in too.

# lookups.ts
index/item-as-position: The loop gives {index, code} each item of {items, code}, not its position. Here {index, code} is {value, code}, so use it as it is. For positions, loop over {example, code}.
noun/number-of-items: "{length, count} {unit, select, row {{length, plural, one {row} other {rows}}} str {{length, plural, one {character} other {characters}}} other {{length, plural, one {item} other {items}}}}"
index/list-shrank: "{line, capital}, makes the list shorter while the loop on line {loopLine} goes on counting. Now {items, code} has {size}, and position {position} does not exist. Collect the items that you want to keep in a new list."
index/past-the-end: "{items, code} has {size}, so {isFromEnd, select, true {counting from the end goes down to {last}} other {its last position is {last}}}, but {index, select, undefined {this line asks for position {position}} other {{index} is {position} here}}."
index/starts-at-zero: Positions start at 0.
index/check-loop-end: Check where the loop on line {loopLine} ends.
index/pop-takes-position: "`pop` takes a position, not an item: {items, code} has {size}, and {index, code} is {position} here. To take out an item by its value, use `remove`."
key/misspelt: "There is no such key or column here. Did you mean {near, code}? If your spelling is right, an earlier line dropped it or never set it."
index/empty: "{items, code} is empty here, so it has no item at any position."
index/general: This line asks for a position that does not exist. The last position is the length minus 1, so print both the position and the length.
index/not-a-position: "{operand, code} is {kind}, so its items are picked by a whole number, but {other, code} is {otherKind}."
key/first-use: "{owner, code} has no entry for {value, code} yet, and this line reads the old value before it changes it. Give a new key a first value."
key/position-for-label: Square brackets on {type, select, Series {a Series look for a label, and {owner, code} has no label} other {a DataFrame look for a label, and {owner, code} has no column}} {key, code}. To pick by position, use `.iloc[...]`.
key/absent: "{owner, code} is {value, code} here, which has no key {key, code}. Check the lines that store and remove its keys, and which key is asked for."
key/general: There is no such key or column. Print the ones that exist, and compare the spelling and the capitals.

# names.ts
unbound/read-too-early: "{name, code} is read before it has a value."
unbound/empty-loop: "{name, code} gets its value only in the loop on line {loopLine}, and that loop did not run: {items, code} is empty here."
unbound/handle-empty: Handle the empty case before the loop.
unbound/hides-function: This function has a variable {name, code}, which hides the function of that name. Give the variable another name.
unbound/compared: "`==` only compares. To give {name, code} a value, write a single `=`."
unbound/own-loop-variable: "{name, code} is this loop's own variable, so it has no value yet in the part after `in`."
unbound/global: The function assigns to it on {lines}, so it is a new variable, not the {name, code} from outside. Give it a first value in the function, or pass it in as an argument.
unbound/not-reached: It is set on {lines}, which this call did not run. It needs a value on every path through the function.
unbound/no-first-value: Give it a first value {loopLine, select, undefined {above this line} other {before the loop on line {loopLine}}}.
check-name/not-visible: "{name, code} is a variable of the check, and your code cannot see it."
check-name/for-self: "Inside a method, the object is called `self`: write `self` in place of {name, code}."
check-name/for-parameter: Your function gets that value as its parameter {parameters, list, or}, so write {parameters, list, or} here.
check-name/not-imported: The check imports {name, code} for itself, but your file needs its own import. Add {importLine, code} at the top of your code.
name/unused-parameter: Nothing is called {name, code} here, and the {count, plural, one {parameter {unused, list, and} is} other {parameters {unused, list, and} are}} never used. Did you mean {unused, list, or}?
name/unused-loop-variable: Nothing is called {name, code} here, and the {count, plural, one {loop variable {unused, list, and} is} other {loop variables {unused, list, and} are}} never used. Did you mean {unused, list, or}?
name/get-ipython: This line is left from a notebook, and works only there. Remove it from your script.
name/no-self: "`self` exists only inside a method, and must be that method's first parameter: `def name(self, ...)`."
name/constant: Python writes it {constant, code}.
name/on-self: "{name, code} belongs to the object, so write {example, code}."
name/not-imported: Add {statement, code} at the top of your code.
name/method-as-function: "{name, code} is a method. Write the value first, then a dot: {example, code}."
name/no-such-function: There is no function {name, code} when this line runs. Define it in your file, or import it. A function that you wrote somewhere else is not available here.
name/unquoted-text: If you mean the text {example, code}, put it in quotation marks. Without them, it is the name of a variable.
check-name/other: A function gets its values from its parameters.
name/local-elsewhere: "{name, code} is a variable of the function {localOf, code}, and exists only inside it. Values go into a function as arguments, and come out with `return`."
name/set-later: "{name, code} is set on line {line}, which has not run at this point."
name/undefined: Nothing has given {name, code} a value when this line runs.
name/hides-builtin: You gave the name {name, code} to a value of your own, which hides Python's {example, code}. Give your variable another name.

# none.ts
none/from-get: "`.get()` gives `None` for a key that is not there."
none/from-search: A pattern that does not match gives `None`.
none/from-function: A function gives `None` when it ends without a `return` that has a value.
none/assigned-in-place-call: "{source, code} is `None` because of {line}."
none/assigned-result: "{source, code} is `None`, which is what {value, code} returned on line {line}."
none/passed-in: A value here is `None`, which this check passes in. See what the task says about that case.
none/variable: "{operand, code} is `None` here."
none/parameter: The function was called that way. See what the task says about that case.
none/part: Find out why. If it may be `None`, handle that case before this line.
none/find-source: Find out where it gets that value.
none/call-result: "{call, code} returned `None`."
none/general: A value here is `None`. A function without `return` gives that, and so do methods such as `.sort()` and `.append()`.

# program.ts
program/runs-at-import: Your file is imported, which runs every line outside a function. Move such lines under `if __name__ == "__main__":`.
placeholder/top-level: This line is the placeholder from the starter. Replace it with your solution.
class/calls-abstract: The base class's {name, code} only raises this error. Calculate the result in your own {name, code}, without calling it.
class/not-overridden: "{owner, code} does not override {name}, so the base class's method ran. Do not change that one; define {name} in the subclass, with exactly this name."
placeholder/comparison: If this line is a placeholder, replace it with your solution. To refuse a comparison, write `return NotImplemented`, without `raise` or `Error`.
placeholder/raises: "{name, code} has no code of yours yet, or none that returns before this placeholder. Replace this line with your solution, then save and hand in the file."
raise/not-implemented: "`NotImplemented` is a value, not an exception. Write `return NotImplemented`."
raise/not-a-class: "{name, code} is not an exception. Define it as a class that inherits from one, as in {example, code}."
raise/bare-text: '`raise` needs an exception, with the text inside it: `raise ValueError("text")`.'
input/too-often-at-import: Your file calls `input()` more often than the check has answers. Ask only for what the task names. Lines that only try out your functions belong under `if __name__ == "__main__":`.
input/at-import: "`input()` runs before any check, when nobody can answer."
input/loop-goes-on: Your code calls `input()` more often than the check has answers. Should the loop on line {line} have ended by then, or does your code ask for something that the task does not name?
input/too-often: Your code calls `input()` more often than the check has answers. Ask only for what the task names; a function gets its values from its parameters.
program/exit: "`exit()` ends the whole program. To leave a function, use `return`."
program/missing-argument: The program was started with fewer arguments than this line reads. `sys.argv[1]` is the first.
program/name-as-argument: "`sys.argv[0]` is the name of the script. The first argument is `sys.argv[1]`."
program/late-magic: A magic with `%%` must be the very first line of its cell, above any comment.
machine/no-network: Checks run without a network, so nothing can be downloaded here. Read the data from a file in the exercise's folder. If the task asks for a download, tell your instructor.
machine/no-screen: The checker has no screen for a window. Open it only under `if __name__ == "__main__":`, and keep your calculations in functions that need none.
machine/no-locale: The computer that checks your work does not have this locale. Leave the call out, and write the format of your numbers and dates yourself.

# removed.ts
advice/removed: "{old, code} has been removed, though older tutorials still show it. Use {replacements, list, or} instead."

# syntax-errors.ts
syntax/merge-conflict: This line is left from a git merge conflict. Keep the version that you want, and delete the lines with `<<<<<<<`, `=======` and `>>>>>>>`.
syntax/console-prompt: "`>>>` is the prompt of Python's console. Leave it out of your file."
syntax/magic: Lines that start with `!` or `%` work only in a notebook. Remove this one from your script.
syntax/pip-command: This is a command for the terminal, not Python. Remove it; the exercise installs its packages itself.
syntax/backslash: In text, a backslash starts a special character. Write paths with forward slashes, as in `data/flow.csv`.
syntax/encoding: Save the file with the encoding UTF-8; your editor offers that under Save As or in its status bar.
syntax/curly-quotes: 'These curly quotation marks come from a word processor. Type plain ones: `"` or `''`.'
syntax/strange-character: This character is not part of Python, and probably came in by copying. Type the line again by hand.
syntax/tabs: Some lines are indented with tabs and some with spaces. Use four spaces for every level.
syntax/no-block: After a line that ends in `:`, at least one line must be indented further. Write `pass` there if nothing should happen yet.
syntax/extra-indent: This line starts further right than the one before it. Start it at the same place as the lines around it.
syntax/uneven-indent: This line must start exactly below the start of an earlier line of its block.
syntax/open-quote: "{isTriple, select, true {These triple quotation marks have no partner. The missing or extra ones can be further up.} other {A quotation mark is opened here and never closed. Text must end with the same mark that it starts with.}}"
syntax/open-bracket: A bracket is opened here and never closed. Count the opening and closing brackets from this line on.
syntax/extra-bracket: This closing bracket has no opening bracket of its kind. Count the brackets up to here.
syntax/print-statement: '`print` needs brackets: `print("text")`.'
syntax/else-if: Python writes `elif`.
syntax/else-condition: "`else` takes no condition. For another condition, write `elif`."
syntax/assignment-in-condition: "`=` assigns a value. To compare, write `==`."
syntax/no-colon: A line that starts a block, such as `def`, `if` or `for`, must end with a colon.
syntax/c-operators: Python writes `and` and `or`, not `&&` and `||`.
syntax/no-value: Nothing follows the `=` yet. Write the value after it.
syntax/note: If this line is a note and not code, put `#` in front of it.
syntax/number-touches-name: A number touches a name here. Multiply with `*`, as in `2 * x`; a name cannot start with a digit.
syntax/no-comma: Two values follow each other with nothing between them. A comma or an operator is missing.
syntax/outside-function: This line must be inside a function. Indent it under its `def`.
syntax/default-first: Put the parameters with a default value after those without one.
syntax/keyword-first: In a call, put the arguments written as `name=value` last.
syntax/bad-target: The name goes on the left of `=` and the calculation on the right. A name cannot hold spaces or `-`.

# types.ts
type/is-text: "{operand, code} is the text {value, code}."
type/typed-number: "{operand, code} is the text {value, code}, because {line}, gives text even if a number is typed. To calculate with it, convert it with `int()` or `float()`."
type/caret-for-power: In Python, a power is written `**`, not `^`.
type/text-and-number: Text and a number are mixed here.
type/convert-or-format: To calculate with text, convert it with `float()` or `int()`. To put a number into text, use an f-string.
type/both-text: Both values are still text. Convert them to numbers or dates before you calculate with them.
type/text-multiplied: Text and lists can be multiplied only by a whole number, which repeats them.
type/convert-first: To calculate, convert text with `float()`, and a list with `np.array()`.
type/number-for-text: "`join` and `write` take only text. Turn each number into text first, with `str()` or an f-string."
type/write-like-print: Unlike `print`, `write` takes a single text. Join the parts with `+` or an f-string.
type/append-several: "`append` adds one item. To add a pair as one item, give it brackets of its own: `append((a, b))`."
type/math-on-array: The functions of `math` take one number. For a whole array or column, use NumPy's, such as `np.sqrt`.
type/float-for-int: A whole number is needed here. `/` always gives a float; `//` or `int()` gives a whole number.
type/unchangeable: "{type, select, str {Text} other {A tuple}} cannot be changed in place. Build a new one instead."
type/list-as-key: A list cannot be a dictionary's key or an item of a set. A tuple can.
type/not-json: JSON takes only plain Python values. Convert with `float()`, `int()`, `str()` or `.tolist()` first.

# values.ts
array/known-shapes: "{operand, code} has shape {shape, code}, and {other, code} has shape {otherShape, code}."
array/print-shapes: Print `.shape` of each, and check the axis.
convert/decimal-comma: This number has a decimal comma. Replace it with a point first, or give pandas `decimal=","`.
convert/decimal-to-int: This text holds a decimal number. Convert it with `float()`.
convert/not-a-number: "This text is not a number. {source, select, typed {It is what was typed at `input()`; see what the task says about such an answer.} file {If it comes from a file, look for a header line, an empty field or the wrong separator.} other {Find out how this text got here. Then take out what is not part of the number, or handle such a text.}}"
array/truth-value: "`if`, `and` and `or` need one truth value, and here there are many. Combine conditions as `(a > 0) & (b > 0)`, or use `.any()` or `.all()`."
array/shapes: The shapes of the arrays do not fit together.
math/domain: A function got a number that it is not defined for, such as a negative one for a root or logarithm, or one above 1 for `acos`.
zero/empty-length: "{source, code} is empty here, so this line divides by 0."
zero/divisor: "{source, code} is {shown, code} here. Find out where that comes from, or handle that case before dividing."
zero/general: The divisor is zero here. Find out where that comes from, or handle that case before dividing.
