"""A Song new moon step by step, beside 滕艷輝 and 馬俊青's table 2."""

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from shuorun.engine.model import TERM_NAMES, Number
from shuorun.engine.true_moon.procedure import MoonColumns, TrueMoonProcedure
from shuorun.errors import ShuorunError
from shuorun.evidence.records.checking import CheckedRecord
from shuorun.evidence.records.printed import SongMoon, song_moons
from shuorun.history.systems import System
from shuorun.publish.edition import Edition
from shuorun.publish.pages.cases.wording import cut, signed


class Step(NamedTuple):
    name: str
    ours: str
    printed: str = ""
    difference: str = ""


class Comparison(NamedTuple):
    system: System
    steps: list[Step]
    note: str
    # Whether keeping the remainders would put the moon on the other side of the limit of 進朔.
    turns_on_remainders: bool


def study(edition: Edition, record: CheckedRecord) -> list[Comparison]:
    moons = {(month.computed.solstice_year, month.computed.place) for month in record.months}
    rows = [row for row in song_moons(edition.data) if (row.solstice_year, row.place) in moons]
    return [_compare(edition.calendar.systems.get(row.system), row) for row in rows]


def _compare(system: System, printed: SongMoon) -> Comparison:
    procedure = system.procedure
    if not isinstance(procedure, TrueMoonProcedure):
        raise ShuorunError(f"cases/song-true-moons.csv names {system.id}, which is not a true-moon system")
    ours = procedure.columns(printed.solstice_year, printed.place)
    limit = procedure.advance_limit(printed.solstice_year, printed.place)
    unrounded = (ours.mean_parts + ours.solar_correction + ours.lunar_correction) % ours.day_parts
    steps = [
        Step(name, own_days + cut(own_parts, 2), their_days + cut(parts, 2), signed(own_parts - parts, 2))
        for (name, own_days, own_parts), (_, their_days, parts) in zip(
            _quantities(ours, unrounded), _quantities(printed, printed.true_parts), strict=True
        )
    ]
    steps += [
        Step("定朔小餘（捨去餘數）", cut(ours.true_parts, 2)),
        Step("進朔限", "不用進朔" if limit is None else cut(limit * ours.day_parts, 2)),
    ]
    limit_parts = (limit or 1) * ours.day_parts
    return Comparison(
        system, steps, printed.note, (unrounded < limit_parts) != (ours.true_parts < limit_parts)
    )


def _quantities(row: MoonColumns | SongMoon, true_parts: Number | Decimal) -> list[tuple[str, str, Fraction]]:
    """Each step's name, its whole days in words, and its parts."""
    return [
        ("經朔", f"大餘 {row.mean_day}，", Fraction(row.mean_parts)),
        ("入氣", f"{TERM_NAMES[row.term - 1]} {row.days_in_term} 日，", Fraction(row.parts_in_term)),
        ("入轉", f"第 {row.anomaly_day} 日，", Fraction(row.anomaly_parts)),
        ("入氣朓朒", "", Fraction(row.solar_correction)),
        ("入轉朓朒", "", Fraction(row.lunar_correction)),
        ("定朔（不捨餘數）", f"大餘 {row.true_day}，", Fraction(true_parts)),
    ]
