"""Validated rows from CSV files and documents from TOML files."""

import csv
import io
import re
import tomllib
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError

from shuorun.errors import DataError
from shuorun.files.decoding import read_text

_WIDE_NUMBER = re.compile(r"[−－]\d{1,18}|-?[０-９]{1,18}")


class Entry(BaseModel):
    """A row or a document in `data/`. An unknown field is an error, since it is usually a typing slip."""

    model_config = ConfigDict(extra="forbid", frozen=True, str_strip_whitespace=True, defer_build=True)


Model = TypeVar("Model", bound=BaseModel)


def read_cells(path: Path) -> dict[int, dict[str, str]]:
    """The filled cells of each row by column name, under the row number that a spreadsheet shows."""
    text = read_text(path)
    if text.startswith("sep=") and text[5:6] == "\n":
        text = text[6:]
    first_line = next((line for line in text.split("\n") if line.strip()), "")
    reader = csv.reader(io.StringIO(text), delimiter=max(",;\t", key=first_line.count), skipinitialspace=True)
    header: list[str] = []
    rows = {}
    number = 0
    try:
        for number, raw in enumerate(reader, start=1):
            cells = [cell.strip() for cell in raw]
            if not any(cells):
                continue
            if header:
                rows[number] = _name_cells(path, number, header, cells)
            else:
                header = _header(path, number, cells)
    except csv.Error as error:
        raise DataError(path, f"is not valid CSV ({error})", row=number + 1) from None
    if not header:
        raise DataError(path, "is empty; it needs at least its row of column names")
    return rows


def _header(path: Path, number: int, cells: list[str]) -> list[str]:
    header = [cell.lower() for cell in cells]
    for name in header:
        if name and header.count(name) > 1:
            raise DataError(path, "this column appears twice", row=number, field=name)
    return header


def _name_cells(path: Path, number: int, header: list[str], cells: list[str]) -> dict[str, str]:
    named = {name: cell for name, cell in zip(header, cells, strict=False) if name and cell}
    if len(named) < len(cells) - cells.count(""):
        reason = "has a cell under no column name; the names must be the first row, and commas need quotes"
        raise DataError(path, reason, row=number)
    if any("\n" in cell for cell in cells):
        raise DataError(path, "a cell runs over a line end; look for an unclosed quotation mark", row=number)
    for name, cell in named.items():
        if "??" in cell or "\ufffd" in cell:
            reason = (
                "has question marks where an editor lost characters; restore the file and save it as UTF-8"
            )
            raise DataError(path, reason, row=number, field=name)
    return named


def read_numbered_rows(path: Path, model: type[Model]) -> dict[int, Model]:
    """Each row as a model, by row number. An empty cell takes the field's default."""
    return {
        number: validate(model, {name: _plain_number(cell) for name, cell in cells.items()}, path, number)
        for number, cells in read_cells(path).items()
    }


def _plain_number(cell: str) -> str:
    """A Chinese input method types digits full width, and a word processor turns - into −."""
    return str(int(cell.replace("−", "-").replace("－", "-"))) if _WIDE_NUMBER.fullmatch(cell) else cell


def read_rows(path: Path, model: type[Model]) -> list[Model]:
    return list(read_numbered_rows(path, model).values())


def read_toml(path: Path, model: type[Model]) -> Model:
    """A TOML document as a model. Decimals stay exact."""
    try:
        document = tomllib.loads(read_text(path), parse_float=Decimal)
    except tomllib.TOMLDecodeError as error:
        raise DataError(path, f"is not valid TOML: {error}") from None
    return validate(model, document, path)


def validate(model: type[Model], values: Mapping[str, object], path: Path, row: int | None = None) -> Model:
    try:
        return model.model_validate(values)
    except ValidationError as error:
        location, reason = first_problem(error)
        raise DataError(path, reason, row=row, field=".".join(map(str, location))) from None


def first_problem(error: ValidationError) -> tuple[tuple[int | str, ...], str]:
    """Where validation first failed and why. A misspelt name comes before the field that it left missing."""
    problem = min(error.errors(), key=lambda found: found["type"] != "extra_forbidden")
    plain = {"missing": "is required", "extra_forbidden": "is not a known field"}
    reason = plain.get(problem["type"], problem["msg"].removeprefix("Value error, "))
    if problem["type"] not in (*plain, "value_error") and isinstance(problem["input"], str | int | Decimal):
        reason += f" (found “{problem['input']}”)"
    return problem["loc"], reason


def data_files(folder: Path, suffix: str) -> list[Path]:
    """A folder's files of one kind, less the hidden and lock files that editors leave beside them."""
    return sorted(
        path
        for path in folder.glob("*")
        if path.suffix.lower() == suffix and not path.name.startswith((".", "~$"))
    )


def write_rows(path: Path, columns: Sequence[str], rows: Iterable[Mapping[str, object]]) -> None:
    """Write a file of `data/`. The old file stays whole unless the new one is complete."""
    buffer = io.StringIO()
    writer = csv.DictWriter(buffer, columns, lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.new")
    # With the mark, Excel opens the Chinese as UTF-8.
    draft.write_text(buffer.getvalue(), encoding="utf-8-sig", newline="")
    draft.replace(path)
