"""The site's plots, as inline SVG."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby, pairwise
from math import ceil, floor, log10, nan
from statistics import fmean
from typing import NamedTuple

from markupsafe import Markup

from shuorun.engine.procedure import Curve
from shuorun.publish.svg import GRID, INK, SERIES, WASH, Canvas, canvas

Point = tuple[float, float]

_MARGINS = (22, 18, 24, 42)
# Beyond this many points in a series, a plot draws bands: each period's range, with a line for its mean.
MOST_DOTS = 700
# Whole years, and about one turn of the moon's perigee, so that neither cycle beats against the periods.
_PERIOD_YEARS = 9
_CHART_TICKS = {0.1: "6秒", 1: "1分", 10: "10分", 60: "1小時", 360: "6小時", 1440: "1日", 5760: "4日"}


class Bar(NamedTuple):
    """A system's years on the long chart, at the height of its error."""

    first_year: int
    last_year: int
    minutes: float
    series: int
    label: str = ""


def correction_plot(curve: Curve, title: str) -> Markup:
    """A correction through its cycle, in hours by which it delays the new moon."""
    days = [day for day, _ in curve.points]
    hours = [delay * 24 for _, delay in curve.points]
    with canvas(200, (22, 18, 40, 42)) as plot:
        y_ticks = _covering_ticks(min(hours), max(hours))
        _frame(
            plot, (min(days), max(days)), _numbered(_ticks(min(days), max(days))), _numbered(y_ticks), "小時"
        )
        plot.label((min(days) + max(days)) / 2, y_ticks[0], curve.cycle_name, shift=(0, 2.7))
        _lines(plot, [list(zip(days, hours, strict=True))], SERIES[0], 1.6)
        return plot.svg(title)


def error_plot(series: Sequence[Sequence[Point]], title: str) -> Markup:
    """Errors in minutes against years, in a colour for each series."""
    years = [year for points in series for year, _ in points]
    unit, size = _unit(max(abs(minutes) for points in series for _, minutes in points))
    scaled = [[(year, minutes / size) for year, minutes in points] for points in series]
    values = [value for points in scaled for _, value in points]
    first, last = floor(min(years)), floor(max(years)) + 1
    with canvas(210, _MARGINS) as plot:
        y_ticks = _covering_ticks(min(0, *values), max(0, *values))
        _frame(plot, (first, last), _year_ticks(first, last), _numbered(y_ticks), unit)
        most = max(map(len, series))
        for number, points in enumerate(scaled):
            colour = SERIES[number % len(SERIES)]
            if most > MOST_DOTS:
                _bands(plot, points, colour)
            elif points:
                _lines(plot, [[point, point] for point in points], colour, 2 if most > 150 else 3.5)
        return plot.svg(title)


def long_chart(bars: Sequence[Bar], uncertainty: Sequence[Point], title: str) -> Markup:
    """Each system's error on a logarithmic scale, above the minutes by which the sky itself is uncertain."""
    first, last = min(bar.first_year for bar in bars), max(bar.last_year for bar in bars) + 1
    bottom = min(_CHART_TICKS)

    def height(minutes: float) -> float:
        return log10(max(minutes, bottom))

    top = next((tick for tick in _CHART_TICKS if tick > max(bar.minutes for bar in bars)), max(_CHART_TICKS))
    y_ticks = {height(tick): text for tick, text in _CHART_TICKS.items() if tick <= top}
    with canvas(320, (14, 18, 24, 46)) as plot:
        _frame(plot, (first, last), _year_ticks(first, last), y_ticks, "", zero_line=False)
        shore = [(year, height(minutes)) for year, minutes in uncertainty]
        _area(plot, [(shore[0][0], height(bottom)), *shore, (shore[-1][0], height(bottom))], WASH)
        if shore[0][1] > height(bottom) + 0.5:
            plot.label(first, height(bottom), "ΔT 的標準誤差", "start", (0.5, -0.7))
        for number in sorted({bar.series for bar in bars}, reverse=True):
            levels = [(bar, height(bar.minutes)) for bar in bars if bar.series == number]
            strokes = [[(bar.first_year, level), (bar.last_year + 1, level)] for bar, level in levels]
            _lines(plot, strokes, SERIES[number], 2.4)
        for bar in bars:
            if bar.label:
                plot.label(
                    (bar.first_year + bar.last_year) / 2, height(bar.minutes), bar.label, shift=(0, 1.25)
                )
        return plot.svg(title)


