"""Ties a treatise's own count of days to Julian Day Numbers.

A treatise fixes a day only within the cycle of sixty. That 冬至 falls in late December settles the rest.
"""

from shuorun.engine.days import day_cycle, lunation_of, western_jdn

# Wide enough for a 四分 calendar that has run for a thousand years.
_SOLSTICE_TOLERANCE_DAYS = 15


def solstice_jdn(year: int, cycle_place: int) -> int:
    """The day of the 冬至 that opens `year`, given its 干支. Raises ValueError if it is out of season."""
    expected = western_jdn(year - 1, 12, 22, "gregorian")
    distance = (cycle_place - day_cycle(expected) + 30) % 60 - 30
    if abs(distance) > _SOLSTICE_TOLERANCE_DAYS:
        raise ValueError(f"puts the 冬至 that opens {year} about {abs(distance)} days from the real one")
    return expected + distance


def check_new_moon(jdn: int) -> None:
    """Raises ValueError if this day is more than about a week from a real new moon."""
    if lunation_of(jdn - 8) != lunation_of(jdn + 8):
        raise ValueError(f"puts a new moon on day {jdn}, a week or more from the real one")
