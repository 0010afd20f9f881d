"""The generated pages. Each module's `pages(edition)` yields one kind."""

from collections.abc import Iterator

from shuorun.publish.edition import Edition
from shuorun.publish.page import Page
from shuorun.publish.pages import accuracy, cases, downloads, dynasties, home, records, sky, systems, years

MODULES = (home, years, dynasties, systems, records, cases, accuracy, sky, downloads)


def all_pages(edition: Edition) -> Iterator[Page]:
    for module in MODULES:
        yield from module.pages(edition)
