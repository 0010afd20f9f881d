"""The running text of a book's annals, less commentary, editors' notes and leaves that were copied twice."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import mode
from typing import NamedTuple

from shuorun.engine.notation import read_number
from shuorun.errors import DataError
from shuorun.files.decoding import read_text
from shuorun.files.tables import data_files

_LEAF_MARK = re.compile(r"<pb:[^>]*-(\d+[ab])>")
_JUAN = "(?P<numeral>[一二三四五六七八九十百]+|[0-9]+)(?P<part>[上中下]?)(?P<notes>[考攷][證証])?"
_JUAN_HEADER = re.compile(f"JUAN [卷巻]?{_JUAN}")
_TITLE = re.compile(f".{{1,4}}[卷巻]{_JUAN}")
_SMALL_TYPE = re.compile(r"\([^)]*\)")
# A character that the transcribers could not encode.
_ENTITY = re.compile(r"&KR\d+;")
_LEADING_NUMBER = re.compile(r"\d+")
# A leaf with fewer characters than this may repeat another by chance.
_SHORTEST_COPY = 60
# A full column may lack this many characters. One that is shorter still ends a paragraph.
_RAGGED = 2

PARAGRAPH = "\n"


class Leaf(NamedTuple):
    """One side of a leaf. A text without leaves is one such for each 卷, with no number."""

    juan: str
    number: str
    text: str


@dataclass(frozen=True)
class Text:
    """A book's annals as one string, in which PARAGRAPH marks each break that the page shows."""

    characters: str
    leaves: list[Leaf]
    starts: list[int]

    @classmethod
    def of(cls, leaves: list[Leaf]) -> "Text":
        starts, length = [], 0
        for leaf in leaves:
            starts.append(length)
            length += len(leaf.text)
        return cls("".join(leaf.text for leaf in leaves), leaves, starts)

    def leaf_at(self, offset: int) -> Leaf:
        return self.leaves[bisect_right(self.starts, offset) - 1]


def read_book(folder: Path) -> Text:
    leaves = [leaf for path in data_files(folder, ".txt") for leaf in _read_file(path) if leaf.text]
    if not leaves:
        raise DataError(folder, "holds no annals; each 卷 should be a .txt file")
    return Text.of(list(_without_copies(leaves)))


def _read_file(path: Path) -> list[Leaf]:
    source = read_text(path)
    if _LEAF_MARK.search(source):
        return list(_kanseki_leaves(path, source))
    if not (number := _LEADING_NUMBER.match(path.name)):
        raise DataError(path, "has no <pb:…> leaf marks, so its name must begin with the number of its 卷")
    return [Leaf(str(int(number[0])), "", PARAGRAPH + source)]


def _kanseki_leaves(path: Path, source: str) -> Iterator[Leaf]:
    """A 卷 runs from its title to the same title. Its 考證 follow under a title of their own."""
    # The file's header names the first 卷, which serves where the title is miscopied.
    header = _JUAN_HEADER.search(source)
    juan = _juan_of(header) if header else ""
    number = text = ""
    inside = bool(header and not header["notes"])
    opened = set()
    width = mode(
        len(line.rstrip("¶"))
        for line in source.split("\n")
        if len(line.strip("　¶")) > 1 and line[0] not in "#<("
    )
    for line in source.split("\n"):
        if line.startswith("#"):
            continue
        if mark := _LEAF_MARK.match(line):
            yield Leaf(juan, number, text)
            number, text = mark[1], ""
            continue
        column = _ENTITY.sub("□", line.rstrip("¶"))
        bare = _SMALL_TYPE.sub("", column)
        if title := _TITLE.fullmatch(bare.strip()):
            yield Leaf(juan, number, text)
            juan, text = _juan_of(title), ""
            inside = not title["notes"] and juan not in opened
            opened.add(juan)
        elif inside:
            ends_short = column == bare and len(column) < width - _RAGGED
            text += re.sub(r"\s+", PARAGRAPH, bare) + PARAGRAPH * ends_short
    if not juan:
        raise DataError(path, "has neither a JUAN header nor a title such as 宋史卷一")
    yield Leaf(juan, number, text)


def _juan_of(match: re.Match[str]) -> str:
    return f"{read_number(match['numeral'])}{match['part']}"


def _without_copies(leaves: list[Leaf]) -> Iterator[Leaf]:
    seen = set()
    for leaf in leaves:
        if len(leaf.text) < _SHORTEST_COPY or leaf.text not in seen:
            yield leaf
        seen.add(leaf.text)
