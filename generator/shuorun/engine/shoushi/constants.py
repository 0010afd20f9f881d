"""The constants of 授時 and 大統. Times are in 分, of which a day has 10,000."""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field, ValidationInfo, field_validator

from shuorun.engine.anchor import check_new_moon, solstice_jdn
from shuorun.engine.model import Number
from shuorun.engine.parameters import Exact, Parameters

DAY_PARTS = 10_000
# The arithmetic is in whole 微: a hundredth of a 秒, which is a hundredth of a 分.
WEI_PER_PART = 10_000
# 滿億為度: the equations come out in hundred-millionths of a 度.
DEGREE = 10**8


def _between(low: float, high: float) -> AfterValidator:
    def check(value: Number) -> Number:
        if not low <= value <= high:
            raise ValueError(f"is {float(value):.10g}, but must lie between {low} and {high}")
        if value * WEI_PER_PART % 1:
            raise ValueError("has more than four decimal places")
        return value

    return AfterValidator(check)


Coefficients = tuple[int, int, int]


class ShoushiConstants(Parameters):
    # The order matters: a validator sees only the fields above its own.
    epoch_year: int = Field(strict=True, ge=0, le=3000)
    year_parts: Annotated[Exact, _between(3_652_400, 3_652_500)]
    century_change: Annotated[Exact, _between(0, 3)]
    month_parts: Annotated[Exact, _between(295_300, 295_310)]
    anomalistic_parts: Annotated[Exact, _between(275_540, 275_550)]
    solstice_offset: Annotated[Exact, _between(0, 600_000)]
    leap_offset: Annotated[Exact, _between(0, 295_310)]
    anomaly_offset: Annotated[Exact, _between(0, 275_550)]
    winter_quadrant_parts: Annotated[Exact, _between(880_000, 920_000)]
    winter_coefficients: Coefficients
    summer_coefficients: Coefficients
    step_parts: int = Field(strict=True, ge=815, le=825)
    moon_coefficients: Coefficients
    mean_step_degrees: Annotated[Exact, _between(1.09, 1.1)]
    level_from_step: int = Field(strict=True, ge=75, le=83)
    divisor: Literal["moon", "moon-less-sun"]
    reading: Literal["formula", "table"]

    @field_validator("solstice_offset")
    @classmethod
    def _is_in_season(cls, parts: Number, info: ValidationInfo) -> Number:
        if "epoch_year" in info.data:
            solstice_jdn(info.data["epoch_year"], parts // DAY_PARTS)
        return parts

    @field_validator("leap_offset")
    @classmethod
    def _leads_to_a_new_moon(cls, parts: Number, info: ValidationInfo) -> Number:
        if {"epoch_year", "solstice_offset"} <= info.data.keys():
            solstice = solstice_jdn(info.data["epoch_year"], info.data["solstice_offset"] // DAY_PARTS)
            check_new_moon(solstice - parts // DAY_PARTS)
        return parts

    @field_validator("winter_coefficients", "summer_coefficients", "moon_coefficients")
    @classmethod
    def _level_off_at_the_quadrant(cls, terms: Coefficients, info: ValidationInfo) -> Coefficients:
        """Each cubic rises to its greatest value at about a quarter of its cycle."""
        quadrant, peak = (82, 5.43) if info.field_name == "moon_coefficients" else (91, 2.40)
        linear, square, cube = terms
        reached = (linear - (cube * quadrant + square) * quadrant) * quadrant / DEGREE
        if min(terms) <= 0 or abs(reached - peak) > 0.02:
            raise ValueError(f"as 定差, 平差 and 立差 these reach {reached:.2f} 度, not about {peak}")
        return terms
