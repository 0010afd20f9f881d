"""The rule against long runs of long or short months: 察加時早晚，隨其所近而進退之."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import groupby, pairwise

LONG_MONTH = 30


def break_runs(
    first_days: Sequence[int], longest_runs: tuple[int, int], distance: Callable[[int, int], Fraction]
) -> dict[int, int]:
    """The first days to move, each by +1 or -1, by their place in `first_days`.

    Only a run's ends can move, since a move within it would leave a month of 28 or 31 days.
    `distance(place, step)` is how far that new moon lies from the time that would move it by itself.
    """
    moves: dict[int, int] = {}
    start = 0
    for days, run in groupby(following - first for first, following in pairwise(first_days)):
        end = start + len(list(run))
        step, longest = (1, longest_runs[0]) if days == LONG_MONTH else (-1, longest_runs[1])
        if (excess := end - start - longest) > 0:
            ends = sorted([(start, step), (end, -step)], key=lambda move: distance(*move))
            moves.update(ends[:excess])
        start = end
    return moves
