"""授時 and 大統: true new moons from cubic equations, with mean terms and no 進朔."""

from collections.abc import Mapping

from shuorun.engine.shoushi.constants import ShoushiConstants
from shuorun.engine.shoushi.procedure import Shoushi, Syzygy

__all__ = ["Shoushi", "Syzygy", "build"]


def build(constants: Mapping[str, object]) -> Shoushi:
    return Shoushi(ShoushiConstants.model_validate(constants))
