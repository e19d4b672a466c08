about: The setter assigns to the property, and so calls itself without end.
loses:
  - base
  - property
  - inheritance
  - operators
  - together
