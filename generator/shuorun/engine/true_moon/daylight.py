"""步晷漏: sunrise through the year, on which the limits of 進朔 depend."""

from abc import ABC, abstractmethod
from fractions import Fraction

from shuorun.engine.model import Number
from shuorun.engine.true_moon.constants import Constants, given
from shuorun.engine.true_moon.sun import Sun
from shuorun.engine.true_moon.tables import TERMS

# 昏明: every one of these treatises puts dawn two and a half 刻 before sunrise.
TWILIGHT = Fraction(25, 1000)
# The formulas carry days and degrees to the 分 and 秒, which are ten-thousandths.
_SECONDS = 10000


class Daylight(ABC):
    """Times are fractions of the day."""

    def __init__(self, constants: Constants, sun: Sun) -> None:
        self._constants = constants
        self._sun = sun
        self._parts = constants.dawn_day_parts or constants.day_parts
        self._quarter = constants.year * _SECONDS // (4 * constants.day_parts)
        self._degrees_a_day = 1 + Fraction(constants.year, constants.month_parts)

    @abstractmethod
    def sunrise(self, since_solstice: Number) -> Fraction: ...

    @property
    def equinox_sunrise(self) -> Fraction:
        return Fraction(1, 4)

    def _from_solstice(self, since_solstice: Number) -> tuple[bool, int]:
        """Whether the nearer solstice is 夏至, and the ten-thousandths of a day or degree from it."""
        constants = self._constants
        if constants.dawn_by_true_sun:
            # The sun's lead is its 朓朒 times the moon's daily motion, which is how the tables were made.
            since_solstice += (
                self._sun.correction(self._sun.place(since_solstice)).parts * self._degrees_a_day
            )
        position = since_solstice * _SECONDS // constants.day_parts % (4 * self._quarter)
        from_winter = min(position, 4 * self._quarter - position)
        summer = from_winter > self._quarter
        return summer, 2 * self._quarter - from_winter if summer else from_winter


class TabledDaylight(Daylight):
    """A table by terms, read in proportion between them."""

    def __init__(self, constants: Constants, sun: Sun) -> None:
        super().__init__(constants, sun)
        twilight = TWILIGHT if constants.dawn_method == "dawn-table" else 0
        self._sunrises = [Fraction(row.parts, self._parts) + twilight for row in given(constants.dawn_table)]

    def sunrise(self, since_solstice: Number) -> Fraction:
        term, elapsed, length = self._sun.place(since_solstice)
        first, last = self._sunrises[term], self._sunrises[(term + 1) % TERMS]
        return first + (last - first) * elapsed / length

    @property
    def equinox_sunrise(self) -> Fraction:
        return self._sunrises[TERMS // 4]


class ParabolicDaylight(Daylight):
    """求每日消息定數: the square of the days from a solstice, bent by a second 相減相乘."""

    def sunrise(self, since_solstice: Number) -> Fraction:
        constants = self._constants
        summer, days = self._from_solstice(since_solstice)
        swing = given(constants.dawn_swing)
        change = swing * Fraction(days * days, self._quarter**2)
        change += change * (swing - change) / given(constants.dawn_bends)[summer]
        dawn = given(constants.dawn_solstices)[summer] + (change if summer else -change)
        return dawn / self._parts + TWILIGHT


class DeclinationDaylight(Daylight):
    """紀元's 求每日赤道內外度 and 求每日日出入分."""

    def sunrise(self, since_solstice: Number) -> Fraction:
        constants = self._constants
        summer, arc = self._from_solstice(since_solstice)
        arc += arc * (self._quarter - arc) // (given(constants.declination_bends)[summer] * _SECONDS)
        # 相減相乘，退一位，如法而一為秒
        seconds = (self._quarter**2 - arc**2) // (10 * given(constants.declination_divisor))
        change = given(constants.sunrise_per_degree) * Fraction(seconds, _SECONDS * self._parts)
        return self.equinox_sunrise + (-change if summer else change)


def build_daylight(constants: Constants, sun: Sun) -> Daylight | None:
    match constants.dawn_method:
        case None:
            return None
        case "parabola":
            return ParabolicDaylight(constants, sun)
        case "declination":
            return DeclinationDaylight(constants, sun)
        case _:
            return TabledDaylight(constants, sun)
