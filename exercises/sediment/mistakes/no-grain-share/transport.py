"""Formulas for bed load: the gravel that a river rolls along its bed."""

GRAVITY = 9.81  # m/s²
RELATIVE_DENSITY = 2.68


class Bedload:
    """What all formulas share. A subclass supplies phi."""

    def __init__(self, diameter):
        self.diameter = diameter

    def shields(self, radius, slope):
        """Return the dimensionless shear stress."""
        return radius * slope / ((RELATIVE_DENSITY - 1) * self.diameter)

    def phi(self, shields):
        """Return the dimensionless transport. Leave this method as it is."""
        raise NotImplementedError("Use a subclass of Bedload")

    def rate(self, radius, slope):
        """Return the transport per metre of width, in m²/s."""
        scale = ((RELATIVE_DENSITY - 1) * GRAVITY * self.diameter**3) ** 0.5
        return self.phi(self.shields(radius, slope)) * scale


class MeyerPeterMueller(Bedload):
    def phi(self, shields):
        excess = shields - 0.047
        return 8 * excess**1.5 if excess > 0 else 0.0
