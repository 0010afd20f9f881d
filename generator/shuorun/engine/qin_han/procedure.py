"""The stages, joined into one calendar."""

from bisect import bisect_right
from collections.abc import Sequence

from shuorun.engine.leap import number_months, year_end_place
from shuorun.engine.mean_moon.procedure import MeanMoon
from shuorun.engine.model import ComputedMonth, Number, Step
from shuorun.engine.qin_han.constants import QinHanConstants
from shuorun.engine.qin_han.stage import Stage


class QinHan(MeanMoon):
    def __init__(self, constants: QinHanConstants) -> None:
        super().__init__(constants)
        base = MeanMoon(constants)
        self._stages = [Stage(row, base, constants.leap_years) for row in constants.stages]
        self._first_months = [stage.first_month() for stage in self._stages[1:]]
        self._first_years = [stage.first_solstice_year for stage in self._stages[1:]]

    def _stage_of_month(self, months: int) -> Stage:
        return self._stages[bisect_right(self._first_months, months)]

    def _stage_of_year(self, year: int) -> Stage:
        return self._stages[bisect_right(self._first_years, year)]

    def moon_parts(self, months: int) -> Number:
        stage = self._stage_of_month(months)
        return (stage.epoch_jdn - self.epoch.jdn) * self.constants.day_parts + stage.parts(months)

    def first_moon(self, year: int) -> int:
        unmodified = super().first_moon(year)
        solstice = self.terms(year)[0]
        whole_days = (solstice.jdn - self.epoch.jdn) * solstice.day_parts
        limit = (whole_days + solstice.parts) * self.constants.day_parts // solstice.day_parts
        return max(
            count for count in range(unmodified - 1, unmodified + 2) if self.moon_parts(count) <= limit
        )

    def compute_months(self, year: int) -> Sequence[ComputedMonth]:
        stage = self._stage_of_year(year)
        start, stop = stage.eleventh_month(year), self._stage_of_year(year + 1).eleventh_month(year + 1)
        run = self._moons_around(year)
        first = self.first_moon(year - 1)
        leap = year_end_place(stage.row.year_end_month) if stop - start == 13 else None
        return number_months(year, run[start - first : stop - first], leap)

    def working(self, year: int, place: int) -> Sequence[Step]:
        months = self.first_moon(year) + place
        stage = self._stage_of_month(months)
        moon = stage.new_moon(months)
        steps = [
            Step("階段", stage.row.name, rule="本月所屬的一段，見分段表"),
            Step("曆元", moon._replace(jdn=stage.epoch_jdn, parts=0), rule="該段起算的夜半合朔"),
            Step("積月", months - stage.epoch_months, rule="曆元至本月的月數"),
        ]
        if stage.row.added_parts:
            steps.append(Step("加小餘", stage.row.added_parts, rule="該段加於顓頊曆小餘之數"))
        return [
            *steps,
            Step("朔積分", stage.parts(months), rule="積月乘蔀日；有加小餘者加之"),
            Step("積日", moon.jdn - stage.epoch_jdn, rule="朔積分除以蔀月，不盡為小餘"),
            Step("本月朔", moon, rule="自曆元之日數積日；大餘從甲子起算"),
        ]
