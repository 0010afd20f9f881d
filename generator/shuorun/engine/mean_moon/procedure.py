"""推朔 and 推二十四氣 by mean motions."""

from collections.abc import Callable, Sequence
from fractions import Fraction

from shuorun.engine import clock
from shuorun.engine.days import day_cycle, day_ganzhi
from shuorun.engine.leap import year_end_place
from shuorun.engine.mean_moon.constants import Clock, MeanMoonConstants
from shuorun.engine.model import TERM_NAMES, Moment, Moon, Number, Step
from shuorun.engine.parameters import parse_exact
from shuorun.engine.procedure import Periods, Procedure

_CLOCKS: dict[Clock, Callable[[Moment], str]] = {
    "chen-from-midnight": clock.chen_from_midnight,
    "chen-around-midnight": clock.chen_around_midnight,
    "twelfths": clock.chen_in_twelfths,
    "whole-twelfths": clock.chen_in_whole_twelfths,
}


class MeanMoon(Procedure):
    """Moons are identified by their 積月: the count of months since the 上元."""

    def __init__(self, constants: MeanMoonConstants) -> None:
        super().__init__()
        self.constants = constants
        self.epoch = constants.epoch
        self._epoch_term = TERM_NAMES.index(constants.epoch_term)
        self._cycle_months = 12 * constants.cycle_years + constants.cycle_leaps
        self._year_parts = 365 * constants.term_day_parts + constants.year_remainder
        head_start = Fraction(constants.epoch_leap_remainder * constants.month_parts, constants.cycle_years)
        self._head_start = parse_exact(head_start)
        self._term_delay = parse_exact(24 * constants.term_delay_days * constants.term_day_parts)

    def moon_parts(self, months: int) -> Number:
        """朔積分: the parts from the 上元 to a new moon."""
        return months * self.constants.month_parts - self._head_start

    def new_moon(self, months: int) -> Moment:
        return Moment.after(self.epoch.jdn, self.moon_parts(months), self.constants.day_parts)

    def first_moon(self, year: int) -> int:
        """The 積月 of the year's 天正朔."""
        return self._months_at_solstice(year)[0]

    def _months_at_solstice(self, year: int) -> tuple[int, int]:
        """積月 and 閏餘 at 冬至. The 閏餘 is in 24ths of a part, since the 上元 may be at another term."""
        terms = 24 * (year - self.epoch.year) - self._epoch_term
        parts = terms * self._cycle_months + 24 * self.constants.epoch_leap_remainder
        return divmod(parts, 24 * self.constants.cycle_years)

    def compute_moons(self, year: int) -> Sequence[Moon]:
        moments = map(self.new_moon, range(self.first_moon(year), self.first_moon(year + 1)))
        return [Moon(moment, moment.jdn) for moment in moments]

    def compute_terms(self, year: int) -> Sequence[Moment]:
        first = 24 * (year - self.epoch.year) - self._epoch_term
        day_parts = self.constants.term_day_parts
        times = (term * self._year_parts + self._term_delay for term in range(first, first + 24))
        counts = (divmod(time, 24 * day_parts) for time in times)
        return [Moment(self.epoch.jdn + days, Fraction(small, 24), day_parts) for days, small in counts]

    def phase(self, year: int, place: int, quarter: int) -> Moment:
        parts = self.moon_parts(self.first_moon(year) + place)
        if quarter:
            parts += Fraction(quarter * self.constants.month_parts, 4)
        return Moment.after(self.epoch.jdn, parts, self.constants.day_parts)

    def eleventh_month(self, year: int, moons: Sequence[Moon]) -> int:
        if self.constants.leap_rule in ("leap-remainder", "leap-remainder-midyear"):
            # 閏餘 goes by the moment of 冬至, not by its day.
            return moons.index(self.moons(year)[0])
        return super().eleventh_month(year, moons)

    def leap_place(self, year: int, moons: Sequence[Moon]) -> int:
        constants = self.constants
        if constants.leap_rule == "leap-remainder-midyear":
            # Each month adds a twelfth of 章閏 to the 閏餘, until it makes a whole month.
            lacking = 24 * constants.cycle_years - self._months_at_solstice(year)[1]
            return -(-lacking // (2 * constants.cycle_leaps))
        if constants.leap_rule != "no-zhongqi" and constants.year_end_month:
            return year_end_place(constants.year_end_month)
        return super().leap_place(year, moons)

    def working(self, year: int, place: int) -> Sequence[Step]:
        constants = self.constants
        months = self.first_moon(year) + place
        elapsed = year - self.epoch.year
        # Where the 上元 is in spring, so is the start of the treatise's year.
        if months < self._months_in(elapsed)[0]:
            elapsed -= 1
        steps = [Step("積年", elapsed, rule="上元至所求年的年數，不計所求年")]
        years = elapsed % constants.era_years if constants.era_years else elapsed
        era_jdn = self.epoch.jdn + (elapsed - years) * self._year_parts // constants.term_day_parts
        if constants.era_years:
            era = constants.era_name
            rule = f"積年滿{era}法去之；大餘自所入{era}的首日起算"
            steps.append(Step(f"入{era}年", years, day_ganzhi(era_jdn) + era, rule))
        months_in_era, leap_remainder = self._months_in(years)
        first = self._months_in(elapsed)[0]
        first_moon, moon = (
            self.new_moon(count)._replace(counted_from=day_cycle(era_jdn)) for count in (first, months)
        )
        first_name = self._first_moon_name()
        added = "，加蔀首閏餘" if constants.epoch_leap_remainder else ""
        shifted = "，減蔀首閏餘之日分" if constants.epoch_leap_remainder else ""
        return [
            *steps,
            Step("積月", months_in_era, rule=f"{steps[-1].name}乘章月（十二倍章歲加章閏）{added}，除以章歲"),
            Step("閏餘", leap_remainder, rule="求積月所餘"),
            Step("積日", first_moon.jdn - era_jdn, rule=f"積月乘一月的日分{shifted}，除以日的分母"),
            Step(first_name, first_moon, rule="積日滿六十去之為大餘，求積日所餘為小餘"),
            Step("距月", months - first, rule=f"本月在{first_name}之後的月數"),
            Step("本月朔", moon, rule=f"{first_name}每月加大餘二十九、小餘{self.month_fraction()[0]}"),
        ]

    def _first_moon_name(self) -> str:
        """The last new moon before the 上元's term. Only 無中氣 keeps 雨水 in 正月."""
        term = self.constants.epoch_term
        if term == "冬至":
            return "天正朔"
        return "正月朔" if (term, self.constants.leap_rule) == ("雨水", "no-zhongqi") else f"{term}前朔"

    def _months_in(self, years: int) -> tuple[int, int]:
        """推積月: 積月 and 閏餘."""
        parts = years * self._cycle_months + self.constants.epoch_leap_remainder
        return divmod(parts, self.constants.cycle_years)

    def tell_time(self, moment: Moment) -> str:
        return _CLOCKS[self.constants.clock](moment)

    def periods(self) -> Periods:
        constants = self.constants
        return Periods(
            Fraction(self._year_parts, constants.term_day_parts),
            Fraction(constants.month_parts, constants.day_parts),
        )

    def month_fraction(self) -> tuple[int, int]:
        return self.constants.month_parts % self.constants.day_parts, self.constants.day_parts

    def term_names(self) -> Sequence[str]:
        return (*TERM_NAMES[:4], *self.constants.spring_terms, *TERM_NAMES[9:])
