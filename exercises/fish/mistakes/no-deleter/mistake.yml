about: The property has no deleter.
loses:
  - property/a deleted length cannot be read
  - property/a deleted length can be set again
