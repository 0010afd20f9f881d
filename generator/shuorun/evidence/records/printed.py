"""The tables that three modern papers print, from `data/cases/`, to be set beside our own figures."""

from decimal import Decimal
from pathlib import Path

from pydantic import ConfigDict

from shuorun.files.tables import Entry, read_rows

DATONG_MONTHS = "cases/datong-1527-months.csv"


class _PrintedRow(Entry):
    # The files have further columns, which the engine's tests use.
    model_config = ConfigDict(extra="ignore")

    note: str = ""


class SongMoon(_PrintedRow):
    """A row of 滕艷輝 and 馬俊青's table 2."""

    system: str
    solstice_year: int
    place: int
    mean_day: int
    mean_parts: Decimal
    term: int
    days_in_term: int
    parts_in_term: Decimal
    anomaly_day: int
    anomaly_parts: Decimal
    solar_correction: Decimal
    lunar_correction: Decimal
    true_day: int
    true_parts: Decimal


class ShoushiMoon(_PrintedRow):
    """A row of 李勇 and 張培瑜's table 1."""

    row: int
    mean_moon: float
    days_since_solstice: float
    solar_degrees: float
    days_since_perigee: float
    lunar_degrees: float
    step_degrees: float
    correction_days: float
    true_moon: float
    error_minutes: float
    # The column that is misprinted in this row, if any.
    misprinted: str = ""


class DatongMonth(_PrintedRow):
    """A row of 李勇's table 1."""

    month: int
    d1: float
    d2: float
    shoushi: float
    modern_less_d1_minutes: float


class DatongTerm(_PrintedRow):
    """A row of 李勇's table 2."""

    term: str
    datong: float
    shoushi: float


def song_moons(data: Path) -> list[SongMoon]:
    return read_rows(data / "cases" / "song-true-moons.csv", SongMoon)


def shoushi_moons(data: Path) -> list[ShoushiMoon]:
    return read_rows(data / "cases" / "shoushi-1299.csv", ShoushiMoon)


def datong_months(data: Path) -> list[DatongMonth]:
    return read_rows(data / DATONG_MONTHS, DatongMonth)


def datong_terms(data: Path) -> list[DatongTerm]:
    return read_rows(data / "cases" / "datong-1527-terms.csv", DatongTerm)
