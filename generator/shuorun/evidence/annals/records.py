"""The books of `books.csv`, and the first days that `annals/<book>.csv` takes from each."""

from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from shuorun.errors import DataError
from shuorun.files.tables import Entry, data_files, read_numbered_rows, write_rows
from shuorun.history.lines import ID_PATTERN

Undated = Literal["no-month", "no-year", "out-of-order", "no-line", "month-name", "copied"]

UNDATED_LABELS: dict[Undated, str] = {
    "no-month": "未書月份",
    "no-year": "年題闕失或不合次序",
    "out-of-order": "月份不合上下文的次序，或是追敘、引文",
    "no-line": "該政權當年所用的曆日不詳",
    "month-name": "當年沒有這個月名，或有兩個同名的月",
    "copied": "文字與前文重複，疑為錯簡",
}


class Book(Entry):
    """A history. Its id is the name of its folder of texts."""

    id: str = Field(pattern=ID_PATTERN)
    title: str
    pinyin: str
    edition: str
    credit: str
    # Those whose years head its annals, by their ids in `regimes.csv`.
    regimes: Annotated[tuple[str, ...], BeforeValidator(str.split)]
    # Eras that ended before this year are left out, where one has the name of a later era.
    first_year: int | None = None


class AnnalRecord(Entry):
    """A stated first day. It has a line and a year, or else a reason why it is undated."""

    id: str = Field(pattern=ID_PATTERN)
    book: str
    juan: str
    leaf: str = ""
    words: str
    # The year heading as the text has it, and the same year with its era named.
    heading: str = ""
    era_year: str = ""
    line: str = ""
    # The civil year, in the style of its time.
    year: int | None = None
    # The month's name less any 閏, in its usual spelling. Empty for a bare 閏月.
    month: str = ""
    leap: bool = False
    # In its usual spelling. A miscopied one may be no pair of the cycle.
    ganzhi: str = Field(min_length=2, max_length=2)
    eclipse: bool = False
    undated: Undated | None = None

    @model_validator(mode="after")
    def _dated_or_explained(self) -> Self:
        if not self.undated and not (self.line and self.year is not None and (self.month or self.leap)):
            raise ValueError("needs a line, a year and a month, or else a reason under “undated”")
        return self

    @property
    def place(self) -> str:
        """What follows the book's title in a citation: 卷17上 葉1b."""
        return f"卷{self.juan} 葉{self.leaf}" if self.leaf else f"卷{self.juan}"

    @property
    def month_name(self) -> str:
        return f"閏{self.month or '月'}" if self.leap else self.month


def read_books(data: Path) -> dict[str, Book]:
    path = data / "books.csv"
    books: dict[str, Book] = {}
    for number, book in read_numbered_rows(path, Book).items():
        if book.id in books:
            raise DataError(path, f"“{book.id}” appears twice", row=number, field="id")
        books[book.id] = book
    return books


def read_records(data: Path) -> list[AnnalRecord]:
    """Every record, in the order of `books.csv` and then of the text."""
    books = list(read_books(data))
    records: dict[str, AnnalRecord] = {}
    for path in data_files(data / "annals", ".csv"):
        for number, record in read_numbered_rows(path, AnnalRecord).items():
            if record.book not in books:
                reason = f"there is no book “{record.book}” in books.csv"
                raise DataError(path, reason, row=number, field="book")
            if record.id in records:
                raise DataError(path, f"“{record.id}” appears twice", row=number, field="id")
            records[record.id] = record
    return sorted(records.values(), key=lambda record: books.index(record.book))


def write_records(data: Path, book: Book, records: list[AnnalRecord]) -> None:
    rows = [
        record.model_dump() | {"leap": int(record.leap), "eclipse": int(record.eclipse)} for record in records
    ]
    write_rows(data / "annals" / f"{book.id}.csv", list(AnnalRecord.model_fields), rows)
