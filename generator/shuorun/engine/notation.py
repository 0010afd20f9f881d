"""Numbers and steps, written out for a reader."""

from fractions import Fraction

from shuorun.engine.days import day_cycle, day_ganzhi
from shuorun.engine.model import Arc, Interval, Moment, Step

_DIGITS = "〇一二三四五六七八九"
_DIGIT_VALUES = {digit: value for value, digit in enumerate(_DIGITS)} | {"零": 0, "初": 0, "元": 1, "正": 1}
_UNIT_VALUES = {"十": 10, "廿": 20, "卅": 30, "百": 100, "千": 1000}
_DECIMAL_PLACES = 4


def chinese_number(number: int) -> str:
    """0 to 99, as in 二十一."""
    tens, units = divmod(number, 10)
    if not tens:
        return _DIGITS[units]
    return (_DIGITS[tens] if tens > 1 else "") + "十" + (_DIGITS[units] if units else "")


def read_number(text: str) -> int:
    """A numeral as a source writes it: 21, 廿一, 二十有一 or 三百四十. 元 and 正 are the first."""
    if text.isdecimal():
        return int(text)
    total = digits = 0
    for character in text.replace("有", ""):
        if character in _UNIT_VALUES:
            total, digits = total + (digits or 1) * _UNIT_VALUES[character], 0
        else:
            digits = digits * 10 + _DIGIT_VALUES[character]
    return total + digits


def day_name(day: int) -> str:
    """A day of the month, as in 初一 and 廿一."""
    if day <= 10:
        return "初" + chinese_number(day)
    return "廿" + _DIGITS[day - 20] if 20 < day < 30 else chinese_number(day)


def write_number(number: int | Fraction | float) -> str:
    """At most four decimals. They are cut, not rounded, so a 小餘 never seems to reach a limit it misses."""
    if isinstance(number, float):
        numerator, denominator = round(number * 10**8), 10**8
    else:
        numerator, denominator = number.numerator, number.denominator
    whole, decimals = divmod(abs(numerator) * 10**_DECIMAL_PLACES // denominator, 10**_DECIMAL_PLACES)
    digits = f"{whole}.{decimals:0{_DECIMAL_PLACES}}".rstrip("0") if decimals else str(whole)
    return "−" + digits if numerator < 0 and digits != "0" else digits


def write_arc(arc: Arc) -> str:
    minutes, seconds = divmod(round(abs(arc.degrees) * 3600), 60)
    degrees, minutes = divmod(minutes, 60)
    signs, degrees = divmod(degrees, 30)
    sign = "−" if arc.degrees < 0 else ""
    return f"{sign}{signs % 12}宮{degrees}度{minutes}分{seconds}秒"


def write_step(step: Step) -> str:
    value = step.value
    if isinstance(value, Moment):
        count = (day_cycle(value.jdn) - value.counted_from) % 60
        text = f"大餘 {count}（{day_ganzhi(value.jdn)}）小餘 {write_number(value.parts)}"
    elif isinstance(value, Interval):
        text = f"{value.days} 日 餘 {write_number(value.parts)}"
    elif isinstance(value, Arc):
        text = write_arc(value)
    else:
        text = value if isinstance(value, str) else write_number(value)
    return f"{step.label} {text}" if step.label else text
