"""What the two theories of the moon (月離) share."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import NamedTuple, Protocol

from shuorun.engine.model import Step
from shuorun.engine.parameters import Parameters
from shuorun.engine.shixian.sun import SunPlace


class MeanMoon(NamedTuple):
    """太陰平行, 月孛平行 and 正交平行, counted from 冬至."""

    longitude: float
    apogee: float
    node: float


class MoonPlace(Protocol):
    @property
    def true(self) -> float:
        """黃道實行."""

    def steps(self) -> Sequence[Step]:
        """Each equation that leads from the mean moon to `true`."""


class MoonModel(Parameters):
    @abstractmethod
    def place(self, mean: MeanMoon, sun: SunPlace, sun_distance: float) -> MoonPlace: ...

    @abstractmethod
    def equation_at_syzygy(self, anomaly: float) -> float:
        """初均, for an 引數 counted from the apogee, as it is on average at new moon."""
