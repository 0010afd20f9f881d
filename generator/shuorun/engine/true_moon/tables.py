"""The rows of the 日躔, 月離 and 晨分 tables, and the sums that each table must satisfy."""

from collections.abc import Sequence
from typing import Annotated, NoReturn

from pydantic import AfterValidator, Field, ValidationError

from shuorun.engine.parameters import Exact, TableRow

TERMS = 24
ANOMALY_ROWS = 28


class SunRow(TableRow):
    """A term. A positive `rate` or `accumulated` makes the new moon later, here and in `MoonRow`."""

    gain: int = Field(0, alias="盈縮分")
    lead: int = Field(0, alias="先後數")
    rate: int = Field(alias="損益率")
    accumulated: int = Field(alias="朓朒積")


class MoonRow(TableRow):
    """A day of the cycle. On a split day `rate` is spent by 小餘 `split`, and then `last_rate` runs."""

    motion: int | None = Field(None, alias="轉分", gt=0)
    rate: int = Field(alias="損益率")
    split: Exact | None = Field(None, alias="初數")
    last_rate: int = Field(0, alias="末率")
    accumulated: int = Field(alias="朓朒積")


class MotionRow(TableRow):
    """A day of 戊寅's table, whose 積分 is an arc that the moon's own motion turns into time."""

    motion: int = Field(alias="行分", gt=0)
    rate: int = Field(alias="損益率")
    accumulated: int = Field(alias="盈縮積分")


class DawnRow(TableRow):
    parts: Exact = Field(alias="分")


def refuse(location: tuple[int | str, ...], reason: str) -> NoReturn:
    """Fail at one constant or one cell of a table, so that the message can name its field and row."""
    raise ValidationError.from_exception_data(
        "table", [{"type": "value_error", "loc": location, "input": None, "ctx": {"error": reason}}]
    )


def _check_length(rows: Sequence[object], length: int) -> None:
    if len(rows) != length:
        raise ValueError(f"has {len(rows)} rows, but needs {length}")


def _check_running_sum(sums: Sequence[int], steps: Sequence[int], sum_name: str, step_name: str) -> None:
    """Each sum and its step give the next sum, and the last gives the first."""
    for row, (total, step) in enumerate(zip(sums, steps, strict=True)):
        following = sums[(row + 1) % len(sums)]
        if total + step != following:
            reason = f"{sum_name} {total} and {step_name} {step} make {total + step}"
            refuse((row, step_name), f"{reason}, but the next row's {sum_name} is {following}")


def _check_sun(rows: list[SunRow]) -> list[SunRow]:
    _check_length(rows, TERMS)
    _check_running_sum([row.accumulated for row in rows], [row.rate for row in rows], "朓朒積", "損益率")
    if rows[0].lead:
        refuse((0, "先後數"), "must be 0 at 冬至")
    _check_running_sum([row.lead for row in rows], [row.gain for row in rows], "先後數", "盈縮分")
    return rows


def _check_moon(rows: list[MoonRow]) -> list[MoonRow]:
    _check_length(rows, ANOMALY_ROWS)
    for place, row in enumerate(rows):
        if row.split is None and row.last_rate:
            refuse((place, "初數"), "is required on a day that has a 末率")
    steps = [row.rate + row.last_rate for row in rows]
    _check_running_sum([row.accumulated for row in rows], steps, "朓朒積", "損益率")
    return rows


def _check_motion(rows: list[MotionRow]) -> list[MotionRow]:
    _check_length(rows, ANOMALY_ROWS)
    return rows


def _check_dawn(rows: list[DawnRow]) -> list[DawnRow]:
    _check_length(rows, TERMS)
    for place in range(1, TERMS // 2 + 1):
        parts, mirrored = rows[place].parts, rows[-place].parts
        if not 0 < parts < rows[place - 1].parts:
            refuse((place, "分"), "must be less than the row before it, from 冬至 to 夏至")
        if parts != mirrored:
            refuse((place, "分"), f"is {parts}, but the term as far before 冬至 has {mirrored}")
    return rows


SunTable = Annotated[list[SunRow], AfterValidator(_check_sun)]
MoonTable = Annotated[list[MoonRow], AfterValidator(_check_moon)]
MotionTable = Annotated[list[MotionRow], AfterValidator(_check_motion)]
DawnTable = Annotated[list[DawnRow], AfterValidator(_check_dawn)]
