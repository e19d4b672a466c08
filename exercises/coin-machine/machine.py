"""Takes coins until the water is paid for. README.md has the rules."""

PRICE = 80  # cents

# Write your program here.
