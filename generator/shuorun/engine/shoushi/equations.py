"""盈縮差, 遲疾差 and the moon's speed. Times are in 微, and angles in hundred-millionths of a 度."""

from itertools import accumulate

from shuorun.engine.shoushi.constants import (
    DAY_PARTS,
    DEGREE,
    WEI_PER_PART,
    Coefficients,
    ShoushiConstants,
)

DAY = DAY_PARTS * WEI_PER_PART
# 初限: the steps (限) in a quarter of the anomalistic month.
QUADRANT_STEPS = 84


def cubic(coefficients: Coefficients, time: int, unit: int = 1) -> int:
    """置立差以初末限乘之，加平差，又以初末限乘之，用減定差，餘再以初末限乘之. 初末限 is `time / unit`."""
    linear, square, cube = coefficients
    return (linear * unit * unit - (cube * time + square * unit) * time) * time // unit**3


class Sun:
    def __init__(self, constants: ShoushiConstants) -> None:
        self._constants = constants
        self.period = int(constants.year_parts * WEI_PER_PART)
        self._winter_quadrant = int(constants.winter_quadrant_parts * WEI_PER_PART)

    def equation(self, since_solstice: int) -> int:
        """求盈縮差. 盈 is positive."""
        from_winter = min(since_solstice, self.period - since_solstice)
        if from_winter <= self._winter_quadrant:
            coefficients, time = self._constants.winter_coefficients, from_winter
        else:
            coefficients, time = self._constants.summer_coefficients, self.period // 2 - from_winter
        if self._constants.reading == "table":
            day, parts = divmod(time, DAY)
            size = cubic(coefficients, day)
            size += (cubic(coefficients, day + 1) - size) * parts // DAY
        else:
            size = cubic(coefficients, time, DAY)
        return size if since_solstice < self.period // 2 else -size


class MoonByFormula:
    """The cubic and its first difference, taken at the exact time, as 李勇 and 张培瑜 (1996) do."""

    def __init__(self, constants: ShoushiConstants) -> None:
        self._coefficients = constants.moon_coefficients
        self._level_from = constants.level_from_step
        self._mean_speed = int(constants.mean_step_degrees * DEGREE)
        self.step = constants.step_parts * WEI_PER_PART
        self.period = int(constants.anomalistic_parts * WEI_PER_PART)

    def equation_and_speed(self, since_perigee: int) -> tuple[int, int]:
        """遲疾差, with 遲 positive, and 限下行度."""
        slow, time = divmod(since_perigee, self.period // 2)
        size, gain = self._size_and_gain(time)
        return (size, self._mean_speed - gain) if slow else (-size, self._mean_speed + gain)

    def _size_and_gain(self, time: int) -> tuple[int, int]:
        """遲疾度 and 損益分, some time into the 疾 or the 遲 half. 益 is positive."""
        rising = time < QUADRANT_STEPS * self.step
        from_end = time if rising else self.period // 2 - time
        size = cubic(self._coefficients, from_end, self.step)
        if self._level_from * self.step <= time < (2 * QUADRANT_STEPS - self._level_from - 1) * self.step:
            return size, 0
        gain = cubic(self._coefficients, from_end + self.step, self.step) - size
        return size, gain if rising else -gain


class MoonByTable(MoonByFormula):
    """The 立成, laid out as 明史 卷33 葉11a describes and read as 卷35 葉8a does."""

    def __init__(self, constants: ShoushiConstants) -> None:
        super().__init__(constants)
        gains = [
            cubic(self._coefficients, step + 1) - cubic(self._coefficients, step)
            for step in range(self._level_from + 1)
        ]
        # The cubic turns back before the quadrant ends, so the last gains fall evenly to nothing instead.
        remaining = QUADRANT_STEPS - self._level_from
        last_gain = gains[-1]
        gains += [last_gain * left // remaining for left in range(remaining - 1, 0, -1)]
        self._gains = [*gains, *(-gain for gain in reversed(gains))]
        self._sizes = [0, *accumulate(self._gains)]

    def _size_and_gain(self, time: int) -> tuple[int, int]:
        # Half the anomalistic month is a few 分 longer than the table.
        step, parts = divmod(min(time, len(self._gains) * self.step - 1), self.step)
        return self._sizes[step] + self._gains[step] * parts // self.step, self._gains[step]
