"""Comparing a witness with the edition, to derive departures and variants."""

from collections.abc import Callable, Iterator
from pathlib import Path

from shuorun.engine.days import lunation_of
from shuorun.errors import ShuorunError
from shuorun.evidence.witnesses import Sighting, Witness
from shuorun.files.tables import write_rows
from shuorun.history.calendar import Calendar
from shuorun.history.lines import Line
from shuorun.history.readings import Reading, Start, computed_start

RECEIVED_FILE = "received.csv"

# A row further than this from a new moon is the rest of a month that a change of era split.
_MOST_DAYS_APART = 3
# Two calendars agree on the month's number again once both have had their leap month.
_MOST_MONTHS_OUT_OF_STEP = 12

Ours = Callable[[Line, int], Start]


def derive_departures(
    calendar: Calendar, witness: Witness, months: dict[str, list[Sighting]]
) -> list[Reading]:
    """Where the witness differs from the computation, unless stronger evidence speaks for the month."""
    attested = set(calendar.confirmations)
    attested |= {key for key, filed in calendar.departures.items() if filed.path.name != RECEIVED_FILE}
    return [
        reading
        for reading in _differences(calendar, witness, months, computed_start)
        if (reading.line, lunation_of(reading.jdn)) not in attested
    ]


def derive_variants(calendar: Calendar, witness: Witness, months: dict[str, list[Sighting]]) -> list[Reading]:
    """Where the witness differs from the adopted calendar."""
    return list(_differences(calendar, witness, months, calendar.adopted))


def write_readings(path: Path, readings: list[Reading]) -> None:
    rows = (reading.model_dump() | {"leap": int(reading.leap)} for reading in readings)
    write_rows(path, list(Reading.model_fields), rows)


def _differences(
    calendar: Calendar, witness: Witness, months: dict[str, list[Sighting]], ours: Ours
) -> Iterator[Reading]:
    for line in calendar.lines:
        for start in _line_differences(calendar, line, months.get(line.id, []), ours):
            yield Reading(line=line.id, **start._asdict(), basis="received", source=witness.citation)


def _line_differences(
    calendar: Calendar, line: Line, sightings: list[Sighting], ours: Ours
) -> Iterator[Start]:
    """Witnesses number the years of reform each in their own way, so go by days and leap flags alone."""
    first, last = _line_ends(calendar, line)
    lunations: dict[int, Sighting] = {}
    for sighting in sorted(sightings, key=lambda sighting: sighting.jdn):
        lunation = lunation_of(sighting.jdn)
        if first <= lunation <= last and abs(sighting.jdn - ours(line, lunation).jdn) <= _MOST_DAYS_APART:
            lunations.setdefault(lunation, sighting)
    ordinal = out_of_step = 0
    for lunation, sighting in lunations.items():
        our = ours(line, lunation)
        before = ordinal if lunation - 1 in lunations else our.ordinal - (not our.leap)
        ordinal = before + (not sighting.leap)
        out_of_step = out_of_step + 1 if ordinal != our.ordinal else 0
        if out_of_step > _MOST_MONTHS_OUT_OF_STEP:
            raise ShuorunError(
                f"on line {line.id}, the witness has a leap month too many or too few in the year "
                f"before day {sighting.jdn} ({our.year})"
            )
        theirs = Start(ordinal // 12, ordinal % 12 + 1, sighting.leap, sighting.jdn)
        if theirs != our:
            yield theirs


def _line_ends(calendar: Calendar, line: Line) -> tuple[int, int]:
    first, last = calendar.year(line.id, line.first_year)[0], calendar.year(line.id, line.last_year)[-1]
    return lunation_of(first.jdn), lunation_of(last.jdn)
