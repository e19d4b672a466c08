about: The subclass does not run its parent's __init__.
loses:
  - subclass
