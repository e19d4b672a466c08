about: The result is printed instead of returned.
loses:
  - defaults
  - many-arguments
  - map-filter
