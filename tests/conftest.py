import pytest
from hypothesis import settings

from shuorun.files.locations import DATA
from shuorun.history.systems import Systems

settings.register_profile("seeded", derandomize=True, max_examples=100, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def systems():
    return Systems(DATA)
