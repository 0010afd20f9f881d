"""Tycho's moon, as 曆象考成 下編 卷2 computes it."""

from collections.abc import Sequence
from math import acos, atan2, cos, hypot, sin
from typing import NamedTuple

from shuorun.engine.model import Step
from shuorun.engine.shixian.angles import (
    RADIUS,
    Inclination,
    Length,
    equation_step,
    longitude_step,
    scale_tangent,
)
from shuorun.engine.shixian.moon import MeanMoon, MoonModel
from shuorun.engine.shixian.sun import SunPlace


class EpicyclePlace(NamedTuple):
    apogee: float
    first: float
    second: float
    third: float
    node_equation: float
    reduction: float
    true: float

    def steps(self) -> Sequence[Step]:
        return (
            longitude_step("月孛平行", self.apogee, "月孛應加積日所行"),
            equation_step("初均", self.first, "太陰平行減月孛為引數，以本輪、均輪求之"),
            equation_step("二均", self.second, "以引數與月距日倍度，由次輪求之"),
            equation_step("三均", self.third, "以月距日倍度，由次均輪求之"),
            equation_step("升度差", self.reduction, "以距交實行，化白道度為黃道度"),
        )


class EpicycleMoon(MoonModel):
    """The text solves a triangle for each circle. Coordinates give the same angles, signs included."""

    moon_epicycle: Length
    moon_second_epicycle: Length
    moon_evection_circle: Length
    moon_variation_circle: Length
    inclination_at_syzygy: Inclination
    inclination_at_quarter: Inclination

    def _nearest_point(self, anomaly: float) -> tuple[float, float]:
        """次輪最近點: how far ahead of the mean moon's line it lies, and how far out along it."""
        return (
            -(self.moon_epicycle + self.moon_second_epicycle) * sin(anomaly),
            RADIUS + (self.moon_epicycle - self.moon_second_epicycle) * cos(anomaly),
        )

    def equation_at_syzygy(self, anomaly: float) -> float:
        return atan2(*self._nearest_point(anomaly))

    def place(self, mean: MeanMoon, sun: SunPlace, sun_distance: float) -> EpicyclePlace:
        anomaly = mean.longitude - mean.apogee
        ahead, out = self._nearest_point(anomaly)
        first = atan2(ahead, out)
        double = 2 * (mean.longitude + first - sun.true)  # 月距日倍度

        # 次均輪心 leaves the nearest point of the 次輪, and goes round it by the doubled elongation.
        ahead -= self.moon_evection_circle * (sin(anomaly) + sin(double - anomaly))
        out += self.moon_evection_circle * (cos(anomaly) - cos(double - anomaly))
        second = atan2(ahead, out) - first
        variation = self.moon_variation_circle
        third = atan2(variation * sin(double), hypot(ahead, out) - variation * cos(double))

        in_orbit = mean.longitude + first + second + third  # 白道實行
        inclination, node_equation = self._orbit_pole(double)
        reduction = scale_tangent(in_orbit - mean.node - node_equation, cos(inclination))
        return EpicyclePlace(
            mean.apogee, first, second, third, node_equation, reduction, in_orbit + reduction
        )

    def _orbit_pole(self, double: float) -> tuple[float, float]:
        """求黃白大距及交均."""
        middle = (self.inclination_at_quarter + self.inclination_at_syzygy) / 2
        swing = (self.inclination_at_quarter - self.inclination_at_syzygy) / 2
        inclination = acos(cos(middle) * cos(swing) + sin(middle) * sin(swing) * cos(double))
        along = sin(middle) * cos(swing) - cos(middle) * sin(swing) * cos(double)
        return inclination, -atan2(sin(swing) * sin(double), along)
