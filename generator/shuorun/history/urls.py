"""The site's permanent URLs, relative to its root, and the names of years and dates on its pages."""

from shuorun.engine.days import WesternCalendar, calendar_at, western_date
from shuorun.history.calendar import Month

CALENDAR_NAMES = {"julian": "儒略曆", "gregorian": "格里曆"}


def year_url(year: int) -> str:
    return f"year/{year}/" if year > 0 else f"year/bce-{1 - year}/"


def month_url(month: Month) -> str:
    return f"{year_url(month.year)}#{month.anchor}"


def system_url(system_id: str) -> str:
    return f"system/{system_id}/"


def dynasty_url(regime_id: str) -> str:
    return f"dynasty/{regime_id}/"


def era_url(era_id: str) -> str:
    return f"era/{era_id}/"


def record_url(record_id: str) -> str:
    return f"records/{record_id}/"


def year_label(year: int) -> str:
    """1135年, or 前104年 for the astronomical year −103."""
    return f"{year}年" if year > 0 else f"前{1 - year}年"


def years_label(first: int, last: int) -> str:
    return year_label(first) if first == last else f"{year_label(first)[:-1]}–{year_label(last)}"


def date_label(jdn: int, calendar: WesternCalendar | None = None) -> str:
    date = western_date(jdn, calendar)
    return f"{year_label(date.year)}{date.month}月{date.day}日"


def calendar_label(jdn: int) -> str:
    return CALENDAR_NAMES[calendar_at(jdn)]
