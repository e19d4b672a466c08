about: The attribute seconds leaves out the whole days.
loses:
  - hours/across several days
