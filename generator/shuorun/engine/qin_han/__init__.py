"""Qin and early Han: 顓頊's terms, with new moons and 後九月 that changed in stages."""

from collections.abc import Mapping

from shuorun.engine.qin_han.constants import QinHanConstants
from shuorun.engine.qin_han.procedure import QinHan


def build(constants: Mapping[str, object]) -> QinHan:
    return QinHan(QinHanConstants.model_validate(constants))
