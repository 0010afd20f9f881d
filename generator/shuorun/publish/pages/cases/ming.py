"""The Ming months in dispute, each with what the tables print and what an almanac prints."""

from typing import NamedTuple

from shuorun.evidence.records.checking import CheckedClaim, CheckedRecord
from shuorun.publish.edition import Edition


class Dispute(NamedTuple):
    tables: CheckedClaim
    almanac: CheckedClaim | None


def study(edition: Edition, record: CheckedRecord) -> list[Dispute]:
    almanacs = {checked.place: checked for checked in record.claims if checked.claim.role == "issued"}
    tables = [checked for checked in record.claims if checked.claim.role == "modern"]
    return [Dispute(checked, almanacs.get(checked.place)) for checked in tables]
