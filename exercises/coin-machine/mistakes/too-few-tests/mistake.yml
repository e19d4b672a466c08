about: The tests try only one ordinary amount.
loses:
  - testing
