"""Checks that catch a mistyped constant before it can give a wrong date.

A 積年 runs to millions, so one wrong digit in it or in a period throws the system's own year far
from the sky. The modern mean elements here serve only that test. They date nothing.
"""

from fractions import Fraction
from typing import Self

from pydantic import field_validator, model_validator

from shuorun.engine.days import GANZHI, year_ganzhi
from shuorun.engine.model import Number
from shuorun.engine.true_moon.advance import EARLIEST_LIMIT, advance_limit
from shuorun.engine.true_moon.constants import Constants, given
from shuorun.engine.true_moon.daylight import build_daylight
from shuorun.engine.true_moon.mean import MeanElements, rough_solstice_jdn
from shuorun.engine.true_moon.moon import build_anomaly
from shuorun.engine.true_moon.sun import build_sun
from shuorun.engine.true_moon.tables import refuse

# For each cycle: its days, and a day number (with its fraction, in China) on which it began in about 1000.
_NEW_MOON = (29.530586, 2086287.06)
_PERIGEE = (27.554560, 2086272.29)
_DESCENDING_NODE = (27.212217, 2086282.74)


def _days_off(jdn: float, place: float, cycle: tuple[float, float]) -> float:
    """How far the sky is from `place`, a share of the cycle, on that day."""
    days, began = cycle
    return abs(((jdn - began) / days - place + 0.5) % 1 - 0.5) * days


class CheckedConstants(Constants):
    @field_validator("epoch_year_name", "epoch_day_name")
    @classmethod
    def _is_ganzhi(cls, name: str) -> str:
        if name not in GANZHI:
            raise ValueError(f"“{name}” is not one of the sixty 干支")
        return name

    @model_validator(mode="after")
    def _agrees_with_the_sky(self) -> Self:
        self._check_periods()
        self._check_epoch()
        self._check_corrections()
        return self

    def _check_days(self, key: str, parts: Number, days: float, tolerance: float) -> None:
        found = float(parts / self.day_parts)
        if abs(found - days) > tolerance:
            refuse(
                (key,), f"gives {found:.5f} days with a 日法 of {self.day_parts}, but should be near {days}"
            )

    @property
    def _anomaly_key(self) -> str:
        return "anomaly_arc" if self.moon_method == "parabola" else "anomaly_parts"

    @property
    def _node_key(self) -> str:
        return "node_parts" if self.node_parts else "node_regression"

    def _check_periods(self) -> None:
        self._check_days("month_parts", self.month_parts, 29.5306, 0.0002)
        self._check_days("year_parts", self.year, 365.244, 0.003)
        self._check_days(self._anomaly_key, self.anomalistic_month, 27.5546, 0.0003)
        if self.eclipse_rule:
            self._check_days(self._node_key, self.nodal_month, 27.2122, 0.0003)
        if self.sun_method == "parabola":
            self._check_days("sun_quarter", self.winter_quarter, 90, 3)
        for key, most in (("year_shrink", 1e-5), ("moon_shrink", 0.002)):
            if abs(getattr(self, key)) > most * self.day_parts:
                refuse((key,), "is too large for a secular term")

    def _check_epoch(self) -> None:
        found = year_ganzhi(self.epoch_for - self.epoch_years)
        if found != self.epoch_year_name:
            refuse(("epoch_years",), f"makes the 上元 a {found} year, not {self.epoch_year_name}")
        mean = MeanElements(self)
        start = mean.year_start(self.epoch_for)
        if abs(mean.moment(start.solstice).jdn - rough_solstice_jdn(self.epoch_for)) > 3:
            refuse(
                ("year_parts",), f"with this 積年, puts the 冬至 of {self.epoch_for} more than three days out"
            )
        moon = mean.moment(start.first_moon)
        jdn, cycle_parts = moon.jdn + moon.fraction, start.first_moon + mean.cycle_lead
        anomaly = build_anomaly(self).place(cycle_parts) / self.anomalistic_month
        phases = [
            ("month_parts", 0.0, _NEW_MOON),
            (self._anomaly_key, float(anomaly) + (self.anomaly_from == "apogee") / 2, _PERIGEE),
        ]
        if self.eclipse_rule:
            node = (cycle_parts - self.from_cycle_parts(self.node_offset)) % self.nodal_month
            phases.append((self._node_key, float(node / self.nodal_month), _DESCENDING_NODE))
        for key, place, cycle in phases:
            if (days := _days_off(jdn, place, cycle)) > 0.7:
                refuse((key,), f"with this 積年, puts its cycle {days:.1f} days out in {self.epoch_for}")

    def _check_corrections(self) -> None:
        if self.sun_terms == "true":
            leads = (abs(row.lead) for row in given(self.sun_table))
            if max(leads) > 4 * given(self.sun_lead_parts):
                refuse(("sun_lead_parts",), "puts a true term more than four days from its mean term")
        sun, anomaly = build_sun(self), build_anomaly(self)
        quarter = Fraction(1, 4)
        solar = sun.correction(sun.place(self.year * quarter)).exact / self.day_parts
        if not 0.1 < solar < 0.25:
            refuse(("sun_method",), f"gives a correction of {float(solar):.3f} day at 春分, not 0.1 to 0.25")
        lunar = anomaly.correction(anomaly.cycle * quarter).exact / self.day_parts
        if not 0.35 < (lunar if self.anomaly_from == "apogee" else -lunar) < 0.45:
            reason = f"gives {float(lunar):.3f} day at a quarter of the cycle from {self.anomaly_from}"
            refuse(("moon_method",), reason)
        daylight = build_daylight(self, sun)
        for quarters, expected in enumerate((0.3, 0.25, 0.2, 0.25)):
            noon = self.year * quarter * quarters
            if daylight and abs((sunrise := float(daylight.sunrise(noon))) - expected) > 0.01:
                refuse(("dawn_method",), f"puts sunrise at {sunrise:.3f} of the day where {expected} is due")
            if (advance_limit(self, daylight, noon) or 1) < EARLIEST_LIMIT:
                refuse(("advance_rule",), "puts the limit of 進朔 too early in the day")
