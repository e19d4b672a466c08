about: The loop runs until it finds a root, even where there is none.
loses:
  - newton/gives up when there is no root
  - newton/gives up after max_steps
  - newton/takes no step too many
  - depth
  - script
