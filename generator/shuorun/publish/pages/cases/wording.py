"""A claim, and a calendar's answer to it, in parallel words."""

from fractions import Fraction
from math import trunc

from shuorun.engine.days import day_cycle, day_ganzhi
from shuorun.engine.model import Moment, Number
from shuorun.engine.notation import day_name, write_number
from shuorun.evidence.records.checking import CheckedClaim
from shuorun.evidence.records.findings import Answer, NoSuchMonth
from shuorun.evidence.records.schema import Claim
from shuorun.evidence.sky.ephemeris import MINUTES_PER_DAY, LocalTime
from shuorun.history.urls import year_label

_LENGTHS = {29: "小盡", 30: "大盡"}


def month_label(checked: CheckedClaim) -> str:
    """The month as the claim names it, which may be a leap month that the edition lacks."""
    style, (year, month, leap) = checked.month.style, checked.place
    return year_label(style.civil_year(year, month)) + style.month_name(month, leap)


def stated(claim: Claim) -> str:
    day = day_name(claim.day) if claim.day else ""
    return _phrase(claim, day, claim.ganzhi or "", claim.days, claim.time or "", claim.remainder)


def found(checked: CheckedClaim, answer: Answer) -> str:
    """What a calendar gives for just those values that the claim states."""
    if isinstance(answer, NoSuchMonth):
        if answer.nearest_leap is None:
            return "前後半年無閏"
        return "閏在他月：" + checked.month.style.month_name(*answer.nearest_leap[1:])
    claim = checked.claim
    day = day_name(answer.day) if claim.day and answer.in_month else ""
    text = _phrase(
        claim,
        day,
        day_ganzhi(answer.jdn) if claim.ganzhi else "",
        answer.days,
        answer.time if claim.time else "",
        answer.remainder,
    )
    if "month" in answer.differences:
        text += "（在前月）" if answer.day < 1 else "（在次月）"
    if claim.remainder is not None and "remainder" in answer.differences:
        text += f"，差 {signed(answer.remainder - claim.remainder)}"
    return text


def _phrase(
    claim: Claim, day: str, ganzhi: str, days: int | None, time: str, remainder: Number | None
) -> str:
    match claim.kind:
        case "first-day":
            return f"{ganzhi}朔 {time}".strip()
        case "last-day":
            return f"{ganzhi}晦"
        case "leap-month":
            return "有此閏月"
        case "month-length":
            return _LENGTHS.get(days or 0, f"{days}日")
        case "term":
            return f"{day} {ganzhi}{claim.term} {time}".strip()
        case "remainder":
            unit = f"／{claim.day_parts}" if claim.day_parts else ""
            return f"{ganzhi}{claim.term or ''} 小餘 {cut(remainder or 0)}{unit}".strip()


def cut(number: Number, places: int = 1) -> str:
    """Cut, not rounded, so that a 小餘 never seems to reach a limit that it misses."""
    return write_number(Fraction(trunc(number * 10**places), 10**places))


def signed(number: Number | float, places: int = 1) -> str:
    text = f"{float(number):+.{places}f}"
    return text[1:] if float(text) == 0 else text.replace("-", "−")


def decimals(number: float, places: int = 4) -> str:
    return signed(number, places).removeprefix("+")


def ten_thousandths(moment: Moment) -> str:
    return cut(Fraction(moment.parts) * 10_000 / moment.day_parts)


def cycle_days(moment: Moment | LocalTime) -> float:
    """Days from the last 甲子 midnight, which is how 李勇 prints a moment."""
    return day_cycle(moment.jdn) + moment.fraction


def clock(time: Moment | LocalTime) -> str:
    hours, minutes = divmod(int(time.fraction * MINUTES_PER_DAY), 60)
    return f"{hours}:{minutes:02}"


def first_day(new_moon: Moment, first_jdn: int) -> str:
    """The month's first day, and whether a rule moved it off the day of the new moon."""
    days_moved = first_jdn - new_moon.jdn
    return day_ganzhi(first_jdn) + ("（進朔）" if days_moved > 0 else "（退一日）" if days_moved else "")
