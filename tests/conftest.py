import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

from shuorun.files.locations import DATA
from shuorun.history.calendar import Calendar

settings.register_profile("seeded", derandomize=True, max_examples=100, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def calendar():
    return Calendar()


@pytest.fixture(scope="session")
def systems():
    from shuorun.history.systems import Systems

    return Systems(DATA)


@pytest.fixture
def data_copy(tmp_path):
    """A data folder that a test may edit."""
    return shutil.copytree(DATA, tmp_path / "data")


@pytest.fixture(scope="session")
def built_site(tmp_path_factory):
    """The whole site: the one that SHUORUN_SITE names, or else a new one."""
    if built := os.environ.get("SHUORUN_SITE"):
        return Path(built).resolve()
    from shuorun.publish.edition import Edition
    from shuorun.publish.site import build_site

    site = tmp_path_factory.mktemp("built") / "site"
    build_site(Edition(DATA, site_url="https://example.org/edition/"), site)
    return site
