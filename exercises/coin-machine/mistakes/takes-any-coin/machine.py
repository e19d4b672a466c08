"""Takes coins until the water is paid for. README.md has the rules."""

PRICE = 80  # cents

paid = 0
coin = ""
while paid < PRICE and coin != "cancel":
    print("To pay:", PRICE - paid)
    coin = input("Coin: ")
    if coin.isdigit():
        paid = paid + int(coin)
    elif coin != "cancel":
        print("Not accepted")

if coin == "cancel":
    print("Returned:", paid)
else:
    print("Change:", paid - PRICE)
