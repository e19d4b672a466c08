about: The decorator leaves the function with the wrapper's name.
loses:
  - decorator/keeps the name
