"""Fish counted in a river survey. README.md explains each step."""


class Fish:
    def __init__(self, tag, length):
        self.tag = tag
        self.length = length

    @property
    def length(self):
        return self.__length

    @length.setter
    def length(self, centimetres):
        if centimetres <= 0:
            raise ValueError(f"A length must be positive, not {centimetres}")
        self.__length = centimetres

    def habitat(self):
        return "fresh water"

    def describe(self):
        return f"{self.tag}: {self.length} cm, lives in {self.habitat()}"

    def __add__(self, growth):
        return Fish(self.tag, self.length + growth)

    def __sub__(self, other):
        return self.length - other.length

    def __lt__(self, other):
        return self.length < other.length

    def __eq__(self, other):
        if not isinstance(other, Fish):
            return NotImplemented
        return self.length == other.length


class Salmon(Fish):
    def __init__(self, tag, length, river):
        super().__init__(tag, length)
        self.river = river

    def habitat(self):
        return f"the {self.river} and the sea"
