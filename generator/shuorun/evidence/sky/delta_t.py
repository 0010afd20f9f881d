"""ΔT, by which the slowing Earth has fallen behind uniform time, and how well it is known."""

from functools import cache
from math import floor

import numpy as np
from skyfield.api import load
from skyfield.timelib import Timescale

# Standard errors in seconds after 1200, from Espenak and Meeus, "Uncertainty in Delta T"
# (eclipse.gsfc.nasa.gov/SEcat5/uncertainty.html).
_LATE_SIGMA_SECONDS = {1200: 31, 1300: 20, 1600: 20, 1700: 5, 1800: 1, 1900: 0.1}


@cache
def _timescale() -> Timescale:
    return load.timescale(builtin=True)


@cache
def _at_new_year(year: int) -> float:
    return float(_timescale().J(year).delta_t)


def delta_t_seconds(year: float) -> float:
    """TT − UT by the splines of Morrison, Stephenson, Hohenkerk and Zawilski, which Skyfield bundles."""
    # Skyfield is slow to ask one date at a time, and ΔT is nearly straight within a year.
    whole = floor(year)
    return _at_new_year(whole) + (year - whole) * (_at_new_year(whole + 1) - _at_new_year(whole))


def sigma_seconds(year: float) -> float:
    """The standard error of ΔT: to 1200, Morrison and Stephenson's (2004), as Espenak and Meeus report it."""
    if year < min(_LATE_SIGMA_SECONDS):
        return 0.8 * ((year - 1820) / 100) ** 2
    return float(np.interp(year, list(_LATE_SIGMA_SECONDS), list(_LATE_SIGMA_SECONDS.values())))
