import { describe, expect, test } from "vitest";
import { callsIn } from "../../../src/judge/kinds/calls.ts";
import { gives, raises, testCases } from "../cases.ts";

const BY_CHANCE = "not the reason that this check is about";

const module = `
import abc, dataclasses, functools
def logged(function):
    @functools.wraps(function)
    def wrapper(*args, **kwargs): return function(*args, **kwargs)
    return wrapper
def none(): pass
def extra(x, y): pass
def three(x, y, z): pass
def no_default(x, unit): return x
def area(width, height): return width * height
def volume(a, b, c): return a * b * c
def scale(x, /, *, by=1): return x * by
def strict(x):
    if not isinstance(x, int): raise TypeError("strict() missing 1 required number")
def slips(x): return area(x)
def is_number(x): return isinstance(x, int, float)
def rounded(x): return round(x, digits=2)
def length(x): return len(x, 0)
def largest(xs): return max(*xs)
def pair(a, b): return a
def worded(x): raise "no"
def undefined(x): raise Negative(x)
def endless(x): return endless(x)
def load(row): return Point(**row)
def apply(function): return function(1)
@logged
def wrapped(): pass
@logged
def wrapped_area(width, height): return width * height
number = 3
class Shape(abc.ABC):
    @abc.abstractmethod
    def area(self): ...
class Animal:
    def __init__(self, name): self.name = name
    def speak(self): pass
    def __neg__(self, other): pass
class Dog(Animal): pass
class Cat(Animal):
    def __init__(self): super().__init__()
@dataclasses.dataclass
class Point:
    x: int
    y: int
`;

describe("an exception of the right class", () => {
  testCases(
    { "lab.py": module, "script.py": "def main(): pass\nmain(1)" },
    {
      "lab.py": [
        [raises("none('a')"), "error", BY_CHANCE],
        [raises("none(1)", "Exception"), "error", BY_CHANCE],
        [raises("extra('a')"), "error", BY_CHANCE],
        [raises("strict(value='a')"), "error"],
        [gives("three(1, 2)", 3), "error"],
        [raises("three('a')"), "error"],
        [gives("no_default(1, 'm')", 1), "passed"],
        [gives("no_default(1)", 1), "error"],
        [raises("no_default('a')"), "error"],
        [raises("wrapped('a')"), "error"],
        [raises("slips('a')"), "error", BY_CHANCE],
        [raises("number('a')"), "error"],
        [raises("Dog('Rex').speak(1)"), "error"],
        [raises("Animal() + 1"), "error"],
        [raises("-Dog('Rex')"), "error"],
        [raises("Cat()"), "error"],
        [raises("is_number('a')"), "error", BY_CHANCE],
        [raises("rounded('a')"), "error", BY_CHANCE],
        [raises("length(3)"), "error", BY_CHANCE],
        // Students' copies of the manifest lack the hidden checks, and must give the same grade.
        [raises("pair(1)"), "error", BY_CHANCE],
        [{ ...gives("pair(1, 2)", 1), hidden: true }, "passed"],
        [{ ...raises("pair(a=1)"), hidden: true }, "passed"],
        [raises("worded(1)"), "error", BY_CHANCE],
        [raises("undefined(1)", "Exception"), "error", BY_CHANCE],
        [raises("endless(1)", "RuntimeError"), "error"],

        [raises("undefined(1)", "NameError"), "passed"],
        [raises("endless(1)", "RecursionError"), "passed"],
        [raises("strict('a')"), "passed"],
        [raises("load({'x': 1})"), "passed"],
        [raises("largest([])"), "passed"],
        [raises("apply(3)"), "passed"],
        [raises("apply(lambda: 1)"), "passed"],
        [gives("area(3, 4)", 12), "passed"],
        [raises("area()"), "passed"],
        [raises("area(3)"), "passed"],
        [raises("area(height=3)"), "passed"],
        [raises("wrapped_area(3)", "TypeError", "wrapped_area(3, 4)"), "passed"],
        [raises("Point(1)", "TypeError", "Point(1, 2)"), "passed"],
        [{ ...gives("v", 6), setup: "v = volume(1, 2, 3)" }, "passed"],
        [raises("volume(1, 2)"), "passed"],
        [raises("Dog()"), "passed"],
        [raises("scale(3, 2)"), "passed"],
        [raises("scale(x=3)"), "passed"],
        [raises("inspect.signature(area).bind(1, 2, 3)", "TypeError", "import inspect"), "passed"],
        [raises("Shape()"), "passed"],
        [raises("Point(1, 2) * 2"), "passed"],
      ],
      "script.py": [[{ run: {}, expect: { raises: "TypeError" } }, "error", BY_CHANCE]],
    },
  );
});

test.each([
  ["f()", 0, ""],
  ["a.f([1, 2], {3: (4, 5)},)", 2, ","],
  ["f('a, (b', x == 1, key=g(y=2))  # h(", 3, ",,key"],
  ['f("""a"\n,""", größe = 1)', 2, ",größe"],
])("reads the arguments of %s", (source, count, form) => {
  expect(callsIn(source).at(-1)).toEqual({ name: "f", count, form, isLast: true });
});
