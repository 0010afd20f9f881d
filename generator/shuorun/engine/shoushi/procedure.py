"""步氣朔, and the true new moon of 步月離."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from shuorun.engine.anchor import solstice_jdn
from shuorun.engine.clock import chen_and_ke
from shuorun.engine.model import Interval, Moment, Moon, Step
from shuorun.engine.procedure import Curve, Periods, Procedure
from shuorun.engine.shoushi.constants import DAY_PARTS, DEGREE, WEI_PER_PART, ShoushiConstants
from shuorun.engine.shoushi.equations import DAY, MoonByFormula, MoonByTable, Sun

_CURVE_POINTS = 120


class Syzygy(NamedTuple):
    """A new moon, quarter or full moon, in the columns of 李勇 and 张培瑜's table.

    A positive equation or correction makes the moon later.
    """

    mean: Moment  # 經朔
    days_since_solstice: Fraction  # t
    solar_degrees: Fraction  # T, 盈縮差
    days_since_perigee: Fraction  # t′, 入轉
    lunar_degrees: Fraction  # S, 遲疾差
    step_degrees: Fraction  # V, 限下行度, before 定限度 takes the sun's motion from it
    correction_days: Fraction  # 加減差
    true: Moment  # 定朔


class _Reckoning(NamedTuple):
    """The same in whole units: 微 from the epoch's 冬至, and hundred-millionths of a 度."""

    mean: int
    since_solstice: int
    solar: int
    since_perigee: int
    lunar: int
    speed: int
    correction: int


