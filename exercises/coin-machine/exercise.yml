version: 1
title: Coin machine
python:
  version: ">=3.10"
limits: { time: 5s }
protected: [payout.py, run_payout.py]
tasks:
  - id: paying
    title: Take the coins
    file: machine.py
    checks:
      - name: shows the price and asks
        dialogue:
          - sees: "To pay: 80"
          - waits: true
      - name: counts a coin
        dialogue:
          - types: "20"
          - sees: { contains: ["To pay:"], numbers: [60] }
          - waits: true
        hint: "`input` gives text. `int` turns it into a number."
      - name: paying exactly
        dialogue:
          - types: "50"
          - types: "20"
          - types: "10"
          - sees: { contains: ["Change:"], numbers: [0] }
        hint: When nothing is left to pay, the loop must end. Compare `<` with `<=`.
      - name: paying too much
        dialogue:
          - types: "50"
          - types: "50"
          - sees: { contains: ["Change:"], numbers: [20] }
        hint: The change is what was paid, less the price.
      - name: many small coins
        hidden: true
        dialogue:
          - types: "10"
          - types: "20"
          - types: "20"
          - types: "20"
          - sees: { numbers: [10] }
          - types: "50"
          - sees: { contains: ["Change:"], numbers: [40] }

  - id: refusing
    title: Refuse what is not a coin
    file: machine.py
    checks:
      - name: a coin of 5 cents
        dialogue:
          - types: "5"
          - sees: { contains: [Not accepted], numbers: [80] }
          - waits: true
        hint: Count a coin only if it is one of the three that the machine takes.
      - name: a word
        dialogue:
          - types: button
          - sees: { contains: [Not accepted], numbers: [80] }
          - types: token
          - sees: { contains: [Not accepted], numbers: [80] }
          - waits: true
        hint: Look at the text first, and call `int` only on a coin.
      - name: cancelling
        dialogue:
          - types: "20"
          - types: cancel
          - sees: { equals: "Returned: 20", trim: true }
        hint: After `cancel` the program prints one line, and ends.
      - name: cancelling after a refused coin
        hidden: true
        dialogue:
          - types: "50"
          - types: "25"
          - types: "10"
          - types: cancel
          - sees: { contains: ["Returned:"], numbers: [60] }

  - id: testing
    title: Test the payout
    file: test_payout.py
    checks:
      - name: your tests find three bugs
        points: 3
        pytest:
          path: test_payout.py
          against:
            right: [versions/right]
            wrong: [versions/no-10-cent-coin, versions/skips-exact-fit, versions/one-of-each]
        hint: The lines are text, so write `"20"` with quotes. Try amounts that need each coin, and one coin twice.
      - name: your tests find two hidden bugs
        hidden: true
        points: 2
        pytest:
          path: test_payout.py
          against:
            right: [versions/right]
            wrong: [versions/pays-out-debts, versions/limit-too-low]
