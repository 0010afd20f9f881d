"""What the families share in validating a system's constants."""

from decimal import Decimal
from fractions import Fraction
from typing import Annotated

from pydantic import BaseModel, ConfigDict, PlainValidator

from shuorun.engine.model import Number


def parse_exact(value: object) -> Number:
    """Read 7290, 5467.5, "26/49" or "110930+3/4" with no rounding."""
    if isinstance(value, bool) or not isinstance(value, int | str | Decimal | Fraction):
        raise ValueError(f"{value!r} is not a number")
    try:
        first, *rest = str(value).replace(" ", "").replace("−", "-").removeprefix("+").split("+")
        exact = sum(map(Fraction, rest), Fraction(first))
    except (ValueError, ZeroDivisionError):
        raise ValueError(f'{value!r} is not a number such as 7290, 5467.5 or "110930+3/4"') from None
    return exact.numerator if exact.denominator == 1 else exact


Exact = Annotated[Number, PlainValidator(parse_exact)]


class Parameters(BaseModel):
    """The constants of a family, by the keys that a system's data file uses."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class TableRow(BaseModel):
    """A row of a treatise's table. Columns that the engine has no use for, such as notes, pass by."""

    model_config = ConfigDict(extra="ignore", frozen=True, defer_build=True)
