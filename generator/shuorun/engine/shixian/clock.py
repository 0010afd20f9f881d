"""The day of 96 刻, counted in seconds."""

from math import floor

from shuorun.engine.days import BRANCHES
from shuorun.engine.model import Moment
from shuorun.engine.notation import chinese_number

SECONDS_PER_DAY = 86400
_LAST_HOUR = 23


def moment_after(epoch_jdn: int, days: float) -> Moment:
    """Seconds are cut, not rounded, so that no time is carried into the next day."""
    return Moment.after(epoch_jdn, floor(days * SECONDS_PER_DAY), SECONDS_PER_DAY)


def chen_ke_fen(moment: Moment) -> str:
    """As in 未初一刻五分 (曆象考成 下編 卷1 葉2b). The day runs from 子正 to 夜子初, and a 刻 is 15 分."""
    hour, minutes = divmod(moment.parts * 1440 // moment.day_parts, 60)
    ke, fen = divmod(minutes, 15)
    chen = ("夜" if hour == _LAST_HOUR else "") + BRANCHES[(hour + 1) // 2 % 12] + "正初"[hour % 2]
    return f"{chen}{'初一二三'[ke]}刻" + (f"{chinese_number(fen)}分" if fen else "")
