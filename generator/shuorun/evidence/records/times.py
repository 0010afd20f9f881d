"""辰刻 as a source writes it, read so that it can be compared with a computed time."""

import re
from typing import NamedTuple

from shuorun.engine.days import BRANCHES
from shuorun.engine.notation import read_number

_NUMBER = "[0-9]+|[〇零一二三四五六七八九十百千]+"
_TIME = re.compile(
    f"夜?(?P<chen>[{BRANCHES}])時?(?P<half>初(?!刻)|正)?(?P<twelfth>末|[少半太]?[強弱]?)"
    f"(?:(?P<ke>初|{_NUMBER})刻)?(?:(?P<fen>{_NUMBER})分)?"
)


class TimeOfDay(NamedTuple):
    """The parts of a 辰刻, from the coarsest. A part that is not told is None."""

    chen: str
    half: str | None
    twelfth: str | None
    ke: int | None
    fen: int | None


def read_time(text: str) -> TimeOfDay | None:
    """未正初刻, 丑初一刻六十七分, 卯時 or 辰少強; None for anything else."""
    found = _TIME.fullmatch(text.replace(" ", ""))
    if not found:
        return None
    ke, fen = (read_number(found[part]) if found[part] else None for part in ("ke", "fen"))
    # 分 with no 刻 before them can only be read as 分 of the first 刻.
    if fen is not None and ke is None:
        ke = 0
    return TimeOfDay(found["chen"], found["half"], found["twelfth"] or None, ke, fen)


def same_time(stated: str, computed: str) -> bool:
    """Whether a computed time has every part that the source states. The source may stop early."""
    source, ours = read_time(stated), read_time(computed)
    if source is None or ours is None:
        return False
    return all(part is None or part == our_part for part, our_part in zip(source, ours, strict=True))
