"""Formulas for bed load: the gravel that a river rolls along its bed."""

GRAVITY = 9.81  # m/s²
RELATIVE_DENSITY = 2.68


class Bedload:
    """What all formulas share. A subclass supplies phi."""

    def __init__(self, diameter):
        self.diameter = diameter

    def shields(self, radius, slope):
        """Return the dimensionless shear stress."""
        raise NotImplementedError

    def phi(self, shields):
        """Return the dimensionless transport. Leave this method as it is."""
        raise NotImplementedError("Use a subclass of Bedload")

    def rate(self, radius, slope):
        """Return the transport per metre of width, in m²/s."""
        raise NotImplementedError


# Define MeyerPeterMueller here.
