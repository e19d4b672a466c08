about: The slice for loc is written as if it left out its end.
loses:
  - select/runs 3 to 5
