"""What comes of comparing a record with the adopted day and the computed day."""

from typing import Literal

Verdict = Literal["both", "adopted", "computed", "neither", "undated"]

# In the order in which pages list them.
VERDICT_LABELS: dict[Verdict, str] = {
    "both": "兩者皆合",
    "adopted": "僅合採用",
    "computed": "僅合推算",
    "neither": "兩者皆不合",
    "undated": "無從比對",
}


def verdict_of(*, agrees_with_adopted: bool, agrees_with_computed: bool) -> Verdict:
    if agrees_with_adopted:
        return "both" if agrees_with_computed else "adopted"
    return "computed" if agrees_with_computed else "neither"
