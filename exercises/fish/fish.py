"""Fish counted in a river survey. README.md explains each step."""


class Fish:
    def __init__(self, tag, length):
        raise NotImplementedError

    def habitat(self):
        raise NotImplementedError

    def describe(self):
        raise NotImplementedError

    # Add the property of step 2 and the operators of step 4 here.


# Define Salmon here.
