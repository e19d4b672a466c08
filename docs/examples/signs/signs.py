def has_negative(numbers):
    for x in numbers:
        if x < 0:
            return True
        else:
            return False
