about: The largest flood gets rank 1, and so the shortest return period.
loses:
  - periods/the table for four maxima
  - gauge
