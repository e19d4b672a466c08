about: The result is printed instead of returned.
loses:
  - defaults
  - many-arguments
  - map-filter/drops the gaps and converts the rest
  - map-filter/keeps a depth of zero
