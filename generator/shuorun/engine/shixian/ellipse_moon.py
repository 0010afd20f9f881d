"""The moon of 曆象考成後編 卷4: an ellipse whose apogee and eccentricity follow the sun."""

from collections.abc import Sequence
from math import asin, atan2, cos, hypot, pi, sin, sqrt
from typing import Annotated, NamedTuple

from pydantic import Field

from shuorun.engine.model import Step
from shuorun.engine.shixian.angles import (
    RADIUS,
    Angle,
    Inclination,
    Length,
    SmallAngle,
    angle_between,
    equation_step,
    longitude_step,
    number_between,
    scale_tangent,
    signed,
)
from shuorun.engine.shixian.moon import MeanMoon, MoonModel
from shuorun.engine.shixian.sun import SunPlace

# The text keeps seven places of the cube of the sun's distance.
_CUBE_UNIT = 1_000_000
_FINAL_ROWS = 9


class EllipsePlace(NamedTuple):
    first_mean: float
    second_mean: float
    third_mean: float
    apogee: float
    first: float
    second: float
    third: float
    final: float
    node_equation: float
    reduction: float
    true: float

    def steps(self) -> Sequence[Step]:
        return (
            equation_step("一平均", self.first_mean, "與太陽均數成比例，加減相反"),
            equation_step("二平均", self.second_mean, "以日距月最高倍度之正弦求之"),
            equation_step("三平均", self.third_mean, "以日距正交倍度之正弦求之"),
            longitude_step("最高實行", self.apogee, "最高平行加減最高平均與最高實均"),
            equation_step("初均", self.first, "用平行減最高實行為引數，以本時兩心差之橢圓求之"),
            equation_step("二均", self.second, "以月距日倍度之正弦求之"),
            equation_step("三均", self.third, "以實月距日與日月最高相距之和求之"),
            equation_step("末均", self.final, "以日月最高相距與實月距日求之"),
            equation_step("升度差", self.reduction, "以月距正交，化白道度為黃道度"),
        )


def first_equation(anomaly: float, eccentricity: float) -> float:
    """求初均: two triangles give the 平圓引數, and the ellipse's minor axis turns it into the 實引."""
    eccentric = anomaly - atan2(eccentricity * sin(anomaly), 1 + eccentricity * cos(anomaly))
    return signed(atan2(sqrt(1 - eccentricity**2) * sin(eccentric), eccentricity + cos(eccentric)) - anomaly)


class EllipseMoon(MoonModel):
    sun_greatest_equation: Annotated[Angle, angle_between("1度", "3度")]
    first_mean_equation: SmallAngle
    apogee_mean_equation: SmallAngle
    node_mean_equation: SmallAngle
    far_sun_cube: Annotated[float, number_between(1_000_000, 1_200_000)]
    sun_cube_range: Annotated[float, number_between(50_000, 200_000)]
    second_mean_far_sun: SmallAngle
    second_mean_near_sun: SmallAngle
    third_mean_equation: SmallAngle
    apogee_epicycle: Length
    apogee_second_epicycle: Length
    second_far_sun: SmallAngle
    second_near_sun: SmallAngle
    third_equation: SmallAngle
    final_equations: Annotated[tuple[SmallAngle, ...], Field(min_length=_FINAL_ROWS, max_length=_FINAL_ROWS)]
    node_epicycle: Annotated[Angle, angle_between("30分", "2度")]
    node_second_epicycle: Annotated[Angle, angle_between("0秒", "10分")]
    greatest_inclination: Inclination
    least_inclination: Inclination
    inclination_gain: SmallAngle

    def equation_at_syzygy(self, anomaly: float) -> float:
        # At new moon the sun is as far from the mean apogee as the moon is.
        shift, eccentricity = self._orbit_centre(anomaly)
        return first_equation(anomaly - shift, eccentricity)

    def place(self, mean: MeanMoon, sun: SunPlace, sun_distance: float) -> EllipsePlace:
        season = sun.equation / self.sun_greatest_equation
        first_mean = -season * self.first_mean_equation
        apogee = mean.apogee + season * self.apogee_mean_equation  # 用最高
        node = mean.node - season * self.node_mean_equation  # 用正交
        sun_from_apogee, sun_from_node = sun.true - apogee, sun.true - node
        # 立方較, as a share of its whole range: 0 with the sun at its farthest, and 1 at its nearest.
        nearness = (self.far_sun_cube - sun_distance**3 * _CUBE_UNIT) / self.sun_cube_range

        greatest = _between(self.second_mean_far_sun, self.second_mean_near_sun, nearness)
        second_mean = -greatest * sin(2 * sun_from_apogee)
        third_mean = -self.third_mean_equation * sin(2 * sun_from_node)
        longitude = mean.longitude + first_mean + second_mean + third_mean  # 用平行

        shift, eccentricity = self._orbit_centre(sun_from_apogee)
        apogee += shift
        first = first_equation(longitude - apogee, eccentricity)
        elongation = longitude + first - sun.true
        second = _between(self.second_far_sun, self.second_near_sun, nearness) * sin(2 * elongation)
        elongation += second  # 實月距日
        between_apogees = apogee - sun.perigee - pi  # 日月最高相距
        third = self.third_equation * sin(elongation + between_apogees)
        final = -self._greatest_final(between_apogees) * sin(elongation)
        in_orbit = longitude + first + second + third + final  # 白道實行

        large, small = self.node_epicycle, self.node_second_epicycle
        node_equation = -scale_tangent(sun_from_node, (large - small) / (large + small))
        inclination = self._inclination(sun_from_node, elongation)
        reduction = scale_tangent(in_orbit - node - node_equation, cos(inclination))
        return EllipsePlace(
            first_mean, second_mean, third_mean, apogee, first, second, third, final,
            node_equation, reduction, in_orbit + reduction,
        )  # fmt: skip

    def _orbit_centre(self, sun_from_apogee: float) -> tuple[float, float]:
        """最高實均 and 本時兩心差."""
        across = self.apogee_second_epicycle * sin(2 * sun_from_apogee)
        along = self.apogee_epicycle + self.apogee_second_epicycle * cos(2 * sun_from_apogee)
        return atan2(across, along), hypot(across, along) / RADIUS

    def _greatest_final(self, between_apogees: float) -> float:
        """兩弦最大末均: listed for 10° to 90° between the two lines of apsides, and nil where they meet."""
        greatest = (0.0, *self.final_equations)
        position = asin(abs(sin(between_apogees))) / (pi / 2) * _FINAL_ROWS
        row = min(int(position), _FINAL_ROWS - 1)
        return _between(greatest[row], greatest[row + 1], position - row)

    def _inclination(self, sun_from_node: float, elongation: float) -> float:
        """求黃白大距: 距限 and 距日加分."""
        off_node = sin(sun_from_node) ** 2
        gain = self.inclination_gain * off_node * sin(elongation) ** 2
        return _between(self.greatest_inclination, self.least_inclination, off_node) + gain


def _between(start: float, end: float, share: float) -> float:
    return start + (end - start) * share
