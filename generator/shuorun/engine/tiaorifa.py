"""調日法: a month's fraction of a day as a weighted blend of a strong and a weak ratio."""

from typing import NamedTuple

# 何承天's bounds, as 周琮 reports them (宋史 卷74 葉2b): (朔餘, 日法).
STRONG = (26, 49)
WEAK = (9, 17)


class Blend(NamedTuple):
    """強數 and 弱數: 朔餘 is 26 × strong + 9 × weak, and 日法 is 49 × strong + 17 × weak."""

    strong: int
    weak: int


def split(remainder: int, day_parts: int) -> Blend | None:
    """The blend that gives 朔餘/日法, or None where the fraction is not between the two ratios.

    26 × 17 − 9 × 49 is 1, so every fraction between them is exactly one blend.
    """
    strong = remainder * WEAK[1] - day_parts * WEAK[0]
    weak = day_parts * STRONG[0] - remainder * STRONG[1]
    return Blend(strong, weak) if strong > 0 and weak > 0 else None
