about: The constructor stores the length directly, so it is never tested.
loses:
  - property/refuses to make a fish of negative length
