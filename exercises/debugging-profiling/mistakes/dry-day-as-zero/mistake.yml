about: The error is silenced with a ratio of zero, which drags the mean down.
loses:
  - bug
