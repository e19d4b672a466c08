about: Anything iterable is opened, so a string recurses without end.
loses:
  - flatten/keeps strings whole
