"""One stage of the Qin and early Han calendar, as if it had always been in force."""

from collections.abc import Sequence
from typing import Literal, Self

from pydantic import Field, field_validator, model_validator

from shuorun.engine.anchor import check_new_moon
from shuorun.engine.leap import year_end_place
from shuorun.engine.mean_moon.constants import MonthNumber
from shuorun.engine.mean_moon.procedure import MeanMoon
from shuorun.engine.model import TERM_NAMES, Moment
from shuorun.engine.parameters import TableRow

_YUSHUI = TERM_NAMES.index("雨水")


class StageRow(TableRow):
    name: str
    # The stage's first month, numbered from 寅. The first stage also runs backwards.
    year: int = Field(ge=-1000, le=1000)
    month: MonthNumber
    # A day that begins with a new moon. Without it, the stage counts from the system's 上元.
    epoch_jdn: int | None = Field(default=None, ge=1_000_000, le=3_000_000)
    added_parts: int = Field(default=0, gt=-2000, lt=2000)
    year_end_month: MonthNumber
    leap_rule: Literal["cycle", "fixed-solstice", "no-zhongqi-year"]
    cycle_first_year: int | None = None
    # From the epoch to the tenth month that opens `cycle_first_year`.
    months_to_cycle: int | None = None

    @field_validator("epoch_jdn")
    @classmethod
    def _is_a_new_moon(cls, jdn: int) -> int:
        check_new_moon(jdn)
        return jdn

    @model_validator(mode="after")
    def _places_its_cycle(self) -> Self:
        needed = (self.epoch_jdn, self.cycle_first_year, self.months_to_cycle)
        if self.leap_rule == "cycle" and None in needed:
            raise ValueError("leap_rule cycle needs epoch_jdn, cycle_first_year and months_to_cycle")
        return self


class Stage:
    """Moons keep the 積月 that the unmodified system gives them, so that stages can be joined."""

    def __init__(self, row: StageRow, base: MeanMoon, leap_years: Sequence[int]) -> None:
        self.row = row
        self._base = base
        self._leap_years = leap_years
        self.epoch_jdn = base.epoch.jdn if row.epoch_jdn is None else row.epoch_jdn
        self.epoch_months = round((self.epoch_jdn - base.epoch.jdn) / base.periods().month)
        # The first year whose eleventh month falls in this stage.
        self.first_solstice_year = row.year + 1 + (row.month == 12)

    def parts(self, months: int) -> int:
        """From the stage's own epoch to a new moon."""
        return (months - self.epoch_months) * self._base.constants.month_parts + self.row.added_parts

    def new_moon(self, months: int) -> Moment:
        return Moment.after(self.epoch_jdn, self.parts(months), self._base.constants.day_parts)

    def first_month(self) -> int:
        year = self.row.year + (self.row.month >= 11)
        place = (self.row.month - 11) % 12
        if place < year_end_place(self.row.year_end_month):
            return self.eleventh_month(year) + place
        return self.eleventh_month(year + 1) + place - 12

    def eleventh_month(self, year: int) -> int:
        if self.row.leap_rule == "fixed-solstice":
            return self._month_holding(self._base.terms(year)[0].jdn)
        if self.row.leap_rule == "no-zhongqi-year":
            # A year from 正月 has a month without 中氣 just when 13 months part one 雨水 from the next.
            return self._month_holding(self._base.terms(year)[_YUSHUI].jdn) - 2
        assert self.row.cycle_first_year is not None and self.row.months_to_cycle is not None
        years = year - self.row.cycle_first_year
        cycles, years_in_cycle = divmod(years, self._base.constants.cycle_years)
        leaps = cycles * len(self._leap_years) + sum(leap <= years_in_cycle for leap in self._leap_years)
        return self.epoch_months + self.row.months_to_cycle + 12 * years + leaps + 1

    def _month_holding(self, jdn: int) -> int:
        constants = self._base.constants
        last_part = (jdn + 1 - self.epoch_jdn) * constants.day_parts - 1
        return self.epoch_months + (last_part - self.row.added_parts) // constants.month_parts
