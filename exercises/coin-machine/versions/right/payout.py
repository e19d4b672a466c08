"""The right version of payout.py."""

amount = int(input("Amount: "))
if amount < 0 or amount > 200:
    print("Call the office")
elif amount == 0:
    print("Nothing to pay out")
else:
    for size in [50, 20, 10]:
        while amount >= size:
            print(size)
            amount = amount - size