def _frame(
    plot: Canvas,
    x_range: tuple[float, float],
    x_ticks: Mapping[float, str],
    y_ticks: Mapping[float, str],
    unit: str,
    zero_line: bool = True,
) -> None:
    (left, right), bottom, top = x_range, min(y_ticks), max(y_ticks)
    plot.axes.set(xlim=x_range, ylim=(bottom, top))
    rules = [[(left, y), (right, y)] for y in y_ticks] + [[(x, bottom), (x, top)] for x in x_ticks]
    _lines(plot, rules, GRID, 0.6)
    if zero_line:
        _lines(plot, [[(left, 0), (right, 0)]], INK, 0.8)
    for x, text in x_ticks.items():
        plot.label(x, bottom, text, shift=(0, 1.4))
    for y, text in y_ticks.items():
        plot.label(left, y, text, "end", (-0.4, 0.35))
    if unit:
        plot.label(left, top, unit, "start", (0, -0.6))


def _lines(plot: Canvas, strokes: Iterable[Sequence[Point]], colour: str, width: float) -> None:
    """Many strokes as one path, which is far smaller and quicker than a path or a marker for each."""
    points = [point for stroke in strokes for point in (*stroke, (nan, nan))]
    plot.axes.plot(*zip(*points, strict=True), color=colour, linewidth=width, clip_on=False, zorder=1)


def _area(plot: Canvas, outline: Sequence[Point], colour: str) -> None:
    plot.axes.fill(*zip(*outline, strict=True), color=colour, linewidth=0, clip_on=False, zorder=1)


def _bands(plot: Canvas, points: Sequence[Point], colour: str) -> None:
    """A band for each unbroken run of years."""
    breaks = [n for n in range(1, len(points)) if points[n][0] - points[n - 1][0] > 1.5]
    for start, stop in pairwise([0, *breaks, len(points)] if points else []):
        periods = _periods(points[start:stop])
        highs = [(year, max(values)) for *ends, values in periods for year in ends]
        lows = [(year, min(values)) for *ends, values in periods for year in ends]
        _area(plot, highs + lows[::-1], colour)
        means = [(fmean(ends), fmean(values)) for *ends, values in periods]
        _lines(plot, [[(highs[0][0], means[0][1]), *means, (highs[-1][0], means[-1][1])]], colour, 1.6)


def _periods(run: Sequence[Point]) -> list[tuple[float, float, list[float]]]:
    """Each period's first and last year, and its values. The last period takes in the odd years."""
    origin = run[0][0]
    last = max(round((run[-1][0] - origin) / _PERIOD_YEARS) - 1, 0)
    groups = groupby(run, key=lambda point: min((point[0] - origin) // _PERIOD_YEARS, last))
    periods = [list(group) for _, group in groups]
    return [(period[0][0], period[-1][0], [value for _, value in period]) for period in periods]


def _unit(largest_minutes: float) -> tuple[str, int]:
    return ("小時", 60) if largest_minutes > 240 else ("分鐘", 1)


def _step(span: float, smallest: float = 0) -> float:
    """The round step that cuts a span into at most six parts."""
    rough = max(span / 6, smallest) or 1
    power = 10.0 ** floor(log10(rough))
    return next(power * digit for digit in (1, 2, 5, 10) if power * digit >= rough)


def _ticks(low: float, high: float, smallest: float = 0) -> list[float]:
    step = _step(high - low, smallest)
    return [n * step for n in range(ceil(low / step), floor(high / step) + 1)]


def _covering_ticks(low: float, high: float) -> list[float]:
    step = _step(high - low)
    first = floor(low / step)
    return [n * step for n in range(first, max(ceil(high / step), first + 1) + 1)]


def _numbered(ticks: Iterable[float]) -> dict[float, str]:
    return {tick: f"{tick:g}".replace("-", "−") for tick in ticks}


def _year_ticks(first: int, last: int) -> dict[float, str]:
    """Round years as historians count them: 前200 stands at −199, and 1 takes the place of 0."""
    step = round(_step(last - first, smallest=1))
    before = {1 - year: f"前{year}" for year in range(step, 2 - first, step)}
    after = {max(year, 1): str(max(year, 1)) for year in range(0, last + 1, step)}
    return {year: text for year, text in sorted((before | after).items()) if first <= year <= last}
