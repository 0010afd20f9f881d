"""The Chinese words for the data's English keywords."""

from shuorun.evidence.annals.records import UNDATED_LABELS
from shuorun.evidence.records.checking import KIND_LABELS
from shuorun.evidence.verdicts import VERDICT_LABELS

VERDICT = VERDICT_LABELS
UNDATED = UNDATED_LABELS
RECORD_KIND = KIND_LABELS
LENGTH = {30: "大", 29: "小", 28: "28日"}
CAUSE = {
    "near-limit": "近進朔限",
    "near-midnight": "近夜半",
    "stand-in": "代用或復原",
    "decree": "詔令",
    "leap": "只差閏月",
    "unexplained": "原因不明",
}
STATUS = {"attested": "術文存世", "reconstructed": "復原", "stand-in": "代用"}
BASIS = {"almanac": "傳世曆書", "record": "文獻記載", "received": "通行曆表", "computed": "推算"}
_TABLE_COLUMNS = {"note": "說明", "source": "出處", "witness": "所據"}


def constant_value(value: object) -> str:
    if isinstance(value, bool):
        return "是" if value else "否"
    return "、".join(map(str, value)) if isinstance(value, list) else str(value)


def table_columns(rows: list[dict[str, str]]) -> dict[str, str]:
    """The headings of a treatise's table. A row leaves out its empty cells, so the fullest row leads."""
    columns = (column for row in sorted(rows, key=len, reverse=True) for column in row)
    return {column: _TABLE_COLUMNS.get(column, column) for column in columns}
