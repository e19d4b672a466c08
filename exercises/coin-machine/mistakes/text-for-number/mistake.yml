about: The typed text is added without `int`.
loses:
  - paying/counts a coin
  - paying/paying exactly
  - paying/paying too much
  - paying/many small coins
  - refusing/cancelling
  - refusing/cancelling after a refused coin
