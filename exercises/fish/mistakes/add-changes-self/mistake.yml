about: Adding changes the fish itself instead of making a new one.
loses:
  - operators/adding leaves the old fish unchanged
