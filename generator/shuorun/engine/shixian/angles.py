"""Angles as the Qing treatises write them. Inside the family every angle is a float of radians."""

import re
from collections.abc import Callable
from fractions import Fraction
from math import atan2, cos, degrees, pi, radians, sin, tau
from typing import Annotated

from pydantic import AfterValidator, PlainValidator

from shuorun.engine.model import Arc, Step
from shuorun.engine.parameters import parse_exact

_DEGREES = {"宮": 30, "度": 1, "分": 60**-1, "秒": 60**-2, "微": 60**-3, "纖": 60**-4, "芒": 60**-5}
_WRITTEN = re.compile("".join(rf"(?:(\d{{1,7}}(?:\.\d+)?){unit})?" for unit in _DEGREES))


def parse_angle(value: object) -> float:
    """Read "1宮8度40分57秒16微" or "3548.3305169秒"."""
    match = _WRITTEN.fullmatch(value.replace(" ", "")) if isinstance(value, str) else None
    if not match or not match.group():
        raise ValueError(f'“{value}” is not an angle such as "1宮8度40分57秒16微" or "190.64秒"')
    places = [(unit, float(count)) for unit, count in zip(_DEGREES, match.groups(), strict=True) if count]
    for unit, count in places[1:]:
        if count >= (30 if unit == "度" else 60):
            raise ValueError(f"“{value}” has too many {unit}")
    angle = radians(sum(count * _DEGREES[unit] for unit, count in places))
    if angle >= tau:
        raise ValueError(f"“{value}” is a whole circle or more")
    return angle


def _within(low: float, high: float, expected: str) -> Callable[[float | Fraction], float]:
    def check(value: float | Fraction) -> float:
        if not low <= value <= high:
            raise ValueError(f"must be {expected}")
        return float(value)

    return check


def angle_between(low: str, high: str) -> AfterValidator:
    return AfterValidator(_within(parse_angle(low), parse_angle(high), f"between {low} and {high}"))


def number_between(low: float, high: float) -> PlainValidator:
    check = _within(low, high, f"between {low} and {high}")
    return PlainValidator(lambda value: check(parse_exact(value)))


Angle = Annotated[float, PlainValidator(parse_angle)]
SmallAngle = Annotated[Angle, angle_between("0秒", "3度")]
Inclination = Annotated[Angle, angle_between("4度", "6度")]
# The treatises measure every circle against a 本天半徑 of ten million.
RADIUS = 10_000_000
Length = Annotated[float, number_between(0, RADIUS // 10)]


def signed(angle: float) -> float:
    """The same direction, within half a circle of zero."""
    return (angle + pi) % tau - pi


def scale_tangent(angle: float, ratio: float) -> float:
    """What an angle gains when its tangent is multiplied by `ratio`, as in 升度差 and 橢圓差角."""
    return signed(atan2(ratio * sin(angle), cos(angle)) - angle)


def longitude_step(name: str, angle: float, rule: str) -> Step:
    return Step(name, Arc(degrees(angle % tau)), rule=rule)


def equation_step(name: str, angle: float, rule: str) -> Step:
    return Step(name, Arc(degrees(abs(angle))), "減" if angle < 0 else "加", rule)
