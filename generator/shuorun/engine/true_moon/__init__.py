"""定朔 with 平氣: the systems of Tang, Song, Liao and Jin, from 戊寅 to 重修大明."""

from collections.abc import Mapping

from shuorun.engine.true_moon.checks import CheckedConstants
from shuorun.engine.true_moon.procedure import MoonColumns, TrueMoonProcedure

__all__ = ["MoonColumns", "TrueMoonProcedure", "build"]


def build(constants: Mapping[str, object]) -> TrueMoonProcedure:
    return TrueMoonProcedure(CheckedConstants.model_validate(constants))
