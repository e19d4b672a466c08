about: The wrapper calls the function but drops its result.
loses:
  - logbook
  - program
