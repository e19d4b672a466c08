about: Each record is looked up in a list, so the work grows as n squared.
loses:
  - growth/grows no faster than n log n
