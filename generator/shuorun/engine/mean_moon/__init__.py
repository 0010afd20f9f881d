"""Mean new moons and mean terms, tied together by a leap cycle (章): the 古六曆, and 太初 to 大業."""

from collections.abc import Mapping

from shuorun.engine.mean_moon.constants import MeanMoonConstants
from shuorun.engine.mean_moon.procedure import MeanMoon


def build(constants: Mapping[str, object]) -> MeanMoon:
    return MeanMoon(MeanMoonConstants.model_validate(constants))
