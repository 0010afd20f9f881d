"""辰刻: the time of day, as each period's treatise tells it."""

from shuorun.engine.days import BRANCHES
from shuorun.engine.model import Moment

# The twelfths of a 辰. The last of them is told as the next 辰, 弱.
_TWELFTHS = ("弱", "", "強", "少弱", "少", "少強", "半弱", "半", "半強", "太弱", "太", "太強")
_KE = "初一二三四"


def chen_from_midnight(moment: Moment) -> str:
    """推諸加時 of 三統 (漢書 卷21 葉54a): whole 辰, of which 子 begins at midnight."""
    return BRANCHES[moment.parts * 12 // moment.day_parts]


def chen_around_midnight(moment: Moment) -> str:
    """推諸加時 of 四分 (後漢書 卷13 葉14a): half a 辰 is taken off first, so midnight is the middle of 子."""
    return BRANCHES[(moment.parts * 24 // moment.day_parts + 1) // 2 % 12]


def chen_in_twelfths(moment: Moment) -> str:
    """推加時 of 景初 (晉書 卷18 葉18b): 少半太 and 強弱, to the nearest twelfth. 子 begins at midnight."""
    twelfths = (moment.parts * 288 // moment.day_parts + 1) // 2
    chen, twelfth = divmod(twelfths + 1, 12)
    return BRANCHES[chen % 12] + _TWELFTHS[twelfth]


def chen_in_whole_twelfths(moment: Moment) -> str:
    """推月食加時 of 大業 (隋書 卷17 葉48a): the same twelfths, but not rounded, from 初 to 末."""
    chen, twelfth = divmod(moment.parts * 144 // moment.day_parts, 12)
    return BRANCHES[chen] + ("初", *_TWELFTHS[2:], "末")[twelfth]


def chen_and_ke(moment: Moment) -> str:
    """推發斂加時 of 授時 and 大統 (元史 卷54 葉7b, 明史 卷35 葉9b), as in 未正初刻. Midnight is 子正."""
    hour, remainder = divmod(moment.parts * 24, moment.day_parts)
    ke = remainder * 100 // (24 * moment.day_parts)
    return f"{BRANCHES[(hour + 1) // 2 % 12]}{'初' if hour % 2 else '正'}{_KE[ke]}刻"
