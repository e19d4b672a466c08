about: The loop goes on when the price is paid exactly.
loses:
  - paying/paying exactly
