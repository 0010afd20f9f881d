"""Adopted dates that an earlier version of the edition gave otherwise."""

from pathlib import Path

from pydantic import Field

from shuorun.files.tables import Entry, read_rows
from shuorun.history.lines import ID_PATTERN


class Corrigendum(Entry):
    # The first version with the new date.
    version: str
    line: str
    year: int
    # The month's anchor on its year page, such as main-leap-2.
    anchor: str = Field(pattern=ID_PATTERN)
    # Empty where the month did not exist, or exists no longer: a leap month that has moved.
    old_jdn: int | None = None
    new_jdn: int | None = None
    reason: str


def load_corrigenda(data: Path) -> list[Corrigendum]:
    return read_rows(data / "corrigenda.csv", Corrigendum)
