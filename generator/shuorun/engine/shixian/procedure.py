"""A 時憲 system's year: true terms and true moons, in Beijing apparent time."""

from collections.abc import Callable, Sequence
from math import floor, tau

from shuorun.engine.model import Moment, Moon, Step
from shuorun.engine.procedure import Curve, Periods, Procedure
from shuorun.engine.shixian.clock import chen_ke_fen, moment_after
from shuorun.engine.shixian.events import (
    Phase,
    anomalistic_month,
    mean_month,
    mean_phase,
    term_time,
    true_phase,
)
from shuorun.engine.shixian.sky import Sky
from shuorun.engine.shixian.working import new_moon_steps

_CURVE_STEPS = 72


class ShixianProcedure(Procedure):
    """求閏月 (清史稿 卷48) is the inherited rule: of 13 months between two 冬至, the first without a 中氣."""

    def __init__(self, sky: Sky) -> None:
        super().__init__()
        self.sky = sky

    def compute_moons(self, year: int) -> Sequence[Moon]:
        count = self._first_lunation(year + 1) - self._first_lunation(year)
        moments = (self.phase(year, place, 0) for place in range(count))
        return [Moon(moment, moment.jdn) for moment in moments]

    def compute_terms(self, year: int) -> Sequence[Moment]:
        return [moment_after(self.sky.epoch_jdn, term_time(self.sky, year, term)) for term in range(24)]

    def phase(self, year: int, place: int, quarter: int) -> Moment:
        return moment_after(self.sky.epoch_jdn, self._phase(year, place, quarter).apparent_time)

    def working(self, year: int, place: int) -> Sequence[Step]:
        return new_moon_steps(self.sky, self._phase(year, place, 0))

    def tell_time(self, moment: Moment) -> str:
        return chen_ke_fen(moment)

    def periods(self) -> Periods:
        return Periods(self.sky.constants.year_days, mean_month(self.sky), anomalistic_month(self.sky))

    def curves(self) -> Sequence[Curve]:
        """Each equation, turned into time at the moon's mean gain on the sun."""
        sky = self.sky

        def points(cycle_days: float, lag: Callable[[float], float]) -> list[tuple[float, float]]:
            shares = (step / _CURVE_STEPS for step in range(_CURVE_STEPS + 1))
            return [(share * cycle_days, lag(share * tau) / tau * mean_month(sky)) for share in shares]

        perigee = sky.constants.perigee_at_epoch
        solar = points(sky.constants.year_days, lambda mean: sky.sun_model.equation(mean - perigee))
        lunar = points(anomalistic_month(sky), lambda anomaly: -sky.moon_model.equation_at_syzygy(anomaly))
        return Curve("太陽均數", "距冬至日數", solar), Curve("太陰初均", "距最高日數", lunar)

    def _first_lunation(self, year: int) -> int:
        """The last mean new moon before the year's mean 冬至."""
        return floor((self.sky.mean_solstice(year) - mean_phase(self.sky, 0)) / mean_month(self.sky))

    def _phase(self, year: int, place: int, quarter: int) -> Phase:
        return true_phase(self.sky, self._first_lunation(year) + place, quarter)
