about: Any negative step counts as small enough.
loses:
  - newton/a root above the start
  - newton/gives up when there is no root
  - depth
  - script
