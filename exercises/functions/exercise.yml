version: 1
title: Functions
python:
  version: ">=3.10"
limits: { time: 10s }
tasks:
  - id: defaults
    title: Required and default arguments
    file: field_notes.py
    checks:
      - name: 10 ft in metres
        eval: feet_to_metres(10)
        expect: { equals: 3.048 }
        hint: Multiply by the factor, and `return` the result.
      - name: another factor
        eval: feet_to_metres(10, factor=0.25)
        expect: { equals: 2.5 }
        hint: The `def` line needs a second argument, `factor`, and the calculation must use it.

  - id: many-arguments
    title: Any number of arguments
    file: field_notes.py
    needs: [defaults]
    checks:
      - name: three lengths at factor 0.25
        eval: convert_all(3, 1, 10, factor=0.25)
        expect: { type: list, equals: [0.75, 0.25, 2.5] }
        hint: One starred argument collects all the lengths. `factor` comes after it.
      - name: the default factor
        points: 0.5
        eval: convert_all(100, 5)
        expect: { equals: [30.48, 1.524] }
      - name: no lengths at all
        points: 0.5
        eval: convert_all()
        expect: { equals: [] }

  - id: keywords
    title: Any keyword arguments
    file: field_notes.py
    checks:
      - name: a site with details
        eval: describe_site("Alder Ford", width=8, bed="gravel", depth=0.4)
        expect: { equals: "Alder Ford, width=8, bed=gravel, depth=0.4" }
        hint: The keyword arguments arrive as a dictionary. Its `items()` gives each name with its value.
      - name: a site without details
        eval: describe_site("Mill Weir")
        expect: { equals: Mill Weir }
        hint: Commas go between the parts only. `", ".join(parts)` does that.

  - id: non-numbers
    title: Values that are not numbers
    file: field_notes.py
    checks:
      - name: a number written as text
        points: 0.5
        eval: to_number("-2.5e1")
        expect: { type: float, equals: -25 }
      - name: a remark among the numbers
        eval: '[to_number(text) for text in ["4", "dry", "", "0"]]'
        expect: { equals: [4, null, null, 0] }
        hint: Which exception does `float("dry")` raise?
      - name: a gap among the numbers
        eval: "[to_number(value) for value in [7, None, [1, 2]]]"
        expect: { equals: [7, null, null] }
        hint: '`float(None)` and `float("dry")` raise different exceptions. One `except` can name several.'
      - name: uses try and except
        points: 0.5
        source: { in: to_number, require: [try] }

  - id: decorator
    title: A decorator
    file: field_notes.py
    checks:
      - name: rounds the result
        setup: &velocity |
          @rounded
          def velocity(distance, seconds):
              return distance / seconds
        eval: velocity(10, 3)
        expect: { equals: 3.33 }
        hint: "`rounded` returns the wrapper without calling it, and the wrapper returns the rounded result."
      - name: passes on keyword arguments
        setup: *velocity
        eval: velocity(20, seconds=3)
        expect: { equals: 6.67 }
        hint: The wrapper has to accept both kinds of argument, and pass both on.
      - name: keeps the name
        setup: *velocity
        eval: velocity.__name__
        expect: { equals: velocity }
        hint: The wrapper replaces the function, name and all. `functools.wraps` is made for this.

  - id: flatten
    title: A recursive generator
    file: field_notes.py
    checks:
      - name: yields the items of a flat list
        eval: flatten([4, 5, 6])
        expect: { type: generator, equals: [4, 5, 6] }
        hint: Hand out each item with `yield`, instead of collecting them in a list.
      - name: opens lists inside lists
        eval: list(flatten([1, [2, [3, [4]]], [], 5]))
        expect: { equals: [1, 2, 3, 4, 5] }
        hint: Calling a generator only creates it. Its items must still be yielded, one by one.
      - name: keeps strings whole
        eval: list(flatten(["dry", 2, "ice"]))
        expect: { equals: [dry, 2, ice] }
        hint: You can loop over a string too, and each letter is again a string. Open only lists.
      - name: calls itself
        source: { in: flatten, require: [recursion] }
      - name: any nesting
        given:
          items: lists(recursive(integers(0, 9), lists, max_leaves=4), max_size=3)
        eval: list(flatten(items))
        expect: { equals: { $recorded: true } }

  - id: map-filter
    title: lambda, map and filter
    file: field_notes.py
    needs: [defaults]
    checks:
      - name: drops the gaps and converts the rest
        eval: valid_metres([10, -999, 2.5, -0.5])
        expect: { type: list, equals: [3.048, 0.762] }
        hint: "`map` and `filter` do not give lists. Turn the result into one."
      - name: keeps a depth of zero
        eval: valid_metres([0, 5])
        expect: { equals: [0, 1.524] }
        hint: A dry river bed is a valid reading. Look at your comparison.
      - name: uses lambda, map and filter
        source: { in: valid_metres, require: [lambda, "call:map", "call:filter"] }
      - name: any readings
        given:
          readings: lists(sampled_from([-999, -0.5, 0, 0.5, 3, 12.5]), max_size=5)
        eval: valid_metres(readings)
        expect: { equals: { $recorded: true } }
