about: Every number counts as a coin.
loses:
  - refusing/a coin of 5 cents
  - refusing/cancelling after a refused coin
