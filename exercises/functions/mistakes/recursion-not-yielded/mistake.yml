about: The recursive call's items are never yielded.
loses:
  - flatten/opens lists inside lists
  - flatten/any nesting
