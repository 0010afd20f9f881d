"""The year of each month in a text, from the order of the text alone.

Annals run forward in time, but also look back, quote edicts and count years (給復三年). Of all the ways
to take some markers as the running date and pass over the rest, this finds the one that keeps most in order.
It knows when each era began and what the months were called. It never sees a day of the calendar.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from shuorun.evidence.annals.markers import Marker, MonthMarker, Opening, YearMarker
from shuorun.history.eras import Era

# Costs, on the scale of the markers' weights: a plain 二年春正月 weighs 4, and 三月甲子 weighs 2.
_GOING_BACK = 9.0
_LOST_HEADING = 6.0
_LOST_HEADING_BEFORE_NEW_YEAR = 3.5
_UNNAMED_CHANGE_OF_ERA = 0.7
_OUTLIVING_ITS_ERA = 1.0
_EACH_SKIPPED_YEAR = 0.7
_LONGEST_LEAP_FORWARD = 3.0
# A month named again, as after an edict, adds little.
_REPEATED_MONTH = 0.4
# Readings further than this behind the best are dropped.
_BEAM = 14.0


class Place(NamedTuple):
    """Where in time a reading of the text has arrived."""

    era: Era | None = None
    year: int = 0
    # Twice the month's position in its year, and one more for a leap month.
    step: int = -1
    # False once the months have begun again with no heading.
    headed: bool = False
    # After an Opening the next heading may go back.
    opened: bool = True


class Step(NamedTuple):
    """What the best reading makes of one marker."""

    place: Place
    taken: bool


class _Path(NamedTuple):
    score: float
    step: Step
    before: "_Path | None"


MonthNames = Callable[[Era, int], Sequence[str]]


def follow(markers: Sequence[Marker], eras: Sequence[Era], month_names: MonthNames) -> list[Step]:
    """A step for each marker. `month_names` gives a year's ordinary months in order."""
    paths = [_Path(0.0, Step(Place(), taken=False), None)]
    for marker in markers:
        best: dict[Place, _Path] = {}
        for path in paths:
            for gain, step in _moves(marker, path.step.place, eras, month_names):
                rival = best.get(step.place)
                if rival is None or path.score + gain > rival.score:
                    best[step.place] = _Path(path.score + gain, step, path)
        lowest = max(path.score for path in best.values()) - _BEAM
        paths = [path for path in best.values() if path.score >= lowest]
    steps = []
    path = max(paths, key=lambda path: path.score)
    while path.before:
        steps.append(path.step)
        path = path.before
    return steps[::-1]


def _moves(
    marker: Marker, place: Place, eras: Sequence[Era], month_names: MonthNames
) -> Iterator[tuple[float, Step]]:
    yield 0.0, Step(place._replace(opened=True) if isinstance(marker, Opening) else place, taken=False)
    if isinstance(marker, YearMarker):
        yield from _year_moves(marker, place, eras)
    elif isinstance(marker, MonthMarker) and place.era and not marker.of_another_year:
        yield from _month_moves(marker, place, place.era, month_names)


def _year_moves(marker: YearMarker, place: Place, eras: Sequence[Era]) -> Iterator[tuple[float, Step]]:
    if marker.ordinal is None:
        if place.era:
            yield marker.weight, Step(place._replace(year=place.year + 1, step=-1), taken=True)
        return
    for era in marker.eras or eras:
        year = era.first_year + marker.ordinal - 1
        cost = _OUTLIVING_ITS_ERA * (year > era.last_year)
        if not marker.eras and era is not place.era:
            if not _could_be_meant(era, year, place):
                continue
            cost += _UNNAMED_CHANGE_OF_ERA
        arrived = Place(era, year, headed=True, opened=False)
        ahead = year - place.year if place.era else 1
        if ahead > 0:
            cost += min(_EACH_SKIPPED_YEAR * (ahead - 1), _LONGEST_LEAP_FORWARD)
        elif place.opened:
            cost += 0.5 - 0.005 * ahead
        else:
            cost += _GOING_BACK
        yield marker.weight - cost, Step(arrived, taken=True)
        if ahead == 0:
            # The year is named again, as when its era changes, and the months run on.
            gain = min(marker.weight, 1.0) - _UNNAMED_CHANGE_OF_ERA * (
                not marker.eras and era is not place.era
            )
            yield gain, Step(arrived._replace(step=place.step, opened=place.opened), taken=True)


def _could_be_meant(era: Era, year: int, place: Place) -> bool:
    """A bare 二年 may belong to an era that no heading has named, if that gives this year or the next."""
    if year > era.last_year:
        return False
    if place.era is None:
        return era.nameless
    return -2 * place.opened <= year - place.year <= 1 + place.opened


def _month_moves(
    marker: MonthMarker, place: Place, era: Era, month_names: MonthNames
) -> Iterator[tuple[float, Step]]:
    if not marker.name:
        yield min(marker.weight, 1.0), Step(place, taken=True)
        return
    steps = _steps_of(marker, month_names(era, place.year))
    for step in steps:
        if step >= place.step:
            gain = marker.weight * (_REPEATED_MONTH if step == place.step else 1)
            yield gain, Step(place._replace(step=step), taken=True)
    for step in _steps_of(marker, month_names(era, place.year + 1))[:1]:
        cost = _LOST_HEADING if step else _LOST_HEADING_BEFORE_NEW_YEAR
        yield marker.weight - cost, Step(Place(era, place.year + 1, step, False, place.opened), taken=True)


def _steps_of(marker: MonthMarker, names: Sequence[str]) -> list[int]:
    return [2 * position + marker.leap for position, name in enumerate(names) if name == marker.name]
