"""Errors that the command line shows as a plain message."""


class ShuorunError(Exception):
    """A problem that the user can mend. The message names its cause."""


class DataError(ShuorunError):
    """A data file is broken."""

    def __init__(self, file: object, reason: str, *, row: int | None = None, field: str = "") -> None:
        place = [str(file)]
        if row is not None:
            place.append(f"row {row}")
        if field:
            place.append(f"field {field}")
        super().__init__(f"{', '.join(place)}: {reason}")
