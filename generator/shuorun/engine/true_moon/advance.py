"""進朔: a new moon late in its day begins the month on the next."""

from fractions import Fraction

from shuorun.engine.model import Number
from shuorun.engine.true_moon.constants import Constants, given
from shuorun.engine.true_moon.daylight import TWILIGHT, Daylight

# No limit comes earlier in the day than this, so an earlier new moon needs no reckoning of dawn.
EARLIEST_LIMIT = Fraction(3, 5)


def advance_limit(constants: Constants, daylight: Daylight | None, noon: Number) -> Fraction | None:
    """The fraction of the day from which a new moon is advanced. `noon` is that day's, counted from 冬至."""
    rule = constants.advance_rule
    if rule == "none" or not constants.true_moons:
        return None
    if rule == "fixed":
        return Fraction(given(constants.advance_at))
    sunrise = given(daylight).sunrise(noon)
    if rule == "sunset":
        return 1 - sunrise
    if rule == "dawn":
        # As long before midnight as dawn is after it, less a margin, and never before `advance_at`.
        limit = 1 - (sunrise - TWILIGHT) + Fraction(constants.advance_margin_ke, 100)
        return Fraction(max(limit, constants.advance_at or 0))
    earlier = given(daylight).equinox_sunrise - sunrise
    lowered = max(earlier, Fraction(0)) if rule == "summer" else abs(earlier)
    return given(constants.advance_at) - lowered / given(constants.advance_divisor)


def evening_parallax(constants: Constants, since_solstice: Number, day_fraction: Fraction) -> Fraction:
    """刻差: how far north the evening moon seems moved, in parts. 氣差, its fellow, is nil at sunset."""
    after_summer_solstice, share = divmod(Fraction(2 * since_solstice, constants.year) % 2, 1)
    size = constants.parallax_parts * 4 * share * (1 - share) * 4 * (day_fraction - Fraction(1, 2))
    return -size if after_summer_solstice else size


def is_solar_eclipse(
    constants: Constants, cycle_parts: Number, solar: int, lunar: int, parallax: Fraction
) -> bool:
    """朔入食限，月在陰曆則日食: the moon seems north of the ecliptic, and within 望差 of a node."""
    cycle = constants.nodal_month
    # 交率 over 交數: the sun's motion from the node, as a share of the moon's.
    node_share = 1 - Fraction(cycle, constants.month_parts)
    offset = constants.from_cycle_parts(constants.node_offset)
    place = (cycle_parts - offset + solar + lunar * node_share) % cycle
    half = Fraction(cycle, 2)
    north = min(place - half, cycle - place) if place >= half else -min(place, half - place)
    return 0 <= north + parallax <= Fraction(constants.month_parts - cycle, 2)
