version: 1
tasks:
  - id: signs
    file: signs.py
    checks:
      - { eval: "has_negative([3, -1])", expect: { equals: true } }
      - { eval: "has_negative([-1, 3])", expect: { equals: true } }
      - { eval: "has_negative([3, 4])", expect: { equals: false } }
