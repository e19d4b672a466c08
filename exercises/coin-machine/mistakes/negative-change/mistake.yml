about: The change is the price less what was paid.
loses:
  - paying/paying too much
  - paying/many small coins
