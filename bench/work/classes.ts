import type { Work } from "./work.ts";

const POINT = "p = Observation(298, 102000)";
const STATION = `station = Station("Ridge")
for kelvin in (271.0, 280.5, 290.0):
    station.add(Observation(kelvin, 100000))`;

/** A notebook on classes that needs only the standard library. */
export const classes: Work = {
  file: "station.ipynb",
  packages: ["ipython"],
  questions: [
    {
      text: "# A weather station\nRun this cell first.",
      answer: "import math\nfrom dataclasses import dataclass\n\nR_DRY = 287.0",
      checks: [],
    },
    {
      text: "Write a class for one observation. Refuse a temperature below absolute zero.",
      answer: `class Observation:
    def __init__(self, temperature, pressure):
        if temperature < 0:
            raise ValueError("temperature must be in kelvin")
        self.temperature = temperature
        self.pressure = pressure

    @property
    def celsius(self):
        return self.temperature - 273.15

    def density(self):
        return self.pressure / (R_DRY * self.temperature)

    def __repr__(self):
        return f"Observation({self.temperature}, {self.pressure})"`,
      checks: [
        { setup: POINT, eval: "p.celsius", expect: { equals: 24.85, tolerance: 1e-6 } },
        { setup: POINT, eval: "p.density()", expect: { equals: 1.19262, tolerance: 1e-5 } },
        { setup: POINT, eval: "repr(p)", expect: { equals: "Observation(298, 102000)" } },
        { eval: "Observation(-5, 100000)", expect: { raises: "ValueError" } },
      ],
    },
    {
      text: "Try it out.",
      answer: "today = Observation(288.15, 101325)\nprint(today.celsius, today.density())\ntoday",
      checks: [],
    },
    {
      text: "Add the wind in a subclass.",
      answer: `@dataclass
class Wind:
    east: float
    north: float

class WindObservation(Observation):
    def __init__(self, temperature, pressure, wind):
        super().__init__(temperature, pressure)
        self.wind = wind

    def speed(self):
        return math.hypot(self.wind.east, self.wind.north)`,
      checks: [
        { eval: "WindObservation(280, 99000, Wind(3, 4)).speed()", expect: { equals: 5 } },
        { eval: "issubclass(WindObservation, Observation)", expect: { equals: true } },
      ],
    },
    {
      text: "A station collects observations.",
      answer: `class Station:
    def __init__(self, name):
        self.name = name
        self.observations = []

    def add(self, observation):
        self.observations.append(observation)

    def __len__(self):
        return len(self.observations)

    def mean_temperature(self):
        return sum(o.temperature for o in self.observations) / len(self)

    def frosts(self):
        return [o.temperature for o in self.observations if o.celsius < 0]

    def summary(self):
        return {"name": self.name, "count": len(self)}`,
      checks: [
        { setup: STATION, eval: "len(station)", expect: { equals: 3 } },
        { setup: STATION, eval: "station.mean_temperature()", expect: { equals: 280.5, tolerance: 1e-6 } },
        { setup: STATION, eval: "station.frosts()", expect: { equals: [271] } },
        { setup: STATION, eval: "station.summary()", expect: { equals: { name: "Ridge", count: 3 } } },
      ],
    },
    {
      text: "Record a day, hour by hour.",
      answer: `valley = Station("Valley")
for hour in range(24):
    valley.add(Observation(278 - 6 * math.cos(hour * math.pi / 12), 101000))
print(f"{valley.name}: {valley.mean_temperature():.1f} K, {len(valley.frosts())} hours of frost")`,
      checks: [],
    },
  ],
  mistakes: [
    { right: "self.pressure / (", wrong: "self.pressure / 100 / (", costs: 1 },
    { right: "o.celsius < 0", wrong: "o.temperature < 0", costs: 1 },
  ],
};
