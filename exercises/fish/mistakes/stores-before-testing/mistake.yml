about: The setter stores the length before it tests it.
loses:
  - property/keeps the old length after a refusal
  - together
