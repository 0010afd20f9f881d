"""The sun's equation (日躔均數), by epicycles or by the ellipse."""

from abc import abstractmethod
from math import atan2, cos, hypot, sin, sqrt
from typing import NamedTuple

from shuorun.engine.parameters import Parameters
from shuorun.engine.shixian.angles import RADIUS, Length, scale_tangent


class SunPlace(NamedTuple):
    """The sun at a midnight. Longitudes count from 冬至 and are not reduced to one circle."""

    mean: float
    perigee: float
    equation: float
    true: float


class SunModel(Parameters):
    @abstractmethod
    def equation(self, anomaly: float) -> float:
        """均數, for an 引數 counted from the perigee (最卑)."""

    @abstractmethod
    def distance(self, sun: SunPlace) -> float:
        """日距地心數, as a share of the 本天半徑."""


class EpicycleSun(SunModel):
    """Tycho's sun: a 均輪 rides on the 本輪, and the sun goes round it twice for each turn."""

    sun_epicycle: Length
    sun_second_epicycle: Length

    def _sides(self, anomaly: float) -> tuple[float, float]:
        return (
            (self.sun_epicycle + self.sun_second_epicycle) * sin(anomaly),
            RADIUS - (self.sun_epicycle - self.sun_second_epicycle) * cos(anomaly),
        )

    def equation(self, anomaly: float) -> float:
        return atan2(*self._sides(anomaly))

    def distance(self, sun: SunPlace) -> float:
        return hypot(*self._sides(sun.mean - sun.perigee)) / RADIUS


class EllipseSun(SunModel):
    """The ellipse of the 後編, solved by its own approximation (借角求角) and not by Kepler's equation."""

    sun_eccentricity: Length

    def equation(self, anomaly: float) -> float:
        eccentricity = self.sun_eccentricity / RADIUS
        boundary_angle = 2 * atan2(eccentricity * sin(anomaly), 1 - eccentricity * cos(anomaly))  # 橢圓界角
        return boundary_angle + scale_tangent(anomaly, 1 / sqrt(1 - eccentricity**2))

    def distance(self, sun: SunPlace) -> float:
        eccentricity = self.sun_eccentricity / RADIUS
        return (1 - eccentricity**2) / (1 + eccentricity * cos(sun.true - sun.perigee))
