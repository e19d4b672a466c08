# Checks of the kinds `dialogue`, `given` and `source`.
dialogue/screen: The screen up to there{hasTyped, select, true {, with what was typed between « and »} other {}}
noun/empty-line: an empty line
dialogue/asked-again: "{typed, select, undefined {} other {After {typed} was typed, }}{actor} asked for more input; expected it to end."
symptom/asked-again: asked once too often
dialogue/asked-again-advice: Look at when your program stops asking.
dialogue/input-loop: This line reads until the input ends, but the input stays open here. Leave the loop after the last line that you need, or read one line at a time with `input()`.
dialogue/ended: "{typed, select, undefined {{actor} ended; expected it to ask for input} other {After {typed} was typed, {actor} ended; expected it to ask again}}{next, select, undefined {} other {, so that {next} could be typed}}."
symptom/ended: ended too early
dialogue/ask-again: To ask again, `input()` must be reached once more, as in a `while` loop.
dialogue/ask: Ask with `input()`. If that is inside a function, the program must also call the function.

given/smallest: This is the smallest of the {total, count} generated inputs that fails. The larger ones were not tried.
given/at-least: At least {failed, count} of the {total, count} generated inputs fail. This is the smallest.
given/only: This is the only one of {total, count} generated {total, plural, one {input} other {inputs}} that fails.
given/all: All {total, count} generated inputs fail. This is the smallest.
given/some: "{failed, count} of {total, count} generated inputs fail. This is the smallest."
given/whole-call: The whole call
given/after-call: This call passes when it is the first one, but fails after {earlier, select, undefined {calls with other inputs} other {{earlier}}}.
given/remembers: Your code remembers something from one call to the next. Look for a list or dictionary that is a default argument, as in `def f(items=[])`, or that is made outside the function and changed inside it.
given/both-calls: To see it, run
symptom/after-call: fails only after earlier calls

source/no-scope: "{file, brief} has no function or class {actor}."
source/required: In this task, {actor} must {action}. It does not yet.
source/forbidden: In this task, {actor} must not {action}. {lines, select, undefined {That could not be checked.} other {It does in {lines}.}}
symptom/rule: "broke the rule: {isForbidden, select, true {must not} other {must}} {action}"
noun/action: '{construct, select, loop {use a `for` or `while` loop} comprehension {use a comprehension, such as `[x * 2 for x in values]`} lambda {use a `lambda`} generator {use a generator, as `yield` makes one} decorator {use a decorator, written `@name` above a `def`} recursion {use recursion, where a function calls itself} with {use a `with` block} try {use `try` and `except`} docstring {have a docstring: a description in `"""` as its first statement} import {import} call {call} inherits {inherit from} other {use {construct, code}}}{name, select, undefined {} other { {name}}}'
noun/line-in-cell: "{cell, select, undefined {} other {cell {cell} }}line {line}"
