"""A mean-moon system, and the table of stages that modify it."""

from itertools import pairwise

from pydantic import Field, ValidationInfo, field_validator

from shuorun.engine.mean_moon.constants import MeanMoonConstants
from shuorun.engine.mean_moon.procedure import MeanMoon
from shuorun.engine.qin_han.stage import Stage, StageRow


class QinHanConstants(MeanMoonConstants):
    leap_years: tuple[int, ...] = ()
    stages: tuple[StageRow, ...] = Field(min_length=1)

    @field_validator("leap_years")
    @classmethod
    def _fill_the_cycle(cls, years: tuple[int, ...], info: ValidationInfo) -> tuple[int, ...]:
        if cls._earlier_are_sound(info):
            cycle, leaps = info.data["cycle_years"], info.data["cycle_leaps"]
            if len(years) != leaps or len(set(years) & set(range(1, cycle + 1))) != leaps:
                raise ValueError(f"must be {leaps} different years from 1 to {cycle}")
        return years

    @field_validator("stages")
    @classmethod
    def _follow_one_another(cls, rows: tuple[StageRow, ...], info: ValidationInfo) -> tuple[StageRow, ...]:
        if not cls._earlier_are_sound(info):
            return rows
        if not info.data["leap_years"] and any(row.leap_rule == "cycle" for row in rows):
            raise ValueError("a stage has leap_rule cycle, so the constant leap_years is required")
        base = MeanMoon(MeanMoonConstants.model_construct(**info.data))
        stages = [Stage(row, base, info.data["leap_years"]) for row in rows]
        for stage in stages:
            year = stage.first_solstice_year
            if abs(stage.eleventh_month(year) - base.first_moon(year)) > 1:
                raise ValueError(f"stage {stage.row.name} puts the eleventh month far from 冬至")
        for earlier, later in pairwise(stages):
            year = later.first_solstice_year
            if year <= earlier.first_solstice_year:
                raise ValueError(f"stage {later.row.name} must begin in a later year than the one above it")
            if later.eleventh_month(year) - earlier.eleventh_month(year - 1) not in (12, 13):
                raise ValueError(f"stage {later.row.name} begins with a year of neither 12 nor 13 months")
        return rows