class Shoushi(Procedure):
    def __init__(self, constants: ShoushiConstants) -> None:
        super().__init__()
        self.constants = constants
        self._sun = Sun(constants)
        self._moon = (MoonByTable if constants.reading == "table" else MoonByFormula)(constants)
        self._month = int(constants.month_parts * WEI_PER_PART)
        self._century_change = int(constants.century_change * WEI_PER_PART)
        self._solstice_offset = int(constants.solstice_offset * WEI_PER_PART)
        self._leap_offset = int(constants.leap_offset * WEI_PER_PART)
        self._anomaly_offset = int(constants.anomaly_offset * WEI_PER_PART)
        solstice_day = self._solstice_offset // DAY
        self._jiazi_jdn = solstice_jdn(constants.epoch_year, solstice_day) - solstice_day
        # The sun moves a 度 a day, so its motion in one 限 is the length of the 限.
        self._sun_step = self._moon.step * DEGREE // DAY if constants.divisor == "moon-less-sun" else 0

    def _elapsed(self, year: int) -> int:
        """中積. 歲實: 上推往古每百年長一，下算將來每百年消一."""
        years = year - self.constants.epoch_year
        return years * self._sun.period - abs(years) * (abs(years) // 100) * self._century_change

    def _months_and_remainder(self, year: int) -> tuple[int, int]:
        """The months since the epoch's 天正經朔, and 閏餘."""
        return divmod(self._elapsed(year) + self._leap_offset, self._month)

    def _moment(self, time: int) -> Moment:
        days, remainder = divmod(time + self._solstice_offset, DAY)
        return Moment(self._jiazi_jdn + days, Fraction(remainder, WEI_PER_PART), DAY_PARTS)

    def _reckon(self, year: int, place: int, quarter: int = 0) -> _Reckoning:
        after_solstice = (4 * place + quarter) * self._month // 4 - self._months_and_remainder(year)[1]
        mean = self._elapsed(year) + after_solstice
        since_solstice = after_solstice % self._sun.period
        since_perigee = (mean + self._anomaly_offset) % self._moon.period
        solar = self._sun.equation(since_solstice)
        lunar, speed = self._moon.equation_and_speed(since_perigee)
        correction = self._correction(solar + lunar, speed)
        return _Reckoning(mean, since_solstice, solar, since_perigee, lunar, speed, correction)

    def _correction(self, equation: int, speed: int) -> int:
        """加減差: 以八百二十乘之，以所入遲疾限下行度除之."""
        size = abs(equation) * self._moon.step // (speed - self._sun_step)
        return size if equation >= 0 else -size

    def syzygy(self, year: int, place: int, quarter: int = 0) -> Syzygy:
        """Every intermediate value on the way to a true new moon, quarter or full moon."""
        found = self._reckon(year, place, quarter)
        return Syzygy(
            mean=self._moment(found.mean),
            days_since_solstice=Fraction(found.since_solstice, DAY),
            solar_degrees=Fraction(found.solar, DEGREE),
            days_since_perigee=Fraction(found.since_perigee, DAY),
            lunar_degrees=Fraction(found.lunar, DEGREE),
            step_degrees=Fraction(found.speed, DEGREE),
            correction_days=Fraction(found.correction, DAY),
            true=self._moment(found.mean + found.correction),
        )

    def phase(self, year: int, place: int, quarter: int) -> Moment:
        found = self._reckon(year, place, quarter)
        return self._moment(found.mean + found.correction)

    def compute_moons(self, year: int) -> Sequence[Moon]:
        count = self._months_and_remainder(year + 1)[0] - self._months_and_remainder(year)[0]
        moments = (self.phase(year, place, 0) for place in range(count))
        return [Moon(moment, moment.jdn) for moment in moments]

    def compute_terms(self, year: int) -> Sequence[Moment]:
        solstice = self._elapsed(year)
        return [self._moment(solstice + term * self._sun.period // 24) for term in range(24)]

    def working(self, year: int, place: int) -> Sequence[Step]:
        found = self._reckon(year, place)
        elapsed, leap_remainder = self._elapsed(year), self._months_and_remainder(year)[1]
        shrinking, solar_time = divmod(found.since_solstice, self._sun.period // 2)
        slow, lunar_time = divmod(found.since_perigee, self._moon.period // 2)
        sun_half, moon_half = "盈縮"[shrinking], "疾遲"[slow]
        changing = "（下算每百年消一分，上推每百年長一分）" if self._century_change else ""
        divisor = "定限度" if self._sun_step else "限下行度"
        less_sun = "，減太陽限行八分二十秒" if self._sun_step else ""
        return [
            Step("距算", year - self.constants.epoch_year, rule="所求年減曆元之年"),
            Step("中積", Fraction(elapsed, WEI_PER_PART), rule=f"距算乘歲實{changing}，以分計"),
            Step("天正冬至", self._moment(elapsed), rule="中積加氣應，滿六十日去之"),
            Step("閏餘", _interval(leap_remainder), rule="中積加閏應，滿朔實去之"),
            Step("經朔", self._moment(found.mean), rule="冬至減閏餘為天正經朔，每月加朔實"),
            Step("入盈縮曆", _interval(solar_time), sun_half, "經朔距其前二至的日數；冬至後盈，夏至後縮"),
            Step("盈縮差", Fraction(abs(found.solar), DEGREE), sun_half, "以定、平、立三差求之，以度計"),
            Step("入遲疾曆", _interval(lunar_time), moon_half, "入轉不滿轉中為疾，滿則去之為遲"),
            Step("遲疾差", Fraction(abs(found.lunar), DEGREE), moon_half, "以定、平、立三差求之，以度計"),
            Step(
                divisor, Fraction(found.speed - self._sun_step, DEGREE), rule=f"月在該限所行的度數{less_sun}"
            ),
            Step(
                "加減差",
                Fraction(abs(found.correction), WEI_PER_PART),
                "加" if found.correction >= 0 else "減",
                f"盈、遲為加，縮、疾為減；兩差相併，乘八百二十，除以{divisor}，以分計",
            ),
            Step("定朔", self._moment(found.mean + found.correction), rule="經朔加減加減差"),
        ]

    def tell_time(self, moment: Moment) -> str:
        return chen_and_ke(moment)

    def periods(self) -> Periods:
        return Periods(*(Fraction(time, DAY) for time in (self._sun.period, self._month, self._moon.period)))

    def curves(self) -> Sequence[Curve]:
        """The solar curve is drawn for the moon's mean speed; in a real month it varies by a tenth."""
        mean_speed = int(self.constants.mean_step_degrees * DEGREE)
        solar = [
            (time / DAY, self._correction(self._sun.equation(time), mean_speed) / DAY)
            for time in _samples(self._sun.period)
        ]
        lunar = [
            (time / DAY, self._correction(*self._moon.equation_and_speed(time)) / DAY)
            for time in _samples(self._moon.period)
        ]
        return [Curve("盈縮差", "冬至後日數", solar), Curve("遲疾差", "入轉日數", lunar)]


def _interval(time: int) -> Interval:
    days, remainder = divmod(time, DAY)
    return Interval(days, Fraction(remainder, WEI_PER_PART))


def _samples(period: int) -> list[int]:
    return [(period - 1) * point // _CURVE_POINTS for point in range(_CURVE_POINTS + 1)]
