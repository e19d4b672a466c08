about: The storage is taken as the highest balance minus the lowest, whichever comes first.
loses:
  - storage
  - script
