"""時憲: the Qing systems, which find terms and moons from the true places of the sun and moon."""

from collections.abc import Mapping

from shuorun.engine.shixian.constants import read_constants
from shuorun.engine.shixian.procedure import ShixianProcedure
from shuorun.engine.shixian.sky import Sky


def build(constants: Mapping[str, object]) -> ShixianProcedure:
    return ShixianProcedure(Sky(*read_constants(constants)))
