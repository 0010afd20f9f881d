"""步氣朔: mean terms and mean new moons, counted in parts from the 上元."""

from fractions import Fraction
from math import floor
from typing import NamedTuple

from shuorun.engine.days import GANZHI, day_cycle
from shuorun.engine.model import Moment, Number
from shuorun.engine.true_moon.constants import Constants

# The 冬至 that opens 1000, and the length of the year near it. They only choose the turn of the
# sixty-day cycle in which the treatise's own 冬至 falls.
_SOLSTICE_1000_JDN = 2086293
_DAYS_PER_YEAR = 365.2424


def rough_solstice_jdn(year: int) -> int:
    return round(_SOLSTICE_1000_JDN + (year - 1000) * _DAYS_PER_YEAR)


class YearStart(NamedTuple):
    """The opening of a solstice year."""

    years: int  # 積年
    solstice: Number  # 氣積分
    leap_remainder: Number  # 閏餘
    first_moon: Number  # 天正經朔, as 積分
    # 統天's 距差 correction, which is already taken from `first_moon`.
    moon_shift: Number


def _round_half_up(number: Number) -> int:
    return floor(number + Fraction(1, 2))


class MeanElements:
    def __init__(self, constants: Constants) -> None:
        self._constants = constants
        self.day_parts = constants.day_parts
        self.year = constants.year
        self.month = constants.month_parts
        self.counted_from = GANZHI.index(constants.epoch_day_name)
        self.epoch_jdn = self._find_epoch()
        # A reconstruction counts the cycles that it borrows from the lender's 上元.
        cycle_epoch = self.epoch_jdn if constants.cycle_epoch_jdn is None else constants.cycle_epoch_jdn
        self.cycle_lead = (self.epoch_jdn - cycle_epoch) * self.day_parts

    def _find_epoch(self) -> int:
        year = self._constants.epoch_for
        days = self.year_start(year).solstice // self.day_parts
        rough = rough_solstice_jdn(year)
        return rough + (self.counted_from + days - day_cycle(rough) + 30) % 60 - 30 - days

    def year_start(self, year: int) -> YearStart:
        """求天正冬至 and 求天正經朔."""
        constants = self._constants
        distance = year - constants.epoch_for
        years = constants.epoch_years + distance
        solstice = years * self.year - constants.term_offset - self._secular_loss(distance)
        leap_remainder = (solstice - constants.moon_offset) % self.month
        shift = constants.moon_shrink * distance
        return YearStart(years, solstice, leap_remainder, solstice - leap_remainder - shift, shift)

    def _secular_loss(self, distance: int) -> int:
        """統天's 躔差, rounded to the 秒, times the 距差, rounded to the 分."""
        if not self._constants.year_shrink:
            return 0
        hundredths = _round_half_up(abs(distance) * self._constants.year_shrink * 100)
        return _round_half_up(Fraction(hundredths * abs(distance), 100))

    def moon_count(self, year: int) -> int:
        return round((self.year_start(year + 1).first_moon - self.year_start(year).first_moon) / self.month)

    def moment(self, parts: Number) -> Moment:
        return Moment.after(self.epoch_jdn, parts, self.day_parts, self.counted_from)

    def solstice(self, start: YearStart) -> Moment:
        """天正冬至, in the parts that the terms are counted in."""
        day_parts = self._constants.term_day_parts or self.day_parts
        parts = Fraction(start.solstice * day_parts, self.day_parts)
        return Moment.after(self.epoch_jdn, parts, day_parts, self.counted_from)

    def terms(self, year: int) -> list[Moment]:
        """求次氣."""
        jdn, parts, day_parts, _ = self.solstice(self.year_start(year))
        jdn += self._constants.term_delay_days
        step = Fraction(self._constants.year_parts, 24)
        # Whole numbers over one denominator: a Fraction for every sum would take most of a year's time.
        scale = parts.denominator * step.denominator
        first, stride = int(parts * scale), int(step * scale)
        counts = (divmod(first + stride * term, day_parts * scale) for term in range(24))
        return [
            Moment(jdn + days, Fraction(rest, scale), day_parts, self.counted_from) for days, rest in counts
        ]
