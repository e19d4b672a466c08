version: 1
title: Fish
python:
  version: ">=3.10"
limits: { time: 10s }
tasks:
  - id: base
    title: A base class
    file: fish.py
    checks:
      - name: stores the tag and the length
        setup: carp = Fish("F-01", 42)
        eval: (carp.tag, carp.length)
        expect: { equals: [F-01, 42] }
        hint: "`__init__` stores each argument on `self`."
      - name: lives in fresh water
        eval: Fish("F-01", 42).habitat()
        expect: { equals: fresh water }
      - name: describes itself
        eval: Fish("F-09", 17.5).describe()
        expect: { equals: "F-09: 17.5 cm, lives in fresh water" }
        hint: A method calls another through `self`, with brackets.

  - id: property
    title: A property
    file: fish.py
    needs: [base]
    checks:
      - name: keeps a new length under a mangled name
        setup: |
          carp = Fish("F-01", 42)
          carp.length = 45
        eval: (carp.length, carp._Fish__length)
        expect: { equals: [45, 45] }
        hint: The setter stores the value in `self.__length`, with two underscores in front and none behind.
      - name: refuses to set a length of zero
        setup: carp = Fish("F-01", 42)
        eval: setattr(carp, "length", 0)
        expect: { raises: ValueError }
        hint: This check does `carp.length = 0`. The setter should test the value, and `raise` if it is impossible.
      - name: keeps the old length after a refusal
        setup: |
          carp = Fish("F-01", 42)
          try:
              carp.length = -1
          except ValueError:
              pass
        eval: carp.length
        expect: { equals: 42 }
        hint: Test the value before you store it.
      - name: refuses to make a fish of negative length
        eval: Fish("F-02", -3)
        expect: { raises: ValueError }
        hint: Does `__init__` go through the setter, or around it?
      - name: a deleted length cannot be read
        setup: |
          carp = Fish("F-01", 42)
          del carp.length
        eval: carp.length
        expect: { raises: AttributeError }
        hint: The property needs a deleter, which removes the stored value with `del`.
      - name: a deleted length can be set again
        setup: |
          carp = Fish("F-01", 42)
          del carp.length
          carp.length = 0.5
        eval: carp._Fish__length
        expect: { equals: 0.5 }
        hint: Any length above zero is possible, however small.

  - id: inheritance
    title: Inheritance
    file: fish.py
    needs: [base]
    checks:
      - name: Salmon inherits from Fish
        source: { in: Salmon, require: ["inherits:Fish"] }
      - name: a salmon knows its river
        setup: salmon = Salmon("S-07", 71, "Tay")
        eval: (salmon.tag, salmon.length, salmon.river)
        expect: { equals: [S-07, 71, Tay] }
        hint: A subclass's `__init__` replaces its parent's, unless it calls it through `super()`.
      - name: overrides the habitat
        eval: Salmon("S-08", 64, "Spey").habitat()
        expect: { equals: the Spey and the sea }
      - name: the inherited description uses the new habitat
        eval: Fish.describe(Salmon("S-07", 71, "Tay"))
        expect: { equals: "S-07: 71 cm, lives in the Tay and the sea" }
        hint: "`describe` in `Fish` should ask the object for its habitat, instead of spelling it out."

  - id: operators
    title: Operators
    file: fish.py
    needs: [base]
    checks:
      - name: adding gives a longer fish
        setup: grown = Fish("F-01", 42) + 3
        eval: (isinstance(grown, Fish), grown.tag, grown.length)
        expect: { equals: [true, F-01, 45] }
        hint: "`__add__` returns a `Fish`."
      - name: adding leaves the old fish unchanged
        setup: |
          carp = Fish("F-01", 42)
          grown = carp + 3
        eval: carp.length
        expect: { equals: 42 }
        hint: After `y = x + 3`, nobody expects `x` to have changed. Make a new fish.
      - name: subtracting gives the difference in length
        eval: Fish("F-01", 42) - Fish("F-03", 50)
        expect: { equals: -8 }
      - name: less than means shorter
        eval: '[Fish("F-01", 42) < Fish("F-00", length) for length in (30, 42, 50)]'
        expect: { equals: [false, false, true] }
      - name: equal means equally long
        eval: '[Fish("F-01", 42) == Fish("F-00", length) for length in (30, 42, 50)]'
        expect: { equals: [false, true, false] }
      - name: a fish is not equal to text
        eval: Fish("F-01", 42) == "carp"
        expect: { equals: false }
        hint: Text has no length in centimetres. Test what `other` is with `isinstance` first.
      - name: any two fish
        given:
          first: integers(1, 5)
          second: integers(1, 5)
        setup: a, b = Fish("F-01", first), Fish("F-02", second)
        eval: (a < b, a == b, a - b)
        expect: { equals: { $recorded: true } }

  - id: together
    title: All of it, on salmon
    file: fish.py
    needs: [inheritance]
    checks:
      - name: salmon behave as fish
        hidden: true
        points: 2
        setup: |
          catch = [Salmon("S-01", 80, "Dee"), Fish("F-05", 65), Salmon("S-02", 58, "Tay")]
          catch[0].length = 60
          try:
              catch[2].length = -58
          except ValueError:
              pass
        eval: ([fish.tag for fish in sorted(catch)], catch[0] == Fish("F-06", 60), catch[1] - catch[2])
        expect: { equals: [[S-02, S-01, F-05], true, 7] }
