"""A version of payout.py with a bug."""

amount = int(input("Amount: "))
if amount < 0 or amount > 200:
    print("Call the office")
elif amount == 0:
    print("Nothing to pay out")
else:
    for size in [50, 20, 10]:
        if amount >= size:
            print(size)
            amount = amount - size
