"""Where the leap month falls, and the numbering that follows."""

from collections.abc import Sequence
from itertools import pairwise

from shuorun.engine.model import ComputedMonth, Moon


def first_without_zhongqi(first_days: Sequence[int], zhongqi_days: Sequence[int]) -> int:
    """無中氣: the place of the first month that holds no 中氣."""
    return next(
        place
        for place, (first, following) in enumerate(pairwise(first_days))
        if not any(first <= day < following for day in zhongqi_days)
    )


def number_months(
    year: int, run: Sequence[tuple[Moon, int, int]], leap_place: int | None
) -> list[ComputedMonth]:
    """Number a run of moons that begins with the eleventh month of `year - 1`.

    Each moon comes with its solstice year and place. A leap month repeats the number before it.
    """
    months = []
    for position, (moon, solstice_year, place) in enumerate(run):
        from_first_month = position - 2 - (leap_place is not None and position >= leap_place)
        years, month = divmod(from_first_month, 12)
        months.append(
            ComputedMonth(year + years, month + 1, position == leap_place, moon, solstice_year, place)
        )
    return months


def year_end_place(last_month: int) -> int:
    """歲終置閏: the place, from the eleventh month, of a leap month that follows the year's last month."""
    return (last_month - 11) % 12 + 1
